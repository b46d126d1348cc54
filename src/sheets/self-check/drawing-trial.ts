import { area } from "../address";
import type { Area, SheetPlan } from "../plan";
import { PALETTE, POLICY_SERIES } from "../drawing/theme";
import { scratchSheet } from "./scratch-sheet";

/** Text that a spreadsheet turns into a formula, a number, a date or an error unless it is stopped. */
export const TRICKY_TEXT: readonly string[] = ["=1+1", "+44 20", "007", "30%", "1/2", "TRUE", "#N/A", "'quoted"];

/** A scratch sheet with each kind of chart and format that the pane writes. It needs no ROI.* function. */
export function drawingTrial(name: string): { plan: SheetPlan; text: Area } {
  const sheet = scratchSheet(name);
  sheet.table(sheet.put(3, 0, [["Text", "x", "y"], ...TRICKY_TEXT.map((text, row) => [text, row, row * row - 9])]), [
    undefined,
    "0",
    "0.00",
  ]);
  const [text, x, y] = [0, 1, 2].map((column) => area(4, column, TRICKY_TEXT.length));
  sheet.validate({ area: x, rule: { kind: "atLeast", min: 0 }, title: "x", message: "Enter 0 or more." });
  sheet.heatMap(y);
  const axes = { xAxis: { title: "x" }, yAxis: { title: "y", numberFormat: "0.0" } };
  sheet.chart({
    kind: "scatter",
    title: "Line",
    area: area(3, 4, 14, 7),
    ...axes,
    series: [{ name: "y", x, y, ...POLICY_SERIES.roi }],
  });
  for (const [index, kind] of (["tornado", "column"] as const).entries())
    sheet.chart({
      kind,
      title: "Bars",
      area: area(18 + 15 * index, 4, 14, 7),
      ...axes,
      series: [{ name: "y", x: text, y, colour: PALETTE.blue }],
    });
  return {
    plan: sheet.finish({ landscape: true, frozen: { rows: 4, columns: 1 }, repeatRows: { row: 3, rows: 1 } }),
    text,
  };
}
