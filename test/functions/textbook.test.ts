import textbook from "../fixtures/textbook.json";
import { body, labelled } from "../support/cells";
import { expectPrinted } from "../support/printed";

/** The sources give no price, and any price high enough gives their policy. */
function inputsOf({ model, inputs }) {
  return {
    demand: inputs.demand,
    order_cost: inputs.orderCost,
    ...(model === "allUnits" ? {} : { unit_cost: inputs.unitCost ?? 1 }),
    price: 1000,
    holding_cost: inputs.holdingCost ?? 0,
    carrying_rate: inputs.holdingRate ?? 0,
    backorder_fraction: model === "backorder" ? 1 : 0,
    backorder_time_cost: inputs.backorderCostPerTime ?? 0,
    lead_time: inputs.leadTime ?? 0,
    period: "day",
  };
}

test.each(textbook.cases.filter(({ model }) => model !== "allUnits"))("$id is as published", (example) => {
  const { demand, givenQ, givenStockoutFraction: short = 0 } = example.inputs;
  const columns = "lot_size,cycle,fill_rate,max_backorder,spend,purchase_cost,reorder_point";
  const inputs = labelled(inputsOf(example));
  const [[Q, cycle, fillRate, maxBackorder, spend, purchases, reorderPoint]] = (
    givenQ
      ? body("EVALUATE", inputs, (givenQ * (1 - short)) / demand, (givenQ * short) / demand, columns)
      : body("POLICY", inputs, "profit", columns)
  ) as number[][];
  const figures = {
    Q,
    cycle,
    stockoutFraction: 1 - fillRate,
    maxBackorder,
    cost: spend - purchases,
    costWithPurchases: spend,
    reorderPoint,
  };
  for (const [name, printed] of Object.entries(example.published)) expectPrinted(figures[name], printed);
});

describe.each(["roi", "profit"])("under %s", (objective) => {
  test.each(textbook.cases.filter(({ model }) => model === "allUnits"))(
    "the discount of $id is as published",
    (example) => {
      const { breaks, prices, demand } = example.inputs;
      const rows = body(
        "PRICE_BREAKS",
        labelled(inputsOf(example)),
        breaks.map((from, tier) => [from, prices[tier]]),
        objective,
      );
      const best = rows.filter((row) => row[7] === "yes") as number[][];
      expect(best).toHaveLength(1);
      expectPrinted(best[0][4], example.published.Q);
      if (example.published.costWithPurchases)
        expectPrinted(1000 * demand - best[0][6], example.published.costWithPurchases);
    },
  );
});

test("a lead time longer than the cycle counts the order on its way (Taha, Example 13.3-1)", () => {
  const example = textbook.cases.find(({ id }) => id === "taha-13.3-1");
  expect(body("POLICY", labelled(inputsOf(example)), "roi", "reorder_position")).toEqual([[expect.closeTo(1200, 9)]]);
});
