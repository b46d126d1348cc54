import { area } from "../../src/sheets/address";
import { after, AWKWARD, bookFor, EVERY_SHEET, nearly, scenarioOf, shown, tableOf } from "./orders";
import type { IronCalcWorkbook } from "../support/ironcalc";

/** What each sheet shows, without what rightly differs by mode: the wording of notes, and the limits. */
function figuresOf(book: IronCalcWorkbook) {
  const withoutNotes = (sheet: string) => tableOf(book, sheet).map((row) => row.slice(0, -1));
  const charted = (sheet: string) =>
    book
      .plan(sheet)
      .charts.flatMap(({ series }) =>
        series.flatMap(({ x, y }) => [x, y].map((cells) => shown(book.cells(sheet, cells)).flat())),
      );
  const headers = (sheet: string) => shown(book.page(sheet))[book.plan(sheet).frozen.rows - 1];
  const summary = (label: string) => [
    String(after(book.page("Model"), label)[0]).replace(" or a maximum stock-out", ""),
  ];
  return {
    titles: book.sheets.slice(1).map((sheet) => [book.get(sheet, 0, 0) as string]),
    headers: ["Sweep", "Sensitivity", "Grid", "Frontier"].map(headers),
    summary: ["ROI policy", "Profit policy", "NPV policy", "The trade-off"].map(summary),
    results: shown(book.named("roi_results")).filter(([label]) => label !== "Limited by"),
    sweep: withoutNotes("Sweep"),
    sensitivity: withoutNotes("Sensitivity"),
    tornado: shown(book.page("Tornado")).slice(2),
    grid: tableOf(book, "Grid"),
    gridWarning: shown(book.cells("Grid", area(4, 0))),
    frontier: tableOf(book, "Frontier"),
    frontierSummary: shown(book.cells("Frontier", area(2, 0))),
    charts: ["Sweep", "Tornado", "Frontier"].flatMap(charted),
  };
}

function expectSame(book: IronCalcWorkbook, wanted: ReturnType<typeof figuresOf>) {
  const got = figuresOf(book);
  for (const part of Object.keys(wanted) as (keyof typeof wanted)[])
    expect({ [part]: got[part] }).toEqual({ [part]: nearly(wanted[part], 1e-8, 1e-12) });
}

test.each(Object.entries(AWKWARD))("live and plain formulas give the same sheets as values for %s", (_, scenario) => {
  const values = figuresOf(bookFor("values", EVERY_SHEET, scenario));
  expectSame(bookFor("live", EVERY_SHEET, scenario), values);
  expectSame(bookFor("plain", EVERY_SHEET, scenario), values);
});

test("live sheets agree with values when limits bind", () => {
  const scenario = scenarioOf({ packSize: 50, maxStockout: 0.1, minOrder: 520 });
  const live = bookFor("live", EVERY_SHEET, scenario);
  expectSame(live, figuresOf(bookFor("values", EVERY_SHEET, scenario)));
  expect(after(live.named("roi_results"), "Order quantity")[0]).toBe(550);
  expect(after(live.named("roi_results"), "Limited by")[0]).toContain("max stockout");
});
