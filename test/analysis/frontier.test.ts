import fc from "fast-check";
import { frontier, hurdle } from "../../src/analysis/frontier";
import { solve } from "../../src/analysis/solve";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { keepsLimits, score, searchPolicies } from "../support/brute-force";
import { answer, anyItem, limitedItem, seeded, uniform } from "../support/items";

const item = { ...EXAMPLE_ITEM, backorderFraction: 0.7 };

test("the frontier runs from Table 3's profit policy to its ROI policy", () => {
  const points = answer(frontier(item)).map(answer);
  expect(points).toHaveLength(21);
  expect([points[0].roi, points[0].profit]).toEqual([expect.closeTo(0.649985, 6), expect.closeTo(7878.68, 2)]);
  expect([points[20].roi, points[20].profit]).toEqual([expect.closeTo(0.709477, 6), expect.closeTo(7158.55, 2)]);
});

test("a hurdle finds the profit policy at the price s/(1 + ROI*/2)", () => {
  expect(hurdle(item, 0.6935828)).toMatchObject({
    t: expect.closeTo(0.4517836, 6),
    psi: expect.closeTo(0.1526079, 5),
    profit: expect.closeTo(7570.273, 2),
  });
});

test("where waiting is free the frontier keeps the EOQ's T and lengthens the stock-out", () => {
  const points = answer(frontier({ ...item, backorderTimeCost: 0 }, 5)).map(answer);
  for (const { t } of points.slice(0, 4)) expect(t).toBeCloseTo(0.471405, 6);
  expect(points.map(({ regime }) => regime)).toEqual([
    "no shortage",
    "planned shortage",
    "planned shortage",
    "planned shortage",
    "unbounded",
  ]);
});

test("without packs the points are evenly spaced in ROI and profit only falls", () => {
  fc.assert(
    fc.property(fc.oneof(anyItem, limitedItem), (drawn) => {
      const points = answer(frontier({ ...drawn, packSize: 0 }, 6)).map(answer);
      const step = (points[5].roi - points[0].roi) / 5;
      for (let index = 1; index < 6; index++) {
        expect(points[index].roi - points[index - 1].roi).toBeCloseTo(step, 9);
        expect(points[index].profit).toBeLessThanOrEqual(
          points[index - 1].profit + 1e-9 * drawn.demand * drawn.unitCost,
        );
      }
    }),
    seeded(200),
  );
});

test("no allowed policy that clears a hurdle earns more", () => {
  fc.assert(
    fc.property(fc.oneof(anyItem, limitedItem), uniform(0.01, 0.99), (drawn, share) => {
      const [low, high] = [answer(solve(drawn, "profit")).roi, answer(solve(drawn, "roi")).roi];
      fc.pre(high > low + 1e-9);
      const minRoi = low + share * (high - low);
      const { t, psi } = answer(hurdle(drawn, minRoi));
      expect(keepsLimits(drawn, t, psi, 1e-9)).toBe(true);
      expect(score(drawn, "roi", t, psi)).toBeGreaterThanOrEqual(minRoi - 1e-9);
      const found = searchPolicies(drawn, (otherT, otherPsi) =>
        score(drawn, "roi", otherT, otherPsi) >= minRoi ? score(drawn, "profit", otherT, otherPsi) : -Infinity,
      );
      expect(score(drawn, "profit", t, psi)).toBeGreaterThanOrEqual(found - 1e-8);
    }),
    seeded(150),
  );
});

test("a hurdle out of reach gives the best ROI", () => {
  expect(hurdle(item, 0.8)).toMatchObject({ kind: "unavailable", message: expect.stringContaining("70.9477%") });
});
