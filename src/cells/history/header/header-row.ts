import type { Period } from "../../../model/period";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Cell, type Grid, isBlank, labelText } from "../../cell";
import { FIXES } from "../../fixes";
import { columnsNamed } from "../../meaning/defaults/mapping-rows";
import { isText } from "../../text/number-text";
import { periodNamed } from "../../text/units";
import { listOf, quoteText } from "../../wording";
import type { HistoryReading } from "../reading";
import type { HistorySettings } from "../settings";
import { lineNumberColumns, rankOf, type Role, ROLES } from "./column-ranks";
import { type PeriodHeader, periodSets } from "./period-headers";

export const WHAT_A_HISTORY_IS =
  'It needs a header row with a date, an item and a quantity, or a row per item under days, weeks or months, such as "Jan 2025" or "Week 1".';

/** Reading a label takes far longer than reading a value. A column beyond these can still be mapped. */
const MOST_LABELS = 200;

/** A row that may be the header, with the column that each role's label picks: -1 for none, a Problem for a rivalry. */
export interface HeaderRow extends Record<Role, number | Problem> {
  row: number;
  /** Blank where defaults says to ignore the column. */
  cells: Cell[];
  labels: string[];
  /** The headers that name days, weeks or months. */
  sets: PeriodHeader[][];
  /** The filled rows under it. */
  sample: Grid;
}

export function headerRowOf(grid: Grid, row: number, sample: Grid, settings: HistorySettings): HeaderRow {
  const labels = grid[row].map(labelText);
  const ignored = new Set(settings.ignored.flatMap((text) => columnsNamed(text, labels)));
  const cells = grid[row].map((cell, column) => (ignored.has(column) ? null : cell));
  const sets = periodSets(cells);
  const dated = new Set(sets.flat().map(({ column }) => column));
  const candidates = [...cells.keys()].filter((column) => !dated.has(column) && !isBlank(cells[column]));
  const [item, date, quantity] = ROLES.map((role) => {
    const ranks = cells.map(() => 0);
    for (const column of candidates.slice(0, MOST_LABELS))
      ranks[column] = rankOf(role, cells[column], () => sample.map((below) => below[column]));
    if (role === "item") for (const column of lineNumberColumns(labels, ranks, sample)) ranks[column] /= 100;
    return pickColumn(role, labels, ranks, settings);
  });
  return { row, cells, labels, sets, sample, item, date, quantity };
}

function pickColumn(role: Role, labels: string[], ranks: number[], settings: HistorySettings): number | Problem {
  const mapped = settings[role];
  const named = mapped === undefined ? [] : columnsNamed(mapped.label, labels);
  if (named.length > 0) return named[0];
  if (mapped?.isBinding)
    return invalid(
      `defaults gives ${quoteText(mapped.label)} as the ${role}, but history has no such column. Use one of its labels.`,
    );
  const top = Math.max(0, ...ranks);
  const [first, second] = ranks.flatMap((rank, column) => (rank === top && top > 0 ? [column] : []));
  // An item's code and its name are equally good.
  if (second === undefined || role === "item") return first ?? -1;
  return invalid(
    `history's ${role} could be ${quoteText(labels[first])} or ${quoteText(labels[second])}. Say which: ${FIXES.chooseRival(`"${role}"`, "its label")}.`,
  );
}

/** The column labelled "Year", say; -1 if there is none. */
export function columnOfPeriod({ cells }: HeaderRow, period: Period): number {
  return cells.findIndex((cell) => isText(cell) && periodNamed(cell) === period);
}

export function columnOf(column: number | Problem): number {
  return isProblem(column) ? -1 : column;
}

/** A reading in which only the item is known yet. */
export function startReading({ row, labels, item }: HeaderRow, shape: HistoryReading["shape"]): HistoryReading {
  const nothing = { date: -1, quantity: -1, periods: [], form: { dated: true }, doubts: [] };
  return { shape, headerRow: row, labels: [...labels], item: columnOf(item), ...nothing };
}

export function askFor(missing: readonly Role[]): Problem {
  const keys = listOf(missing.map((role) => `"${role}"`));
  if (missing.length === ROLES.length)
    return invalid(
      `history has no labels that are known. ${WHAT_A_HISTORY_IS} To use your own, ${FIXES.map(keys, "them")}.`,
    );
  const otherwise = missing.includes("date")
    ? ` ${WHAT_A_HISTORY_IS}`
    : missing.length > 1
      ? " If each item has a column, turn the table with TRANSPOSE."
      : missing[0] === "quantity"
        ? ' If each row is one unit sold, add a "Quantity" column of 1s.'
        : "";
  return invalid(
    `history has no column labelled as its ${listOf(missing, "or")}. ${FIXES.choose(keys, "the label to use")}.${otherwise}`,
  );
}
