import { MESSAGE } from "../../messages";
import type { Outline } from "../../workbook";
import { outlineOf, survey } from "../read/survey";

/** The workbook before a write. */
export interface Before {
  outline: Outline;
  /** Why no sheet can be added, if that is so. */
  obstacle: string | undefined;
  sheetIds: string[];
  activeId: string;
  calculatesOnRequest: boolean;
}

export async function inspectWorkbook(context: Excel.RequestContext, expected?: readonly string[]): Promise<Before> {
  const workbook = context.workbook.load("readOnly");
  const protection = workbook.protection.load("protected");
  const active = workbook.worksheets.getActiveWorksheet().load("id");
  const application = context.application.load("calculationMode");
  const now = await survey(context, expected);
  return {
    outline: outlineOf(now),
    obstacle: workbook.readOnly ? MESSAGE.readOnly : protection.protected ? MESSAGE.protectedWorkbook : undefined,
    sheetIds: now.sheets.map((sheet) => sheet.id),
    activeId: active.id,
    calculatesOnRequest: application.calculationMode === "Manual",
  };
}
