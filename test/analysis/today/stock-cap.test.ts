import fc from "fast-check";
import { evaluate, evaluateRule, solve } from "../../../src/analysis/solve";
import { finish } from "../../../src/analysis/steps";
import { stockCapSteps, stockCurveSteps } from "../../../src/analysis/today/stock-cap";
import { makeItem } from "../../../src/model/item";
import { brokenLimits } from "../../../src/model/limits";
import { invalid, isProblem } from "../../../src/model/problem";
import { answer, anyItem, limitedItem, logUniform, seeded, uncertainItem, uniform } from "../../support/items";

const sourcesOf = (items) => items.map((item) => ({ item }));
const capped = (items, cap) => finish(stockCapSteps(sourcesOf(items), cap));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const range = (count) => Array.from({ length: count }, (_, index) => index);
const eoqOf = (item) =>
  Math.sqrt((2 * item.orderCost * item.demand) / (item.holdingCost + item.carryingRate * item.unitCost));

/** The [stock, profit] pairs that no other beats on both. */
function undominated(options) {
  let best = -Infinity;
  return options.sort((a, b) => a[0] - b[0]).filter(([, profit]) => profit > best && (best = profit) === profit);
}

/** The most profit of any combination of the items' options within the cap. */
function exhaustive(optionLists, cap) {
  const combine = (sofar, options) =>
    undominated(sofar.flatMap(([s, p]) => options.map(([t, q]) => [s + t, p + q])).filter(([stock]) => stock <= cap));
  return (
    optionLists
      .map(undominated)
      .reduce(combine, [[0, 0]])
      .at(-1)?.[1] ?? -Infinity
  );
}

/** Every lawful policy on a grid of orders and triggers, and never restocking where that is allowed. */
function gridOptions(item) {
  const lots = range(24).map((step) => (item.packSize ? item.packSize * (step + 1) : eoqOf(item) * 0.04 * 1.2 ** step));
  const spread = item.demandDeviation * Math.sqrt(item.leadTime) + item.demand * (item.reviewInterval + item.leadTime);
  const policies = [...lots, item.minOrder, item.maxOrder].flatMap((lot) =>
    item.demandDeviation > 0
      ? range(30).map((step) => evaluateRule(item, lot, step < 8 ? (-lot * step) / 8 : (spread * (step - 7)) / 6))
      : [0, ...range(24).map((step) => 0.02 * 1.4 ** step)].map((gap) => {
          const cycle = lot / item.demand / (1 + item.backorderFraction * gap);
          return evaluate(item, { t: cycle, psi: cycle * gap });
        }),
  );
  const mayDrop = item.backorderFraction + item.lostSaleTimeCost + item.minFillRate + item.maxStockout === 0;
  return policies
    .filter((policy) => !isProblem(policy) && policy.lotSize > 0 && brokenLimits(item, policy).length === 0)
    .map(({ averageStockValue, profit }) => [averageStockValue, profit])
    .concat(mayDrop && item.minServiceLevel === 0 ? [[0, -item.demand * item.lostSaleFixedCost]] : []);
}

/** Items of one size, so that they compete for the cap. */
const alike = (items) =>
  items
    .map((item) => {
      const scale = 1000 / (eoqOf(item) * item.unitCost);
      const money = Object.keys(item).filter((field) => /Cost$|^price$/.test(field));
      return { ...item, ...Object.fromEntries(money.map((field) => [field, item[field] * scale])) };
    })
    .filter((item) => !isProblem(solve(item, "profit")));

const thinMargin = fc.tuple(uncertainItem, uniform(1.02, 1.6)).map(([item, markup]) => ({
  ...item,
  ...{ price: item.unitCost * markup, backorderFraction: 0, lostSaleFixedCost: 0, lostSaleTimeCost: 0 },
  ...{ minFillRate: 0, minServiceLevel: 0, maxStockout: 0 },
}));

