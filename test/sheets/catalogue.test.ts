import fc from "fast-check";
import { finish } from "../../src/analysis/steps";
import type { Cell, Grid } from "../../src/cells/cell";
import { describeTable } from "../../src/cells/describe-table";
import type { TableLayout } from "../../src/cells/layout";
import { invalid, isProblem } from "../../src/model/problem";
import { area } from "../../src/sheets/address";
import { catalogueSteps } from "../../src/sheets/catalogue/catalogue";
import { EXAMPLE_BUDGET, exampleList } from "../../src/sheets/catalogue/example-list";
import { planCatalogueSteps } from "../../src/sheets/catalogue/plan-catalogue";
import type { Area, SheetPlan } from "../../src/sheets/plan";
import { checkPlans } from "../../src/workbook/check-plans";
import paper from "../fixtures/paper.json";
import { eoq, itemsOf, lineOf, monthlyList, near, profitWithin, sum, weeklyList } from "../support/catalogue-lists";
import { logUniform, seeded } from "../support/items";

const COSTS = { order_cost: 120, carrying_rate: 0.25 };
const HEADER = ["SKU", "demand", "unit_cost", "price"];

function cellsOf({ blocks, print }: SheetPlan): unknown[][] {
  const cells = Array.from({ length: print.area.rows }, () => Array<unknown>(print.area.columns).fill(""));
  for (const { row, column, cells: lines } of blocks)
    lines.forEach((line, down) => line.forEach((cell, across) => (cells[row + down][column + across] = cell ?? "")));
  return cells;
}

/** The list lies at C5 of its sheet, so its first item is in row 6. */
function build(grid: Grid, defaults: Record<string, Cell> = COSTS, budget = 0, takenSheets: string[] = []) {
  const source = {
    sheet: "Stock",
    area: area(4, 2, grid.length, grid[0].length),
    grid,
    layout: describeTable(grid) as TableLayout,
    defaults: Object.entries({ period: "year", ...defaults }),
  };
  const catalogue = finish(catalogueSteps(source));
  if (isProblem(catalogue)) throw new Error(catalogue.message);
  const plans = finish(planCatalogueSteps(catalogue, { budget, date: new Date(2025, 2, 7), takenSheets }));
  checkPlans(plans, { sheets: takenSheets, names: [] });
  const sheets = plans.map(cellsOf);
  const summary = sheets[sheets.length - 1];
  const [policies, allocation] = sheets.slice(0, -1).map(itemsOf);
  return { plans, sheets, summary, policies, allocation, prose: summary.map(([first]) => first).join("\n") };
}

const weeklyEoq = ([, , price, cost, , sold]: unknown[]) =>
  eoq(52 * Number(sold), COSTS.order_cost, Number(cost), Number(price), COSTS.carrying_rate);

