import { OUTPUT, type OutputKey } from "../analysis/outputs";

/** Under revenue, "Lost sales" of 0 would read as no sale being lost, when it is only that losing one costs no goodwill. */
const SHORTAGE_COSTS: Partial<Record<OutputKey, string>> = {
  backorder_cost: "Backorder costs",
  lost_sale_cost: "Lost goodwill",
};

/** A figure's label in a statement of revenue and costs. */
export function statementLabel(key: OutputKey): string {
  return SHORTAGE_COSTS[key] ?? OUTPUT[key].label;
}
