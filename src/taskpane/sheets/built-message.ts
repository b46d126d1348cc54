import { listOf } from "../../cells/wording";
import type { BuiltSheets } from "../../workbook/models/build-sheets";
import { describeErrors } from "../../workbook/write-report";
import type { Done } from "../shared/use-job";

/** What a build did. `warning` is what was known to be wrong with it beforehand. */
export function builtMessage({ sheets, notes, report }: Omit<BuiltSheets, "model">, warning?: string): Done {
  if (sheets.length === 0) return { message: "No new sheet was needed.", notes };
  const names = listOf(sheets.map((sheet) => `"${sheet}"`));
  const added = `Added the ${sheets.length === 1 ? "sheet" : "sheets"} ${names}`;
  const spoilt = report.mostlyErrors || warning !== undefined;
  return {
    message: spoilt ? `${added}, but many of the figures have no answer.` : `${added}.`,
    notes: [warning, describeErrors(report), ...report.warnings, ...notes].filter((note) => note !== undefined),
    flawed: spoilt || report.warnings.length > 0,
  };
}
