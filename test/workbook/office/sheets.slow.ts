import { EXAMPLE_ITEM, TABLE_3_FRACTIONS } from "../../../src/model/examples";
import type { SheetMode, SheetOrder, SheetRequest } from "../../../src/sheets/order/sheet-order";
import { buildSheets } from "../../../src/workbook/models/build-sheets";
import { findModels } from "../../../src/workbook/models/find-models";
import { WorkbookError } from "../../../src/workbook/workbook";
import paper from "../../fixtures/paper.json";
import type { ExcelHost } from "../../support/office-host";
import { isError } from "../../support/office-host/cells";
import { withOfficeWorkbook } from "../../support/office-host/fixture";

const open = withOfficeWorkbook();
const SWEEP: SheetRequest = {
  kind: "sweep",
  parameter: "backorder_fraction",
  values: TABLE_3_FRACTIONS,
  withNpv: false,
};
const ALL: SheetRequest[] = [
  SWEEP,
  { kind: "sensitivity" },
  { kind: "grid", rowParameter: "price", columnParameter: "demand", output: "roi", objective: "roi" },
  { kind: "frontier" },
];

function order(mode: SheetMode, requests: SheetRequest[], name = "Widget"): SheetOrder {
  return { scenario: { name, period: "year", item: EXAMPLE_ITEM }, mode, requests };
}

/** The ROI column of the sweep's ROI policy, in per cent to the paper's four decimals. */
function sweptRoi(excel: ExcelHost) {
  const rows = excel.book.sheet("Sweep").values("A6:E14");
  return rows.map((row) => (100 * Number(row[4])).toFixed(4));
}

describe.each(["live", "plain", "values"] as const)("%s sheets", (mode) => {
  test("are all accepted, calculate to Table 3 and take at most 5 syncs each", async () => {
    const { excel, workbook } = await open();
    const start = excel.syncs.length;
    const { sheets } = await buildSheets(workbook, order(mode, ALL));
    expect(excel.syncs.length - start).toBeLessThanOrEqual(5 * sheets.length);
    expect(excel.book.sheetNames).toEqual(["Sheet1", ...sheets]);
    expect(excel.book.selection.sheet.name).toBe("Model");
    expect(sweptRoi(excel)).toEqual(paper.table3.rows.map((row) => row[4]));
    const errors = excel.book.sheets.flatMap((sheet) => sheet.values().flat().filter(isError));
    expect(errors.filter(({ error }) => error !== "#N/A")).toEqual([]);
    for (const sheet of excel.book.sheets)
      for (const { X, Y } of sheet.charts.flatMap((chart) => chart.series)) {
        expect(sheet.values(String(X)).flat()).not.toContain("");
        expect(sheet.values(String(Y)).flat()).toContainEqual(expect.any(Number));
      }

    const formulas = excel.book.sheets.flatMap((sheet) => Object.values(sheet.formulas()));
    expect([formulas.length > 0, formulas.some((formula) => /ROI\.[A-Z_]+\(/.test(formula))]).toEqual([
      mode !== "values",
      mode === "live",
    ]);
    expect(excel.addInChain).toBeLessThanOrEqual(2);
  });

  test("a Model sheet alone takes at most 5 syncs, and is found again after a rename", async () => {
    const { excel, workbook } = await open();
    const start = excel.syncs.length;
    await buildSheets(workbook, order(mode, [], "=Bob's A/B"));
    expect(excel.syncs.length - start).toBeLessThanOrEqual(5);
    excel.book.sheet("Model").name = "Bob's inputs";
    expect((await findModels(workbook)).models).toMatchObject([
      { sheet: "Bob's inputs", mode, scenario: order(mode, [], "=Bob's A/B").scenario },
    ]);
  });
});

test("building again, beside sheets that differ only in case, overwrites nothing", async () => {
  const { excel, workbook } = await open();
  for (const name of ["MODEL", "sweep"]) {
    excel.book.addSheet(name);
    excel.setCells(`${name}!A1`, [["Mine"]]);
  }
  excel.book.addName("ROI_INPUTS", excel.book.place("MODEL!A1"));
  for (const name of ["Bob's A/B", "Bob's A/B", "A title that is forty characters in size"]) {
    const before = excel.book.sheets.map((sheet) => sheet.values());
    const { sheets } = await buildSheets(workbook, order("live", [SWEEP], name));
    expect(excel.book.sheets.slice(0, -sheets.length).map((sheet) => sheet.values())).toEqual(before);
  }
  expect(excel.book.sheetNames.slice(3)).toEqual(["Model 2", "Sweep 2", "Sweep 3", "Model 3", "Sweep 4"]);
});

test("a failure at any sync of Build all leaves the workbook as it was, until only its trimmings are left to do", async () => {
  const { excel, workbook } = await open();
  const before = excel.book.snapshot();
  for (let sync = 1; ; sync++) {
    excel.failAtSync(sync);
    const outcome = await buildSheets(workbook, order("live", ALL)).catch((error: unknown) => error);
    if (!(outcome instanceof WorkbookError)) {
      expect([sync > 3, outcome]).toEqual([
        true,
        expect.objectContaining({ model: expect.objectContaining({ inputsName: "roi_inputs" }) }),
      ]);
      break;
    }
    expect(excel.book.snapshot()).toEqual(before);
  }
});
