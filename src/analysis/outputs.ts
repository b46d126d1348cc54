import type { Measure } from "../model/inputs";
import { annuityOf, checkDiscountRate } from "../model/npv";
import type { Objective } from "../model/policy";
import { type Problem, unavailable } from "../model/problem";
import { reorderPoint, reorderPosition } from "../model/reorder";
import type { Solution } from "./solve";

export const OBJECTIVE_LABEL: Readonly<Record<Objective, string>> = {
  roi: "ROI policy",
  profit: "Profit policy",
  npv: "NPV policy",
};

export type OutputKey =
  | "regime"
  | "t"
  | "psi"
  | "cycle"
  | "lot_size"
  | "max_stock"
  | "max_backorder"
  | "fill_rate"
  | "roi"
  | "profit"
  | "spend"
  | "revenue"
  | "purchase_cost"
  | "ordering_cost"
  | "stock_holding_cost"
  | "backorder_cost"
  | "lost_sale_cost"
  | "average_stock_value"
  | "annuity"
  | "reorder_point"
  | "reorder_position"
  | "limited_by";

export interface OutputSpec {
  key: OutputKey;
  label: string;
  /** Holds the word "period" where the period matters: see `unitOf`. */
  unit: string;
  description: string;
  measure: Measure | "text";
  /** A number may be infinite when the regime is unbounded. */
  raw(solution: Solution): number | string | Problem;
  /** As `raw`, but an infinite figure is a Problem that says what would bound it. */
  of(solution: Solution): number | string | Problem;
}

function output(
  key: OutputKey,
  label: string,
  unit: string,
  measure: OutputSpec["measure"],
  description: string,
  raw: OutputSpec["raw"],
): OutputSpec {
  const of = (solution: Solution): number | string | Problem => {
    const value = raw(solution);
    return typeof value === "number" && !Number.isFinite(value) ? whyUnbounded(solution) : value;
  };
  return { key, label, unit, description, measure, raw, of };
}

const WAITING_IS_FREE = unavailable(
  "No finite answer: waiting costs nothing per period, so a longer stock-out is always better. Enter a backorder_time_cost, or a max_stockout in a table function.",
);
const BETTER_UNSTOCKED = unavailable(
  "No finite answer: the item does better never restocked, so a longer stock-out is always better. Check price and costs, or set a max_stockout in a table function.",
);

export function whyUnbounded({ item }: Pick<Solution, "item">): Problem {
  return item.backorderFraction > 0 ? WAITING_IS_FREE : BETTER_UNSTOCKED;
}

/** Every figure that a table can show about a policy. */
export const OUTPUTS: readonly OutputSpec[] = [
  output(
    "regime",
    "Regime",
    "",
    "text",
    "The kind of policy: no shortage, planned shortage, indifferent or unbounded.",
    (s) => s.regime,
  ),
  output("t", "Time in stock", "periods", "time", "T: how long each delivery lasts.", (s) => s.t),
  output(
    "psi",
    "Time out of stock",
    "periods",
    "time",
    "Ψ: how long the shelf is empty before the next delivery.",
    (s) => s.psi,
  ),
  output("cycle", "Time between orders", "periods", "time", "T + Ψ.", (s) => s.cycle),
  output(
    "lot_size",
    "Order quantity",
    "units",
    "units",
    "Q: the units in each order, backorders included.",
    (s) => s.lotSize,
  ),
  output("max_stock", "Peak stock", "units", "units", "The stock just after a delivery.", (s) => s.maxStock),
  output(
    "max_backorder",
    "Peak backorders",
    "units",
    "units",
    "The units owed just before a delivery.",
    (s) => s.maxBackorder,
  ),
  output("fill_rate", "Fill rate", "", "percent", "The share of demand served from the shelf.", (s) => s.fillRate),
  output(
    "roi",
    "ROI",
    "",
    "percent",
    "Profit over all costs. It is not annualised, and it is not GMROI.",
    (s) => s.roi,
  ),
  output("profit", "Profit", "per period", "money", "Revenue less spend.", (s) => s.profit),
  output(
    "spend",
    "Spend",
    "per period",
    "money",
    "All costs: purchases, ordering, holding, backorders and lost sales.",
    (s) => s.spend,
  ),
  output(
    "revenue",
    "Revenue",
    "per period",
    "money",
    "Sales from the shelf and to customers who waited.",
    (s) => s.revenue,
  ),
  output("purchase_cost", "Purchases", "per period", "money", "What is paid for the goods.", (s) => s.purchaseCost),
  output(
    "ordering_cost",
    "Ordering",
    "per period",
    "money",
    "The order cost times the orders per period.",
    (s) => s.orderingCost,
  ),
  output(
    "stock_holding_cost",
    "Holding stock",
    "per period",
    "money",
    "Storage and the capital tied up.",
    (s) => s.stockHoldingCost,
  ),
  output(
    "backorder_cost",
    "Backorder costs",
    "per period",
    "money",
    "The cost of customers who wait.",
    (s) => s.backorderCost,
  ),
  output(
    "lost_sale_cost",
    "Lost goodwill",
    "per period",
    "money",
    "The goodwill of customers who leave, without the lost margin.",
    (s) => s.lostSaleCost,
  ),
  output(
    "average_stock_value",
    "Average stock value",
    "at cost",
    "money",
    "The stock at unit cost, averaged over the cycle.",
    (s) => s.averageStockValue,
  ),
  output(
    "annuity",
    "NPV annuity",
    "per period",
    "money",
    "The steady income with the same NPV. Divide by the discount rate for the NPV.",
    (s) => checkDiscountRate(s.item) ?? annuityOf(s.item, s),
  ),
  output(
    "reorder_point",
    "Reorder point",
    "units",
    "units",
    "Net stock when the order is placed; negative means backorders.",
    (s) => reorderPoint(s.item, s),
  ),
  output("reorder_position", "Reorder position", "units", "units", "The reorder point plus orders on their way.", (s) =>
    reorderPosition(s.item, s),
  ),
  output("limited_by", "Limited by", "", "text", "The limits that hold the policy back.", (s) =>
    s.limitedBy.join(", "),
  ),
];

export const OUTPUT = Object.fromEntries(OUTPUTS.map((spec) => [spec.key, spec])) as Readonly<
  Record<OutputKey, OutputSpec>
>;
