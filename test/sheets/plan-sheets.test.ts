import fc from "fast-check";
import { OUTPUTS } from "../../src/analysis/outputs";
import { INPUTS } from "../../src/model/inputs";
import { OrderRefused } from "../../src/sheets/order/check-order";
import { modeLimits } from "../../src/sheets/order/mode-limits";
import { SOURCES_OF_UNCERTAINTY } from "../../src/sheets/model/held-inputs";
import { callsAddIn, isFormula } from "../../src/sheets/plan";
import type { SheetRequest } from "../../src/sheets/order/sheet-order";
import { ROI_NOTE } from "../../src/sheets/drawing/theme";
import { blockArea, contains, overlap } from "../../src/workbook/areas";
import { checkPlans } from "../../src/workbook/check-plans";
import { areaAt } from "../support/ironcalc";
import { limitedItem, seeded } from "../support/items";
import { after, AWKWARD, bookFor, EVERY_SHEET, formulasOf, MODES, plansFor, scenarioOf, tableOf } from "./orders";

const GRID = {
  kind: "grid",
  rowParameter: "price",
  columnParameter: "demand",
  output: "roi",
  objective: "roi",
} as const;
const SWEEP = { kind: "sweep", parameter: "price", withNpv: false } as const;
const EMPTY = { sheets: [], names: [] };

describe.each(MODES)("%s sheets", (mode) => {
  const plans = plansFor(mode, EVERY_SHEET);

  test("say what their ROI measures, and are set up to be read and printed", () => {
    expect(plans.map(({ name }) => name)).toEqual(["Model", "Sweep", "Sensitivity", "Tornado", "Grid", "Frontier"]);
    for (const { blocks, frozen, print, charts } of plans) {
      const note = blocks.find(({ cells }) => cells[0][0] === ROI_NOTE)!;
      expect(contains(print.area, blockArea(note))).toBe(true);
      expect(frozen.rows).toBeGreaterThan(0);
      for (const chart of charts) {
        expect([chart.title, chart.xAxis.title, chart.yAxis.title]).not.toContain("");
        expect(contains(print.area, chart.area)).toBe(true);
        expect(blocks.filter((block) => overlap(blockArea(block), chart.area))).toEqual([]);
      }
    }
  });

  test("never write one block over another", () => {
    for (const { blocks } of plans) {
      const areas = blocks.map(blockArea);
      expect(areas.filter((cells, index) => areas.slice(0, index).some((other) => overlap(cells, other)))).toEqual([]);
    }
  });

  test("mark both optima on the frontier", () => {
    const book = bookFor(mode, [{ kind: "frontier" }]);
    const marks = book.plan("Frontier").charts[0].series.slice(1);
    expect(
      marks.map(({ name, x, y }) => [name, ...[x, y].flatMap((cell) => book.cells("Frontier", cell).flat())]),
    ).toEqual([
      ["Profit policy", expect.closeTo(0.65463, 6), expect.closeTo(7879.12, 2)],
      ["ROI policy", expect.closeTo(0.715472, 6), expect.closeTo(7576.98, 2)],
    ]);
  });

  test.each(["=1+1", "-5", "007", "TRUE", "'quoted", 'Bob\'s "A/B"', "Demand", "Total", "week", "#N/A"])(
    "keep an item named %s as text, and out of every formula",
    (name) => {
      const book = bookFor(mode, [], scenarioOf({}, { name }));
      expect(book.named("roi_item")).toEqual([[name]]);
      expect(book.get("Model", 0, 0)).toBe(`${name}: Ordering policy`);
      expect(after(book.named("roi_results"), "Time in stock")[0]).toBeCloseTo(0.368578, 6);
      expect(formulasOf(book.plans)).toEqual(formulasOf(plans.slice(0, 1)));
    },
  );

  test("keep within Excel's limits for awkward items and at the largest sizes", () => {
    const values = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
    const largest: SheetRequest[] = [
      { ...SWEEP, values: values(101), withNpv: true },
      { ...GRID, rowValues: values(25), columnValues: values(25) },
      { ...GRID, rowValues: [20], columnValues: [1000] },
      { kind: "sensitivity", changes: values(20).map((step) => step / 100) },
    ];
    const orders = [
      ...Object.values(AWKWARD).map((scenario) => plansFor(mode, EVERY_SHEET, scenario)),
      plansFor(mode, largest),
    ];
    for (const each of orders) {
      checkPlans(each, EMPTY);
      const literals = formulasOf(each).flatMap((formula) => formula.match(/"(?:[^"]|"")*"/g) ?? []);
      expect(literals.filter((literal) => literal.length > 257)).toEqual([]);
    }
  });
});

test("values sheets hold no formula", () => {
  expect(formulasOf(plansFor("values", EVERY_SHEET))).toEqual([]);
});

