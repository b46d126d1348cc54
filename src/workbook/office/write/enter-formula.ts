import { address, area } from "../../../sheets/address";
import { callsAddIn } from "../../../sheets/plan";
import { pause } from "../../job";
import { MESSAGE } from "../../messages";
import { ANSWER_TIME, checkResults, isCalculating, readWhenCalculated } from "../../read-back";
import { type SheetRange, WorkbookError } from "../../workbook";
import { codeOf, tryToUndo } from "../failures";
import { CELL_PROPERTIES, cellsOf, entryFor, rangeAt } from "../ranges";

const TEXT_FORMAT = "@";

/** What a cell held, in the form that puts it back. */
interface Before {
  sheetId: string;
  occupied: boolean;
  entry: string | number | boolean;
  formattedAsText: boolean;
}

/** Enters a formula in one cell, and puts back what was there if it does not work. */
export async function enterFormula(
  target: SheetRange,
  formula: string,
  replace: boolean,
): Promise<"entered" | "occupied"> {
  const corner = area(target.area.row, target.area.column);
  const before = await Excel.run((context) => inspect(context, { sheet: target.sheet, area: corner }));
  if (before.occupied && !replace) return "occupied";
  const cellIn = (context: Excel.RequestContext): Excel.Range =>
    rangeAt(context.workbook.worksheets.getItem(before.sheetId), corner);
  try {
    await Excel.run({ delayForCellEdit: true }, (context) => enter(cellIn(context), formula, before));
  } catch (error) {
    if (await tryToUndo((context) => restore(cellIn(context), before))) throw error;
    throw new WorkbookError(MESSAGE.cellNotRestored(address(corner), String(before.entry)), { cause: error });
  }
  return "entered";
}

async function inspect(context: Excel.RequestContext, target: SheetRange): Promise<Before> {
  const workbook = context.workbook.load("readOnly");
  const sheet = workbook.worksheets.getItem(target.sheet).load("id");
  const sheetProtection = sheet.protection.load("protected");
  const cell = rangeAt(sheet, target.area).load([...CELL_PROPERTIES, "formulas", "numberFormat"]);
  const cellProtection = cell.format.protection.load("locked");
  const spillParent = cell.getSpillParentOrNullObject().load("rowIndex");
  await context.sync().catch((error: unknown) => {
    throw codeOf(error) === "ItemNotFound" ? new WorkbookError(MESSAGE.missingSheet(target.sheet)) : error;
  });
  if (workbook.readOnly) throw new WorkbookError(MESSAGE.readOnly);
  if (sheetProtection.protected && cellProtection.locked) throw new WorkbookError(MESSAGE.protectedCell);

  const [[value]] = cell.values;
  const [[content]] = cell.formulas;
  const [[type]]: string[][] = cell.valueTypes;
  // Text that starts with "=" is its own value, which a formula never is.
  const isFormula = content !== value && String(content).startsWith("=");
  const isSpilledInto = !isFormula && !spillParent.isNullObject;
  return {
    sheetId: sheet.id,
    occupied: isFormula || type !== "Empty",
    entry: isSpilledInto ? "" : !isFormula && type === "String" ? (entryFor(value) ?? "") : content,
    formattedAsText: cell.numberFormat[0][0] === TEXT_FORMAT,
  };
}

async function enter(cell: Excel.Range, formula: string, before: Before): Promise<void> {
  put(cell, formula, before);
  await cell.context.sync();
  if (callsAddIn(formula)) await pause(ANSWER_TIME, undefined);
  const result = await readWhenCalculated(async () => {
    cell.load(CELL_PROPERTIES);
    await cell.context.sync();
    return cellsOf(cell);
  });
  if (isCalculating(result)) throw new WorkbookError(MESSAGE.stillCalculating);
  checkResults(result);
}

async function restore(cell: Excel.Range, before: Before): Promise<void> {
  put(cell, before.entry, before);
  if (before.formattedAsText) cell.numberFormat = [[TEXT_FORMAT]];
  await cell.context.sync();
}

function put(cell: Excel.Range, entry: Before["entry"], before: Before): void {
  // In a cell formatted as text a formula would be shown instead of calculated.
  if (before.formattedAsText) cell.numberFormat = [["General"]];
  cell.formulas = [[entry]];
}
