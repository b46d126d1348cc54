import fc from "fast-check";
import { finish } from "../../../src/analysis/steps";
import { exampleSheets } from "../../../src/sheets/weekly/example";
import { defaultsOf } from "../../../src/sheets/weekly/settings";
import { sortSteps } from "../../../src/sheets/weekly/sort-steps";
import { eoq, lineOf, MONTHS, monthlyList, near, sum, weeklyList } from "../../support/catalogue-lists";
import { logUniform, seeded } from "../../support/items";
import { build, cellsOf, COSTS, HEADER, planFor } from "./build";

/** Ordering and holding, for a steady item that never runs out. */
const costOf = (demand: number, cost: number, lot: number) => (120 * demand) / lot + (0.25 * cost * lot) / 2;
const keysOf = ({ plans }) => plans.map(({ refresh }) => refresh.key);

describe("today against proposed", () => {
  const [a, b] = [eoq(1000, 120, 10, 25, 0.25), eoq(4000, 120, 5, 9, 0.25)];
  const list = [
    [...HEADER, "Current order quantity"],
    ["A", 1000, 10, 25, 1000],
    ["B", 4000, 5, 9, ""],
  ];

  test("both columns cover only the items whose policy today is known, and say so", () => {
    const { named, sheet, prose } = build(list);
    const gain = costOf(1000, 10, 1000) - costOf(1000, 10, a.quantity);
    expect(lineOf(sheet.summary.slice(9), "Profit per year").slice(0, 4)).toEqual([
      ...[a.profit - gain, a.profit, gain].map(near),
      1,
    ]);
    expect(named).toMatchObject({
      profit: near(a.profit + b.profit),
      cash_freed: near((10 * (1000 - a.quantity)) / 2),
    });
    expect(prose("summary")).toContain(
      "Against today's policies for 1 of the 2 items, this plan earns 595 more profit",
    );
    expect(prose("summary")).toContain("for 1 more item would give the gain over today");
  });

  test("the curve's marks lie apart by the gain and the cash freed", () => {
    const { plan, sheet, named, prose } = build(list);
    const [line, today, proposed] = plan.curve.charts[0].series.map(({ x, y }) =>
      [x, y].map(({ row, rows, column }) => Number(sheet.curve[row + rows - 1][column])),
    );
    expect([today[0] - proposed[0], proposed[1] - today[1]]).toEqual(
      [named.cash_freed, named.profit_gain].map(Number).map(near),
    );
    expect(line[1]).toEqual(near(a.profit + b.profit));
    expect(prose("curve")).toContain("1 item with no policy today counts there as proposed.");
  });

  test("cash that is not in today's count is not called free now", () => {
    const counted = (onHand: number) =>
      build([
        [...list[0], "On hand"],
        [...list[1], onHand],
      ]).prose("summary");
    expect(counted(200)).toContain(`only ${Math.round(10 * (200 - a.quantity / 2))} of that cash`);
    expect(counted(100)).toContain("none of that cash");
    expect(counted(500)).not.toContain("of that cash");
  });

  test("a list with no price gets policies and savings, and is told what a price would add", () => {
    const built = build(list.map((row) => row.filter((_, at) => at !== 3)));
    expect(keysOf(built)).toEqual(["summary", "policies", "checks", "settings"]);
    expect(built.named).toMatchObject({ profit: "not known", cash_freed: near((10 * (1000 - a.quantity)) / 2) });
    expect(built.prose("summary")).toMatch(
      /spends 595 less a year on ordering and holding[^]*A price would give profit/,
    );
  });

  test("stock that steady demand makes look spare comes with a warning", () => {
    expect(build(list).alert).toContain("No lead time is given");
    expect(build(list, { ...COSTS, "lead_time (days)": 7 }).alert).toContain("no safety stock");
    expect(build(list, { ...COSTS, "lead_time (days)": 7, demand_deviation: 90, min_fill_rate: 0.95 }).alert).toBe("");
    expect(build(list, { ...COSTS, "lead_time (days)": 70, demand_deviation: 90 }).alert).toContain(
      "Set a minimum fill rate",
    );
  });
});