describe("policies", () => {
  test("a list of backorder fractions gives the paper's Table 3", () => {
    const defaults = paper.table3.inputs;
    const printed = paper.table3.rows.slice(1);
    const grid = [
      ["SKU", "backorder_fraction", "price"],
      ...printed.map(([rho]) => [`at ${rho}`, rho, defaults.price]),
    ];
    const { policies } = build(grid, defaults);
    expect(policies).toHaveLength(printed.length);
    policies.forEach((item, row) =>
      ["", "2 "].forEach((policy, side) => {
        const [t, psi, profit, roi] = printed[row].slice(1 + 4 * side).map(Number);
        expect(Number(item[`${policy}Days between orders`]) / 365).toBeCloseTo(t + psi, 5);
        expect(Number(item[`${policy}Days out of stock`]) / 365).toBeCloseTo(psi, 5);
        expect(item[`${policy}Order quantity`]).toBeCloseTo(1000 * (t + Number(printed[row][0]) * psi), 2);
        expect(item[`${policy}Profit per year`]).toBeCloseTo(profit, 2);
        expect(100 * Number(item[`${policy}ROI`])).toBeCloseTo(roi, 4);
      }),
    );
  });

  test.each([
    ["year", 1],
    ["month", 12],
  ])("weekly sales give Harris's quantity, and totals per %s", (period, perYear) => {
    const list = weeklyList(30);
    const expected = list.slice(1).map(weeklyEoq);
    const { policies, summary, sheets } = build(list, { ...COSTS, period, carrying_rate: 0.25 / perYear });
    expect(policies).toMatchObject(
      expected.map(({ quantity, roi, profit }, index) => ({
        Item: list[index + 1][0],
        "Source row": 6 + index,
        "Order quantity": near(quantity),
        "Days between orders": near((365 * quantity) / (52 * Number(list[index + 1][5]))),
        "Reorder position": near((52 * Number(list[index + 1][5]) * Number(list[index + 1][7])) / 365),
        ROI: near(roi),
        [`2 Profit per ${period}`]: near(profit / perYear),
      })),
    );
    const [profit, spend] = [sum(expected.map((it) => it.profit)), sum(expected.map((it) => it.spend))];
    const totals = [near(profit / spend), near(profit / perYear), near(spend / perYear)];
    expect(lineOf(sheets[0], "Total")).toEqual([...totals, ...totals]);
    expect(lineOf(summary, "ROI")).toEqual([totals[0], totals[0]]);
    expect(lineOf(summary, "Revenue")[0]).toEqual(near((profit + spend) / perYear));
    expect(Math.abs(profit / spend - sum(expected.map((it) => it.roi)) / 30)).toBeGreaterThan(1e-3);
  });

  test("names stay text, and a row without one is named by its number", () => {
    const names = ["=1+1", "007", 1001, "@home", "'quoted", true, ""];
    const { policies } = build([HEADER, ...names.map((name, index) => [name, 101 + index ** 2, 10 + index, 25])]);
    expect(policies.map(({ Item }) => Item)).toEqual(["=1+1", "007", "1001", "@home", "'quoted", "TRUE", "Row 12"]);
  });

  test("a limit that holds a policy back is obeyed and named", () => {
    const { policies } = build([
      [...HEADER, "MOQ"],
      ["A", 1000, 10, 25, 900],
    ]);
    expect(policies[0]).toMatchObject({ "Order quantity": 900, Note: "Limited by minimum order." });
    expect(policies[0]["Spend per year"]).toEqual(near(10_000 + 120_000 / 900 + (2.5 * 900) / 2));
  });
});

