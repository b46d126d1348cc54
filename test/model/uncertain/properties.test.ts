import fc from "fast-check";
import { adviceOn } from "../../../src/analysis/advice";
import { allocate } from "../../../src/analysis/budget/allocate";
import { hurdle } from "../../../src/analysis/frontier";
import { OUTPUT, OUTPUTS } from "../../../src/analysis/outputs";
import { priceBreaks } from "../../../src/analysis/price-breaks";
import { evaluateRule, evaluateTimes, solve } from "../../../src/analysis/solve";
import { EXAMPLE_ITEM } from "../../../src/model/examples";
import { isProblem } from "../../../src/model/problem";
import { reorderPosition } from "../../../src/model/reorder";
import { answer, anyItem, limitedItem, seeded, uncertainItem } from "../../support/items";
import { keepsUncertainLimits, searchUncertain, uncertainFigures } from "../../support/uncertain-brute-force";

const objectives = fc.constantFrom("roi", "profit");
const unitOf = (item, objective) => (objective === "roi" ? 1 : item.demand * item.unitCost);
const VARYING = { ...EXAMPLE_ITEM, demandDeviation: 100, leadTime: 0.1 };

test("a blind search never beats the optimum, which keeps its limits and is priced by the plain formulas", () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(uncertainItem, objectives, (item, objective) => {
      const unit = unitOf(item, objective);
      const found = searchUncertain(item, (figures) => figures[objective] / unit);
      const best = solve(item, objective);
      if (isProblem(best)) return void expect(found).toBe(-Infinity);
      for (const name of [best.regime, ...best.limitedBy]) seen.add(name);
      expect(best[objective] / unit).toBeGreaterThan(found - 1e-9);
      if (best.regime === "unbounded") return;
      const { mean, at } = uncertainFigures(item);
      const figures = at(best.lotSize, mean + best.safetyStock);
      expect(keepsUncertainLimits(item, best.lotSize, mean + best.safetyStock, figures, 1e-8)).toBe(true);
      expect(best[objective] / unit).toBeCloseTo(figures[objective] / unit, 8);
    }),
    seeded(600),
  );
  expect([...seen].sort().join(", ")).toBe(
    "max_cover, max_order, max_stockout, min_fill_rate, min_order, min_service_level, pack_size, planned shortage, review_interval, safety stock, unbounded",
  );
});

test.each([
  { demandDeviation: 2100, backorderFraction: 0.92, backorderTimeCost: 19, reviewInterval: 0.03, maxCover: 1.76 },
  { demandDeviation: 2400, backorderFraction: 1, backorderTimeCost: 12, minOrder: 570, maxCover: 2.4 },
])("with sales as large as an order, the deepest valley is found for %j", (lumpy) => {
  const item = { ...VARYING, orderCost: 170, holdingCost: 0, carryingRate: 0.025, ...lumpy };
  expect(answer(solve(item, "roi")).roi).toBeGreaterThan(searchUncertain(item, ({ roi }) => roi) - 1e-9);
});

test("as the deviation falls to 0, the optimum reaches the paper's", () => {
  const shapes = fc.constantFrom("gamma", "normal");
  fc.assert(
    fc.property(fc.oneof(anyItem, limitedItem), objectives, shapes, (steady, objective, demandShape) => {
      const item = { ...steady, leadTime: 0.1, demandShape };
      const papers = answer(solve(item, objective));
      // No reorder point can keep the shelf empty for longer than the lead time when nobody waits.
      fc.pre(item.minFillRate < 1 && !(item.backorderFraction === 0 && papers.psi > 0.1 && papers.psi < Infinity));
      for (const share of [1e-6, 1e-9, 1e-12]) {
        const ours = answer(solve({ ...item, demandDeviation: share * item.demand }, objective));
        expect(Math.abs(ours[objective] - papers[objective]) / unitOf(item, objective)).toBeLessThan(
          100 * share + 1e-9,
        );
        if (papers.psi < Infinity) expect(ours.lotSize / papers.lotSize).toBeCloseTo(1, 2);
      }
    }),
    seeded(400),
  );
});

test.each(["gamma", "normal"])("with a %s deviation near 0, every column is that of the paper's example", (shape) => {
  const item = { ...EXAMPLE_ITEM, leadTime: 1.5, demandShape: shape };
  const [papers, ours] = [0, 1e-6].map((demandDeviation) => answer(solve({ ...item, demandDeviation }, "roi")));
  expect(ours).toMatchObject({ lotSize: expect.closeTo(617.95, 2), roi: expect.closeTo(0.715472, 6) });
  for (const { key, of } of OUTPUTS.filter(({ key }) => key !== "annuity")) {
    const value = of(papers);
    expect([key, of(ours)]).toEqual([key, typeof value === "number" ? expect.closeTo(value, 5) : value]);
  }
});

test("an optimum's own rule, and its own times, lead back to it", () => {
  fc.assert(
    fc.property(fc.oneof(uncertainItem, limitedItem), objectives, (any, objective) => {
      const item = { ...any, leadTime: any.leadTime || 0.4 };
      const best = solve(item, objective);
      // When nobody waits and most demand is lost, one trigger can stand for several cycles.
      fc.pre(!isProblem(best) && best.fillRate > (item.backorderFraction > 0 ? 1e-6 : 0.7));
      const unit = unitOf(item, "profit");
      for (const again of [evaluateRule(item, best.lotSize, reorderPosition(item, best)), evaluateTimes(item, best)])
        expect(answer(again).profit / unit).toBeCloseTo(best.profit / unit, 8);
    }),
    seeded(500),
  );
});

