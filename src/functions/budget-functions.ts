import { allocate, allocatorSteps } from "../analysis/allocate";
import type { OutputKey } from "../analysis/outputs";
import type { Funding } from "../analysis/relaxation";
import { evaluate, type Solution } from "../analysis/solve";
import { finish } from "../analysis/steps";
import type { ResultCell } from "../cells/cell";
import { readItems } from "../cells/read-items";
import { quoteText } from "../cells/wording";
import { checkBudget, quoteNumber } from "../model/check";
import { checkLots } from "../model/lots";
import { invalid, isProblem, type Problem, unavailable } from "../model/problem";
import { cellCount, itemList, numberList, oneNumber } from "./arguments";
import { figures, joinNotes, noteOf, outputHeaders } from "./columns";
import type { FunctionSpec } from "./function-spec";
import { DEFAULTS, EXAMPLE_DEFAULTS, EXAMPLE_LIST, ITEMS, required } from "./parameters";
import { need } from "../model/problem-error";
import { checkResultSize, countOf } from "./size-limits";

const POLICY_FIGURES: readonly OutputKey[] = ["t", "psi", "lot_size", "roi"];

export const ALLOCATE: FunctionSpec = {
  id: "ALLOCATE",
  group: "Decisions",
  description: "Shares a budget among items for the most total profit: which to stock, and with what policy.",
  details: [
    "Columns: item, share, t, psi, lot_size, roi, profit, spend, note. The budget limits spend per period: purchases, ordering, holding and shortage costs together.",
    "share is 1 for an item that is funded, 0 for one that is dropped, and for the last item in, the part of the period for which it is run. profit and spend include the share. A dropped item shows its ROI policy, so you can see how far short it falls.",
  ],
  parameters: [ITEMS, required("budget", "The most that all the items together may spend per period."), DEFAULTS],
  example: { caption: "How to spend 25,000 a year on three items.", args: [EXAMPLE_LIST, 25000, EXAMPLE_DEFAULTS] },
  run([inputs, budgetCell, defaults]) {
    const budget = oneNumber(budgetCell, "budget");
    if (budget === 0) return invalid("budget is blank or 0. Enter the most that may be spent per period.");
    need(checkBudget(budget));
    const { rows, period } = itemList(inputs, defaults, POLICY_FIGURES.length + 5);
    const allocation = allocate(rows, budget);
    return [
      ["Item", "Share funded", ...outputHeaders([...POLICY_FIGURES, "profit", "spend"], period), "Note"],
      ...allocation.rows.map((row, index) => allocationRow(rows[index].name, row)),
    ];
  },
};

function allocationRow(name: string | number, row: Funding | Problem): ResultCell[] {
  if (isProblem(row)) return [name, row, row, row, row, row, row, row, `Left out of the allocation. ${row.message}`];
  const { share, profit, spend } = row;
  const solution = evaluate(row.source.item, row);
  const [t, psi, lotSize, roi] = figures(solution, POLICY_FIGURES);
  return [name, share, t, psi, lotSize, roi, profit, spend, allocationNote(share, solution)];
}

function allocationNote(share: number, solution: Solution): string {
  if (share === 0)
    return solution.roi > 0 ? "Dropped: the budget earns more elsewhere." : "Dropped: no policy makes a profit.";
  return joinNotes(
    share < 1 ? `The budget runs out here: run for ${quoteNumber(share * 100, 3)}% of the period.` : "",
    noteOf(solution),
  );
}

/** Each budget is a search over every item, and Excel restarts an add-in that stays busy for long. */
const MAX_ITEMS_TIMES_BUDGETS = 5_000_000;
const NOTHING_SPENT = unavailable("Nothing is spent, so there is no ROI.");

export const BUDGET: FunctionSpec = {
  id: "BUDGET",
  group: "Decisions",
  description: "The total profit that each of several budgets would earn, and the return on the last unit of each.",
  details: [
    "Columns: budget, spend, profit, roi, marginal_roi, items_funded, profit_bound. Raise the budget for as long as marginal_roi beats what the money could earn elsewhere.",
    "No allocation can earn more than profit_bound, which equals profit unless pack sizes leave a gap. One bad item stops the whole table, because totals that left it out would mislead.",
  ],
  parameters: [
    ITEMS,
    required("budgets", "The budgets to try, as spend per period: a range or an array constant."),
    DEFAULTS,
  ],
  example: {
    caption: "What three budgets would earn.",
    args: [EXAMPLE_LIST, [[10000, 25000, 50000]], EXAMPLE_DEFAULTS],
  },
  run([inputs, budgetCells, defaults]) {
    const count = cellCount(budgetCells);
    need(checkResultSize(count + 1, 7));
    const { rows, period } = need(readItems(inputs, defaults));
    if (rows.length * count > MAX_ITEMS_TIMES_BUDGETS) {
      return invalid(
        `${countOf(count)} budgets times ${countOf(rows.length)} items is over the limit of ${countOf(MAX_ITEMS_TIMES_BUDGETS)}. Ask for fewer budgets.`,
      );
    }
    for (const { name, item } of rows) {
      const problem = isProblem(item) ? item : checkLots(item);
      if (problem)
        return invalid(`Item ${quoteText(String(name))}: ${problem.message} ROI.POLICY shows every bad row.`);
    }
    const allocator = finish(allocatorSteps(rows));
    return [
      [
        `Budget per ${period}`,
        ...outputHeaders(["spend", "profit", "roi"], period),
        "Marginal ROI",
        "Items funded",
        "Profit bound",
      ],
      ...numberList(budgetCells, "budgets").map((budget): ResultCell[] => {
        const use = isProblem(budget) ? budget : (checkBudget(budget) ?? finish(allocator.totalsSteps(budget)));
        if (isProblem(use)) return [budget, use, use, use, use, use, use];
        return [
          budget,
          use.spend,
          use.profit,
          use.spend > 0 ? use.profit / use.spend : NOTHING_SPENT,
          use.marginalRoi,
          use.itemsFunded,
          use.profitBound,
        ];
      }),
    ];
  },
};
