import { exampleSales } from "../../../src/analysis/history/example";
import paper from "../../fixtures/paper.json";
import { eoq, lineOf, monthlyList, near, sum } from "../../support/catalogue-lists";
import { build, COSTS, HEADER, planFor } from "./build";

const whole = (amount: number) => Math.round(amount).toLocaleString("en");
/** 10 a week, for the 52 weeks from a Monday given as Excel counts days. */
const weeklySales = (names: string[], first = 45_299, units: Record<string, number> = {}) => [
  ["Date", "Item", "Quantity"],
  ...Array.from({ length: 52 }, (_, week) => names.map((name) => [first + 7 * week, name, units[name] ?? 10])).flat(),
];

describe("a gain that comes from selling more", () => {
  // 10 a day, and 20 days' lead time: an order of 300 placed at 200 arrives just as the shelf empties.
  const planned = (reorderPoint: number, more = {}) =>
    build(
      [
        [...HEADER, "Lead time (days)", "Current order quantity", "Current reorder point"],
        ["A", 3650, 10, 25, 20, 300, reorderPoint],
      ],
      { ...COSTS, goal: "profit", ...more },
    );
  const best = eoq(3650, 120, 10, 25, 0.25);

  test("is said to, and is not to be quoted if today looks too bad to be true", () => {
    // Placed at 100, it leaves the shelf empty for 10 days in each 40.
    const margin = 0.25 * 3650 * 15;
    const costsToday = (120 * 365) / 40 + 0.75 * 2.5 * 150;
    const higher = best.spend - 36_500 - costsToday;
    const { prose, alert, named } = planned(100);
    expect(named.profit_gain).toEqual(near(margin - higher));
    expect(prose("summary")).toContain(
      `All of the gain comes from sales that are missed today: ${whole(margin)} of margin, before higher costs.`,
    );
    expect(alert).toContain("Do not quote the gain yet: it rests on today's policies serving only 75.0% of demand.");
  });

  test("goodwill is not passed off as a lower cost", () => {
    expect(planned(100, { lost_sale_fixed_cost: 4 }).prose("summary")).toMatch(/of margin, and 3,650 of goodwill/);
  });

  test("a few missed sales are named with no warning, and a pure saving gets neither", () => {
    expect(planned(190).prose("summary")).toMatch(
      new RegExp(`Part of the gain .* ${whole((3650 * 15) / 31)} of margin`),
    );
    expect(planned(190).alert).not.toContain("Do not quote");
    expect(planned(200).prose("summary")).not.toMatch(/of margin|Do not quote/);
  });
});

test("checking stock once a week does not hide that demand is taken as steady", () => {
  const list = [
    [...HEADER, "On hand"],
    ["A", 1000, 10, 25, 5000],
  ];
  const settings = { ...COSTS, "lead_time (days)": 14, "review_interval (days)": 7, min_fill_rate: 0.95 };
  const { alert, table } = build(list, settings);
  expect(alert).toContain("perfectly steady");
  expect(table("policies")[0]).toHaveProperty("Safety stock");
  expect(build(list, { ...settings, demand_deviation: 90 }).alert).toBe("");
});

