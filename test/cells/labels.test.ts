import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { inputKeyOf, readLabel } from "../../src/cells/meaning/labels/read-label";
import { readLabelWarily } from "../../src/cells/meaning/labels/near-misses";
import { type InputKey, CORE_INPUTS, unitOf } from "../../src/model/inputs";
import { PERIODS } from "../../src/model/period";

const SPELLINGS: Partial<Record<InputKey, string[]>> = {
  demand: [
    "Annual Demand",
    "Avg_Weekly_Units_Sold",
    "Yearly usage",
    "Sales volume",
    "Démand",
    "lambda",
    "Demand (D)",
    "Units per year",
    "1. Demand*",
  ],
  order_cost: [
    "Ordering Cost ($)",
    "Setup cost",
    "Set-up cost",
    "Cost per order",
    "Cost of placing an order",
    "Order cost (K)",
    "k",
  ],
  unit_cost: [
    "Unit_COGS_USD",
    "PurchasePrice",
    "Cost",
    "Cost price",
    "Price paid",
    "Landed cost / unit",
    "Std cost",
    "Buy price (€)",
  ],
  price: ["retail_price", "Unit_Price_USD", "Selling price", "RRP", "Price ex VAT", "Revenue per unit"],
  holding_cost: ["Holding cost ($/unit/yr)", "Storage cost per unit-month", "Carrying cost", "h₀", "h_0"],
  carrying_rate: [
    "annual_holding_rate",
    "Annual Holding Cost (%)",
    "Holding cost as a percentage of cost",
    "Cost of capital",
  ],
  backorder_fraction: ["rho", "Backorder %", "Fraction of demand backordered", "% of customers who wait"],
  backorder_fixed_cost: ["ω₀", "omega_0", "Fixed back-order cost", "Backorder cost (ω0)"],
  backorder_time_cost: ["omega", "Backorder cost per unit per year", "Backorder cost (ω)"],
  lost_sale_fixed_cost: ["eta0", "Cost per lost sale", "Goodwill cost"],
  lost_sale_time_cost: ["Lost sales cost per unit per month"],
  min_order: ["MOQ", "MoQ", "Min order qty", "Minimum Order Quantity (MOQ)"],
  max_order: ["Max lot size"],
  pack_size: ["case_pack", "Units per case", "Order multiple", "Carton qty"],
  max_stockout: ["Max wait (days)", "Max out-of-stock time"],
  min_fill_rate: ["Target fill rate %"],
  lead_time: ["Lead Time (days)", "lead-time", "LeadTime", "LT (wks)", "Supplier lead time in weeks"],
};
const CASES = Object.entries(SPELLINGS).flatMap(([key, labels]) => labels.map((label) => [label, key]));

describe("inputKeyOf", () => {
  test.each(CORE_INPUTS)("reads $key back from its key, label, symbol and unit", (spec) => {
    const withUnits = PERIODS.map((period) => `${spec.label} (${unitOf(spec, period)})`);
    for (const text of [spec.key, spec.label, spec.symbol || spec.key, ...withUnits])
      expect([text, inputKeyOf(text)]).toEqual([text, spec.key]);
  });

  test.each(CASES)("reads %j as %s", (label, key) => expect(inputKeyOf(label)).toBe(key));
});

describe("units in a label", () => {
  test.each([
    ["Demand p.a.", { period: "year" }],
    ["Demand 2025", { period: "year" }],
    ["Demand/qtr", { period: "quarter" }],
    ["Units sold a week", { period: "week" }],
    ["DAILYDEMAND", { period: "day" }],
    ["Lead time (d)", { period: "day" }],
    ["Demand ('000)", { scale: 1000 }],
    ["Demand (1,000s)", { scale: 1000 }],
    ["Demand (k)", { scale: 1000 }],
    ["Demand in millions", { scale: 1e6 }],
    ["Order cost ($k)", { scale: 1000, currency: "$" }],
    ["Order cost (kEUR)", { scale: 1000, currency: "eur" }],
    ["Unit cost (cents)", { scale: 0.01 }],
    ["Carrying rate (per cent)", { percent: "if-above-1" }],
    ["Price per kg", { countedIn: "kg" }],
    ["Order cost (K)", {}],
    ["Demand per period", { inPeriods: true }],
  ])("%j", (label, units) => expect(readLabel(label)).toEqual({ role: "input", key: expect.any(String), ...units }));
});

