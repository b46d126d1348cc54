import type { Cell } from "../../../cells/cell";
import { area } from "../../../sheets/address";
import { cellCount } from "../../areas";
import { checkpoint } from "../../job";
import { MESSAGE } from "../../messages";
import { type Job, type SheetRange, WorkbookError } from "../../workbook";
import { codeOf } from "../failures";
import { CELL_PROPERTIES, CELLS_PER_READ, cellsOf, rangeAt, rangeIn } from "../ranges";

/** More would exhaust the pane's memory. A stray value in a far corner can make a selection this large. */
const MOST_CELLS = 20_000_000;

export async function readCells(context: Excel.RequestContext, range: SheetRange, job?: Job): Promise<Cell[][]> {
  job?.signal?.throwIfAborted();
  if (cellCount(range.area) > MOST_CELLS) throw new WorkbookError(MESSAGE.tooLarge);
  const { row, column, rows, columns } = range.area;
  const sheet = context.workbook.worksheets.getItem(range.sheet);
  const cells: Cell[][] = [];
  let rowsPerPart = Math.ceil(CELLS_PER_READ / columns);
  // The types are over half of each answer, and tell only errors from text, so a long read goes without while it can.
  let needsTypes = rows <= rowsPerPart;
  while (cells.length < rows) {
    const partRows = Math.min(rowsPerPart, rows - cells.length);
    const part = rangeAt(sheet, area(row + cells.length, column, partRows, columns))
      .untrack()
      .load(needsTypes ? CELL_PROPERTIES : "values");
    try {
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- each answer must stay under the size limit
      await context.sync();
      const lines: Cell[][] = needsTypes ? cellsOf(part) : part.values;
      if (!needsTypes && lines.some((line) => line.some(mayBeError))) needsTypes = true;
      else for (const line of lines) cells.push(line);
    } catch (error) {
      if (codeOf(error) === "ItemNotFound") throw new WorkbookError(MESSAGE.missingSheet(range.sheet));
      // How much text the cells hold cannot be known before asking for it.
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || partRows === 1) throw error;
      rowsPerPart = Math.ceil(partRows / 4);
    }
    await checkpoint(job, cells.length / rows);
  }
  return cells;
}

function mayBeError(cell: Cell): boolean {
  return typeof cell === "string" && cell.startsWith("#");
}

export async function readAllCells(context: Excel.RequestContext, ranges: readonly SheetRange[]): Promise<Cell[][][]> {
  const parts = ranges.map((range) => rangeIn(context, range).load(CELL_PROPERTIES));
  if (parts.length > 0) await context.sync();
  return parts.map(cellsOf);
}
