import { INPUTS } from "../../src/model/inputs";
import { makeItem } from "../../src/model/item";

test("each input keeps to its own field of an item", () => {
  const fields = Object.fromEntries(INPUTS.map(({ field }, at) => [field, at + 0.5]));
  expect(makeItem(fields)).toEqual({ ...fields, demandShape: "gamma" });
});
