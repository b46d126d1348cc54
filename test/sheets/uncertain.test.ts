import { OUTPUT } from "../../src/analysis/outputs";
import { solve } from "../../src/analysis/solve";
import { INPUT, OPT_IN_INPUTS } from "../../src/model/inputs";
import type { Item } from "../../src/model/item";
import { isProblem } from "../../src/model/problem";
import { axisValues } from "../../src/sheets/order/axis-values";
import { previewOrder } from "../../src/sheets/order/preview-order";
import type { SheetRequest } from "../../src/sheets/order/sheet-order";
import { answer } from "../support/items";
import {
  after,
  bookFor,
  EVERY_SHEET,
  MODES,
  nearly,
  ordersOf,
  plansFor,
  scenarioOf,
  tableOf,
  UNCERTAIN,
} from "./orders";

const GRID = {
  kind: "grid",
  rowParameter: "price",
  columnParameter: "demand",
  output: "roi",
  objective: "roi",
} as const;

test.each(MODES)("%s sheets for the paper's item never mention uncertain demand", (mode) => {
  const cells = JSON.stringify(plansFor(mode, EVERY_SHEET).map(({ blocks, names }) => [blocks, names]));
  expect(cells.replace("with no safety stock", "")).not.toMatch(
    /deviation|review|shape|service.level|max.{1,5}cover|safety/i,
  );
});

describe.each(["live", "values"] as const)("%s sheets for an uncertain item", (mode) => {
  const book = bookFor(mode, EVERY_SHEET, UNCERTAIN);

  test("show the model's safety stock and service level, and no NPV", () => {
    const best = (["roi", "profit"] as const).map((objective) => answer(solve(UNCERTAIN.item, objective)));
    const results = book.named("roi_results");
    for (const key of ["lot_size", "safety_stock", "service_level", "reorder_position", "profit"] as const) {
      const wanted = best.map((policy) => OUTPUT[key].of(policy) as number);
      expect([after(results, OUTPUT[key].label).slice(0, 2)]).toEqual(nearly([wanted], 1e-6));
    }
    expect(results[0]).not.toContain("NPV policy");
    expect(after(book.page("Model"), "ROI policy")[0]).toMatch(/when stock on hand plus on order falls to.*98.00%/);
    expect(book.page("Model").join()).toContain("NPV is defined only for steady demand");
    expect(book.page("Model").flat().filter(isProblem)).toEqual([]);
    expect(tableOf(book, "Sweep")[0]).toHaveLength(11);
  });

  test("step its lead time and deviations too", () => {
    const stepped = tableOf(book, "Sensitivity").map(([, key]) => key);
    expect(stepped).toEqual(expect.arrayContaining(["demand_deviation", "review_interval", "lead_time"]));
    expect(stepped).not.toContain("lead_time_deviation");
  });
});

test("a live Model sheet passes on every input that is typed into it", () => {
  const book = bookFor("live", [], UNCERTAIN);
  let item = UNCERTAIN.item;
  for (const [edit, changes] of [
    [{ roi_demand_deviation: 120 }, { demandDeviation: 120 }],
    [{ roi_lead_time_deviation: 5 }, { leadTimeDeviation: 5 / 365 }],
    [{ roi_review_interval: 14 }, { reviewInterval: 14 / 365 }],
    [{ roi_demand_shape: "normal" }, { demandShape: "normal" }],
    [{ roi_min_service_level: 0.97 }, { minServiceLevel: 0.97 }],
    [{ roi_max_cover: 120 }, { maxCover: 120 / 365 }],
  ] as const) {
    const before = answer(solve(item, "roi")).safetyStock;
    item = { ...item, ...changes };
    book.edit(edit);
    const [safetyStock] = after(book.named("roi_results"), "Safety stock");
    expect(safetyStock).toBeCloseTo(answer(solve(item, "roi")).safetyStock, 3);
    if (!("roi_max_cover" in edit)) expect(safetyStock).not.toBeCloseTo(before, 1);
  }
  expect(after(book.named("roi_results"), "Peak stock")[0]).toBeCloseTo((1000 * 120) / 365, 4);
});

test.each(OPT_IN_INPUTS.map(({ key }) => key))("%s can be swept, also from a steady item", (key) => {
  for (const scenario of [UNCERTAIN, scenarioOf({ leadTime: 0.1, minFillRate: 0.95 })]) {
    const book = bookFor("live", [{ kind: "sweep", parameter: key, withNpv: true }], scenario);
    const wanted = axisValues(scenario.item, key, "sweep").map((value) => {
      const best = solve({ ...scenario.item, [INPUT[key].field]: value }, "roi");
      const tried = INPUT[key].measure === "time" ? 365 * value : value;
      return isProblem(best) ? [tried, "", "", ""] : [tried, best.lotSize, 365 * best.cycle, best.fillRate];
    });
    expect(wanted.filter(([, quantity]) => quantity !== "").length).toBeGreaterThan(5);
    expect(ordersOf(book).map((row) => [0, 1, 2, 4].map((column) => row[column]))).toEqual(nearly(wanted, 1e-6));
  }
});

test("a sweep of an uncertain item shows its safety stock", () => {
  const book = bookFor("live", [{ kind: "sweep", parameter: "demand", values: [2000], withNpv: false }], UNCERTAIN);
  const wanted = (["roi", "profit"] as const).map(
    (aim) => answer(solve({ ...UNCERTAIN.item, demand: 2000 }, aim)).safetyStock,
  );
  expect([[ordersOf(book)[0][3], ordersOf(book)[0][7]]]).toEqual(nearly([wanted], 1e-6));
});

test.each([
  ["plain", UNCERTAIN, [], /With a demand deviation and a review interval .* Choose live formulas or values/],
  ["plain", scenarioOf(), [{ ...GRID, rowParameter: "lead_time_deviation" }], /With a lead time deviation/],
  ["live", UNCERTAIN, [{ ...GRID, objective: "npv" }], /NPV is defined only for steady demand/],
  ["values", scenarioOf(), [{ ...GRID, rowParameter: "review_interval", output: "annuity" }], /NPV is defined only/],
] as const)("what is not defined is refused with the reason (%#)", (mode, scenario, requests, reason) => {
  expect(() => plansFor(mode, [...requests], scenario)).toThrow(reason);
  expect(previewOrder({ scenario, mode, requests }).refusal).toMatch(reason);
});

test("a sweep says why it leaves NPV out", () => {
  const requests: SheetRequest[] = [{ kind: "sweep", parameter: "price", withNpv: true }];
  expect(previewOrder({ scenario: UNCERTAIN, mode: "live", requests })).toEqual({
    notes: [expect.stringMatching(/leaves out the NPV policy.*only for steady demand/)],
  });
});

test.each(["live", "values"] as const)("a %s Model sheet says when the ROI policy waits for an empty shelf", (mode) => {
  const warning = (changes: Partial<Item>) =>
    bookFor(mode, [], scenarioOf({ ...UNCERTAIN.item, ...changes })).get("Model", 5, 0);
  expect(warning({})).toBe("");
  expect(warning({ backorderFraction: 0, minFillRate: 0 })).toMatch(/^ROI policy: .*empty shelf/);
});

test("no fill rate that is offered for an uncertain item is out of reach", () => {
  const requests: SheetRequest[] = [{ kind: "sweep", parameter: "min_fill_rate", withNpv: false }];
  expect(bookFor("values", requests, UNCERTAIN).page("Sweep").flat().filter(isProblem)).toEqual([]);
});
