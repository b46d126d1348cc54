import fc from "fast-check";
import { freeNameSuffix, uniqueSheetName } from "../../src/sheets/names";
import { seeded } from "../support/items";

test.each([
  ["Model", [], "Model"],
  ["Model", ["MODEL", "model 2"], "Model 3"],
  ["Bob's A/B", [], "Bob's A B"],
  ["'[draft]'", [], "draft"],
  ["history", [], "history 2"],
  ["???", [], "Sheet"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
  [`${"x".repeat(30)}📦`, [], "x".repeat(30)],
])("%s among %j is %s", (wanted, taken, name) => {
  expect(uniqueSheetName(wanted, taken)).toBe(name);
});

test("any text gives a name that Excel allows, and a different one the second time", () => {
  fc.assert(
    fc.property(fc.string({ maxLength: 50, size: "max" }), (wanted) => {
      const first = uniqueSheetName(wanted, []);
      const second = uniqueSheetName(wanted, [first.toLowerCase()]);
      expect(second).not.toBe(first);
      for (const name of [first, second]) expect(name).toMatch(/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/);
    }),
    seeded(300),
  );
});

test("a family of defined names takes the first ending that is free for all of them", () => {
  expect(freeNameSuffix(["roi_inputs", "roi_price"], ["total"])).toBe("");
  expect(freeNameSuffix(["roi_inputs", "roi_price"], ["ROI_PRICE", "roi_inputs_2"])).toBe("_3");
});
