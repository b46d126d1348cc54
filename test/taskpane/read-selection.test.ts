import type { Grid } from "../../src/cells/cell";
import { makeItem } from "../../src/model/item";
import { area } from "../../src/sheets/address";
import type { Area } from "../../src/sheets/plan";
import { inFormWords } from "../../src/taskpane/item/selection/form-words";
import { itemIn, readSelection } from "../../src/taskpane/item/selection/read-selection";
import type { Workbook } from "../../src/workbook/workbook";

const read = (grid: Grid) => itemIn(grid, "A1:F2");

test("says what was read, converted and ignored, and leaves the rest blank", () => {
  expect(
    read([
      ["SKU", "Weekly demand", "Unit cost", "retail_price", "Colour"],
      ["A-1", 10, 4, 9, "red"],
    ]),
  ).toMatchObject({
    scenario: {
      name: "A-1",
      period: "year",
      item: makeItem({ demand: 520, unitCost: 4, price: 9, minFillRate: 0.95 }),
    },
    doubts: [],
    lines: [
      "Read A1:F2. The minimum fill rate starts at 95%.",
      'Per year: demand from "Weekly demand", unit cost and price from "retail_price".',
      expect.stringMatching(/^Converted: "Weekly demand", .*52/),
      'Ignored: "Colour".',
    ],
  });
});

test("labels beside values keep their own period and holding cost", () => {
  const item = makeItem({ demand: 100, orderCost: 50, unitCost: 4, price: 9, holdingCost: 0.1, minFillRate: 0.95 });
  expect(
    read([
      ["Period", "month"],
      ["Demand", 100],
      ["Order cost", 50],
      ["Unit cost", 4],
      ["Price", 9],
      ["Holding cost", 0.1],
    ]),
  ).toMatchObject({ scenario: { name: "", period: "month", item } });
});

test("the opt-in inputs and today's policy are taken under everyday labels, and a service level needs no floor", () => {
  const item = {
    ...makeItem({ demand: 520, minServiceLevel: 0.9, maxCover: 0.2 }),
    demandDeviation: expect.closeTo(3 * Math.sqrt(52), 9),
  };
  expect(
    read([
      ["Weekly demand", "Demand std dev", "Service level", "Shelf life (days)", "Order quantity", "Reorder point"],
      [10, 3, 0.9, 73, 100, 25],
    ]),
  ).toMatchObject({ scenario: { item }, today: { currentOrder: 100, currentReorderPoint: 25 }, doubts: [] });
});

test("a count over a window is a rate", () => {
  expect(
    read([
      ["SKU", "Units Sold Last 30 Days", "Price"],
      ["A-1", 300, 9],
    ]),
  ).toMatchObject({ scenario: { item: { demand: expect.closeTo(3650, 9) } } });
});

test("the reader's doubts are passed on, and a figure with no unit is left for the user to type", () => {
  expect(
    read([
      ["Demand", "Order cost", "Unit cost", "Price", "Holding cost", "Lead time"],
      [1000, 50, 20, 40, 0.02, 14],
    ]),
  ).toMatchObject({
    scenario: { item: { holdingCost: 0.02, leadTime: 0 } },
    doubts: [
      expect.stringMatching(/^"Lead time" has no clear unit/),
      expect.stringMatching(/^[^_]*holding cost is money[^_]*$/i),
    ],
  });
});

test("the paper's shortage costs get no floor", () => {
  expect(
    read([
      ["Demand", 1000],
      ["Backorder fraction", 0.8],
      ["Backorder time cost", 5],
    ]),
  ).toMatchObject({ scenario: { item: { minFillRate: 0 } } });
});

test("several items are a list", () => {
  expect(
    read([
      ["Demand", "Price"],
      [10, 9],
      [20, 8],
    ]),
  ).toBe("list");
});

test("a bad value stops the reading, so that it is never taken as blank", () => {
  expect(
    read([
      ["Demand", 100],
      ["Price", 9],
      ["Backorder fraction", "most"],
    ]),
  ).toMatchObject({ message: expect.stringMatching(/^Nothing was read from A1:F2\. .*most/) });
});

test.each([[[[1, 2, 3]]], [[["Colour", "red"]]]])("cells with no inputs are refused: %j", (grid) => {
  expect(read(grid)).toMatchObject({ message: expect.stringMatching(/A1:F2.*labels[^_]*$/) });
});

test.each([
  [
    '"Min. qty" looks like a limit. Give it as min_order, or put "ignore" beside "Min. qty" in defaults.',
    '"Min. qty" looks like a limit. Give it as minimum order.',
  ],
  [
    '"a_b" may be money. If so, put "ignore" beside "No. 1" in defaults. Check unit_cost.',
    '"a_b" may be money. Check unit cost.',
  ],
  ["inputs has no items under its header.", "The selection has no items under its header."],
])("the form is told nothing of keys or defaults: %s", (message, told) => {
  expect(inFormWords(message)).toBe(told);
});

describe("one row of a list", () => {
  const rows = Array.from({ length: 1500 }, (_, at) => [1000 + at, 10 + at, 4]);
  const sheet = [["Notes", "", ""], ["", "", ""], ["SKU", "Demand", "Unit cost"], ...rows, ["Total", 1_139_250, ""]];
  const whole = area(2, 0, rows.length + 2, 3);
  function select(data: Area, activeRow: number, cells = sheet) {
    const workbook = {
      selection: async () => ({
        data: { sheet: "S", area: data },
        activeCell: { sheet: "S", area: area(activeRow, 0) },
      }),
      read: async ({ area: { row, rows } }) => cells.slice(row, row + rows),
    };
    return readSelection(workbook as unknown as Workbook, {});
  }

  test.each([3, 40, 53, 900, 1502])("is read under its header, clicked or selected: row %d", async (row) => {
    const expected = {
      scenario: { name: String(sheet[row][0]), item: { demand: sheet[row][1], unitCost: 4 } },
      lines: [expect.stringContaining(`Read row ${row + 1} on "S"`), "Per year: demand and unit cost."],
      isFromList: true,
    };
    expect([await select(whole, row), await select(area(row, 0, 1, 3), row)]).toMatchObject([expected, expected]);
  });

  test("its header and its total are no item, nor is a line of sales", async () => {
    const sales = [["Date", "SKU", "Qty"], ...[0, 1, 2, 3, 4, 5].map((day) => [45292 + day, "A", 3])];
    const found = [await select(whole, 2), await select(whole, 1503), await select(area(0, 0, 7, 3), 1, sales)];
    expect(found).toEqual(["list", "list", "list"]);
  });
});
