import fc from "fast-check";
import { allocate as allocateAmong } from "../../src/analysis/budget/allocate";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { invalid } from "../../src/model/problem";
import { keepsLimits, printedFigures, searchPolicies } from "../support/brute-force";
import { answer, anyItem, limitedItem, seeded, uniform } from "../support/items";

const allocate = (items, budget) =>
  allocateAmong(
    items.map((item) => ({ item })),
    budget,
  );
const lists = (items, maxLength) => fc.array(items, { minLength: 1, maxLength, size: "max" });
const purchases = (items) => items.reduce((sum, item) => sum + item.demand * item.unitCost, 0);

test("keeps the budget and every limit, and its rows add up", () => {
  fc.assert(
    fc.property(lists(limitedItem, 30), uniform(0.001, 1.2), (items, share) => {
      const budget = share * purchases(items);
      const allocation = allocate(items, budget);
      const rows = allocation.rows.map(answer);
      expect(rows.reduce((sum, row) => sum + row.spend, 0)).toBeLessThanOrEqual(budget);
      expect(allocation.profit).toBeLessThanOrEqual(allocation.profitBound);
      expect(rows.filter((row) => row.share > 0 && row.share < 1).length).toBeLessThanOrEqual(1);
      rows.forEach(({ share: funded, t, psi, profit, spend }, index) => {
        expect(keepsLimits(items[index], t, psi, 1e-9)).toBe(true);
        const printed = printedFigures(items[index], t, Math.min(psi, 1e15));
        expect(profit / budget).toBeCloseTo((funded * printed.profit) / budget, 8);
        expect(spend / budget).toBeCloseTo((funded * printed.spend) / budget, 8);
      });
    }),
    seeded(200),
  );
});

test("meets its bound to 1e-8 without packs", () => {
  fc.assert(
    fc.property(lists(fc.oneof(anyItem, limitedItem), 30), uniform(0.001, 1.2), (drawn, share) => {
      const { profit, profitBound } = allocate(
        drawn.map((item) => ({ ...item, packSize: 0 })),
        share * purchases(drawn),
      );
      expect(profitBound - profit).toBeLessThanOrEqual(1e-8 * profitBound);
    }),
    seeded(200),
  );
});

test("its bound is the Lagrangian one that a search of each item's policies finds", () => {
  fc.assert(
    fc.property(lists(anyItem, 4), uniform(0.05, 1), (drawn, share) => {
      const items = drawn.map((item) => ({ ...item, backorderTimeCost: item.backorderTimeCost || item.unitCost / 10 }));
      const budget = share * purchases(items);
      const { marginalRoi, profitBound } = allocate(items, budget);
      const surplus = (item) =>
        searchPolicies(item, (t, psi) => {
          const { profit, spend } = printedFigures(item, t, psi);
          return profit - marginalRoi * spend;
        });
      const bound = items.reduce((sum, item) => sum + Math.max(0, surplus(item)), marginalRoi * budget);
      expect(profitBound / budget).toBeCloseTo(bound / budget, 6);
    }),
    seeded(40),
  );
});

test("no split of the budget between two items earns more, packs included", () => {
  const bestWith = (item, money) =>
    Math.max(
      0,
      searchPolicies(item, (t, psi) => {
        const { profit, spend } = printedFigures(item, t, psi);
        return profit * Math.min(1, money / spend);
      }),
    );
  fc.assert(
    fc.property(limitedItem, uniform(0.8, 1.3), uniform(0.3, 1.1), (first, dearer, share) => {
      const items = [first, { ...first, price: first.price * dearer, orderCost: first.orderCost * dearer }];
      const budget = share * purchases(items);
      const splits = Array.from(
        { length: 13 },
        (_, step) => bestWith(items[0], (budget * step) / 12) + bestWith(items[1], budget - (budget * step) / 12),
      );
      expect(allocate(items, budget).profit).toBeGreaterThanOrEqual(Math.max(...splits) - 1e-9 * budget);
    }),
    seeded(25),
  );
});

test("a budget between two pack counts still buys the best whole-pack policy", () => {
  const item = { ...EXAMPLE_ITEM, backorderFraction: 0.7, packSize: 55 };
  for (let budget = 10100; budget < 12200; budget += 100) {
    const found = searchPolicies(item, (t, psi) => {
      const { profit, spend } = printedFigures(item, t, psi);
      return profit * Math.min(1, budget / spend);
    });
    expect(allocate([item], budget).profit).toBeGreaterThanOrEqual(found - 1e-6);
  }
});

test("a large budget funds Table 3's profit policy, and a small one part of its ROI policy", () => {
  expect(allocate([EXAMPLE_ITEM], 1e6)).toMatchObject({
    profit: expect.closeTo(7879.12, 2),
    marginalRoi: 0,
    itemsFunded: 1,
  });
  expect(allocate([EXAMPLE_ITEM], 1000)).toMatchObject({
    profit: expect.closeTo(715.472, 3),
    marginalRoi: expect.closeTo(0.715472, 6),
  });
});

test("identical items are funded one after another, and a bad or loss-making one gets nothing", () => {
  const bad = invalid("demand is blank");
  // One item on its ROI policy spends 7576.98 / 0.715472 = 10590.2.
  const { rows } = allocate(
    [bad, EXAMPLE_ITEM, { ...EXAMPLE_ITEM, price: 9 }, EXAMPLE_ITEM, EXAMPLE_ITEM],
    1.5 * 10590.2,
  );
  expect(rows).toMatchObject([bad, { share: 1 }, { share: 0 }, { share: expect.closeTo(0.5, 4) }, { share: 0 }]);
});
