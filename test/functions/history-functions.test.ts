import { demand, replay } from "../../src";
import { callFunction } from "../../src/functions/catalogue";
import { body, notAvailable, spill, valueError } from "../support/cells";
import { dateOf, HEADER, iso, lines, NEW_YEAR, randomFrom, times } from "../support/histories";

const STEADY = [
  HEADER,
  ...lines("Kettle", times(365, 10)),
  ...lines(
    123,
    times(365, (day) => 1 + (day % 5)),
  ),
];
const COSTS = [
  ["order_cost", 30],
  ["carrying_rate", 0.25],
];
const beside = (left, right) => left.map((row, at) => [...row, ...right[at]]);

describe("DEMAND", () => {
  it("gives a row per item in order of first appearance", () => {
    expect(spill("DEMAND", STEADY)).toEqual([
      ["Item", "Demand per year", "Demand deviation per year", "Pattern", "Note"],
      ["Kettle", 3650, 0, "smooth", ""],
      [123, 1095, expect.closeTo(Math.sqrt((2 * 365 * 365) / 364), 9), "smooth", ""],
    ]);
  });

  it("gives a row for each cell of items, so that it stands beside a list", () => {
    const rows = body("DEMAND", STEADY, [["123"], [""], ["Whisk"], [" KETTLE "], ["Kettle"]]);
    expect(rows.map((row) => row[1])).toMatchObject([1095, "", notAvailable(/not in the history/), 3650, 3650]);
    expect(body("DEMAND", STEADY, [["Kettle", 123]])).toHaveLength(2);
    expect(body("DEMAND", STEADY, [["SKU"], ["Kettle"]])[0][1]).toMatchObject(valueError(/starts with its header/));
    expect(callFunction("DEMAND", [STEADY, COSTS])).toMatchObject(valueError(/order of the arguments/));
  });

  it("takes codes that differ only in how they were typed for one item", () => {
    const spellings = ["Chef's knife-2", "Chef’s  knife–2", "ＣＨＥＦ'Ｓ\u00a0knife-２", "Tile M²", "Tile M2"];
    const days = Array.from({ length: 365 }, (_, day) => 45_000 + day);
    const lines = [["Date", "Item", "Quantity"], ...days.flatMap((day) => spellings.map((name) => [day, name, 1]))];
    expect(body("DEMAND", lines).map((row) => row.slice(0, 2))).toEqual([
      ["Chef's knife-2", 3 * 365],
      ["Tile M²", 365],
      ["Tile M2", 365],
    ]);
  });

  it("says where the history's items came from when none matches", () => {
    expect(body("DEMAND", STEADY, "K-100")[0][4]).toMatch(/"Kettle".*"history item"/);
  });

  it.each(["year", "quarter", "month", "week", "day"])("has headers that the reader takes, per %s", (period) => {
    const list = [
      ["SKU", "Unit cost"],
      [123, 4],
    ];
    const read = body("INPUTS", beside(list, spill("DEMAND", STEADY, 123, [["period", period]])), [
      ...COSTS,
      ["period", "year"],
    ]);
    const valueOf = (key) => read.find((row) => row[0] === key)[4];
    expect(valueOf("demand")).toBeCloseTo(1095, 9);
    expect(valueOf("demand_deviation")).toBeCloseTo(Math.sqrt((2 * 365 * 365) / 364), 9);
  });

  it("leaves no note on the list that it stands beside", () => {
    const list = [
      ["SKU", "Unit cost", "Price"],
      ["Kettle", 4, 7],
    ];
    expect(body("POLICY", beside(list, spill("DEMAND", STEADY, "Kettle")), "roi", "item,note", COSTS)).toEqual([
      ["Kettle", ""],
    ]);
  });
});

describe("REPLAY", () => {
  const header = ["SKU", "Demand per day", "Unit cost", "Lead time (days)", "pack_size"];
  const kettle = ["kettle", 10, 4, 5, 100];

  it("finds what the paper's model promises when sales are steady", () => {
    // The EOQ is 468, so 500 in packs: half of it is in stock, at 4 each.
    const [row] = body("REPLAY", [header, kettle], STEADY, "roi", COSTS);
    expect(row).toEqual(["kettle", 1, 1, expect.closeTo(1000, 6), expect.closeTo(1000, -1.5), "", "", ""]);
  });

  it("replays today's policy from its reorder point, its safety stock, or else its best trigger", () => {
    const list = (label, value) => [
      [...header, "current_order", label],
      [...kettle, 50, value],
    ];
    const today = (label, value) => body("REPLAY", list(label, value), STEADY, "roi", COSTS)[0].slice(5);
    // 50 units last 5 days, and an order placed with 20 left comes 3 days late.
    expect(today("current_reorder_point", 20)).toEqual([expect.closeTo(5 / 8, 2), expect.closeTo(62.5, -0.5), ""]);
    expect(today("current_safety_stock", 30)).toEqual([1, expect.closeTo(4 * 55, 6), ""]);
    expect(today("Colour", "red")).toEqual([1, expect.closeTo(100, 6), expect.stringMatching(/best trigger/)]);
  });

  it("keeps a bad row to itself, on either side", () => {
    const list = [header, kettle, [123, 3, 4, 5, 1], ["Whisk", 3, 4, 5, 1], ["Bad", -1, 4, 5, 1]];
    const rows = body("REPLAY", list, [...STEADY, ["soon", 123, 1]], "roi", COSTS);
    expect(rows.map((row) => row[2])).toMatchObject([
      1,
      valueError(/"soon"/),
      notAvailable(/not in the history/),
      valueError(/demand/),
    ]);
    expect(rows[1][1]).toBe(1);
    expect(rows.slice(1).every((row) => row[7] !== "")).toBe(true);
  });

  it("needs a unit cost only for the stock values", () => {
    const list = [
      ["SKU", "Demand per day", "Holding cost per year"],
      ["Kettle", 10, 1],
    ];
    const [row] = body("REPLAY", list, STEADY, "roi", [["order_cost", 30]]);
    expect(row[2]).toBeGreaterThan(0.98);
    expect(row[4]).toMatchObject({ message: expect.stringMatching(/unit_cost/) });
  });

  it("takes one defaults for the list and the history", () => {
    const history = [["When", "What", "How many"], ...STEADY.slice(1)];
    const mapping = [
      ["date", "When"],
      ["quantity", "How many"],
      ["window (weeks)", 26],
    ];
    for (const key of ["history item", "item"])
      expect(body("REPLAY", [header, kettle], history, "roi", [...COSTS, ...mapping, [key, "What"]])[0][2]).toBe(1);
  });

  it("says what to add when a steady promise meets uneven sales", () => {
    const history = [
      HEADER,
      ...lines(
        "Kettle",
        times(365, (day) => (day % 30 ? 0 : 300)),
      ),
    ];
    expect(body("REPLAY", [header, kettle], history, "roi", COSTS)[0][7]).toMatch(/add the demand_deviation/);
  });
});