test("a steady item's reorder point above its lead-time demand is stock that never moves", () => {
  // 200 spare units under a sawtooth of 400: 1,250 for 2.5 orders, and 4.5 for each of 400 units held.
  expect(evaluateRule({ ...EXAMPLE_ITEM, leadTime: 0.1 }, 400, 300)).toMatchObject({
    regime: "safety stock",
    fillRate: 1,
    safetyStock: expect.closeTo(200, 9),
    profit: expect.closeTo(10000 - 1250 - 1800, 9),
  });
});

test("the trigger allows for the sales lost while very many orders are on their way", () => {
  const item = { ...VARYING, leadTime: 30, maxOrder: 20, backorderFraction: 0.5 };
  const best = answer(solve(item, "profit"));
  const { mean, at } = uncertainFigures(item);
  const v = mean + best.safetyStock;
  const { psi, asked } = at(best.lotSize, v);
  let trigger = v;
  for (let d = mean - asked; d > 0; d -= asked) trigger -= 0.5 * item.demand * (psi - at(best.lotSize, v + d).psi);
  expect(Math.abs(reorderPosition(item, best) - trigger)).toBeLessThan(0.001);
});

test("a blind search never finds more profit at a hurdle's ROI", () => {
  fc.assert(
    fc.property(uncertainItem, (item) => {
      const [most, best] = [solve(item, "profit"), solve(item, "roi")];
      fc.pre(!isProblem(best) && best.roi > 0 && best.roi > most.roi + 1e-4);
      const minRoi = (most.roi + best.roi) / 2;
      const policy = answer(hurdle(item, minRoi));
      expect(policy.roi).toBeGreaterThanOrEqual(minRoi - 1e-12);
      const found = searchUncertain(item, ({ roi, profit }) => (roi >= minRoi ? profit : -Infinity));
      expect(policy.profit * (1 + 1e-6)).toBeGreaterThan(found);
    }),
    seeded(60),
  );
});

test("a budget for uncertain items is spent, and meets its Lagrangian bound", () => {
  const items = [16, 20, 24].map((price) => ({ item: { ...VARYING, price, minFillRate: 0.6 } }));
  for (const budget of [5000, 23000, 34000]) {
    const { spend, profit, profitBound } = allocate(items, budget);
    expect(spend / budget).toBeCloseTo(1, 7);
    expect(profit / profitBound).toBeCloseTo(1, 7);
  }
});

test("a price break's best policy is the best that a blind search finds in its tier", () => {
  const breaks = [
    { fromQuantity: 0, unitCost: 10 },
    { fromQuantity: 900, unitCost: 9.5 },
  ];
  const [, tier] = answer(priceBreaks(VARYING, breaks, "roi"));
  expect(tier.best).toBe(true);
  expect(tier.solution.roi).toBeCloseTo(
    searchUncertain({ ...VARYING, unitCost: 9.5, minOrder: 900 }, ({ roi }) => roi),
    8,
  );
});

test.each([
  [{ minFillRate: 1 }, /^min_fill_rate is 100%.*99%/],
  [{ leadTime: 0, leadTimeDeviation: 0.01 }, /^lead_time_deviation.*Enter the average lead time/],
  [{ reviewInterval: 0.5, maxOrder: 300 }, /^max_order \(300\).*500 units.*review_interval/],
  [{ minFillRate: 0.99, maxCover: 0.02 }, /^max_cover cannot be kept.*ease min_fill_rate/],
  [{ demandDeviation: 1e7 }, /^demand_deviation is too large/],
])("the impossible %j names its fix", (inputs, message) => {
  expect(solve({ ...VARYING, ...inputs }, "roi")).toMatchObject({
    kind: "invalid",
    message: expect.stringMatching(message),
  });
});

test("NPV is refused for an uncertain item, as an objective and as a column", () => {
  const refusal = { message: expect.stringMatching(/^NPV is defined for steady demand only/) };
  expect(solve(VARYING, "npv")).toMatchObject(refusal);
  expect(OUTPUT.annuity.of(answer(solve(VARYING, "roi")))).toMatchObject(refusal);
});

test("times that no reorder point gives are refused", () => {
  expect(evaluateTimes(VARYING, { t: 0.25, psi: 0 }).message).toMatch(/^psi is blank or 0.*ROI\.GAIN/);
  expect(evaluateTimes({ ...VARYING, backorderFraction: 0 }, { t: 0.25, psi: 0.2 }).message).toMatch(/only 0\.105\./);
});

test("with nobody waiting and no floor, the ROI policy says that it waits for an empty shelf", () => {
  const item = { ...VARYING, backorderFraction: 0 };
  expect(adviceOn(answer(solve(item, "roi")))).toMatch(/empty shelf.*min_fill_rate/);
  expect(adviceOn(answer(solve({ ...item, minFillRate: 0.95 }, "roi")))).toBe("");
});
