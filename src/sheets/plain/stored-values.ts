import { address, area } from "../address";
import type { Linked } from "../drawing/linked";
import { cellLabel } from "../model/held-inputs";
import { DAYS_LABEL, type ModelLink } from "../model/model-link";
import type { Style } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import { PALETTE } from "../drawing/theme";

/** Sets figures that were written as values apart from the formulas around them. */
export const STORED_STYLE: Style = { italic: true, colour: PALETTE.grey };

/**
 * Keeps a copy of the inputs, and of any `others` cells, behind figures that were written as values.
 * Returns the test of whether any has changed since.
 */
export function watchInputs(
  sheet: SheetBuilder,
  model: ModelLink,
  top: number,
  others: readonly (Linked<number> & { label: string })[] = [],
): Linked<boolean> {
  const watched = [
    ...model.specs.map((spec) => ({ label: cellLabel(spec), ...model.input(spec.key) })),
    { label: DAYS_LABEL, ...model.days },
    ...others,
  ];
  const copies = sheet.nextColumn + 1;
  const rows = watched.map(({ label, formula, value }, index) => {
    const copy = address(area(top + 1 + index, copies));
    return [label, value, { formula: `=IFERROR(IF(ABS(${formula}-${copy})*1E+12>ABS(${copy}),1,0),1)` }];
  });
  const header = ["Input", "When written", "Changed since"];
  putSideTable(sheet, top, "Inputs behind the NPV values", [header, ...rows], [LABEL_WIDTH, SIDE_WIDTH, SIDE_WIDTH]);
  return { formula: `SUM(${address(area(top + 1, copies + 1, rows.length))})>0`, value: false };
}

export const STORED_NOTE = "The NPV figures, in italics, are values: NPV has no plain formula.";
export const STALE_NOTE =
  "OUT OF DATE: an input has changed since the NPV figures, in italics, were written. Build this sheet again to refresh them.";