test.each([
  ["steady items", anyItem],
  ["steady items with limits", limitedItem],
  ["uncertain items", uncertainItem],
  ["uncertain items that the cap may drop", thinMargin],
])("no combination of policies on a grid beats it for %s", (_, arbitrary) => {
  fc.assert(
    fc.property(fc.array(alike(arbitrary), { minLength: 1, maxLength: 4 }), uniform(0.05, 1), (items, share) => {
      const cap = share * sum(items.map((item) => solve(item, "profit").averageStockValue)) + 1;
      const rival = exhaustive(items.map(gridOptions), cap);
      const result = capped(items, cap);
      if (isProblem(result)) return void expect(rival).toBe(-Infinity);
      const solutions = result.rows.map(({ solution }, index) => evaluate(items[index], solution));
      expect(solutions.flatMap((each) => (each.regime === "unbounded" ? [] : brokenLimits(each.item, each)))).toEqual(
        [],
      );
      expect(sum(solutions.map(({ averageStockValue }) => averageStockValue))).toBeLessThanOrEqual(cap * (1 + 1e-9));
      expect(sum(solutions.map(({ profit }) => profit))).toBeCloseTo(result.profit, 3);
      expect(sum(result.rows.map(({ solution }) => solution.profit))).toBeCloseTo(result.profit, 3);
      expect(result.profit).toBeGreaterThanOrEqual(rival - 1e-7 * Math.abs(rival) - 1e-6);
    }),
    seeded(15),
  );
});

test("with whole packs and no stock-outs, it is the best of every combination of pack counts", () => {
  const packed = fc
    .tuple(logUniform(200, 5000), logUniform(20, 200), logUniform(2, 40), uniform(0.15, 0.9))
    .map(([demand, orderCost, unitCost, pack]) => {
      const item = makeItem({ demand, orderCost, unitCost, price: 2 * unitCost, carryingRate: 0.25, minFillRate: 1 });
      return { ...item, packSize: Math.ceil(pack * eoqOf(item)) };
    });
  const optionsOf = ({ demand, orderCost, unitCost, packSize }) =>
    range(9).map((count) => {
      const lot = packSize * (count + 1);
      return [(unitCost * lot) / 2, unitCost * demand - (orderCost * demand) / lot - (0.25 * unitCost * lot) / 2];
    });
  fc.assert(
    fc.property(fc.array(packed, { minLength: 2, maxLength: 7 }), uniform(1, 3), (items, room) => {
      const cap = room * sum(items.map(({ unitCost, packSize }) => (unitCost * packSize) / 2));
      const result = answer(capped(items, cap));
      expect(result.profit).toBeCloseTo(exhaustive(items.map(optionsOf), cap * (1 + 1e-12)), 5);
      expect(result.rows.map(({ solution }) => solution.item)).toEqual(items);
      expect(result.rows.flatMap(({ solution }) => solution.limitedBy)).not.toContain("max_order");
    }),
    seeded(30),
  );
});

const PLAIN = makeItem({ demand: 1200, orderCost: 50, unitCost: 10, price: 20, carryingRate: 0.25 });
const FULL = 5 * Math.sqrt(48000);

test.each([2, 7000])("half the stock of %d plain items takes four times the carrying rate", (count) => {
  const items = range(count).map((index) => ({ ...PLAIN, demand: 1200 * (1 + (index % 7)) ** 2 }));
  const cap = (FULL * sum(range(count).map((index) => 1 + (index % 7)))) / 2;
  const result = answer(capped(items, cap));
  expect(result.marginalReturn).toBeCloseTo(0.75, count > 2 ? 3 : 8);
  expect(result.averageStockValue / cap).toBeCloseTo(1, 7);
  const { stockHoldingCost, averageStockValue } = result.rows[0].solution;
  expect(stockHoldingCost).toBeCloseTo(0.25 * averageStockValue, 9);
});

test("a cap that does not bind gives the profit policies", () => {
  expect(capped([PLAIN], 1e6)).toMatchObject({
    marginalReturn: 0,
    rows: [{ solution: solve(PLAIN, "profit"), note: "" }],
  });
});

