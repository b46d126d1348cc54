import { finish } from "../../src/analysis/steps";
import type { Grid } from "../../src/cells/cell";
import { describeHistory, type HistoryReading } from "../../src/cells/history/header/find-header";
import { soldItemsSteps } from "../../src/taskpane/catalogue/starter/sold-items";
import { starterSheet } from "../../src/taskpane/catalogue/starter/starter-list";
import { isSales } from "../../src/taskpane/catalogue/state/is-sales";
import type { Source } from "../../src/taskpane/catalogue/state/sources";
import { possibleCounts } from "../../src/taskpane/catalogue/state/stock-column";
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

/** Twelve days of one item, which sells for 8 and costs 5, in lines of 1, 2 and 3 units. */
const linesOf = (labels, cells) => [
  ["Date", "SKU", "Qty", ...labels],
  ...Array.from({ length: 12 }, (_, day) => [45292 + day, "A", 1 + (day % 3), ...cells(1 + (day % 3), day)]),
];
const itemOf = (sales) => {
  const [header, row] = listFor(sales).table;
  return Object.fromEntries(header.map((label, at) => [label, row[at]]));
};

test.each([
  ["Price", "Cost"],
  ["Lineitem price", "COGS"],
  ["Net sales amount", "Total cost"],
  ["venta_neta", "costo"],
])("the lines show whether %s and %s are for one unit or for the line", (...labels) => {
  const expected = { Price: 8, "Unit cost": 5 };
  expect(itemOf(linesOf(labels, () => [8, 5]))).toMatchObject(expected);
  expect(itemOf(linesOf(labels, (units) => [8 * units, 5 * units]))).toMatchObject(expected);
  expect(itemOf(linesOf(labels, (units) => [`$${8 * units}.00`, "5,00"]))).toMatchObject(expected);
});

test("with one unit in every line, a price needs no telling", () => {
  const sales = linesOf(["Price"], () => [8]).filter(([, , units]) => units !== 2 && units !== 3);
  expect(itemOf(sales).Price).toBe(8);
});

test("other money is not taken, nor a figure that the lines leave open, and the sheet says what to add", () => {
  const labels = ["Total", "Sales tax", "Shipping cost", "Sales (000s)", "Price"];
  const sales = linesOf(labels, (units, day) => [9 * units, units, 4, units, day < 6 ? 8 : 8 * units]);
  expect(listFor(sales).table[1]).toEqual(["A", "", "", "", ""]);
  expect(listFor(sales).sheet[2][0]).toContain('For profit and ROI, add a column "Price".');
});

describe("a web shop's export", () => {
  const orders = [
    ["Name", "Created at", "Lineitem quantity", "Lineitem name", "Lineitem sku"],
    ...Array.from({ length: 8 }, (_, day) => [`Web order ${day}`, 45292 + day, 2, "Mug", "M1"]),
  ];

  test("describes an item by its own name, not by the order's", () => {
    expect(itemOf(orders)).toMatchObject({ Item: "M1", Description: "Mug" });
  });

  test("is sales, unlike a list with a date and a quantity, or a count that is repeated", () => {
    expect(isSales(orders)).toBe(true);
    expect(isSales(orders.map((cells, row) => (row ? [...cells.slice(0, 4), `M${row}`] : cells)))).toBe(false);
    expect(isSales(orders.map((cells, row) => [...cells, row ? 5 : "On hand"]))).toBe(false);
  });
});

test.each([1, 3])("a column of classes at %i is not taken for labels down the side", (place) => {
  const rows = [["Ding", "Raus", "Da"], ...Array.from({ length: 12 }, (_, at) => [`P${at}`, 10 + at, 3])];
  rows.forEach((cells, row) => cells.splice(place, 0, row ? "ABC"[row % 3] : "Gruppe"));
  expect(readingOf(rows).columns.map(({ label }) => label)).toEqual(rows[0]);
});

test("a column of codes is not offered as the stock on hand", () => {
  const grid = [
    ["SKU", "Unit cost", "shelf_id", "Tuesday"],
    ["A", 10, 3, 900],
  ];
  expect(possibleCounts({ grid } as unknown as Source, readingOf(grid))).toEqual([3]);
});

test("a list with no figure in it yet is read under its header", () => {
  const { table } = listFor(linesOf([], () => []));
  expect(readingOf(table, [], true).columns.map(({ label }) => label)).toEqual(table[0]);
});
