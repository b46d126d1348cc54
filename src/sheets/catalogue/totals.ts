import type { Outcome } from "../../model/outcome";

const SUMMED = [
  "revenue",
  "purchaseCost",
  "orderingCost",
  "stockHoldingCost",
  "backorderCost",
  "lostSaleCost",
  "spend",
  "profit",
  "averageStockValue",
] as const satisfies readonly (keyof Outcome)[];

export type SummedFigure = (typeof SUMMED)[number];

/** The figures of many items added up, and how many of those items are stocked. */
export type Totals = Record<SummedFigure | "stocked", number>;

export function emptyTotals(): Totals {
  return Object.fromEntries([...SUMMED, "stocked"].map((figure) => [figure, 0])) as Totals;
}

/** `share` is the part of the period for which the item is run. */
export function addTo(totals: Totals, outcome: Outcome, share = 1): void {
  if (share === 0) return;
  for (const figure of SUMMED) totals[figure] += share * outcome[figure];
  if (isStocked(outcome)) totals.stocked++;
}

/** An endless stock-out means never ordering again. */
export function isStocked(outcome: Outcome): boolean {
  return outcome.psi !== Infinity;
}

/** Total profit over total spend, which is not the average of the items' ROIs. Null when nothing is spent. */
export function roiOf({ profit, spend }: { profit: number; spend: number }): number | null {
  return spend > 0 ? profit / spend : null;
}
