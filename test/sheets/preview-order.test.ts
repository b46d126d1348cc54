import type { Item } from "../../src/model/item";
import { previewOrder } from "../../src/sheets/order/preview-order";
import type { SheetRequest } from "../../src/sheets/order/sheet-order";
import { EVERY_SHEET, scenarioOf, UNCERTAIN } from "./orders";

const preview = (changes: Partial<Item>, requests: SheetRequest[] = EVERY_SHEET) =>
  previewOrder({ scenario: scenarioOf(changes), mode: "live", requests });
const FREE_WAITING = { backorderFraction: 0.6, backorderFixedCost: 0, backorderTimeCost: 0 };

test.each([
  ["the paper's example", {}],
  ["everyone waiting, so that a step up is not allowed", { backorderFraction: 1 }],
  ["free waiting under a floor on the fill rate", { ...FREE_WAITING, minFillRate: 0.95 }],
  ["an uncertain item", UNCERTAIN.item],
])("there is no warning for %s", (_, changes) => {
  const { warning, refusal } = preview(changes);
  expect([warning, refusal]).toEqual([undefined, undefined]);
});

test("customers who wait for nothing get a warning with the fix, even for the Model sheet alone", () => {
  for (const requests of [EVERY_SHEET, []])
    expect(preview(FREE_WAITING, requests).warning).toMatch(/waiting costs nothing: enter a backorder time cost/);
});

test("an item best never restocked is told to check its price", () => {
  expect(preview({ price: 11, backorderFraction: 0 }).warning).toMatch(/never restocked.*Check its price/);
});

test("values to try that spoil a sheet are named with it", () => {
  const sweep: SheetRequest = { kind: "sweep", parameter: "min_order", values: [400, 600, 700], withNpv: false };
  expect(preview({ maxOrder: 500 }, [sweep]).warning).toMatch(/^18 figures on the Sweep sheet .* is above max_order/);
});

test("a bad input is a refusal, not an exception", () => {
  expect(preview({ price: -1 }).refusal).toMatch(/price is -1/);
});