test("plain sheets use only functions that every spreadsheet program has, and nothing that spills", () => {
  const plans = plansFor("plain", EVERY_SHEET);
  const bare = formulasOf(plans).map((formula) => formula.replace(/"(?:[^"]|"")*"|#VALUE!/g, ""));
  const allowed =
    "ABS AND COUNT COUNTIF FIXED IF IFERROR INDEX INT ISBLANK ISERROR ISNA ISNUMBER LOG10 MATCH MAX MEDIAN MID MIN NA NOT OR ROUND SIGN SQRT SUBSTITUTE SUM SUMPRODUCT TRIM VLOOKUP";
  expect(new Set(bare.flatMap((formula) => formula.match(/[\w.]+(?=\()/g) ?? []))).toEqual(new Set(allowed.split(" ")));
  expect(bare.filter((formula) => /[{#@]/.test(formula))).toEqual([]);
  expect(
    plans
      .flatMap(({ blocks }) => blocks.flatMap(({ cells }) => cells.flat()))
      .filter((cell) => isFormula(cell) && cell.spill),
  ).toEqual([]);
});

test("each live table is one spill that reads typed cells only, so no add-in call waits for another", () => {
  const plans = plansFor("live", EVERY_SHEET);
  const calls = plans.map((plan) => formulasOf([plan]).filter(callsAddIn));
  expect(calls.map((formulas) => formulas.length)).toEqual([3, 1, 1, 0, 2, 1]);
  const inputs = plans[0].names.find(({ name }) => name === "roi_inputs")!.area;
  plans.forEach((plan, index) => {
    for (const formula of calls[index]) {
      const [first, ...ranges] = formula
        .replace(/,"[^"]*"/g, "")
        .replace(/^=ROI\.\w+\(|\)$/g, "")
        .split(",");
      expect(first).toBe("roi_inputs");
      for (const [{ blocks }, read] of [
        [plans[0], inputs] as const,
        ...ranges.map((range) => [plan, areaAt(range)] as const),
      ]) {
        const source = blocks.find((block) => contains(blockArea(block), read))!;
        expect(source.cells.flat().filter(isFormula)).toEqual([]);
      }
    }
  });
});

test("any input can be swept, and any number mapped, for any item", () => {
  const numeric = OUTPUTS.filter(({ measure }) => measure !== "text").map(({ key }) => key);
  const keys = fc.uniqueArray(fc.constantFrom(...INPUTS.map(({ key }) => key)), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(limitedItem, keys, fc.constantFrom(...numeric), (item, [down, across], output) => {
      fc.pre(output !== "annuity" || ![down, across].some((key) => SOURCES_OF_UNCERTAINTY.includes(key)));
      const requests: SheetRequest[] = [
        { ...SWEEP, parameter: down },
        { ...GRID, rowParameter: down, columnParameter: across, output },
      ];
      const plans = plansFor("values", requests, scenarioOf(item));
      checkPlans(plans, EMPTY);
      expect(plans).toHaveLength(3);
    }),
    seeded(25),
  );
});

test.each([
  ["a bad input", scenarioOf({ demand: 0 }), [], /demand is blank or 0/],
  ["limits in conflict", scenarioOf({ minOrder: 900, maxOrder: 500 }), [], /min_order.*max_order/],
  ["a name too long", scenarioOf({}, { name: "x".repeat(256) }), [], /at most 255/],
  ["no values", scenarioOf(), [{ ...SWEEP, values: [] }], /from 1 to 101/],
  ["one value too many", scenarioOf(), [{ ...GRID, rowValues: Array(26).fill(20) }], /from 1 to 25/],
  ["a value out of range", scenarioOf(), [{ ...SWEEP, values: [20, -1] }], /price is -1/],
  ["a step that is no number", scenarioOf(), [{ kind: "sensitivity", changes: [0.1, NaN] }], /not a number/],
  ["a step of nothing", scenarioOf(), [{ kind: "sensitivity", changes: [0] }], /changes nothing/],
  ["one input twice", scenarioOf(), [{ ...GRID, columnParameter: "price" }], /two different inputs/],
  ["a heat map of text", scenarioOf(), [{ ...GRID, output: "regime" }], /needs a number/],
  ["NPV with no rate", scenarioOf({ carryingRate: 0 }), [{ ...GRID, objective: "npv" }], /rate to discount at/],
])("an order with %s is refused", (_, scenario, requests, message) => {
  const plan = () => plansFor("live", requests as SheetRequest[], scenario);
  expect(plan).toThrow(OrderRefused);
  expect(plan).toThrow(message);
});

test("without a rate the sweep leaves NPV out and says so, unless the rate is what it sweeps", () => {
  const scenario = scenarioOf({ carryingRate: 0 });
  const requests: SheetRequest[] = [{ ...SWEEP, withNpv: true }];
  const book = bookFor("live", [...requests, { ...SWEEP, parameter: "discount_rate", withNpv: true }], scenario);
  expect([tableOf(book, "Sweep")[0].length, tableOf(book, "Sweep 2")[0].length]).toEqual([11, 15]);
  expect(modeLimits({ scenario, mode: "live", requests }).notes).toEqual([
    expect.stringContaining("leaves out the NPV"),
  ]);
  expect(after(book.named("roi_results"), "Profit")[2]).toBe("no rate");
  expect(after(book.page("Model"), "NPV policy")[0]).toContain("Enter a discount rate");
});
