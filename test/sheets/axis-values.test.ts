import fc from "fast-check";
import { checkItem } from "../../src/model/check";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { CORE_INPUTS } from "../../src/model/inputs";
import { axisValues } from "../../src/sheets/order/axis-values";
import { limitedItem, seeded } from "../support/items";

test.each([
  ["price", {}, [12, 14, 16, 18, 20, 22, 24, 26, 28]],
  ["backorder_fraction", { backorderFraction: 0.45 }, [0, 0.1, 0.45, 0.7, 0.8, 0.85, 0.9, 0.95, 1]],
  ["lost_sale_time_cost", {}, [0, 1, 2, 3, 4, 5, 6, 7, 8]],
  ["max_order", {}, [100, 200, 300, 400, 500, 600, 700, 800, 900]],
  ["pack_size", { packSize: 6 }, [4, 5, 6, 7, 8, 9]],
  ["carrying_rate", { carryingRate: 2.5 }, [1.5, 1.75, 2, 2.25, 2.5, 2.75, 3]],
] as const)("the values of %s for %j", (key, changes, values) => {
  expect(axisValues({ ...EXAMPLE_ITEM, ...changes }, key, "sweep")).toEqual(values);
});

test("values rise, are allowed, and include the item's own", () => {
  fc.assert(
    fc.property(limitedItem, fc.constantFrom("sweep", "grid"), (item, use) => {
      for (const { key, field } of CORE_INPUTS) {
        const values = axisValues(item, key, use);
        expect(values.length).toBeGreaterThan(1);
        expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
        expect(values.flatMap((value) => checkItem({ ...item, [field]: value }) ?? [])).toEqual([]);
        if (item[field] > 0) expect(values).toContain(item[field]);
      }
    }),
    seeded(40),
  );
});
