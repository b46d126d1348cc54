import type { Cell } from "../../../cells/cell";
import { area } from "../../../sheets/address";
import { type Area, type Block, callsAddIn, isFormula, type SheetPlan } from "../../../sheets/plan";
import { blockArea, cellCount, extentOf, holds } from "../../areas";
import { blockParts } from "../../block-parts";
import { checkpoint, partOf, pause, runSteps } from "../../job";
import { MESSAGE } from "../../messages";
import { ANSWER_TIME, checkResults, isCalculating, readWhenCalculated } from "../../read-back";
import type { Job, WriteReport } from "../../workbook";
import { reportSteps } from "../../write-report";
import { Batches } from "./batches";
import { Decorations } from "./decorations";
import { FONT_SIZE, formatSheet } from "./format-sheet";
import { CELL_PROPERTIES, CELLS_PER_READ, cellsOf, entryFor, rangeAt } from "../ranges";

export interface NewSheet {
  sheet: Excel.Worksheet;
  plan: SheetPlan;
}

/** About what Office.js sends for the commands around one block of cells. */
const BLOCK_BYTES = 600;
/** The share of the progress bar for sending cells; the rest is charts and calculation. */
const SENDING_SHARE = 0.9;
/** A batch that fails says which of these marks it had passed. */
const CONTENTS_SENT = "contents sent";

/** Cells with formulas, and their spills. */
interface FormulaCells extends NewSheet {
  area: Area;
  needsAddIn: boolean;
  /** As last read. */
  results?: Cell[][];
}

/** Draws plans on their empty sheets, shows one, and makes sure that the formulas work. */
export async function fillSheets(
  context: Excel.RequestContext,
  sheets: readonly NewSheet[],
  calculatesOnRequest: boolean,
  job?: Job,
): Promise<WriteReport> {
  const formulas = await sendContents(context, sheets, job);
  // With manual calculation, a formula entered before the cells it reads would keep a stale number.
  if (calculatesOnRequest) for (const { sheet } of sheets) sheet.calculate(true);
  const visible = sheets.filter(({ plan }) => !plan.hidden);
  const decorations = new Decorations(
    context,
    sheets.map(({ sheet, plan }) => ({ sheet, name: plan.name, look: plan, before: "new" })),
    (visible.find(({ plan }) => plan.opensFirst) ?? visible.at(-1))?.sheet,
  );
  context.trace(CONTENTS_SENT);
  decorations.start();
  const isStarted = await context.sync().then(
    () => true,
    (error: unknown) => {
      if (error instanceof OfficeExtension.Error && error.traceMessages.includes(CONTENTS_SENT)) return false;
      throw error;
    },
  );
  await checkpoint(job, SENDING_SHARE);

  if (formulas.some((cells) => cells.needsAddIn)) await pause(ANSWER_TIME, job);
  const look = (): Promise<Cell[][]> => readResults(context, formulas);
  // These travel with the first look at the formulas, which saves a sync, and the user first sees a finished sheet.
  if (isStarted) decorations.finish();
  const firstLook = isStarted ? await look().catch(() => undefined) : undefined;
  const warnings = firstLook ? [] : await decorations.oneByOne();
  const results = await readWhenCalculated(look, job, firstLook);
  checkResults(results);
  if (isCalculating(results)) warnings.push(MESSAGE.stuckBusy);
  const plans = sheets.map(({ plan }) => plan);
  const report = await runSteps(
    reportSteps(plans, (...cell) => resultAt(formulas, ...cell), warnings),
    partOf(job, SENDING_SHARE, SENDING_SHARE),
  );
  job?.signal?.throwIfAborted();
  return report;
}

/** Leaves the last batch queued. Returns where the formulas went. */
async function sendContents(
  context: Excel.RequestContext,
  sheets: readonly NewSheet[],
  job?: Job,
): Promise<FormulaCells[]> {
  const formulas: FormulaCells[] = [];
  const allCells = sheets
    .flatMap(({ plan }) => plan.blocks)
    .reduce((sum, block) => sum + cellCount(blockArea(block)), 0);
  const batches = new Batches(context, job);
  let sentCells = 0;

  // Names come first, or the formulas that use them would be #NAME? for a while.
  for (const { sheet, plan } of sheets)
    for (const { name, area: cells } of plan.names) context.workbook.names.add(name, rangeAt(sheet, cells));
  for (const { sheet, plan } of sheets) {
    sheet.getRange().format.font.size = FONT_SIZE;
    for (const block of plan.blocks)
      for (const part of blockParts(block)) {
        await batches.makeRoom(BLOCK_BYTES + part.bytes);
        // Untracked, or Office.js would hold a copy of every part until the end.
        rangeAt(sheet, blockArea(part)).untrack().formulas = part.cells.map((row) => row.map(entryFor));
        sentCells += cellCount(blockArea(part));
        batches.done = (SENDING_SHARE * sentCells) / allCells;
        if (part.cells.some((row) => row.some(isFormula))) formulas.push({ sheet, plan, ...formulasIn(part) });
      }
    // Formats follow the cells, because a formula entered in a cell formatted as text would stay text.
    await batches.queue(formatSheet(sheet, plan));
  }
  return formulas;
}

function formulasIn(block: Block): Pick<FormulaCells, "area" | "needsAddIn"> {
  const found = block.cells.flatMap((cells, down) =>
    cells.flatMap((cell, across) =>
      isFormula(cell) ? [{ cell, reach: area(down, across, cell.spill?.rows, cell.spill?.columns) }] : [],
    ),
  );
  return {
    area: { ...extentOf(found.map(({ reach }) => reach)), row: block.row, column: block.column },
    needsAddIn: found.some(({ cell }) => callsAddIn(cell.formula)),
  };
}

/** Reads the areas in as few syncs as the size limit allows, and at least one. */
async function readResults(context: Excel.RequestContext, formulas: readonly FormulaCells[]): Promise<Cell[][]> {
  const batches: FormulaCells[][] = [[]];
  let room = CELLS_PER_READ;
  for (const cells of formulas) {
    if (cellCount(cells.area) > room) {
      batches.push([]);
      room = CELLS_PER_READ;
    }
    batches[batches.length - 1].push(cells);
    room -= cellCount(cells.area);
  }
  for (const batch of batches) {
    const ranges = batch.map((cells) => rangeAt(cells.sheet, cells.area).load(CELL_PROPERTIES));
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- each answer must stay under the size limit
    await context.sync();
    batch.forEach((cells, index) => (cells.results = cellsOf(ranges[index])));
  }
  return formulas.flatMap(({ results }) => results ?? []);
}

function resultAt(formulas: readonly FormulaCells[], plan: SheetPlan, row: number, column: number): Cell | undefined {
  const cells = formulas.find((it) => it.plan === plan && holds(it.area, row, column));
  return cells?.results?.[row - cells.area.row][column - cells.area.column];
}
