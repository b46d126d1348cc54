import { ITEMS_PER_STEP, type Steps, stretch } from "../../analysis/steps";
import { area } from "../address";
import { uniqueSheetName } from "../names";
import type { Area, Block, PlanCell, SheetPlan } from "../plan";
import { SheetBuilder } from "../drawing/sheet-builder";
import { asStored, type Entry, hashOf, printOf } from "./fingerprint";
import { anchorName, recordName } from "./names";
import { recordTextSteps, type SheetRecord } from "./record-text";

const RECORD_SHEET = "ROI record";
const RECORD_NOTE =
  "ROI Inventory notes here what it wrote, so that Refresh can tell your edits. Please leave it as it is.";
/** The record's cells start under the note. */
export const RECORD_ROW = 1;

/**
 * Makes a set of sheets fit to be refreshed: each gets a defined name, and a hidden sheet comes last with the record of
 * what they hold. All of it is cells and names, so it lasts wherever those do.
 */
export function* withRecordSteps(
  set: string,
  plans: readonly SheetPlan[],
  takenSheets: readonly string[] = [],
): Steps<SheetPlan[]> {
  const { sheets, text } = yield* recordedSteps(set, plans);
  const taken = [...takenSheets, ...plans.map(({ name }) => name)];
  return [...sheets.map(({ plan }) => plan), recordSheet(set, text, taken)];
}

export interface RecordedSheet extends SheetRecord {
  plan: SheetPlan;
}

export function* recordedSteps(
  set: string,
  plans: readonly SheetPlan[],
): Steps<{ sheets: RecordedSheet[]; text: string[] }> {
  const allRows = plans.reduce((sum, plan) => sum + rowCountOf(plan), 0);
  const sheets: RecordedSheet[] = [];
  let done = 0;
  for (const plan of plans) {
    const from = done;
    done += (0.9 * rowCountOf(plan)) / Math.max(allRows, 1);
    sheets.push(yield* stretch(recordSheetSteps(set, plan), from, done));
  }
  return { sheets, text: yield* stretch(recordTextSteps(sheets), done, 1) };
}

export function recordSheet(set: string, text: readonly string[], takenSheets: readonly string[]): SheetPlan {
  const sheet = new SheetBuilder(uniqueSheetName(RECORD_SHEET, takenSheets), []);
  sheet.define(recordName(set), sheet.put(0, 0, [[RECORD_NOTE]]));
  sheet.put(
    RECORD_ROW,
    0,
    text.map((part) => [part]),
  );
  return { ...sheet.finish({ landscape: false, printArea: area(0, 0) }), hidden: true };
}

/** A row of a sheet from column A on. */
export function rowOf(blocks: readonly Block[], row: number): PlanCell[] {
  const line: PlanCell[] = [];
  for (const block of blocks) {
    const cells = row < block.row ? undefined : block.cells[row - block.row];
    if (!cells) continue;
    while (line.length < block.column + cells.length) line.push(null);
    for (let at = 0; at < cells.length; at++)
      if (cells[at] !== null && cells[at] !== "") line[block.column + at] = cells[at];
  }
  return line;
}

/** Cells that the user is meant to edit count as blank. */
export function hashesOf(cells: readonly Entry[], row: number, editable: Area | undefined): number[] {
  const hashes = cells.map(hashOf);
  if (!editable || row < editable.row || row >= editable.row + editable.rows) return hashes;
  return hashes.fill(0, editable.column, editable.column + editable.columns);
}

function* recordSheetSteps(set: string, given: SheetPlan): Steps<RecordedSheet> {
  const { name, blocks: exact, opensFirst, refresh, ...rest } = given;
  if (!refresh) throw new Error(`The sheet "${name}" needs a key to be refreshed.`);
  const anchor = { name: anchorName(set, refresh.key), area: given.print.area };
  const look = { ...rest, refresh, names: [...given.names, anchor] };
  const editable = given.names.find((defined) => defined.name === refresh.editable)?.area;
  const count = rowCountOf(given);
  const blocks = exact.map((block) => ({ ...block, cells: [...block.cells] }));
  const rows: string[] = [];
  for (let row = 0; row < count; row++) {
    for (const { cells, row: top } of blocks)
      if (row >= top && row < top + cells.length) cells[row - top] = storedRow(cells[row - top]);
    rows.push(printOf(hashesOf(rowOf(blocks, row), row, editable), refresh.labelColumns ?? 1));
    if (row % ITEMS_PER_STEP === 0) yield row / count;
  }
  return { plan: { name, blocks, opensFirst, ...look }, look, rows };
}

/** The same row if it can be, since a second copy of a long list lengthens every garbage collection. */
function storedRow<Row extends readonly PlanCell[]>(row: Row): Row | PlanCell[] {
  const isStored = row.every((cell) => typeof cell !== "number" || Object.is(cell, asStored(cell)));
  return isStored ? row : row.map((cell) => (typeof cell === "number" ? asStored(cell) : cell));
}

function rowCountOf({ blocks }: SheetPlan): number {
  return blocks.reduce((most, block) => Math.max(most, block.row + block.cells.length), 0);
}