describe("labels that name no input", () => {
  test.each(
    ["Gross_Margin_Pct", "backlog", "China_Tariff_Rate_Pct", "Avg stock", "Stock value", "Safety stock (days)"]
      .concat(["Lead time demand", "Lead time variance (days)", "Annual sales"])
      .concat(["Total cost", "Cost centre", "Freight cost", "Competitor price", "Orders per year"])
      .concat(["Min order value", "Discount %", "Fill rate", "Backorders", "Lost sales", "Rack size"])
      .concat(["Total holding cost", "Max reorder level", "Grade C", "Price B", "constructor", "__proto__", ""]),
  )("%j is ignored", (label) => expect(readLabelWarily(label)).toEqual({ role: "ignored" }));

  test.each([
    ["Units_On_Hand", "on_hand"],
    ["Units_On_Order", "on_order"],
    ["Reorder_Point_Units", "current_reorder_point"],
    ["Min stock", "current_reorder_point"],
    ["Safety_Stock_Units", "current_safety_stock"],
    ["Order quantity", "current_order"],
    ["Demand std dev", "demand_deviation"],
    ["Review period", "review_interval"],
  ])("%j is no core input, but %s", (label, key) => expect(readLabelWarily(label)).toMatchObject({ key }));

  test.each([
    ["Backorder fracton", "backorder_fraction"],
    ["Leadtme days", "lead_time"],
    ["Carying rate", "carrying_rate"],
    ["Backorder cost", "backorder_time_cost"],
    ["Stockout cost (estimate)", "lost_sale_fixed_cost"],
    ["Share who hang on (ρ)", "backorder_fraction"],
    ["Lead time (working days)", "lead_time"],
    ["Lead time hours", "lead_time"],
    ["Holding cost per 100 units", "holding_cost"],
    ["Holding cost (% of price)", "carrying_rate"],
    ["Holding cost incl. insurance", "holding_cost"],
    ["Backorder penalty paid to dealers", "backorder_fixed_cost"],
    ["Min order ($)", "min_order"],
    ["Days of demand", "demand"],
    ["Bi-weekly demand", "demand"],
    ["Annual demand per month", "demand"],
    ["Demand (M)", "demand"],
    ["Annual ordering cost", "order_cost"],
    ["Order cost per unit", "order_cost"],
    ["Order_Cost_K_USD", "order_cost"],
  ])("%j is a near miss of %s", (label, key) => {
    expect(readLabelWarily(label)).toMatchObject({ role: "unclear", keys: expect.arrayContaining([key]) });
  });
});

describe("any label", () => {
  const options = { seed: 2021, numRuns: 1000 };
  const known = fc.constantFrom(...CASES, ...CORE_INPUTS.map(({ label, key }) => [label, key]));

  test("keeps its meaning in another case, with other separators and with accents", () => {
    const changes = fc.subarray<(text: string) => string>([
      (text) => text.replace(/(?<=[a-z]{2})[ _](?=[a-z]{2})/gi, ""),
      (text) => text.replace(/(?<!\.) /g, "_"),
      (text) => text.replace(/[ _]/g, "\u00a0\n"),
      (text) => text.replace("e", "é"),
      (text) => text.toUpperCase(),
      (text) => text.toLowerCase(),
      (text) => ` ${text}: `,
    ]);
    fc.assert(
      fc.property(known, changes, ([label], steps) => {
        const changed = steps.reduce((text, step) => step(text), label);
        expect([changed, readLabel(changed)]).toEqual([changed, readLabel(label)]);
      }),
      options,
    );
  });

  test("stops being an input when a word is added that nothing explains", () => {
    const extra = fc.constantFrom("variance", "rank", "change", "budget", "old", "flag", "error");
    fc.assert(
      fc.property(known, extra, fc.boolean(), ([label], word, first) => {
        expect(inputKeyOf(first ? `${word} ${label}` : `${label} ${word}`)).toBeUndefined();
      }),
      options,
    );
  });

  test("is read without a throw", () => {
    const pieces = fc.constantFrom(...CASES.flatMap(([label]) => label.split(/\b/)));
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces }));
    fc.assert(
      fc.property(text, (label) => {
        expect(["input", "unclear", "ignored", "name", "period"]).toContain(readLabelWarily(label).role);
      }),
      options,
    );
  });
});

test("the manual's examples name the inputs that it says", () => {
  const manual = readFileSync(join(__dirname, "../../docs/ranges.md"), "utf8");
  const table = manual.slice(manual.indexOf("## Labels"), manual.indexOf("## Defaults"));
  const rows = table.split("\n").filter((line) => line.startsWith("| `"));
  const labels = rows.map((line) => [...line.matchAll(/`([^`]+)`/g)].map(([, label]) => label));
  expect(labels.map((row) => [...new Set(row.map(inputKeyOf))])).toEqual(CORE_INPUTS.map(({ key }) => [key]));
});
