import { type Cell, type Grid, isBlank } from "../../../cells/cell";
import { describeHistory } from "../../../cells/history/header/find-header";
import { keyOf } from "../../../cells/reading";
import { isProblem } from "../../../model/problem";
import { readingOf } from "./understanding";

const ROWS_COMPARED = 500;

/**
 * Whether a range that was chosen as the list is dated sales. A history is known by more labels than a list's reader
 * looks for, so a range with neither demand nor stock is also tried as one, in which items come round on other dates.
 */
export function isSales(grid: Grid): boolean {
  const { isHistory, columns } = readingOf(grid);
  if (isHistory) return true;
  if (columns.some(({ meaning }) => keyOf(meaning) === "demand" || keyOf(meaning) === "on_hand")) return false;
  const reading = describeHistory(grid);
  if (isProblem(reading) || reading.shape === "wide" || reading.question) return false;
  const lines = grid.slice(reading.headerRow + 1, reading.headerRow + 1 + ROWS_COMPARED);
  const firstDates = new Map<Cell, Cell>();
  let repeats = 0;
  for (const { [reading.item]: name, [reading.date]: date } of lines) {
    if (isBlank(name) || isBlank(date)) continue;
    if (!firstDates.has(name)) firstDates.set(name, date);
    else if (firstDates.get(name) !== date) repeats++;
  }
  return repeats > lines.length / 10;
}
