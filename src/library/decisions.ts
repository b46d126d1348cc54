import * as budgets from "../analysis/budget/allocate";
import * as tradeOffs from "../analysis/frontier";
import * as discounts from "../analysis/price-breaks";
import { evaluate, type Solution } from "../analysis/solve";
import { checkBudget } from "../model/check";
import type { Objective } from "../model/policy";
import { isProblem, type Problem } from "../model/problem";
import { need } from "../model/problem-error";
import { arrayOf, checkCount, MOST_POLICIES, numberOf, objectiveOf, recordOf } from "./arguments";
import { type ItemInputs, itemOf, itemsOf } from "./items";

export interface Allocation extends budgets.BudgetUse {
  /** In the order of the items. A bad item keeps its place and gets no money. */
  rows: (AllocatedItem | Problem)[];
}

export interface AllocatedItem {
  /** 1 (funded), 0 (dropped) or the part of the period for which the marginal item is run. */
  share: number;
  /** The policy while the item is run; for a dropped item, its ROI policy. */
  solution: Solution;
  /** These two include the share. */
  profit: number;
  spend: number;
}

/** The most profitable policy at each ROI, from the profit policy to the ROI policy. */
export function frontier(item: ItemInputs, points: number = tradeOffs.DEFAULT_FRONTIER_POINTS): Solution[] {
  const checked = itemOf(item);
  checkCount(numberOf(points, "points"), "points", MOST_POLICIES);
  return need(tradeOffs.frontier(checked, points)).map(need<Solution>);
}

/** The most profitable policy whose ROI is at least `minRoi`. */
export function hurdle(item: ItemInputs, minRoi: number): Solution {
  return need(tradeOffs.hurdle(itemOf(item), numberOf(minRoi, "minRoi")));
}

/** The best policy in each tier of an all-units discount. */
export function priceBreaks(
  item: ItemInputs,
  breaks: readonly discounts.PriceBreak[],
  objective: Objective = "roi",
): discounts.Tier[] {
  const checked = itemOf(item);
  const tiers = arrayOf(breaks, "breaks", MOST_POLICIES, (tier, name) => {
    const { fromQuantity, unitCost } = need(recordOf(tier, name, "{ fromQuantity, unitCost }"));
    return {
      fromQuantity: numberOf(fromQuantity, `${name}.fromQuantity`),
      unitCost: numberOf(unitCost, `${name}.unitCost`),
    };
  });
  return need(discounts.priceBreaks(checked, tiers, objectiveOf(objective)));
}

/** The most total profit with total spend per period within the budget. A bad item is a Problem in its own row. */
export function allocate(items: readonly ItemInputs[], budget: number): Allocation {
  const sources = itemsOf(items);
  need(checkBudget(numberOf(budget, "budget")));
  const allocation = budgets.allocate(sources, budget);
  const rows = allocation.rows.map((row) =>
    isProblem(row)
      ? row
      : { share: row.share, solution: evaluate(row.source.item, row), profit: row.profit, spend: row.spend },
  );
  return { ...allocation, rows };
}