test("a code that is listed twice is judged by its sales, not by its rows", () => {
  const names = Array.from({ length: 40 }, (_, at) => `P${at}`);
  const sales = weeklySales(names, undefined, { P0: 219, P1: 1 });
  const alertWith = (twice: string) =>
    build([["SKU", "unit_cost", "price"], ...[...names, twice].map((name) => [name, 10, 25])], COSTS, sales).alert;
  // 219 a week more, on top of 600.
  expect(alertWith("p0")).toMatch(/in 1 row, such as p0\..* 26\.7% of the plan's sales value is counted again/);
  expect(alertWith("p1")).toBe("");
});

test("an item that a hurdle leaves out is judged by its sales too", () => {
  const alertWith = (demand: number) =>
    build([HEADER, ["A", 1000, 10, 25], ["B", 1200, 10, 25], ["thin", demand, 10, 11]], { ...COSTS, min_roi: 0.5 })
      .alert;
  // 11 × 5,000, against 25 × 2,200.
  expect(alertWith(5000)).toContain("The plan leaves out sales of 55,000 a year, 50.0% of those known.");
  expect(alertWith(100)).toBe("");
});

test("every sheet that proposes something points to the summary's warning", () => {
  const list = [
    [...HEADER, "On hand"],
    ["A", 1000, 10, 25, 5000],
  ];
  const keys = ["orders", "excess", "policies", "curve", "budget"];
  const pointing = (settings: object) => {
    const { prose } = build(list, {
      ...COSTS,
      budget: 5000,
      "lead_time (days)": 70,
      demand_deviation: 90,
      ...settings,
    });
    return keys.filter((key) => prose(key).includes('Read the warning on "Plan summary"'));
  };
  expect(pointing({})).toEqual(keys);
  expect(pointing({ min_fill_rate: 0.95 })).toEqual([]);
});

test("a doubt heads the summary when it touches most items, and not when it touches few", () => {
  const alertWith = (...rates: number[]) =>
    build([[...HEADER, "carrying_rate"], ...rates.map((rate, at) => [`P${at}`, 90 + at ** 2, 10 + at, 25, rate])], {
      order_cost: 120,
      period: "month",
    }).alert;
  expect(alertWith(0.25, 0.25, 0.02)).toMatch(/^The same doubt .* 2 items, such as P0\. .*300% of its cost a year/);
  expect(alertWith(0.25, 0.02, 0.02)).toBe("");
});

test("empty shelves under a cap are put down to the cap", () => {
  const settings = { ...COSTS, "lead_time (days)": 70, demand_deviation: 300, stock_cap: 100 };
  expect(build([HEADER, ["A", 1000, 10, 25]], settings).alert).toContain("because the cap leaves too little stock");
});

test("a column of descriptions is listed as read", () => {
  const { table } = build([
    [...HEADER, "Description", "Shelf"],
    ["A", 1000, 10, 25, "Oak chair", "top"],
  ]);
  expect(Object.fromEntries(table("checks").map(({ About, Detail }) => [About, Detail]))).toMatchObject({
    Description: 'Column "Description".',
    "Columns not used": '"Shelf".',
  });
});

test("the summary says whether the plan keeps to a budget", () => {
  const { spend, roi } = eoq(1000, 120, 10, 25, 0.25);
  const summary = (budget: number) => build([HEADER, ["A", 1000, 10, 25]], { ...COSTS, budget }).prose("summary");
  expect(summary(5000)).toContain(
    `The plan spends ${whole(spend)} a year, and does not keep to the budget of 5,000, which could earn ${whole(5000 * roi)} at most.`,
  );
  expect(summary(20_000)).toContain(`The plan spends ${whole(spend)} a year, within the budget of 20,000.`);
});

test("sales that end long before the plan are pointed out", () => {
  const summary = (first: number) =>
    build([HEADER, ["A", 520, 10, 25]], COSTS, weeklySales(["A"], first)).prose("summary");
  // The plan is dated 7 March 2025; day 44,928 is 2 January 2023, and day 45,299 is 8 January 2024.
  expect(summary(44_928)).toContain("The sales end on 31 Dec 2023, over three months before this plan.");
  expect(summary(45_299)).toContain("Nothing in the data looks wrong.");
});

test("a list with a column for each month is told that it can be its own history", () => {
  const list = monthlyList(3);
  const settings = { ...COSTS, "lead_time (weeks)": "lead-time" };
  expect(build(list, settings).prose("summary")).toContain("The 12 columns of demand are only averaged.");
  expect(build(list, settings, list).prose("checks")).not.toContain("only averaged");
});

describe("the comparison with today", () => {
  const [a, b] = [eoq(1000, 120, 10, 25, 0.25), eoq(4000, 120, 5, 9, 0.25)];
  const withOrders = (first: number) =>
    build([
      [...HEADER, "Current order quantity"],
      ["A", 1000, 10, 25, first],
      ["B", 4000, 5, 9, ""],
    ]);

  test("is tied to the whole plan's profit", () => {
    expect(withOrders(1000).prose("summary")).toContain(
      `The other ${whole(b.profit)} of the plan's profit of ${whole(a.profit + b.profit)} is from 1 item with no policy today.`,
    );
  });

  test("shows no change in a rate where it is too small to print", () => {
    const [today, proposed, change] = lineOf(withOrders(1.01 * a.quantity).sheet.summary, "ROI");
    expect([today === proposed, change]).toEqual([false, 0]);
  });
});

describe("the items that give up profit", () => {
  // The paper's Table 3, by the share who wait: the profit and ROI of the ROI policy, then of the profit policy.
  const printed = paper.table3.rows.slice(1).flatMap((row) => [row.map(Number), row.map(Number)]);
  const list = [
    ["SKU", "Description", "backorder_fraction"],
    ...printed.map(([rho], at) => [`R${at}`, "Oak chair", rho]),
  ];
  const expected = printed
    .map(([, , , profit, roi, , , most, itsRoi], at) => ({
      label: expect.stringContaining(`R${at} Oak chair`),
      lost: most - profit,
      saved: (100 * most) / itsRoi - (100 * profit) / roi,
    }))
    .filter(({ lost }) => lost > 1e-3)
    .sort((first, second) => second.lost - first.lost);

  test.each([
    ["roi", "this plan"],
    ["profit", "the ROI policy"],
  ])("under the %s goal are the paper's, the largest first, and add up to the totals", (goal, name) => {
    const { curve } = build(list, { ...paper.table3.inputs, goal }).sheet;
    const first = curve.findIndex(([cell]) => cell === `Where ${name} gives up profit`) + 2;
    const lines = curve.slice(first, curve.findIndex(([cell]) => cell === "Total") + 1);
    const [others, total] = lines.slice(8);
    lines.slice(0, 8).forEach(([label, lost, , saved, needed], at) => {
      const item = expected[at];
      expect([label, lost, saved, needed]).toEqual([
        item.label,
        expect.closeTo(item.lost, 1),
        expect.closeTo(item.saved, 0),
        expect.closeTo(item.lost / item.saved, 3),
      ]);
    });
    expect(others[0]).toMatch(`${expected.length - 8} other item`);
    expect(total[1]).toBeCloseTo(sum(expected.map(({ lost }) => lost)), 1);
    const gaps = ["Profit", "Average stock, at cost", "Total spend"].map((label) => {
      const [roi, profit] = lineOf(curve, label).slice(-2).map(Number);
      return near(profit - roi);
    });
    expect(total.slice(1, 4)).toEqual(gaps);
    expect([1, 2, 3].map((at) => sum(lines.slice(0, -1).map((line) => line[at])))).toEqual(gaps);
  });

  test("are not listed when there are none", () => {
    expect(build([HEADER, ["A", 1000, 10, 25]]).prose("curve")).not.toContain("gives up profit");
  });
});

test("the example's sales are the same on any day, and end in the week before it", () => {
  const [plain, moved] = [exampleSales(), exampleSales(new Date(2031, 2, 14))];
  expect(moved.map((line) => line.slice(1))).toEqual(plain.map((line) => line.slice(1)));
  // The last Wednesday before Friday 14 March 2031, as 31 December 2025 was a Wednesday.
  expect(moved.at(-1)[0]).toBe("2031-03-12");
});

test("orders that rest on blank stock counts are warned of, but not those that rest on a count of 0", () => {
  const alertFor = (...counts) =>
    build(
      [["Item", "Unit cost", "On hand"], ...counts.map((count, at) => ["ABC"[at], 10, count])],
      { ...COSTS, "lead_time (days)": 14, min_fill_rate: 0.95 },
      weeklySales(["A", "B", "C"]),
    ).alert;
  expect(alertFor(0, "", 5000)).toContain("The stock count is blank for 1 of the 2 items to order, such as B");
  expect(alertFor(0, 0, 5000)).not.toContain("blank");
});

test("a history whose rows may not be sales is warned of, and its prices are said not to be used", () => {
  const moves = weeklySales(["A"]).map((cells, row) => [...cells, row ? ["Sale", "Receipt"][row % 2] : "Type"]);
  const { alert, prose } = build(
    [
      ["Item", "Unit cost"],
      ["A", 10],
    ],
    COSTS,
    moves,
  );
  expect(alert).toContain('Rows whose "Type" is "Receipt" count as sales.');
  expect(prose("summary")).toContain("A price in the list, not the history, would give profit");
});

test("a list with no column of codes is not matched with the history by the places of its rows", () => {
  const list = [
    ["Ding", "Unit cost"],
    [2, 10],
    [1, 99],
  ];
  const sales = weeklySales(["1", "2"]);
  expect(planFor(list, COSTS, sales).figures).toMatchObject({
    message: expect.stringContaining("no column of item codes"),
  });
  expect(planFor(list, { ...COSTS, item: "Ding" }, sales).figures).toMatchObject({ planned: 2 });
});

test("items that are left out do not hide a doubt about the rest", () => {
  const list = [
    ["Item", "Unit cost"],
    ["A", 10],
    ["B", ""],
    ["C", ""],
  ];
  const { alert } = build(list, { ...COSTS, min_fill_rate: 0.5 }, weeklySales(["A", "B", "C"]).slice(0, 10));
  expect(alert).toMatch(/Most of the list is not in this plan[^]*Short history/);
});

test("a column that only repeats the names is no description", () => {
  const described = (words) =>
    planFor([
      [...HEADER, "Description"],
      ["Kettle", 1000, 10, 25, words],
    ]).figures;
  expect(described("Kettle")).toMatchObject({ planned: 1, descriptionOf: undefined });
  expect(described("Red kettle")).toMatchObject({ descriptionOf: expect.any(Function) });
});
