import * as library from "../src/index";

const item = {
  demand: 1000,
  orderCost: 500,
  unitCost: 10,
  price: 20,
  holdingCost: 1.5,
  carryingRate: 0.3,
  backorderFraction: 0.8,
  backorderFixedCost: 0.1,
  backorderTimeCost: 5,
};

test("each function gives the paper's figures", () => {
  expect(library.optimise(item).roi).toBeCloseTo(0.715472, 6);
  expect(library.evaluate(item, { t: 0.471306, psi: 0.010219 }).profit).toBeCloseTo(7879.12, 2);
  expect(library.figure(library.optimise(item), "reorder_point")).toBeCloseTo(-800 * 0.31172, 2);
  expect(library.compare(item).roiGain).toBeCloseTo(0.0929402, 7);
  expect(library.sweep(item, "backorder_fraction", [0.9])[0].roiGain).toBeCloseTo(0.0141365, 7);
  expect(library.sensitivity(item)[0].effects[0]).toBeCloseTo(-0.0850129, 7);
  expect(library.breakEven(item, "backorder_fraction", 0.709477)).toBeCloseTo(0.7, 4);
  expect(library.frontier(item, 3)[1].roi).toBeCloseTo((0.65463 + 0.715472) / 2, 6);
  expect(library.hurdle(item, 0).profit).toBeCloseTo(7879.12, 2);
  expect(library.priceBreaks(item, [{ fromQuantity: 0, unitCost: 10 }])).toMatchObject([
    { best: true, solution: { t: expect.closeTo(0.368578, 6) } },
  ]);
  expect(library.allocate([item], 1000).profit).toBeCloseTo(715.472, 3);
});

test.each([
  [() => library.optimise({ ...item, min_order: 5 }), /no field "min_order". Use minOrder/],
  [() => library.optimise({ ...item, price: "20" }), /price is not a number/],
  [() => library.optimise({ ...item, carryingRate: 30 }), /3000%/],
  [() => library.optimise(item, "irr"), /objective/],
  [() => library.evaluate(item, { t: 1 }), /psi is not a finite number/],
  [() => library.compare(item, []), /objectives is empty/],
  [() => library.hurdle(item, 0.9), /best ROI is 71.5472%/],
  [() => library.allocate([item], -1), /budget is -1/],
])("a call with no answer throws its cause (%#)", (call, message) => {
  expect(call).toThrow(library.ProblemError);
  expect(call).toThrow(message);
});

test("a bad item in a list is a Problem in its own row", () => {
  expect(library.allocate([{ ...item, demand: 0 }, item], 1000).rows.map(library.isProblem)).toEqual([true, false]);
});
