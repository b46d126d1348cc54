import type { OutputKey } from "../../analysis/outputs";
import { priceBreaks, type Tier } from "../../analysis/price-breaks";
import { quoteNumber } from "../../model/check";
import type { Item } from "../../model/item";
import { leastLot } from "../../model/lots";
import type { Objective } from "../../model/policy";
import { isProblem } from "../../model/problem";
import { need } from "../../model/problem-error";
import { oneItem, oneName } from "../arguments/arguments";
import { figures, joinNotes, outputHeaders, rowNote } from "../tables/columns";
import type { FunctionSpec } from "../function-spec";
import { readObjective } from "../arguments/names";
import { EXAMPLE_INPUTS, OBJECTIVE, ONE_ITEM, required } from "../parameters";
import { readBreaks } from "../arguments/read-breaks";
import { checkListSize, checkResultSize } from "../arguments/size-limits";

const TIER_FIGURES: readonly OutputKey[] = ["t", "psi", "lot_size", "roi", "profit"];
const WIDTH = TIER_FIGURES.length + 4;
const REACHES_NEXT_TIER = "An order this large already gets the next tier's lower cost.";

export const DISCOUNT_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "PRICE_BREAKS",
    group: "Decisions",
    description: "The best policy in each tier of a supplier's quantity discount, with the best tier marked.",
    details: [
      'Columns: from_quantity, unit_cost, t, psi, lot_size, roi, profit, best ("yes" in one row), note.',
      "The discount is on all units: an order of at least a tier's quantity pays that tier's cost for every unit. The tiers replace the item's own unit_cost, and no order is smaller than the first tier's quantity, so start the first at 0 unless the supplier has a minimum.",
      'A scale in a heading counts, as in "Quantity (000s)". Tiers by order value or yearly volume, and incremental discounts, are refused.',
    ],
    parameters: [
      ONE_ITEM,
      required(
        "breaks",
        "Two columns: the quantity at which each tier starts, and its unit cost. A header row is allowed.",
      ),
      OBJECTIVE,
    ],
    example: {
      caption: "Whether 3% or 5% off is worth a larger order.",
      args: [
        EXAMPLE_INPUTS,
        [
          [0, 10],
          [1000, 9.7],
          [2500, 9.5],
        ],
      ],
    },
    run([inputs, breakCells, objectiveName]) {
      const objective = oneName(objectiveName, "objective", readObjective);
      need(checkListSize(breakCells, WIDTH));
      const { breaks, doubt } = readBreaks(breakCells);
      need(checkResultSize(breaks.length + 1, WIDTH));
      // The tiers set the unit cost, so the range need not have one.
      const { item, table } = oneItem(inputs, [["unit_cost", breaks[0].unitCost > 0 ? breaks[0].unitCost : 1]]);
      const [row] = table.rows;
      const tiers = need(priceBreaks(item, breaks, objective));
      const warning = joinNotes(missingTierNote(item, tiers[0], objective), doubt);
      return [
        ["From quantity", "Unit cost", ...outputHeaders(TIER_FIGURES, table.period), "Best", "Note"],
        ...tiers.map(({ fromQuantity, unitCost, solution, best, reachesNextTier }) => [
          fromQuantity,
          unitCost,
          ...figures(solution, TIER_FIGURES),
          best ? "yes" : "",
          reachesNextTier ? REACHES_NEXT_TIER : joinNotes(warning, rowNote(row, solution, table.period)),
        ]),
      ];
    },
  },
];

/** A table of the discounts alone would make one of them look best even when no discount is. */
function missingTierNote(item: Item, { fromQuantity, unitCost }: Tier, objective: Objective): string {
  if (fromQuantity <= Math.max(1, leastLot(item))) return "";
  const below = priceBreaks(item, [{ fromQuantity: 0, unitCost: Math.max(item.unitCost, unitCost) }], objective);
  const solution = isProblem(below) ? below : below[0].solution;
  if (isProblem(solution) || solution.lotSize >= fromQuantity) return "";
  return `breaks has no tier below ${quoteNumber(fromQuantity)} units, and a smaller order of about ${quoteNumber(solution.lotSize, 3)} with no discount may do better. Add a tier from 0, or a min_order if the supplier has one.`;
}
