import { listOf } from "../../cells/wording";
import type { Done } from "../shared/use-job";

export function builtMessage({ sheets, notes }: { sheets: readonly string[]; notes: readonly string[] }): Done {
  if (sheets.length === 0) return { message: "No new sheet was needed.", notes };
  const names = listOf(sheets.map((sheet) => `"${sheet}"`));
  return { message: `Added the ${sheets.length === 1 ? "sheet" : "sheets"} ${names}.`, notes };
}
