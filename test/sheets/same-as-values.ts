import { area } from "../../src/sheets/address";
import type { Scenario, SheetMode } from "../../src/sheets/order/sheet-order";
import { bookFor, EVERY_SHEET, headerRow, nearly, ordersOf, shown, tableOf } from "./orders";
import type { IronCalcWorkbook } from "../support/ironcalc";

/** What each sheet shows, without what rightly differs by mode: the wording of notes. */
function figuresOf(book: IronCalcWorkbook) {
  const withoutNotes = (sheet: string) => tableOf(book, sheet).map((row) => row.slice(0, -1));
  const charted = (sheet: string) =>
    book
      .plan(sheet)
      .charts.flatMap(({ series }) =>
        series.flatMap(({ x, y }) => [x, y].map((cells) => shown(book.cells(sheet, cells)).flat())),
      );
  const headers = (sheet: string) =>
    shown(book.cells(sheet, { ...book.plan(sheet).print.area, row: headerRow(book, sheet), rows: 1 }))[0];
  return {
    titles: book.sheets.slice(1).map((sheet) => [book.get(sheet, 0, 0) as string]),
    headers: ["Sweep", "Sensitivity", "Grid", "Frontier"].map(headers),
    summary: shown(book.cells("Model", area(2, 0, 4, 2))),
    results: shown(book.named("roi_results")),
    sweep: withoutNotes("Sweep"),
    orders: ordersOf(book),
    sensitivity: withoutNotes("Sensitivity"),
    tornado: shown(book.page("Tornado")).slice(2),
    grid: tableOf(book, "Grid"),
    gridWarning: shown(book.cells("Grid", area(4, 0))),
    frontier: tableOf(book, "Frontier"),
    frontierSummary: shown(book.cells("Frontier", area(2, 0))),
    charts: ["Sweep", "Tornado", "Frontier"].flatMap(charted),
  };
}

/** Builds every sheet in a mode, and expects what a sheet of values shows. */
export function expectSameAsValues(mode: SheetMode, scenario: Scenario): IronCalcWorkbook {
  const book = bookFor(mode, EVERY_SHEET, scenario);
  const [got, wanted] = [figuresOf(book), figuresOf(bookFor("values", EVERY_SHEET, scenario))];
  for (const part of Object.keys(wanted) as (keyof typeof wanted)[])
    expect({ [part]: got[part] }).toEqual({ [part]: nearly(wanted[part], 1e-8, 1e-12) });
  return book;
}
