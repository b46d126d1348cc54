import { invalid, unavailable } from "../../src/model/problem";
import { area } from "../../src/sheets/address";
import type { SheetPlan } from "../../src/sheets/plan";

export const AWKWARD_TEXT = ["=1+1", "007", "'quoted", "#N/A", "TRUE", "30%", "<b>&amp;", "+44 20"];

/** A sheet that uses every feature of a plan. Its formulas are Excel's own: y = rate × x, and a column of −x. */
export function samplePlan(name = "Bob's sample"): SheetPlan {
  const x = area(4, 1, 3);
  return {
    name,
    blocks: [
      { row: 0, column: 0, cells: [["Sample sheet"]] },
      { row: 1, column: 0, cells: [["Rate", 0.25, "year"]] },
      {
        row: 3,
        column: 0,
        cells: [
          ["Name", "x", "y", "−x"],
          ["First", 40, { formula: "=sample_rate*B5" }, { formula: "=-B5:B7", spill: { rows: 3, columns: 1 } }],
          ["Second", 20, { formula: "=sample_rate*B6" }, null],
          ["Third", 10, { formula: "=sample_rate*B7" }, null],
        ],
      },
      { row: 8, column: 0, cells: [AWKWARD_TEXT] },
      { row: 9, column: 0, cells: [[invalid("Demand is missing."), unavailable("No finite answer.")]] },
    ],
    styles: [
      { area: area(0, 0, 1, 4), style: { merge: true, bold: true, fontSize: 16, colour: "#1F3864" } },
      { area: area(1, 1), style: { numberFormat: "0.0%", fill: "#FFF2CC", italic: true } },
      { area: area(3, 0, 4, 4), style: { ruled: "#D9D9D9", numberFormat: "0.00" } },
      { area: area(3, 0, 1, 4), style: { bold: true, align: "right", verticalAlign: "center", wrap: true } },
    ],
    columnWidths: [20, 12, 12, 12],
    rowHeights: [{ row: 0, height: 30 }],
    frozen: { rows: 4, columns: 1 },
    names: [{ name: "sample_rate", area: area(1, 1) }],
    validations: [
      { area: area(1, 1), rule: { kind: "between", min: 0, max: 1 }, title: "Rate", message: 'Enter "0" to 1.' },
      { area: area(1, 2), rule: { kind: "list", options: ["year", "week"] }, title: "Period", message: "Pick one." },
      { area: area(4, 1), rule: { kind: "above", min: 0 }, title: "x", message: "Above 0." },
      { area: area(5, 1, 2), rule: { kind: "atLeast", min: 0 }, title: "x", message: "At least 0." },
    ],
    colourScales: [{ area: area(4, 2, 3), colours: ["#F8696B", "#FFFFFF", "#63BE7B"] }],
    charts: [
      {
        kind: "scatter",
        title: "Sale!A1 and more",
        area: area(11, 0, 15, 5),
        xAxis: { title: "Across", numberFormat: "0" },
        yAxis: { title: "Up", numberFormat: "0.0" },
        series: [
          { name: "y", x, y: area(4, 2, 3), colour: "#0072B2", line: "solid", marker: "circle" },
          { name: "−x", x, y: area(4, 3, 3), colour: "#D55E00", line: "dashed", marker: "square" },
        ],
      },
      {
        kind: "tornado",
        title: "Swing",
        area: area(11, 5, 15, 6),
        xAxis: { title: "Input" },
        yAxis: { title: "Change", numberFormat: "0.0" },
        series: [
          { name: "Higher", x: area(4, 0, 3), y: area(4, 2, 3), colour: "#0072B2" },
          { name: "Lower", x: area(4, 0, 3), y: area(4, 3, 3), colour: "#D55E00" },
        ],
      },
    ],
    print: { landscape: true, area: area(0, 0, 27, 11), repeatRows: { row: 3, rows: 1 } },
  };
}
