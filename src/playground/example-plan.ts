import { OUTPUT, type OutputKey } from "../analysis/outputs";
import { EXAMPLE_ITEM } from "../model/examples";
import { CORE_INPUTS, unitOf } from "../model/inputs";
import { absoluteAddress, address, area } from "../sheets/address";
import type { Area, SheetPlan } from "../sheets/plan";
import { SheetBuilder } from "../sheets/drawing/sheet-builder";
import { CHANGE_FORMAT, STYLE } from "../sheets/drawing/theme";

export const FIRST_CELL = area(3, 1);
const FIRST_FORMULA = "=ROI.VALUE(1000,500,10,20,1.5,30%,80%,0.1,5)";
/** The cell functions' arguments, up to the last that the example gives. */
const ARGUMENTS = CORE_INPUTS.slice(0, 9);
const FRACTIONS = [0.3, 0.7, 0.8, 0.9, 1];
const TYPING_ROWS = 12;

const TIME = "0.0000";
const MONEY = "#,##0.00";
const PERCENT = "0.00%";
const RESULTS: [id: string, output: OutputKey, numberFormat: string][] = [
  ["LOT_SIZE", "lot_size", "#,##0.0"],
  ["OPTIMAL_T", "t", TIME],
  ["PSI", "psi", TIME],
  ["CYCLE", "cycle", TIME],
  ["VALUE", "roi", PERCENT],
  ["PROFIT", "profit", MONEY],
  ["REGIME", "regime", "General"],
];

/** The sheet that the playground opens on. */
export function examplePlan(): SheetPlan {
  const sheet = new SheetBuilder("Start here", [19, ...Array<number>(8).fill(12), 14, 90]);
  sheet.title(
    "How much should you order?",
    "These are the formulas that the add-in gives Excel. Change a cream cell, or click a result to see its formula.",
  );

  sheet.heading(2, "One formula");
  sheet.put(3, 0, [["Best possible ROI", { formula: FIRST_FORMULA }]], STYLE.total);
  sheet.style(FIRST_CELL, { numberFormat: "0.000000" });
  sheet.put(3, 2, [[`  ${FIRST_FORMULA}`]], STYLE.note);

  const inputs = putInputs(sheet, 5);
  putResults(sheet, 5, inputs);
  const sweep = putSweep(sheet, inputs.row + inputs.rows + 1, inputs);

  const row = sweep.row + sweep.rows + 1;
  sheet.heading(row, "Your turn");
  const invitation = `Type =ROI. below to see every function, or try =ROI.POLICY(${address(inputs)}). Select an error to see its cause.`;
  sheet.put(row + 1, 0, [[invitation]], STYLE.subtitle);
  sheet.style(area(row + 2, 0, TYPING_ROWS, 10), STYLE.body);
  return sheet.finish({ landscape: true, printArea: area(0, 0, row, 10) });
}

/** Returns the labels and values, which is what a table function takes. */
function putInputs(sheet: SheetBuilder, top: number): Area {
  sheet.heading(top, "The item");
  ARGUMENTS.forEach((input, index) => {
    const row = top + 1 + index;
    sheet.put(row, 0, [[input.label, EXAMPLE_ITEM[input.field], `  ${unitOf(input, "year")}`, null]], STYLE.body);
    sheet.style(area(row, 1), STYLE.input, input.measure === "percent" ? { numberFormat: "0.0%" } : {});
    sheet.style(area(row, 2), STYLE.note);
  });
  return area(top + 1, 0, ARGUMENTS.length, 2);
}

function putResults(sheet: SheetBuilder, top: number, inputs: Area): void {
  const column = 5;
  const cells = ARGUMENTS.map((_, index) => absoluteAddress(area(inputs.row + index, 1))).join(",");
  sheet.heading(top, "The policy with the best ROI", column);
  RESULTS.forEach(([id, output, numberFormat], index) => {
    const row = top + 1 + index;
    const { label, unit } = OUTPUT[output];
    const caption = unit && output !== "roi" ? `${label} (${unitOf({ unit }, "year")})` : label;
    sheet.put(row, column, [[caption, null, { formula: `=ROI.${id}(${cells})` }, null, `ROI.${id}`]], STYLE.body);
    sheet.style(area(row, column + 2, 1, 2), { numberFormat, bold: true, align: "right", merge: true });
    sheet.style(area(row, column + 4), STYLE.note, { align: "right" });
  });
}

function putSweep(sheet: SheetBuilder, top: number, inputs: Area): Area {
  const formula = `=ROI.SWEEP(${address(inputs)},"backorder_fraction",{${FRACTIONS.join(";")}})`;
  const policy = [TIME, TIME, MONEY, PERCENT];
  const formats = ["0%", ...policy, ...policy, CHANGE_FORMAT];
  sheet.heading(top, "A whole table from one formula: what if more customers would wait?");
  sheet.put(top + 1, 0, [[formula]], STYLE.note);
  const table = sheet.put(top + 2, 0, [
    [{ formula, spill: { rows: FRACTIONS.length + 1, columns: formats.length + 1 } }],
  ]);
  sheet.table(table, [...formats, undefined], 3);
  sheet.style(area(table.row, formats.length), { align: "center" });
  return table;
}
