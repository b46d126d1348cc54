import { type Grid, isBlankRow } from "../../../cells/cell";
import type { Job, SheetRange, Workbook } from "../../../workbook/workbook";

/** Enough of a list to hold its header, and to show how its columns are written. */
const TOP_ROWS = 50;
/** A list that reaches further up than this is taken to start at the top of its sheet. */
const ROWS_SEARCHED = 1000;

/** The top of a list, with one of its rows, counted from the top of the sheet, as the last. */
export async function listDownTo(
  workbook: Workbook,
  { sheet, area }: SheetRange,
  row: number,
  job: Job,
): Promise<Grid> {
  const read = (from: number, rows: number): Promise<Grid> =>
    workbook.read({ sheet, area: { ...area, row: from, rows } }, job);
  if (row - area.row <= TOP_ROWS) return read(area.row, row - area.row + 1);
  return [...(await read(area.row, TOP_ROWS)), ...(await read(row, 1))];
}

/** A selected row with the filled rows above it, among which its header should be. */
export async function withRowsAbove(workbook: Workbook, { sheet, area }: SheetRange, job: Job): Promise<SheetRange> {
  const from = Math.max(0, area.row - ROWS_SEARCHED);
  const above = await workbook.read({ sheet, area: { ...area, row: from, rows: area.row - from } }, job);
  const gap = above.map(isBlankRow).lastIndexOf(true);
  const top = gap < 0 ? 0 : from + gap + 1;
  return { sheet, area: { ...area, row: top, rows: area.row - top + 1 } };
}
