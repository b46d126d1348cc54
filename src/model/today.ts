import type { Problem } from "./problem";

/** A figure that may not have been given. A bad one matters only to what needs it. */
export type Known = number | Problem | undefined;

/** Every figure that describes today, under its field of `Today`. */
const ENTRIES = {
  /** Negative when customers are waiting. */
  onHand: {
    key: "on_hand",
    label: "On hand",
    hint: "The stock on the shelf. It is negative when customers are waiting.",
    mayBeNegative: true,
  },
  onOrder: {
    key: "on_order",
    label: "On order",
    hint: "What has been ordered and has not arrived.",
    mayBeNegative: false,
  },
  currentOrder: {
    key: "current_order",
    label: "Current order quantity",
    hint: "The quantity that you order today.",
    mayBeNegative: false,
  },
  /** The trigger, on stock on hand plus on order; 0 means not known. */
  currentReorderPoint: {
    key: "current_reorder_point",
    label: "Current reorder point",
    hint: "Today's trigger, on stock on hand plus on order. Blank or 0 means not known.",
    mayBeNegative: true,
  },
  /** Gives the trigger as lead-time demand plus this, if that is not known. */
  currentSafetyStock: {
    key: "current_safety_stock",
    label: "Current safety stock",
    hint: "Gives today's trigger, if that is not known, as the demand in a lead time plus this.",
    mayBeNegative: true,
  },
} as const;

export type TodayFields<Value> = { -readonly [Field in keyof typeof ENTRIES]: Value };
export type TodayKey = (typeof ENTRIES)[keyof typeof ENTRIES]["key"];

/** How an item stands and is ordered today, in units. None of it changes an optimum. */
export interface Today extends TodayFields<Known> {
  supplier: string;
}

export interface TodayFigure {
  key: TodayKey;
  field: keyof typeof ENTRIES;
  label: string;
  hint: string;
  mayBeNegative: boolean;
}

export const TODAY_FIGURES = Object.entries(ENTRIES).map(([field, entry]) => ({ field, ...entry }) as TodayFigure);

export const NOTHING_KNOWN = Object.fromEntries([
  ...TODAY_FIGURES.map(({ field }) => [field, undefined]),
  ["supplier", ""],
]) as Readonly<Today>;
