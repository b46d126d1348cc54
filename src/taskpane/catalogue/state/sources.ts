import { HISTORY_LIMITS } from "../../../analysis/history/ledger";
import type { Cell, Grid } from "../../../cells/cell";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { placeOf } from "../../../sheets/weekly/wording";
import type { Job, SheetRange, Workbook } from "../../../workbook/workbook";

export type SourceKind = "items" | "history";

/** A list or a history, as it stands in the workbook. */
export interface Source {
  /** With the rows that have been added since it was chosen. */
  range: SheetRange;
  /** The whole range, or only its top if it is too long to read again at every edit. */
  grid: Grid;
  /** Filled cells lie further down, past an empty row. */
  moreBelow: boolean;
  /** The range with the filled columns beside it, if there are any. They may have been left out on purpose. */
  wider: SheetRange | undefined;
}

/** The page shows a control for every column of a list. The top of a history shows its columns, but gives no demand. */
const SIZE = {
  items: { noun: "an item list", rows: 250_000, columns: 200, whole: 2_000, top: 500 },
  history: { noun: "a sales history", rows: HISTORY_LIMITS.rows, columns: 4_000, whole: 100_000, top: 200 },
};

const MOST_CELLS_PREVIEWED = 500_000;

export async function readSource(
  workbook: Workbook,
  kind: SourceKind,
  chosen: SheetRange,
  job?: Job,
): Promise<Source | Problem> {
  const grown = await workbook.grown(chosen);
  if (!grown) return invalid(`${placeOf(chosen)} is empty. Fill it again, or select another range.`);
  const { range, moreBelow } = grown;
  const size = SIZE[kind];
  for (const side of ["rows", "columns"] as const) {
    if (range.area[side] <= size[side]) continue;
    const [count, most] = [range.area[side], size[side]].map((it) => it.toLocaleString("en"));
    return invalid(
      `${placeOf(range)} has ${count} ${side}, and ${size.noun} can have ${most}. Split it or cut it down.`,
    );
  }
  const block = kind === "items" ? (await workbook.grown(range, true))?.range : undefined;
  const isLong = range.area.rows > Math.min(size.whole, MOST_CELLS_PREVIEWED / range.area.columns);
  const rows = Math.min(range.area.rows, isLong ? size.top : Infinity);
  const grid = await workbook.read({ ...range, area: { ...range.area, rows } }, job);
  return { range, grid, moreBelow, wider: block && block.area.columns > range.area.columns ? block : undefined };
}

export function isWhole({ range, grid }: Source): boolean {
  return grid.length >= range.area.rows;
}

export async function wholeGrid(workbook: Workbook, source: Source, job?: Job): Promise<Grid> {
  return isWhole(source) ? source.grid : workbook.read(source.range, job);
}

type Found = Source | Problem | undefined;

/** `now`, or `before` itself if nothing has changed, so that the preview is not worked out again. */
export function renewed(before: Found, now: Found): Found {
  if (!before || !now || isProblem(before) || isProblem(now)) return now;
  const [outside, outsideNow] = [before, now].map((source) => JSON.stringify({ ...source, grid: source.grid.length }));
  const isSameRow = (cells: readonly Cell[], row: number): boolean =>
    cells.every((cell, at) => cell === now.grid[row][at] || (isProblem(cell) && isProblem(now.grid[row][at])));
  return outside === outsideNow && before.grid.every(isSameRow) ? before : now;
}

export function overlap(first: SheetRange, second: SheetRange): boolean {
  const [a, b] = [first.area, second.area];
  const shareRows = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return (
    first.sheet === second.sheet && shareRows && a.column < b.column + b.columns && b.column < a.column + a.columns
  );
}