describe("rows without a plain answer", () => {
  const good = eoq(1000, 120, 10, 25, 0.25);

  test("bad rows keep their place, name their cause and stay out of every total", () => {
    const grid = [
      [...HEADER, "min_order", "max_order", "backorder_fraction"],
      ["text", "lots", 10, 25, "", "", ""],
      ["good", 1000, 10, 25, "", "", ""],
      ["", "", "", "", "", "", ""],
      ["blank", 1000, "", 25, "", "", ""],
      ["error", 1000, 10, invalid("It shows #DIV/0!."), "", "", ""],
      ["conflict", 1000, 10, 25, 500, 100, ""],
      ["endless", 1000, 10, 25, "", "", 0.5],
      ["Total", 5000, "", "", "", "", ""],
    ];
    const { policies, allocation, summary, prose } = build(grid, COSTS, 1e6);
    for (const items of [policies, allocation]) {
      const leftOut = items.filter(({ Status }) => Status === "Left out");
      expect(items.map(({ Item }) => Item)).toEqual(["text", "good", "blank", "error", "conflict", "endless"]);
      expect(leftOut.map((item) => [item["Source row"], item.ROI, item.Note])).toEqual([
        [6, "", expect.stringContaining('Demand is "lots"')],
        [9, "", expect.stringContaining("Unit cost is blank")],
        [10, "", expect.stringContaining("#DIV/0!")],
        [11, "", expect.stringContaining("Minimum order (500) is above maximum order (100)")],
        [12, "", expect.stringContaining("Give a backorder time cost")],
      ]);
    }
    expect(lineOf(summary, "Profit")).toEqual(Array(3).fill(near(good.profit)));
    expect(lineOf(summary, "blank")).toEqual([9, expect.stringContaining("Unit cost is blank")]);
    expect(prose).toContain("The totals cover 1 item and leave out 5 rows");
    expect(prose).toContain("headings or totals, not as items: 13.");
  });

  test("a loss-making item is stocked for ROI, dropped for profit, and set aside in the comparison", () => {
    const loser = eoq(500, 120, 40, 30, 0.25);
    const { policies, summary, prose } = build([HEADER, ["good", 1000, 10, 25], ["loser", 500, 40, 30]]);
    expect(policies[1]).toMatchObject({
      Status: "Loses money",
      "Profit per year": near(loser.profit),
      "2 Order quantity": "",
      "2 ROI": "",
      "2 Profit per year": near(0),
      Note: "The profit policy is not to stock it.",
    });
    expect(lineOf(summary, "Profit")).toEqual([near(good.profit + loser.profit), near(good.profit)]);
    expect(lineOf(summary, "Items stocked")).toEqual([2, 1]);
    expect(lineOf(summary, "ROI without loss-making items")).toEqual([near(good.roi), near(good.roi)]);
    expect(prose).toContain("1 item loses money however it is ordered.");
  });

  test("a total ROI that is lower under the ROI policy is explained, and only then", () => {
    const header = [...HEADER, "backorder_fraction", "backorder_time_cost"];
    const rich = ["rich", 1000, 10, 40, 0.1, 5];
    const mixed = build([header, rich, ["thin", 1000, 10, 12, 0, 0]]);
    const [roi, profit] = lineOf(mixed.summary, "ROI") as number[];
    expect(roi).toBeLessThan(profit);
    expect(mixed.prose).toContain("yet the total ROI is lower");
    expect(build([header, rich]).prose).not.toContain("yet the total ROI is lower");
  });
});

describe("a budget", () => {
  const list = weeklyList(25);
  const expected = list.slice(1).map(weeklyEoq);
  const fullSpend = sum(expected.map(({ spend }) => spend));

  test("funds the best returns first, and the chart plots profit against budget", () => {
    const budget = 0.37 * fullSpend;
    const { allocation, summary, plans } = build(list, COSTS, budget);
    const partial = allocation.filter(({ Status }) => Status === "Part funded");
    expect(partial).toHaveLength(1);
    const cutOff = expected[allocation.indexOf(partial[0])].roi;
    expect(allocation.map(({ Status }) => Status)).toEqual(
      expected.map(({ roi }) => (roi > cutOff ? "Funded" : roi < cutOff ? "Dropped" : "Part funded")),
    );
    expect(sum(allocation.map((item) => item["Profit per year"]))).toEqual(near(profitWithin(budget, expected)));
    expect(lineOf(summary, "Total spend")[2]).toBeLessThanOrEqual(budget);
    expect(lineOf(summary, budget).slice(0, 4)).toEqual(
      [budget, profitWithin(budget, expected), profitWithin(budget, expected) / budget, cutOff].map(near),
    );

    const valuesAt = ({ row, rows, column }: Area) => summary.slice(row, row + rows).map((it) => Number(it[column]));
    const [curve, marker] = plans[2].charts[0].series;
    const budgets = valuesAt(curve.x);
    expect(budgets).toEqual([...budgets].sort((a, b) => a - b));
    expect([budgets[0], budgets.at(-1)! >= fullSpend]).toEqual([0, true]);
    expect(valuesAt(curve.y)).toEqual(budgets.map((amount) => near(profitWithin(amount, expected))));
    expect(valuesAt(marker.x)).toEqual([budget]);
  });

  test("one that is not needed, or has nothing worth funding, says so", () => {
    expect(build(list, COSTS, 2 * fullSpend).prose).toContain("takes 50.0% of it");
    expect(build([HEADER, ["loser", 500, 40, 30]], COSTS, 100).prose).toContain("none of the budget is spent");
  });

  test("the example has no bad row, shows the trade-off and outgrows its budget", () => {
    const { plan, list } = exampleList("Example");
    const grid = cellsOf(plan).slice(list.row) as Grid;
    const { summary, policies, allocation } = build(grid, {}, EXAMPLE_BUDGET);
    expect(new Set(policies.map(({ Status }) => Status))).toEqual(new Set(["Profitable"]));
    const [roi, profit] = ["ROI", "Profit"].map((label) => lineOf(summary, label) as number[]);
    expect([roi[0] > roi[1], profit[0] < profit[1]]).toEqual([true, true]);
    expect(allocation.map(({ Status }) => Status)).toContain("Dropped");
  });
});

