import type { SheetMode } from "../order/sheet-order";

/** The line under a Model sheet's title. */
export const MODEL_SUBTITLE: Readonly<Record<SheetMode, string>> = {
  live: "Change a cream cell and every sheet built on this one follows. The formulas need the ROI Inventory add-in.",
  plain: "Change a cream cell and every sheet built on this one follows. No add-in is needed.",
  values: "Values only: nothing here recalculates if an input is changed.",
};

/** The line under the title of a sheet built on a Model sheet. */
export function analysisSubtitle(mode: SheetMode, modelSheet: string): string {
  if (mode === "values") return `Values only, for the inputs on the sheet "${modelSheet}". Nothing here recalculates.`;
  const needs = mode === "live" ? " The formulas need the ROI Inventory add-in." : "";
  return `Follows the inputs on the sheet "${modelSheet}".${needs}`;
}

/** What a live sheet's subtitle must say once its ROI formulas are saved as values. Other text is left alone. */
export function subtitleWhenSaved(text: string): string {
  if (text === MODEL_SUBTITLE.live) return MODEL_SUBTITLE.values;
  const modelSheet = text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
  return text === analysisSubtitle("live", modelSheet) ? analysisSubtitle("values", modelSheet) : text;
}
