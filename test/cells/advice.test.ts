import { body } from "../support/cells";
import { HEADER, itemsOf, PAIRS, refusalOf, replacing, ROW, tableOf, withColumn } from "./reading";

const COSTS = PAIRS.slice(1);
const only = (label) => [
  ["SKU", label],
  ["A-1", 10],
];

it("gives the mapping for a likely demand when no label is known", () => {
  expect(refusalOf(only("avg_daily_sales"), COSTS)).toContain('"demand per day" beside "avg_daily_sales"');
});

it("names a mapping that finds no column when no label is known", () => {
  expect(refusalOf(only("Qty"), [...COSTS, ["demand per month", "Qty 2026"]])).toContain('"Qty 2026"');
});

it("says that a volatility must be in units", () => {
  expect(tableOf(withColumn("demand_volatility", 0.3)).rows[0].note).toContain('"demand_deviation" (units)');
});

it("reads a supplier's minimum and a warehouse's stock", () => {
  expect(itemsOf(withColumn("moq_from_supplier", 6))).toMatchObject([{ minOrder: 6 }]);
  expect(tableOf(withColumn("warehouse_stock", 23)).rows[0].today.onHand).toBe(23);
});

it("says how to read dated rows as items", () => {
  const rows = [["Date", ...HEADER], ...[45000, 45001, 45002].map((date) => [date, ...ROW])];
  expect(refusalOf(rows)).toContain('"ignore" beside "Date"');
  expect(itemsOf(rows, [["ignore", "Date"]])).toHaveLength(3);
});

it("does not offer another cost as the unit cost", () => {
  const list = [
    ["SKU", "Demand", "handling_cost_per_unit", "unit_price"],
    ["A-1", 1000, 3.5, 12],
  ];
  expect(refusalOf(list, [PAIRS[1], PAIRS[4]])).toContain('"unit_cost" beside "unit_price"');
});

it.each(["Precio unitario", "Preço unitário", "Prix unitaire", "PU HT"])("reads %s of 100 as the price", (label) => {
  expect(itemsOf(replacing("Price", label, 100))).toMatchObject([{ price: 100 }]);
});

it("refuses costs that are per 100", () => {
  expect(refusalOf(withColumn("Per", 100, 1))).toMatch(/"Per" may be the number of units/);
});

it("takes no count in cases for a count in units", () => {
  const { today, note } = tableOf(withColumn("On hand (cases)", 4)).rows[0];
  expect([today.onHand, note]).toMatchObject([{ message: expect.stringMatching(/by the case/) }, ""]);
});

it.each(["Stock final", "Unrestricted"])("reads %s as on hand", (label) => {
  expect(tableOf(withColumn(label, 7)).rows[0].today.onHand).toBe(7);
});

it("doubts a stock export's forecasted quantity as demand", () => {
  const list = [
    ["Name", "Quantity On Hand", "Forecasted Quantity"],
    ["Desk", 50, 450],
  ];
  expect(tableOf(list, COSTS).rows[0].note).toMatch(/stock after open orders/);
  expect(tableOf(list, [...COSTS, ["demand", "Forecasted Quantity"]]).rows[0].note).toBe("");
});

const stocked = (labels, values) => [
  [...HEADER, ...labels],
  [...ROW, ...values],
];

it.each([
  ["Stock A", "Stock B"],
  ["Store on hand", "Warehouse on hand"],
  ["Stock DE", "Stock UK"],
  ["Warehouse stock", "Shop stock"],
])("takes neither %s nor %s for all the stock, until one is mapped", (...labels) => {
  const list = stocked(labels, [5, 7]);
  expect(tableOf(list).rows[0].today.onHand).toMatchObject({
    message: expect.stringContaining(labels.join('" and "')),
  });
  expect(tableOf(list, [["on_hand", labels[1]]]).rows[0].today.onHand).toBe(7);
});

it("takes no movement for the stock", () => {
  expect(tableOf(stocked(["Stock in", "Stock out"], [5, 7])).rows[0].today.onHand).toBeUndefined();
});

it("takes the stock on hand over its parts", () => {
  expect(tableOf(stocked(["Stock A", "Stock B", "On hand"], [5, 7, 12])).rows[0].today.onHand).toBe(12);
});

it.each(["Counted", "Qty counted", "Physical count", "Stock count"])("reads %s as on hand", (label) => {
  expect(tableOf(withColumn(label, 7)).rows[0].today.onHand).toBe(7);
});

it.each(["backlog", "Qty reserved", "Committed"])("doubts %s beside stock that is not net of it", (label) => {
  const note = (stock, owed) => body("ORDERS", stocked([stock, label, "Lead time (days)"], [50, owed, 7]))[0].at(-1);
  expect(note("On hand", 10)).toMatch(/customers are owed.*take it off "On hand"/);
  expect([note("On hand", 0), note("Available", 10)]).toEqual(["", ""]);
});

describe("stock that may be in a second place", () => {
  const noteBeside = (...labels) =>
    body("ORDERS", stocked([...labels, "Lead time (days)"], [...labels.map(() => 50), 7]))[0].at(-1);

  it.each([
    ["Warehouse stock", "Amazon stock"],
    ["Warehouse stock", "Stock Berlin"],
    ["Stock", "Stock B"],
  ])("is doubted for %s beside %s", (stock, other) => {
    expect(noteBeside(stock, other)).toContain(
      `"${other}" may be more stock. It is not used. If so, add it to "${stock}"`,
    );
  });

  it.each([
    ["Warehouse stock", "Stock value"],
    ["Warehouse stock", "Max stock"],
    ["Warehouse stock", "Stock turns"],
    ["Warehouse stock", "Opening stock"],
    ["Warehouse stock", "Stock days"],
    ["On hand", "Stock A", "Stock B"],
    ["Stock", "Stock out"],
  ])("is not seen in %s beside %s", (...labels) => {
    expect(noteBeside(...labels)).toBe("");
  });
});