describe("orders and excess", () => {
  // 10 a day and 10 days' lead time, so the reorder point is 100; orders of 500.
  const settings = { ...COSTS, demand: 3650, price: 9, "lead_time (days)": 10, min_order: 500, max_order: 500 };
  const list = [
    ["SKU", "Supplier", "unit_cost", "On hand", "On order"],
    ["late", "Zeta", 2, 20, 0],
    ["due", "acme", 3, 100, 0],
    ["soon", "Zeta", 2, 150, 0],
    ["short", "Acme ", 4, 50, 0],
    ["orphan", "", 1, 0, 0],
    ["heap", "Zeta", 2, 700, 0],
    ["mountain", "Zeta", 5, 400, 500],
    ["uncounted", "Zeta", 5, "many", 0],
  ];

  test("orders go by supplier, the urgent first, with a total for each", () => {
    const { table, named, prose } = build(list, settings);
    expect(
      table("orders").map((it) => [it.Supplier, it.Item, it.Status, it["Order value"], it["Total for the supplier"]]),
    ).toEqual([
      ["acme", "short", "Urgent", 2000, ""],
      ["acme", "due", "Due", 1500, 3500],
      ["Zeta", "late", "Urgent", 1000, 1000],
      ["No supplier", "orphan", "Urgent", 500, 500],
    ]);
    expect(named.order_value).toBe(5000);
    expect(prose("orders")).toMatch(/1 more item will be due within 7 days: soon\. This covers 7 of the 8 items/);
    expect(table("policies")[7].Note).toContain('"many"');
  });

  test("excess goes by value", () => {
    const { table, named } = build(list, settings);
    expect(table("excess").map((it) => [it.Item, it["Excess units"], it["Excess value"]])).toEqual([
      ["mountain", near(300), near(1500)],
      ["heap", near(100), near(200)],
    ]);
    expect(named.excess_value).toEqual(near(1700));
  });
});

describe("with a history", () => {
  const weeks = Array.from({ length: 52 }, (_, week) => 45_663 + 7 * week);
  const history = [
    ["Date", "Item", "Quantity"],
    ...weeks.flatMap((day) => [
      [day, "a ", 10],
      [day, "other", 3],
    ]),
  ];
  const list = [
    [...HEADER, "On hand"],
    ["A", 9999, 10, 25, 5],
    ["new", 2000, 10, 25, 5],
    ["dead", "", 4, 25, 50],
  ];

  test("it overrules the list, an unknown item keeps its own demand, and one with neither shows as unsold stock", () => {
    const { table, prose, named } = build(list, COSTS, history);
    expect(table("policies").map((it) => [it["Order quantity"], it.Note])).toEqual([
      [near(eoq(520, 120, 10, 25, 0.25).quantity), ""],
      [near(eoq(2000, 120, 10, 25, 0.25).quantity), expect.stringContaining("list's own demand")],
      ["", expect.stringContaining("not in the history")],
    ]);
    expect(table("excess")).toMatchObject([{ Item: "dead", "Value with no sales": 200 }]);
    expect(named.excess_value).toBe(0);
    expect(prose("summary")).toContain("1 item in the history is not in the list: other.");
  });

  test("a history at odds with the list's demand, or given to two rows, is pointed out", () => {
    expect(build(list, COSTS, history).prose("checks")).toContain(
      "The history sells 0.052 times the demand in the list",
    );
    const twice = build([HEADER, ["A", 500, 10, 25], ["a", 500, 11, 25]], COSTS, history);
    expect(twice.alert).toContain("repeats item codes in 1 row");
    expect(twice.prose("checks")).not.toContain("times the demand");
  });

  test("codes that do not match are called out at the top", () => {
    expect(build(list, COSTS, history).alert).toContain("no sales for 2 of the 3 items");
  });

  test("one that cannot be read is the fault, and the list is still read", () => {
    const plan = planFor(
      [
        ["SKU", "unit_cost"],
        ["A", 1],
      ],
      COSTS,
      [["nothing", "here"]],
    );
    expect(plan).toMatchObject({ fault: "history", reading: { missing: [] } });
  });
});

test("the example has every sheet but the budget's, and no warning", () => {
  const { plans, settings } = exampleSheets([]);
  const [items, history] = [settings.itemsRange!, settings.historyRange!].map(({ area }, at) =>
    cellsOf(plans[at]).slice(area.row),
  );
  const built = build(items, defaultsOf(settings), history);
  expect(keysOf(built)).toEqual(["summary", "orders", "excess", "policies", "curve", "replay", "checks", "settings"]);
  expect(built.alert).toBe("");
  expect(Object.values(built.named).filter((cell) => typeof cell !== "number")).toEqual([]);
  // References into the summary survive a refresh because no figure ever moves.
  expect(build([HEADER.slice(0, 3), ["A", 1, 2]]).plan.summary.names).toEqual(built.plan.summary.names);
});

test("the checks give each input's column or default, its conversion, and what was not used", () => {
  const list = monthlyList(3).map((row) => row.map((cell) => (cell === "backlog" ? "Shelf" : cell)));
  const { table, prose } = build(list, { ...COSTS, "lead_time (weeks)": "lead-time", "max_stockout (days)": 14 });
  expect(Object.fromEntries(table("checks").map(({ About, Detail }) => [About, Detail]))).toMatchObject({
    Item: 'Column "Sku".',
    Demand: expect.stringMatching(new RegExp(`12 columns, "${MONTHS[0]}" to "dec".*× 12`)),
    "Lead time": expect.stringMatching(/"lead-time".*÷ 52/),
    "Carrying rate": "From the settings: 25% a year for every item.",
    "Columns not used": '"Shelf".',
  });
  expect(prose("summary")).toContain("Order cost 120; carrying rate 25% a year; maximum stock-out 14 days.");
});

