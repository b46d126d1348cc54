import type { SheetPlan } from "../../../sheets/plan";
import { checkPlans } from "../../check-plans";
import { MESSAGE } from "../../messages";
import { type Job, WorkbookError, type WriteReport } from "../../workbook";
import { codeOf, tryToUndo } from "../failures";
import { fillSheets, type NewSheet } from "./fill-sheets";
import type { Before } from "./inspect-workbook";
import { type Survey, survey } from "../read/survey";

/** A sheet that we added. Its id, not its name, is the proof that it is ours. */
export interface AddedSheet {
  id: string;
  name: string;
  definedNames: string[];
  /** The id of the sheet that the user was looking at. */
  cameFrom: string;
}

/** Adds all the sheets, or leaves the workbook as it was. */
export async function writeSheets(
  plans: readonly SheetPlan[],
  before: Before,
  job?: Job,
): Promise<{ sheets: AddedSheet[]; report: WriteReport }> {
  if (before.obstacle) throw new WorkbookError(before.obstacle);
  checkPlans(plans, before.outline);
  job?.signal?.throwIfAborted();
  let sheets: NewSheet[] = [];
  let report: WriteReport;
  try {
    // Once writing has begun, a user who starts to edit a cell should hold it up rather than lose it.
    report = await Excel.run({ delayForCellEdit: true }, async (context) => {
      sheets = plans.map((plan) => ({ plan, sheet: context.workbook.worksheets.add(plan.name).load("id") }));
      await context.sync();
      return fillSheets(context, sheets, before.calculatesOnRequest, job);
    });
  } catch (error) {
    // A name that was free a moment ago has been taken, so a sheet of that name is somebody else's.
    const unconfirmed = codeOf(error) === "ItemAlreadyExists" ? [] : sheets.filter((sheet) => !idOf(sheet));
    const undone = await tryToUndo((context) => rollBack(context, confirmed(sheets, before), unconfirmed, before));
    throw undone ? error : new WorkbookError(MESSAGE.leftBehind(plans.map((plan) => plan.name)), { cause: error });
  }
  job?.onProgress?.(1);
  return { sheets: confirmed(sheets, before), report };
}

/** Removes the sheet, with the names we gave to its cells, unless the user has already deleted it. */
export async function removeSheet(context: Excel.RequestContext, sheet: AddedSheet): Promise<void> {
  const protection = context.workbook.protection.load("protected");
  const active = context.workbook.worksheets.getActiveWorksheet().load("id");
  const now = await survey(context, [], sheet.definedNames);
  if (protection.protected) throw new WorkbookError(MESSAGE.protectedWorkbook);
  queueRemoval(now, [sheet]);
  await context.sync();
  if (active.id === sheet.id) await goBack(context, now, sheet.cameFrom);
}

/** Undefined until Excel has said that it added the sheet. */
function idOf({ sheet }: NewSheet): string | undefined {
  return sheet.toJSON().id;
}

function confirmed(sheets: readonly NewSheet[], before: Before): AddedSheet[] {
  return sheets.flatMap((sheet) => {
    const id = idOf(sheet);
    const definedNames = sheet.plan.names.map(({ name }) => name);
    return id ? [{ id, name: sheet.plan.name, definedNames, cameFrom: before.activeId }] : [];
  });
}

async function rollBack(
  context: Excel.RequestContext,
  added: readonly AddedSheet[],
  unconfirmed: readonly NewSheet[],
  before: Before,
): Promise<void> {
  const now = await survey(
    context,
    [],
    added.flatMap(({ definedNames }) => definedNames),
  );
  // Excel may have added a sheet and its answer been lost. Such a sheet is new, has our name and is still empty.
  const suspects = now.sheets
    .filter(({ id, name }) => !before.sheetIds.includes(id) && unconfirmed.some(({ plan }) => plan.name === name))
    .map((sheet) => ({ sheet, used: sheet.getUsedRangeOrNullObject().load("rowCount") }));
  if (suspects.length > 0) await context.sync();
  for (const { sheet, used } of suspects) if (used.isNullObject) sheet.delete();
  queueRemoval(now, added);
  await context.sync();
  await goBack(context, now, before.activeId);
}

/** Excel refuses this while another workbook has the focus, which is no reason to say that sheets were left. */
async function goBack(context: Excel.RequestContext, now: Survey, sheetId: string): Promise<void> {
  now.sheets.find(({ id }) => id === sheetId)?.activate();
  await context.sync().catch(() => undefined);
}

function queueRemoval(now: Survey, sheets: readonly AddedSheet[]): void {
  for (const { id, definedNames } of sheets) {
    const sheet = now.sheets.find((candidate) => candidate.id === id);
    if (!sheet) continue;
    for (const { item, range } of now.names)
      if (range?.sheet === sheet.name && definedNames.includes(item.name)) item.delete();
    sheet.delete();
  }
}
