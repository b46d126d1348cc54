import { FUNCTIONS } from "../../src/functions/catalogue";
import { borrowedNumbers, modelFormula } from "../../src/taskpane/functions/model-formula";
import { searchFunctions } from "../../src/taskpane/functions/search-functions";

const idsFor = (query: string) => searchFunctions(FUNCTIONS, query).map(({ id }) => id);

test.each([
  ["=roi.lot_size(", "LOT_SIZE"],
  ["price breaks", "PRICE_BREAKS"],
  ["break-even", "BREAKEVEN"],
  ["Budget", "BUDGET"],
  ["discount", "PRICE_BREAKS"],
])("%j finds %s first", (query, id) => {
  expect(idsFor(query)[0]).toBe(id);
});

test("a blank query lists everything in order, and nonsense nothing", () => {
  expect(idsFor(" ")).toEqual(FUNCTIONS.map(({ id }) => id));
  expect(idsFor("zebra")).toEqual([]);
});

test.each([
  ["INPUTS", "=ROI.INPUTS(roi_inputs)"],
  ["COMPARE", '=ROI.COMPARE(roi_inputs,"roi,profit")'],
  ["SWEEP", '=ROI.SWEEP(roi_inputs,"backorder_fraction",{0.7,0.8,0.9})'],
])("%s can read a Model sheet in place of the example's inputs and defaults", (name, formula) => {
  expect(
    modelFormula(
      FUNCTIONS.find(({ id }) => id === name)!,
      "roi_inputs",
    ),
  ).toBe(formula);
});

test("the example's numbers that stay beside a Model sheet's inputs are named", () => {
  const noteFor = (name: string) => borrowedNumbers(FUNCTIONS.find(({ id }) => id === name)!);
  expect(noteFor("PRICE_BREAKS")).toMatch(/^The numbers given for breaks are only an example/);
  expect(noteFor("COMPARE")).toBeUndefined();
});