test("the assumptions give each input's column or default, its conversion, and what was not used", () => {
  const list = monthlyList(3).map((row) => row.map((cell) => (cell === "lead-time" ? "Lead time (weeks)" : cell)));
  const { summary, prose } = build(list, { ...COSTS, "max_stockout (years)": 14 / 365 });
  expect(lineOf(summary, "Item name")).toEqual(['Column C, "Sku"']);
  expect(lineOf(summary, "Demand")).toEqual([
    'Columns D to O, "jan" to "dec"',
    expect.stringMatching(/12 columns.*× 12/),
  ]);
  expect(lineOf(summary, "Lead time")).toEqual(['Column Q, "Lead time (weeks)"', "weeks to years (÷ 52)"]);
  expect(lineOf(summary, "Carrying rate")).toEqual(["One default for every item", 0.25, "of unit cost per year"]);
  expect(lineOf(summary, "Maximum stock-out").slice(1)).toEqual([14, "days"]);
  expect(prose).toContain("A snapshot of Stock, C5:S8, taken on 7 March 2025.");
  expect(prose).toContain('Columns not used: "backlog".');
  expect(prose).toMatch(/taken as none: holding cost, backorder fraction/);
});

test("the sheets of one build share a number that is free for all of them", () => {
  const { plans } = build(weeklyList(2), COSTS, 1000, ["CATALOGUE SUMMARY", "Catalogue policies 2"]);
  expect(plans.map(({ name }) => name)).toEqual([
    "Catalogue policies 3",
    "Catalogue allocation 3",
    "Catalogue summary 3",
  ]);
});

test("any list gives legal sheets of plain values whose totals add up", () => {
  const amount = (low: number, high: number) => logUniform(10 ** low, 10 ** high);
  const maybe = (value: fc.Arbitrary<number>) => fc.oneof(fc.constant(""), value);
  const optional = [amount(-2, 0), amount(-2, 3), amount(-2, 2), amount(0, 2), amount(0, 4), amount(-3, 0)].map(maybe);
  const labels = ["backorder_fraction", "backorder_time_cost", "lost_sale_fixed_cost", "pack_size", "min_order"];
  const row = fc.tuple(amount(-2, 9), amount(-3, 6), amount(-0.3, 1), ...optional);
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 6 }), amount(-2, 15), (rows, budget) => {
    const lines = rows.map(([demand, cost, markup, ...rest], at) => [`P${at}`, demand, cost, cost * markup, ...rest]);
    const built = build([[...HEADER, ...labels, "max_stockout (years)"], ...lines], COSTS, budget);
    const cells = built.sheets.flat(2);
    expect(cells.filter((cell) => typeof cell !== "number" && typeof cell !== "string")).toEqual([]);
    expect(cells.join()).not.toMatch(/NaN|∞|Infinity|undefined/);
    const costs = ["Purchases", "Ordering", "Holding stock", "Backorder costs", "Lost goodwill"];
    const spends = [built.policies, built.policies, built.allocation].map((items, at) =>
      sum(items.map((item) => item[`${at === 1 ? "2 " : ""}Spend per year`] || 0)),
    );
    expect(lineOf(built.summary, "Total spend")).toEqual(spends.map(near));
    expect(spends.map((_, at) => sum(costs.map((cost) => lineOf(built.summary, cost)[at])))).toEqual(spends.map(near));
    expect(lineOf(built.summary, "Total spend")[2]).toBeLessThanOrEqual(budget);
  });
  fc.assert(property, seeded(150));
});
