import { POLICY_COLUMNS } from "../../functions/tables/policy-table";
import { type Figures, type PlanRow, PROPOSED_KEYS, type ProposedKey } from "./figures";
import { isKnown } from "./ledger";
import { sentences } from "./wording";

/** ROI.POLICY's own figures in their order, then what a stock system needs. */
const FIGURE_KEYS: readonly ProposedKey[] = [
  ...POLICY_COLUMNS.flatMap((column) => PROPOSED_KEYS.filter((key) => key === column)),
  "reorder_point",
  "reorder_position",
  "safety_stock",
  "service_level",
  "average_stock_value",
];

export const POLICY_KEYS: readonly string[] = ["item", "regime", ...FIGURE_KEYS, "note"];

/** The keys, and then the proposed policy of each item. Null stands for a figure that it does not have. */
export function* policyRows({ rows, proposed }: Figures): Iterable<(string | number | null)[]> {
  yield [...POLICY_KEYS];
  for (const [index, row] of rows.entries()) {
    const figures = FIGURE_KEYS.map((key) => (isKnown(proposed[key][index]) ? proposed[key][index] : null));
    yield [row.name, row.regime || null, ...figures, noteOn(row, isKnown(proposed.profit[index]))];
  }
}

function noteOn({ problem, doubt, advice }: PlanRow, isPriced: boolean): string {
  return sentences(
    problem ? problem.message : !isPriced && "roi and profit need a price and a unit_cost.",
    doubt,
    advice,
  );
}