test("a thin margin is dropped, or run for part of the time, unless it has a floor", () => {
  const thin = { ...PLAIN, price: 10.6 };
  // It breaks even at an order of 2Kλ/(0.6λ) = 166.67, where the carrying rate is 43.2%.
  const others = 5 * Math.sqrt(120000 / 4.32);
  expect(capped([PLAIN, thin], others + 1000 / 6 / 2 / 0.2)).toMatchObject({
    marginalReturn: expect.closeTo(0.182, 8),
    rows: [{ note: "" }, { solution: { fillRate: expect.closeTo(0.5, 6) }, note: expect.stringMatching(/runs out/) }],
  });
  expect(capped([PLAIN, thin], 500).rows[1]).toMatchObject({
    solution: { lotSize: 0, averageStockValue: 0, profit: 0 },
    note: expect.stringMatching(/Not stocked/),
  });
  expect(capped([PLAIN, { ...thin, minFillRate: 0.9 }], 500).rows[1].solution.fillRate).toBe(0.9);
});

test("a cap that cannot be met gives the least that can, which can", () => {
  const items = [{ ...PLAIN, minOrder: 100, minFillRate: 1 }, PLAIN];
  expect(capped(items, 499)).toMatchObject({ kind: "unavailable", message: expect.stringMatching(/ is 500\./) });
  expect(capped(items, 500).averageStockValue).toBeCloseTo(500, 8);
  fc.assert(
    fc.property(fc.array(alike(uncertainItem), { minLength: 1, maxLength: 3 }), (uncertain) => {
      const refusal = capped(uncertain, 1e-3);
      fc.pre(isProblem(refusal));
      const least = Number(/least stock possible is ([\d.e+-]+)\./.exec(refusal.message)[1]);
      expect(isProblem(capped(uncertain, least))).toBe(false);
      expect(isProblem(capped(uncertain, least * 0.999))).toBe(true);
    }),
    seeded(20),
  );
});

test("a bad or unpriced item keeps its place and takes none of the cap", () => {
  const bad = invalid("demand is blank.");
  const items = [bad, { ...PLAIN, price: 0 }, PLAIN];
  expect(capped(items, 500).rows).toMatchObject([
    bad,
    { message: expect.stringMatching(/price/) },
    { solution: { lotSize: expect.closeTo(100, 6) } },
  ]);
  expect(finish(stockCurveSteps(sourcesOf(items), [500])).leftOut.map(({ index }) => index)).toEqual([0, 1]);
});

describe("the curve", () => {
  test("has the cap's totals, in the order given, with the fill rate weighted by sales value", () => {
    const items = fc.sample(fc.oneof(alike(anyItem), alike(uncertainItem)), seeded(1)).concat(PLAIN);
    const caps = [1500, 1e9, -1, 1000];
    const { points } = finish(stockCurveSteps(sourcesOf(items), caps));
    expect(points[2]).toMatchObject({ message: expect.stringMatching(/cap is -1/) });
    for (const index of [0, 1, 3]) {
      const solutions = capped(items, caps[index]).rows.map(({ solution }) => solution);
      const total = (of) => sum(solutions.map(of));
      const sales = ({ item }) => item.price * item.demand;
      expect(points[index]).toMatchObject({
        cap: caps[index],
        profit: expect.closeTo(
          total(({ profit }) => profit),
          3,
        ),
        roi: expect.closeTo(total(({ profit }) => profit) / total(({ spend }) => spend), 6),
        fillRate: expect.closeTo(total((each) => sales(each) * each.fillRate) / total(sales), 6),
      });
    }
  });

  test.each([3, 7000])("spreads its own caps evenly up to the profit policies of %d items", (count) => {
    const items = Array(count).fill({ ...PLAIN, minFillRate: 1 });
    const { points } = finish(stockCurveSteps(sourcesOf(items), { points: 4 }));
    expect(points.map(({ cap }) => cap / count / FULL)).toEqual(
      [0.25, 0.5, 0.75, 1].map((it) => expect.closeTo(it, 2)),
    );
    expect(points.map(({ marginalReturn }) => marginalReturn)).toEqual(
      [3.75, 0.75, 0.25 / 0.75 ** 2 - 0.25, 0].map((it) => expect.closeTo(it, 1)),
    );
  });
});
