import { HISTORY_LIMITS, inChunks, Ledger } from "../../../analysis/history/ledger";
import { type Steps, stretch } from "../../../analysis/steps";
import { invalid, type Problem } from "../../../model/problem";
import { type Cell, type Grid, isBlank } from "../../cell";
import { moveToYear, yearIn } from "../../text/date-text";
import { ONLY_TOTAL } from "../../text/total-names";
import { readNumber } from "../../values/numbers";
import { counted } from "../../wording";
import type { HistoryReading } from "../reading";
import { isTotal, nameIn, Nameless } from "./item-cells";
import type { HistoryValues } from "./long-rows";
import { Quantities } from "./quantities";

const CELLS_PER_STEP = 30_000;

/** A row for each item, and a column for each day, week or month. */
export function* readWideRows(grid: Grid, reading: HistoryReading): Steps<HistoryValues | Problem> {
  const { headerRow, labels, item: itemColumn, periods, form, counted: beside } = reading;
  const rowsPerStep = Math.ceil(CELLS_PER_STEP / periods.length);
  const hasSales = (row: number): boolean => periods.some(({ column }) => !isBlank(grid[row][column]));
  // Whole columns end in a million empty rows.
  let end = grid.length;
  for (; end > headerRow + 1 && isBlank(grid[end - 1][itemColumn]) && !hasSales(end - 1); end--)
    if (end % rowsPerStep === 0) yield 0;
  const height = end - headerRow - 1;
  if (height * periods.length > HISTORY_LIMITS.wideCells)
    return invalid(
      `history has ${counted(height, "row")} of ${counted(periods.length, "date")}, and the limit is ${counted(HISTORY_LIMITS.wideCells, "cell")}. Leave out the oldest columns.`,
    );

  const ledger = new Ledger(height * periods.length);
  const byYear = new Map<number, typeof periods>();
  const periodsIn = (year: number): typeof periods => {
    let moved = byYear.get(year);
    if (moved) return moved;
    moved = beside ? periods.map(({ column, day }) => ({ column, day: moveToYear(day, form.grain, year) })) : periods;
    for (const { day } of moved) ledger.cover(day);
    byYear.set(year, moved);
    return moved;
  };
  const quantities = new Quantities(ledger, labels);
  const nameless = new Nameless();
  const header = grid[headerRow];
  const sums = { lines: 0, all: 0, atLastTotal: 0 };
  /** Whether a row is the sum of those above, or of those since the last such row: "Colgate Total" may be an item. */
  const addsUp = (cells: readonly Cell[]): boolean => {
    while (sums.lines < ledger.lines) sums.all += ledger.units[sums.lines++];
    const own = periods.reduce((sum, { column }) => sum + (Number(readNumber(cells[column], "", ".")) || 0), 0);
    const isSum = [sums.all, sums.all - sums.atLastTotal].some((sum) => Math.abs(own - sum) <= 1e-6 * sum);
    if (isSum) sums.atLastTotal = sums.all;
    return isSum;
  };
  const read = (from: number, to: number): Problem | undefined => {
    for (let row = headerRow + 1 + from; row <= headerRow + to; row++) {
      const cells = grid[row];
      const name = nameIn(cells[itemColumn]);
      if (name === undefined) {
        nameless.count(row, hasSales(row) && !cells.some(isTotal) && !addsUp(cells));
        continue;
      }
      if (periods.every(({ column }) => cells[column] === header[column])) continue;
      if (isTotal(name) && (addsUp(cells) || ONLY_TOTAL.test(String(name).trim()))) continue;
      const item = ledger.itemNamed(name);
      const year = beside ? yearIn(cells[beside.year]) : 0;
      if (Number.isNaN(year))
        ledger.spoil(item, () => invalid(`Row ${row + 1} of history has no year. Enter one, such as 2025.`));
      else
        for (const { column, day } of periodsIn(year))
          if (cells[column] !== 0) quantities.enter(item, day, cells[column], row, column);
    }
    return ledger.checkItemCount();
  };
  const tooMany = yield* stretch(inChunks(height, rowsPerStep, read), 0, 0.95);
  if (tooMany) return tooMany;
  yield* stretch(quantities.settle(), 0.95, 1);
  return nameless.check(ledger.names.length) ?? { ledger, form, doubts: nameless.doubts() };
}
