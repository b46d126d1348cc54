import { callFunction } from "../../src/functions/catalogue";
import published from "../fixtures/uncertain-published.json";
import { body, labelled, listed, notAvailable, spill, valueError } from "../support/cells";

const near = (value: number, digits = 6) => expect.closeTo(value, digits);
/** 10 a day for 12 days is a trigger of 120, and the economic order is 200. */
const DEFAULTS = labelled({ "Order cost": 20, "Carrying rate": 0.365, "Lead time (days)": 12 });
const KETTLE = { SKU: "Kettle", Demand: 3650, "Unit cost": 10, Price: 20 };
const BAD = { ...KETTLE, SKU: "Bad", Demand: "lots" };

describe("today's safety stock", () => {
  const noteOf = (name, today) => body(name, listed({ ...KETTLE, ...today }), "profit", DEFAULTS)[0].at(-1);

  test.each([
    [{ "Current order": 200, "Safety stock": 50 }, /50 units of safety stock count as waste/],
    [{ "Current order": 200, "Reorder point": 120.5 }, /^$/],
    // 5 of the 405 units that the change saves.
    [{ "Current order": 1000, "Reorder point": 125 }, /^$/],
    [{ "Current order": 200, "Reorder point": 400, demand_deviation: 100 }, /^$/],
  ])("in the gain of %j", (today, note) => expect(noteOf("GAIN", today)).toMatch(note));

  test.each([
    [{ "On hand": 400, "Reorder point": 220 }, /100 units of safety stock count as excess/],
    [{ "On hand": 300, "Reorder point": 220 }, /^$/],
    [{ "On hand": 400 }, /^$/],
  ])("in the excess of %j", (today, note) => expect(noteOf("ORDERS", today)).toMatch(note));
});

describe("ROI.GAIN", () => {
  test("has today's figure before the best one's, and a bad row spoils only itself", () => {
    const today = { "Current order": 365, "Reorder point": 150 };
    const rows = body("GAIN", listed({ ...KETTLE, ...today }, { ...BAD, ...today }), "profit", DEFAULTS);
    // 10 orders and 182.5 + 30 units held, against 18.25 orders and 100 units.
    const [before, after] = [200 + 3.65 * 212.5, 730];
    const figures = [365, 200, 150, 120, 1, 1, 2125, 1000, 73000 / (36500 + before) - 1, 73000 / (36500 + after) - 1];
    expect(rows[0]).toEqual([
      "Kettle",
      ...[...figures, 36500 - before, 36500 - after, before - after, 1125].map((figure) => near(figure)),
      expect.stringMatching(/No demand_deviation .* 30 units of safety stock/),
    ]);
    expect(rows[1]).toMatchObject({ 1: 365, 3: 150, 13: valueError(/lots/), 15: expect.stringMatching(/lots/) });
  });

  test("says when a trigger is priced with no lead time", () => {
    const inputs = listed({ ...KETTLE, "Current order": 365, "Reorder point": 150 });
    expect(body("GAIN", inputs, "", DEFAULTS.slice(0, 2))[0][15]).toMatch(/No lead_time/);
  });

  test("prices a published policy for uncertain demand", () => {
    const [row] = body("GAIN", labelled(published.cases[1].inputs), "profit");
    expect(row[11]).toBeCloseTo(130000 - published.cases[1].answer.overhead, 6);
  });

  test("takes ROI.POLICY's own answer as no gain at all", () => {
    const item = { ...KETTLE, demand_deviation: 300, min_fill_rate: 0.97, "review_interval (days)": 7 };
    const [[current_order, current_reorder_point]] = body(
      "POLICY",
      listed(item),
      "",
      "lot_size,reorder_position",
      DEFAULTS,
    );
    const [row] = body("GAIN", listed({ ...item, current_order, current_reorder_point }), "", DEFAULTS);
    expect(row.slice(13)).toEqual([0, 0, ""]);
  });
});

