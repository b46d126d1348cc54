import type { Cell } from "../../cells/cell";
import { type Area, callsAddIn, isFormula, type SheetPlan } from "../../sheets/plan";
import { blockArea, cellCount } from "../areas";
import { blockParts, PART_BYTES } from "../block-parts";
import { checkpoint, pause } from "../job";
import { ANSWER_TIME, checkResults, readWhenCalculated } from "../read-back";
import type { Job } from "../workbook";
import { startChart } from "./draw-chart";
import { formatSheet } from "./format-sheet";
import { CELL_PROPERTIES, CELLS_PER_READ, cellsOf, entryFor, rangeAt } from "./ranges";

export interface NewSheet {
  sheet: Excel.Worksheet;
  plan: SheetPlan;
}

/** Room for a whole ordinary sheet, but never for two full parts of a long table. */
const BATCH_BYTES = 1.9 * PART_BYTES;
/** About what Office.js sends for one styled range, and for the commands around one block of cells. */
const FEATURE_BYTES = 2_000;
const BLOCK_BYTES = 600;
/** The share of the progress bar for sending cells; the rest is charts and calculation. */
const SENDING_SHARE = 0.9;

interface FormulaCells {
  sheet: Excel.Worksheet;
  area: Area;
  needsAddIn: boolean;
}

/** Draws plans on their empty sheets, shows one, and makes sure that the formulas work. */
export async function fillSheets(
  context: Excel.RequestContext,
  sheets: readonly NewSheet[],
  calculatesOnRequest: boolean,
  job?: Job,
): Promise<void> {
  const formulas = await sendContents(context, sheets, job);
  // With manual calculation, a formula entered before the cells it reads would keep a stale number.
  if (calculatesOnRequest) for (const { sheet } of sheets) sheet.calculate(true);
  const finishers = sheets.flatMap(({ sheet, plan }) => plan.charts.map((chart) => startChart(sheet, chart)));
  await context.sync();
  await checkpoint(job, SENDING_SHARE);

  if (formulas.some((cells) => cells.needsAddIn)) await pause(ANSWER_TIME, job);
  // These travel with the first look at the formulas, which saves a sync, and the user first sees a finished sheet.
  for (const finish of finishers) finish();
  (sheets.find(({ plan }) => plan.opensFirst) ?? sheets.at(-1))?.sheet.activate();
  if (formulas.length > 0) checkResults(await readWhenCalculated(() => readResults(context, formulas), job));
  else await context.sync();
  job?.signal?.throwIfAborted();
}

/** Syncs only when a batch is full, and leaves the last one queued. Returns where the formulas went. */
async function sendContents(
  context: Excel.RequestContext,
  sheets: readonly NewSheet[],
  job?: Job,
): Promise<FormulaCells[]> {
  const formulas: FormulaCells[] = [];
  const allCells = sheets
    .flatMap(({ plan }) => plan.blocks)
    .reduce((sum, block) => sum + cellCount(blockArea(block)), 0);
  let sentCells = 0;
  let queuedBytes = 0;
  async function makeRoom(bytes: number): Promise<void> {
    if (queuedBytes > 0 && queuedBytes + bytes > BATCH_BYTES) {
      await context.sync();
      queuedBytes = 0;
      await checkpoint(job, (SENDING_SHARE * sentCells) / Math.max(allCells, 1));
    }
    queuedBytes += bytes;
  }

  // Names come first, or the formulas that use them would be #NAME? for a while.
  for (const { sheet, plan } of sheets)
    for (const { name, area } of plan.names) context.workbook.names.add(name, rangeAt(sheet, area));
  for (const { sheet, plan } of sheets) {
    for (const block of plan.blocks)
      for (const part of blockParts(block)) {
        await makeRoom(BLOCK_BYTES + part.bytes);
        const area = blockArea(part);
        // Untracked, or Office.js would hold a copy of every part until the end.
        rangeAt(sheet, area).untrack().formulas = part.cells.map((row) => row.map(entryFor));
        sentCells += cellCount(area);
        const texts = part.cells.flatMap((row) => row.filter(isFormula).map((cell) => cell.formula));
        if (texts.length > 0) formulas.push({ sheet, area, needsAddIn: texts.some(callsAddIn) });
      }
    // Formats follow the cells, because a formula entered in a cell formatted as text would stay text.
    const features = formatSheet(sheet, plan);
    do await makeRoom(FEATURE_BYTES);
    while (!features.next().done);
  }
  return formulas;
}

/** Reads the areas in as few syncs as the size limit allows. */
async function readResults(context: Excel.RequestContext, formulas: readonly FormulaCells[]): Promise<Cell[][]> {
  const batches: FormulaCells[][] = [];
  let room = 0;
  for (const cells of formulas) {
    if (cellCount(cells.area) > room) {
      batches.push([]);
      room = CELLS_PER_READ;
    }
    batches[batches.length - 1].push(cells);
    room -= cellCount(cells.area);
  }
  const rows: Cell[][][] = [];
  for (const batch of batches) {
    const ranges = batch.map(({ sheet, area }) => rangeAt(sheet, area).load(CELL_PROPERTIES));
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- each answer must stay under the size limit
    await context.sync();
    rows.push(ranges.flatMap(cellsOf));
  }
  return rows.flat();
}
