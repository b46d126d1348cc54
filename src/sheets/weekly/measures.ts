import { PERIODS_PER_YEAR } from "../../model/period";
import type { Figures, Policies } from "./figures";
import { added, type Column, columnOf, isKnown, meanOf, ratioOf, sumOf, type Total } from "./ledger";

/** A way to add up a set of policies. */
export interface Measure {
  /** NaN for the items that it cannot cover. */
  column(policies: Policies, figures: Figures): Column;
  total(policies: Policies, figures: Figures, among?: Column): Total;
}

function summed(column: Measure["column"]): Measure {
  return { column, total: (policies, figures, among) => sumOf(column(policies, figures), among) };
}

export function measureOf(key: keyof Policies): Measure {
  return summed((policies) => policies[key]);
}

type MeasureName = "profit" | "stockValue" | "runningCost" | "ordersPerYear" | "fillRate" | "roi";

export const MEASURE: Readonly<Record<MeasureName, Measure>> = {
  profit: measureOf("profit"),
  stockValue: measureOf("average_stock_value"),
  runningCost: summed(({ ordering_cost: ordering, stock_holding_cost: holding }) => added(ordering, holding)),
  // An item that is never restocked has no cycle, and places no orders.
  ordersPerYear: summed(({ cycle, fill_rate: fillRate }, { period }) =>
    columnOf(cycle.length, (at) => (isKnown(cycle[at]) ? PERIODS_PER_YEAR[period] / cycle[at] : 0 * fillRate[at])),
  ),
  fillRate: {
    column: (policies) => policies.fill_rate,
    total: (policies, { weights }, among) => meanOf(policies.fill_rate, weights.column, among),
  },
  roi: {
    column: (policies) => policies.profit,
    total: (policies, _, among) => ratioOf(policies.profit, policies.spend, among),
  },
};

/** Two totals over the very same items. */
export interface Comparison {
  before: number;
  after: number;
  items: number;
}

/** Smaller relative differences are rounding. */
const SAME = 1e-7;

export function isSame(first: number, second: number): boolean {
  return Math.abs(first - second) <= SAME * Math.abs(first);
}

const NOTHING: Comparison = { before: NaN, after: NaN, items: 0 };

/** Over the items that have both figures; if none has, `after` covers all that it can and `before` is NaN. */
export function compareColumns(
  before: Column,
  after: Column,
  total: (column: Column, among: Column) => Total,
): Comparison {
  const both = added(before, after);
  const first = total(before, both);
  const { value, items } = total(after, first.items > 0 ? both : after);
  return { before: first.value, after: value, items };
}

/** From some other policies, today's unless given, to the proposed ones. */
export function compare(figures: Figures, measure: Measure, other: Policies = figures.today): Comparison {
  const [before, after] = [other, figures.proposed].map((policies) => measure.column(policies, figures));
  return compareColumns(before, after, (column, among) =>
    measure.total(column === before ? other : figures.proposed, figures, among),
  );
}

/** The rise in profit over today, and the parts of it that come from selling more: the margin, and the goodwill kept. */
export function gainFromSales({ today, proposed }: Figures): Record<"gain" | "fromSales" | "goodwill", number> {
  const both = added(today.profit, proposed.profit);
  const rise = (key: keyof Policies): number => sumOf(proposed[key], both).value - sumOf(today[key], both).value;
  const isUnchanged = isSame(sumOf(today.profit, both).value, sumOf(proposed.profit, both).value);
  return {
    gain: isUnchanged ? 0 : rise("profit"),
    fromSales: rise("revenue") - rise("purchase_cost"),
    goodwill: -rise("lost_sale_cost"),
  };
}

export function isForMostProfit({ rivals, proposed }: Figures): boolean {
  return rivals.profit === proposed;
}

/** The fill rates that the history gave today's policies and the proposed ones. */
export function compareReplays({ history, weights }: Figures): Comparison {
  if (!history) return NOTHING;
  const { todayFillRate, fillRate } = history.replay;
  return compareColumns(todayFillRate, fillRate, (column, among) => meanOf(column, weights.column, among));
}

/** The promised fill rate against the replayed one. */
export function comparePromise({ history, weights, proposed }: Figures, among = weights.column): Comparison {
  if (!history) return NOTHING;
  const replayed = added(history.replay.fillRate, among);
  const [before, after] = [proposed.fill_rate, history.replay.fillRate].map((it) =>
    meanOf(it, weights.column, replayed),
  );
  return { before: before.value, after: after.value, items: after.items };
}

export function isDue(status: unknown): boolean {
  return status === "urgent" || status === "order";
}

/** How many items of the plan have a stock count that could be used. */
export function countedItems({ stock }: Figures): number {
  return sumOf(stock.daysOfCover).items;
}
