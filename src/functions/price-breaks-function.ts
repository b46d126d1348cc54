import type { OutputKey } from "../analysis/outputs";
import { type PriceBreak, priceBreaks } from "../analysis/price-breaks";
import { type Grid, isBlank } from "../cells/cell";
import { readNumber, readNumbers } from "../cells/numbers";
import { quoteText } from "../cells/wording";
import { isProblem } from "../model/problem";
import { oneItem, oneName } from "./arguments";
import { figures, noteOf, outputHeaders } from "./columns";
import type { FunctionSpec } from "./function-spec";
import { readObjective } from "./names";
import { EXAMPLE_INPUTS, OBJECTIVE, ONE_ITEM, required } from "./parameters";
import { need, refuse } from "../model/problem-error";
import { checkListSize, checkResultSize } from "./size-limits";

const TIER_FIGURES: readonly OutputKey[] = ["t", "psi", "lot_size", "roi", "profit"];
const WIDTH = TIER_FIGURES.length + 4;
const REACHES_NEXT_TIER = "An order this large already gets the next tier's lower cost.";

export const PRICE_BREAKS: FunctionSpec = {
  id: "PRICE_BREAKS",
  group: "Decisions",
  description: "The best policy in each tier of a supplier's quantity discount, with the best tier marked.",
  details: [
    'Columns: from_quantity, unit_cost, t, psi, lot_size, roi, profit, best ("yes" in one row), note.',
    "The discount is on all units: an order of at least a tier's quantity pays that tier's cost for every unit. The tiers replace the item's own unit_cost, and no order is smaller than the first tier's quantity.",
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
    const breaks = readBreaks(breakCells);
    need(checkResultSize(breaks.length + 1, WIDTH));
    // The tiers set the unit cost, so the range need not have one.
    const { item, table } = oneItem(inputs, [["unit_cost", 1]]);
    return [
      ["From quantity", "Unit cost", ...outputHeaders(TIER_FIGURES, table.period), "Best", "Note"],
      ...need(priceBreaks(item, breaks, objective)).map(
        ({ fromQuantity, unitCost, solution, best, reachesNextTier }) => [
          fromQuantity,
          unitCost,
          ...figures(solution, TIER_FIGURES),
          best ? "yes" : "",
          reachesNextTier ? REACHES_NEXT_TIER : noteOf(solution),
        ],
      ),
    ];
  },
};

const SWAPPED =
  "The columns of breaks look swapped. Put the quantities first, from the smallest, and the unit costs second.";

function checkHeader([first, second]: readonly string[]): void {
  if (/cost|price/i.test(first) && !/cost|price/i.test(second)) refuse(SWAPPED);
  if (/\b(to|max\w*|under|below|less)\b|[<≤]/i.test(first.replaceAll("_", " "))) {
    refuse(`The first column of breaks is ${quoteText(first)}. Give the quantity at which each tier starts instead.`);
  }
  if (/discount|saving|\boff\b|%/i.test(second) && !/cost|price/i.test(second)) {
    refuse(`The second column of breaks is ${quoteText(second)}. Give each tier's unit cost instead.`);
  }
}

function readBreaks(grid: Grid): PriceBreak[] {
  const filled = grid.filter((row) => !row.every(isBlank));
  const isHeader = filled[0]?.every(
    (cell) => typeof cell === "string" && /\p{L}/u.test(cell) && isProblem(readNumber(cell, "", ".")),
  );
  const rows = isHeader ? filled.slice(1) : filled;
  if (grid[0].length !== 2 || rows.length === 0)
    refuse("breaks needs two columns and a row per tier: the quantity at which it starts, then its unit cost.");
  if (isHeader) checkHeader(filled[0].map(String));
  const [quantities, costs] = ["A quantity in breaks", "A unit cost in breaks"].map((name, column) =>
    readNumbers(
      rows.map((row) => row[column]),
      name,
    ).map(need<number>),
  );
  // Sorted by the wrong column, a swapped table looks like a steep discount.
  if (quantities[0] > quantities[quantities.length - 1] && costs[costs.length - 1] > 2 * costs[0]) refuse(SWAPPED);
  return quantities.map((fromQuantity, index) => ({ fromQuantity, unitCost: costs[index] }));
}
