import { type Linked, when } from "../drawing/linked";

export const UNBOUNDED =
  "A longer stock-out is always better, so some figures are missing and others are limits that no real policy reaches.";

/** Why an optimum is unbounded, and what to change, for an item with this share of customers who wait. */
export function unboundedCause(waiting: Linked<number>): Linked<string> {
  return when(
    { formula: `${waiting.formula}>0`, value: waiting.value > 0 },
    "Customers wait, and keeping them waiting costs nothing: enter a backorder time cost or a minimum fill rate.",
    "The item does better never restocked, so any quantity shown is a last order. Check its price and costs.",
  );
}