describe("ROI.ORDERS", () => {
  const stock = { Supplier: "Acme", "On hand": 50, "On order": 30 };

  test("gives each item's order, and a bad count spoils only what needs it", () => {
    const uncounted = { ...KETTLE, SKU: "Pot", ...stock, "On hand": "many" };
    const rows = body("ORDERS", listed({ ...KETTLE, ...stock }, uncounted, { ...BAD, ...stock }), "", DEFAULTS);
    expect(rows[0]).toEqual(["Kettle", "Acme", "urgent", 80, near(120), 200, 2000, near(5), 0, 0, ""]);
    expect(rows[1]).toMatchObject({ 4: near(120), 5: valueError(/many/), 10: expect.stringMatching(/many/) });
    expect(rows[2]).toMatchObject({ 1: "Acme", 3: 80, 5: valueError(/lots/), 10: expect.stringMatching(/lots/) });
  });

  test("says when there is no lead time", () => {
    expect(body("ORDERS", listed({ ...KETTLE, ...stock }), "", DEFAULTS.slice(0, 2))[0][10]).toMatch(/No lead_time/);
  });
});

describe("a cap on stock", () => {
  test("ROI.STOCK_CAP has ROI.POLICY's columns, at the true carrying rate", () => {
    expect(spill("STOCK_CAP", listed(KETTLE), 1e6, "", DEFAULTS)).toEqual(
      spill("POLICY", listed(KETTLE), "profit", "", DEFAULTS),
    );
    const thin = { ...KETTLE, SKU: "Thin", Price: 10.25 };
    expect(body("STOCK_CAP", listed(KETTLE, thin, BAD), 500, "lot_size,profit,note", DEFAULTS)).toEqual([
      [near(100), near(36500 - 730 - 182.5), ""],
      [0, 0, expect.stringMatching(/^Not stocked/)],
      [valueError(/lots/), valueError(/lots/), expect.stringMatching(/^Left out of the cap.*lots/)],
    ]);
  });

  test("a cap that is blank or cannot be met is an error", () => {
    const held = listed({ ...KETTLE, min_order: 80, min_fill_rate: 1 });
    expect(callFunction("STOCK_CAP", [held, 300, "", DEFAULTS])).toEqual(notAvailable(/least stock possible is 400\./));
    expect(callFunction("STOCK_CAP", [held, null, "", DEFAULTS])).toEqual(valueError(/^cap is blank or 0/));
  });

  test("ROI.STOCK_CURVE has a row per cap, in the heading's unit", () => {
    expect(body("STOCK_CURVE", listed(KETTLE), [["Cap ($000)"], [0.5], [2], ["x"]], DEFAULTS)).toEqual([
      [500, near(500), near(35587.5), near(35587.5 / 37412.5), 1, near(3 * 0.365)],
      [2000, near(1000), near(35770), near(35770 / 37230), 1, 0],
      Array(6).fill(valueError(/caps is "x"/)),
    ]);
    expect(body("STOCK_CURVE", listed(KETTLE), null, DEFAULTS).at(-1).slice(0, 2)).toEqual([1000, near(1000)]);
    expect(callFunction("STOCK_CURVE", [listed(KETTLE), [Array(500).fill(1)], DEFAULTS])).toEqual(
      valueError(/200 caps/),
    );
  });

  test("ROI.STOCK_CURVE says which items its totals leave out", () => {
    const [header, row] = spill("STOCK_CURVE", listed(KETTLE, BAD), 500, DEFAULTS);
    expect(header[0]).toMatch(/leaves out 1 bad item. "Bad": .*lots/);
    expect(row[2]).toBeCloseTo(35587.5, 6);
  });
});

test.each([
  ["GAIN", ""],
  ["ORDERS", ""],
  ["STOCK_CAP", 500, ""],
])("the row's doubts reach the note of ROI.%s", (id, ...args) => {
  const item = { ...KETTLE, "Demand std dev": 300, "On hand": 5, "Current order": 100 };
  expect(body(id, listed(item), ...args, DEFAULTS)[0].at(-1)).toMatch(/demand_deviation/);
});
