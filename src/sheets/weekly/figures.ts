import type { BudgetUse } from "../../analysis/budget/allocate";
import type { OutputKey } from "../../analysis/outputs";
import type { OrderStatus } from "../../analysis/today/orders";

import type { FigureKey } from "../../cells/reading";
import type { Period } from "../../model/period";
import type { Problem } from "../../model/problem";
import type { Column, Ledger } from "./ledger";
import type { Settings } from "./settings";

/** What is kept of each policy that the proposal is compared with. */
export const COMPARED_KEYS = [
  "lot_size",
  "reorder_position",
  "cycle",
  "fill_rate",
  "average_stock_value",
  "revenue",
  "purchase_cost",
  "ordering_cost",
  "stock_holding_cost",
  "backorder_cost",
  "lost_sale_cost",
  "spend",
  "profit",
] as const satisfies readonly OutputKey[];

export const PROPOSED_KEYS = [
  ...COMPARED_KEYS,
  "t",
  "psi",
  "max_stock",
  "max_backorder",
  "roi",
  "reorder_point",
  "safety_stock",
  "service_level",
] as const satisfies readonly OutputKey[];

export const STOCK_KEYS = [
  "unitCost",
  "onHand",
  "onOrder",
  "countedValue",
  "orderQuantity",
  "orderValue",
  "daysOfCover",
  "leadDays",
  "daysToOrder",
  "excessValue",
  "unsoldValue",
] as const;

export const REPLAY_KEYS = ["fillRate", "stockValue", "todayFillRate", "todayStockValue"] as const;

export type Policies = Ledger<(typeof COMPARED_KEYS)[number]>;
export type ProposedKey = (typeof PROPOSED_KEYS)[number];

export const RIVALS = ["roi", "profit"] as const;
export const CLASSES = ["A", "B", "C"] as const;

/** All that a plan says. Every column has an entry for each of `rows`, and money is per `period`. */
export interface Figures {
  /** As given, with a mapping row for each opt-in input that was found under an everyday label. */
  settings: Settings;
  period: Period;
  rows: PlanRow[];
  /** The words for an item, if the list has a column of them beside its codes. */
  descriptionOf?: (index: number) => string;
  /** Whether an item's cell of stock on hand is empty, which counts as 0. */
  isCountBlank?: (index: number) => boolean;
  planned: number;
  leftOut: number;
  /** Demand times price, of the items that were read but have no policy. */
  salesLeftOut: number;
  proposed: Ledger<ProposedKey>;
  today: Policies;
  /** What ordering for ROI alone, and for profit alone, would come to. The goal's own is `proposed`. */
  rivals: Record<(typeof RIVALS)[number], Policies>;
  stock: Ledger<(typeof STOCK_KEYS)[number]>;
  /** How much each item counts in a fill rate and in the ABC classes. */
  weights: { basis: "sales value" | "cost of sales" | "units sold"; column: Column };
  counts: Counts;
  /** The inputs that the list, the settings or the history give. */
  given: ReadonlySet<FigureKey>;
  /** The values that the settings give every item, such as "order cost 50". */
  assumed: string[];
  /** How the inputs were read, and the doubts about them as a whole. */
  checks: Check[];
  /** What is said of single items, with like cases counted together. */
  causes: Record<"left out" | "doubt", Map<string, Cause>>;
  /** The most profit for each value of stock. Empty without prices. */
  curve: CurvePoint[];
  /** A long list's curve comes from a sample of its items. */
  isCurveEstimated: boolean;
  /** What one more unit of stock value would earn, when the cap is what decides the policies. */
  capReturn?: number;
  history?: HistoryFigures;
  budget?: BudgetFigures;
}

export interface PlanRow {
  name: string | number;
  /** As the list's sheet numbers it. */
  sourceRow: number;
  supplier: string;
  /** Why the item is left out of the plan, and of all its totals. */
  problem: Problem | undefined;
  regime: string;
  /** False when the policy is never to order again. */
  restocked: boolean;
  abc: (typeof CLASSES)[number] | "";
  /** Undefined without a stock count, and a Problem for a bad one. */
  status: OrderStatus | Problem | undefined;
  /** What looks wrong in the item's inputs. */
  doubt: string;
  /** What a reader should know about its policy, about today's, and about its order. */
  advice: string;
  todayNote: string;
  orderNote: string;
}

export interface CurvePoint {
  stock: number;
  profit: number;
  roi: number;
  fillRate: number;
  /** What one more unit of stock value would earn per period. */
  marginalReturn: number;
}

/** Of the items in the plan. */
export interface Counts {
  /** Neither demand nor the lead time varies. */
  steady: number;
  /** Beyond the paper's model: something varies, or stock is checked only now and then. */
  uncertain: number;
  lossMakers: number;
  /** Today's policy breaks a limit that the proposal keeps. */
  breakingLimits: number;
  /** Today's reorder point is not known, so today's quantity was given its best one. */
  bestTriggers: number;
  /** Today's reorder point is known, but not today's quantity. */
  triggersOnly: number;
}

export interface Check {
  kind: "read" | "doubt" | "left out";
  subject: string;
  text: string;
}

/** Something that is said of some items, in the words used for the first of them. */
export interface Cause {
  text: string;
  count: number;
  /** The first few. */
  names: PlanRow["name"][];
}

export interface HistoryFigures {
  /** Such as "374 days, 1 Dec 2010 to 9 Dec 2011". */
  span: string;
  /** The day after its last, as Excel counts days. Undefined if it names no year. */
  end: number | undefined;
  /** How many of the list's items it has no sales for. */
  unsold: number;
  /** Rows that have the code of an earlier row, and so are given the same sales over again. */
  repeats: number[];
  /** Its demand over the list's own, for the items that have both. */
  againstList: number;
  /** Signs that its rows are not units sold. */
  misreadings: readonly string[];
  /** Its items that the list lacks. */
  unlisted: (string | number)[];
  replay: Ledger<(typeof REPLAY_KEYS)[number]>;
  replayNotes: string[];
}

export const FUNDING_KEYS = ["share", "lotSize", "reorderPosition", "profit", "spend"] as const;

/** A budget on spend, shared out among the items for the most profit. */
export interface BudgetFigures {
  use: BudgetUse;
  /** What the items would spend with no budget. */
  fullSpend: number;
  /** Round budgets from 0 to past `fullSpend`, in order, with `use` among them. */
  curve: BudgetUse[];
  funding: Ledger<(typeof FUNDING_KEYS)[number]>;
}