describe("a promise of 95% on lumpy sales with rushes", () => {
  const random = randomFrom(99);
  const years = [0, 1].map(() => [HEADER]);
  for (let item = 1; item <= 60; item++)
    for (let day = 0, rush = 1; day < 730; day++) {
      if (day % 21 === 0) rush = random() < 0.2 ? 3 : 0.7;
      const units = Math.ceil(-Math.log(random()) * 12 * rush);
      if (day % 365 === 0 || random() < 0.2 + item / 100)
        years[Math.floor(day / 365)].push([NEW_YEAR + day, item, units]);
    }
  const delivered = (year, shape, span) => {
    const settings = [
      ...COSTS,
      ["unit_cost", 8],
      ["lead_time (weeks)", 2],
      ["review_interval (weeks)", 1],
      ["min_fill_rate", 0.95],
      ["demand_shape", shape],
    ];
    const rows = body("REPLAY", spill("DEMAND", years[0], null, span), years[year], "roi", settings);
    return rows.reduce((sum, row) => sum + row[2], 0) / rows.length;
  };

  it("comes true without hoarding, and nearly so the year after, where the normal curve does not", () => {
    expect(Math.abs(delivered(0, "gamma") - 0.95)).toBeLessThan(0.015);
    expect(delivered(1, "gamma")).toBeGreaterThan(0.92);
    expect(delivered(0, "normal", [["lead_time (days)", 1]])).toBeLessThan(0.93);
  });
});

describe("the library", () => {
  const sales = STEADY.slice(1).map(([day, item, quantity], at) => ({
    item,
    date: [day, iso(day), dateOf(day)][at % 3],
    quantity,
  }));

  it("gives DEMAND's figures", () => {
    const rows = demand(sales, { period: "week", window: 26, leadTime: 2 });
    const defaults = [
      ["period", "week"],
      ["window", 26],
      ["lead_time", 2],
    ];
    expect(rows.map(Object.values)).toEqual(body("DEMAND", STEADY, null, defaults));
    expect(
      demand([...sales, { item: 123, date: "3/4/2025", quantity: 1 }], { items: ["123", "kettle"] }),
    ).toMatchObject([valueError(/sales\[730\].date/), { demand: 3650 }]);
  });

  it("replays the best policy and today's", () => {
    const item = { demand: 10, orderCost: 30, holdingCost: 1 / 365, leadTime: 5, packSize: 100 };
    const today = { currentOrder: 50, currentReorderPoint: 20 };
    expect(
      replay(
        [
          { name: "Kettle", item, today },
          { name: "Whisk", item },
        ],
        sales,
        "roi",
        "day",
      ),
    ).toMatchObject([
      { solution: { lotSize: 500 }, replayed: { fillRate: 1 }, current: { fillRate: expect.closeTo(5 / 8, 2) } },
      notAvailable(/not in the history/),
    ]);
  });

  it.each([
    [() => demand(null), /sales is null/],
    [() => demand([]), /sales is empty/],
    [() => demand([5]), /sales\[0\] is a number/],
    [() => demand(sales, { widow: 1 }), /"widow".*window/],
    [() => demand(sales, { window: -1 }), /settings.window/],
    [() => replay({}, sales), /items is an object/],
    [() => replay([{ item: {} }], sales), /items\[0\].name/],
  ])("names a bad argument: %#", (call, message) => {
    expect(call).toThrow(expect.objectContaining({ name: "ProblemError", message: expect.stringMatching(message) }));
  });
});

test("REPLAY does not take the places of unnamed items for the history's codes", () => {
  const history = [HEADER, ...lines(1, times(365, 10)), ...lines(2, times(365, 5))];
  const list = [
    ["demand", "unit_cost", "Ref no 7"],
    [1825, 4, 2],
    [3650, 4, 1],
  ];
  expect(callFunction("REPLAY", [list, history, "roi", COSTS])).toMatchObject(valueError(/no column of item codes/));
  const mapped = body("REPLAY", list, history, "roi", [...COSTS, ["item", "Ref no 7"]]);
  expect(mapped.map(([name]) => name)).toEqual([2, 1]);
});
