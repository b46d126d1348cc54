import { OUTPUT, OUTPUTS } from "../../src/analysis/outputs";
import { solve } from "../../src/analysis/solve";
import type { SheetRequest } from "../../src/sheets/order/sheet-order";
import { answer } from "../support/items";
import { bookFor, MODES, nearly, ordersOf, scenarioOf, shown, tableOf, UNCERTAIN } from "./orders";

const GRID = { kind: "grid", rowParameter: "demand", columnParameter: "order_cost", objective: "roi" } as const;

describe.each(MODES)("as %s", (mode) => {
  test("a sweep gives the paper's Example 1 as an order and days", () => {
    const book = bookFor(mode, [{ kind: "sweep", parameter: "backorder_fraction", values: [0.8], withNpv: false }]);
    const [t, psi] = [0.368578, 0.31172];
    expect([ordersOf(book)[0].slice(0, 5)]).toEqual(
      nearly([[0.8, 617.95, 365 * (t + psi), 365 * psi, t / (t + psi)]], 1e-5),
    );
  });

  test("a time is swept in days, whatever the period", () => {
    const request: SheetRequest = { kind: "sweep", parameter: "max_stockout", values: [12 / 365], withNpv: false };
    const book = bookFor(mode, [request], scenarioOf({}, { period: "month" }));
    expect(book.get("Sweep", 4, 0)).toBe("Maximum stock-out (days)");
    expect([[0, 3].map((column) => ordersOf(book)[0][column])]).toEqual(nearly([[1, 1]]));
  });

  test("figures that are equal but for rounding are equal on a heat map", () => {
    const values = { rowValues: [700, 1100, 1300], columnValues: [310, 470, 590] };

    const book = bookFor(mode, [{ ...GRID, ...values, output: "fill_rate" }], scenarioOf({ minFillRate: 0.93 }));
    expect(new Set(book.cells("Grid", book.plan("Grid").colourScales[0].area).flat())).toEqual(new Set([0.93]));
  });
});

test("so are those that a search has found", () => {
  const book = bookFor("values", [{ ...GRID, output: "fill_rate" }], UNCERTAIN);
  expect(new Set(book.cells("Grid", book.plan("Grid").colourScales[0].area).flat())).toEqual(new Set([0.98]));
});

test("a plain grid gives every number that the model has", () => {
  const keys = OUTPUTS.filter(({ measure }) => measure !== "text").map(({ key }) => key);
  const scenario = scenarioOf({ leadTime: 0.9, packSize: 25, lostSaleFixedCost: 0.1 }, { period: "month" });
  const requests = keys.map((output) => ({ ...GRID, rowValues: [1000], columnValues: [500], output }));
  const book = bookFor("plain", requests, scenario);
  const best = answer(solve(scenario.item, "roi"));
  expect([book.plans.slice(1).map(({ name }) => tableOf(book, name)[0][1])]).toEqual(
    nearly(shown([keys.map((key) => OUTPUT[key].of(best, "month"))])),
  );
});