test("users' text stays text, and sheets take free names", () => {
  const names = ["=1+1", "007", "@home", "'quoted", "+44"];
  const list = [
    [...HEADER, "Supplier", "On hand"],
    ...names.map((name, at) => [name, 101 + at ** 2, 10 + at, 25, "=A1", 0]),
  ];
  const { table, plan } = build(list, COSTS, undefined, ["SETTINGS"]);
  expect(table("policies").map(({ Item }) => Item)).toEqual(names);
  expect(table("orders")[0].Supplier).toBe("=A1");
  expect(plan.settings.name).toBe("Settings 2");
});

test("a long list keeps its totals, and its sampled curve is close to the exact one", () => {
  const list = weeklyList(5200).map((row, at) => (at > 0 ? row.with(6, 1e5) : row));
  const { plans, figures, table, named, prose } = build(list);
  expect(Math.max(...plans.map(({ styles, rowHeights }) => styles.length + rowHeights.length))).toBeLessThan(1000);
  expect([table("policies").length, table("excess").length]).toEqual([5200, 5000]);
  expect(named.excess_value).toBeGreaterThan(sum(table("excess").map((it) => it["Excess value"])));
  expect(prose("excess")).toContain("only the 5,000 most valuable are listed");
  expect(prose("curve")).toContain("estimated from a sample");
  // Harris's lots all shrink alike as stock gets dearer: at a share x of the stock S, profit falls by i·S·(x + 1/x − 2).
  const [most, profit] = [Number(named.stock_value), Number(named.profit)];
  const upper = figures.curve.filter(({ stock }) => stock > most / 3).slice(0, -1);
  expect(upper.length).toBeGreaterThan(5);
  for (const point of upper) {
    const share = point.stock / most;
    expect((profit - point.profit) / (0.25 * most * (share + 1 / share - 2))).toBeCloseTo(1, 2);
  }
});

test("a long sort is stable, and pauses", () => {
  const values = Array.from({ length: 20_000 }, (_, at) => [(at * 7919) % 101, at]);
  const byFirst = (a: number[], b: number[]) => a[0] - b[0];
  expect(finish(sortSteps(values, byFirst)).join()).toBe([...values].sort(byFirst).join());
  expect([...sortSteps(values, byFirst)].length).toBeGreaterThan(10);
});

test("any list gives legal sheets of plain values whose totals add up", () => {
  const amount = (low: number, high: number) => logUniform(10 ** low, 10 ** high);
  const maybe = (value: fc.Arbitrary<number>) => fc.oneof(fc.constant(""), value);
  const optional = {
    backorder_fraction: amount(-2, 0),
    backorder_time_cost: amount(-2, 3),
    lost_sale_fixed_cost: amount(-2, 2),
    pack_size: amount(0, 2),
    min_order: amount(0, 4),
    "lead_time (years)": amount(-3, -1),
    demand_deviation: amount(-1, 2),
    on_hand: amount(0, 5),
    current_order: amount(0, 5),
    current_reorder_point: amount(0, 4),
  };
  const row = fc.tuple(amount(-2, 9), amount(-3, 6), maybe(amount(-0.3, 1)), ...Object.values(optional).map(maybe));
  const goal = fc.constantFrom(
    {},
    { goal: "profit" },
    { goal: "npv" },
    { min_roi: 0.1 },
    { stock_cap: 1e6 },
    { budget: 1e5 },
  );
  const property = fc.property(fc.array(row, { maxLength: 5 }), goal, (rows, settings) => {
    const lines = rows.map(([demand, cost, markup, ...rest], at) => [
      `P${at}`,
      demand,
      cost,
      markup && cost * Number(markup),
      ...rest,
    ]);
    const list = [
      [...HEADER, ...Object.keys(optional)],
      ["plain", 1000, 10, 25, ...Object.keys(optional).map(() => "")],
      ...lines,
    ];
    fc.pre(!("message" in planFor(list, { ...COSTS, ...settings }).figures));
    const { sheet, table, named } = build(list, { ...COSTS, ...settings });
    const cells = Object.values(sheet).flat(2);
    expect(cells.filter((cell) => typeof cell !== "number" && typeof cell !== "string")).toEqual([]);
    expect(cells.join()).not.toMatch(/NaN|∞|Infinity|undefined/);
    const added = (key: string, header: string) => near(sum(table(key).map((item) => item[header] || 0)));
    expect(named).toMatchObject({
      profit: added("policies", "Profit per year"),
      stock_value: added("policies", "Average stock value"),
      order_value: added("orders", "Order value"),
      excess_value: added("excess", "Excess value"),
    });
    const costs = ["Purchases", "Ordering", "Holding stock", "Backorder costs", "Lost goodwill"];
    const spends = lineOf(sheet.curve, "Total spend").slice(1) as number[];
    expect(spends.map((_, at) => sum(costs.map((cost) => lineOf(sheet.curve, cost)[at + 1])))).toEqual(
      spends.map(near),
    );
  });
  fc.assert(property, seeded(50));
});
