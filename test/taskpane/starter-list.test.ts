import { finish } from "../../src/analysis/steps";
import type { Grid } from "../../src/cells/cell";
import { describeHistory, type HistoryReading } from "../../src/cells/history/header/find-header";
import { soldItemsSteps } from "../../src/taskpane/catalogue/starter/sold-items";
import { starterSheet } from "../../src/taskpane/catalogue/starter/starter-list";
import { readingOf } from "../../src/taskpane/catalogue/state/understanding";
import { cellsOf } from "../sheets/weekly/build";

function listFor(sales: Grid) {
  const { plan, range } = starterSheet(
    "Stock list",
    finish(soldItemsSteps(sales, describeHistory(sales) as HistoryReading)),
  );
  const sheet = cellsOf(plan);
  return { sheet, table: sheet.slice(range.area.row) };
}

const LINES = [
  ["InvoiceNo", "StockCode", "Description", "Quantity", "InvoiceDate", "UnitPrice"],
  [1, "007", "found", 2, 45292, 0],
  [2, "007", "=Mug", 1, 45293, 5],
  [3, "007 ", "=Mug", 3, 45294, 1],
  [4, 22, "Jug", 900, 45294, 2],
  ["C4", 22, "Jug", -900, 45294, 9],
  ["", "Total", "", 6, "", ""],
];

test("each item has a row, the best seller after returns first, with its usual words and its price per unit sold", () => {
  expect(listFor(LINES).table).toEqual([
    ["Item", "Description", "Supplier", "Unit cost", "On hand", "On order", "Price"],
    ["007", "=Mug", "", "", "", "", (1 * 5 + 3 * 1) / 4],
    [22, "Jug", "", "", "", "", 2],
  ]);
});

test("a unit cost and a supplier are carried over, but not a figure that may be the line's total", () => {
  expect(
    listFor([
      ["Date", "SKU", "Qty", "Vendor", "Unit cost", "Price"],
      [45292, "A", 4, "Acme", 1.5, 12],
    ]).table,
  ).toEqual([
    ["Item", "Supplier", "Unit cost", "On hand", "On order"],
    ["A", "Acme", 1.5, "", ""],
  ]);
});

test("sales with a column for each month give their items", () => {
  const { table } = listFor([
    ["SKU", "Jan 2024", "Feb 2024", "Mar 2024"],
    ["A", 1, 2, 3],
    ["B", 4, 5, 6],
  ]);
  expect(table.map(([name]) => name)).toEqual(["Item", "A", "B"]);
});

test("the whole sheet, chosen again with its title, is read as a list with no question", () => {
  const { sheet } = listFor(LINES);
  const { header, questions, isHistory, missing } = readingOf(sheet, [], true);
  expect({ header, questions, isHistory, missing }).toEqual({
    header: { row: 3, firstRow: 4 },
    questions: [],
    isHistory: false,
    missing: ["order_cost", "carrying_rate"],
  });
});
