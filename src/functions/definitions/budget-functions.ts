import { allocate, allocatorSteps } from "../../analysis/budget/allocate";
import type { Funding } from "../../analysis/budget/fundings";
import type { OutputKey } from "../../analysis/outputs";
import { evaluate } from "../../analysis/solve";
import { finish } from "../../analysis/steps";
import type { ResultCell } from "../../cells/cell";
import type { ItemRow } from "../../cells/item-table";
import { readItems } from "../../cells/read-items";
import { countOf, quoteText } from "../../cells/wording";
import { checkBudget, missingMargin } from "../../model/check";
import { checkLimits } from "../../model/optimise";
import type { Period } from "../../model/period";
import { invalid, isProblem, type Problem, unavailable } from "../../model/problem";
import { need } from "../../model/problem-error";
import { cellCount, itemList, oneNumber } from "../arguments/arguments";
import { headedAmounts } from "../arguments/headed-list";
import { checkResultSize } from "../arguments/size-limits";
import type { FunctionSpec } from "../function-spec";
import { DEFAULTS, EXAMPLE_DEFAULTS, EXAMPLE_LIST, ITEMS, required } from "../parameters";
import { allocationNote } from "../tables/allocation-note";
import { figures, joinNotes, outputHeaders, rowNote } from "../tables/columns";

const POLICY_FIGURES: readonly OutputKey[] = ["t", "psi", "lot_size", "roi"];

/** Each budget is a search over every item, and Excel restarts an add-in that stays busy for long. */
const MAX_ITEMS_TIMES_BUDGETS = 5_000_000;
const NOTHING_SPENT = unavailable("Nothing is spent, so there is no ROI.");

export const BUDGET_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "ALLOCATE",
    group: "Decisions",
    description: "Shares a budget among items for the most total profit: which to stock, and with what policy.",
    details: [
      "Columns: item, share, t, psi, lot_size, roi, profit, spend, note. The budget limits spend per period: purchases, ordering, holding and shortage costs together.",
      "share is 1 for an item that is funded, 0 for one that is dropped, and for the last item in, the part of the period for which it is run. profit and spend include the share. A dropped item shows its ROI policy, so you can see how far short it falls.",
      "The budget limits the average spend, not the cash for one order: the note warns when an order costs more. An item may be dropped whatever its service floor, and the goodwill that this loses is not counted. ROI.STOCK_CAP keeps every floor.",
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
        ...allocation.rows.map((row, index) => allocationRow(rows[index], row, budget, period)),
      ];
    },
  },

  {
    id: "BUDGET",
    group: "Decisions",
    description: "The total profit that each of several budgets would earn, and the return on the last unit of each.",
    details: [
      "Columns: budget, spend, profit, roi, marginal_roi, items_funded, profit_bound. Raise the budget for as long as marginal_roi beats what the money could earn elsewhere.",
      "No allocation can earn more than profit_bound, which equals profit unless pack sizes leave a gap. One bad item stops the whole table, because totals that left it out would mislead.",
      "As in ROI.ALLOCATE, one order may cost more than a small budget, and a dropped item's lost goodwill is not counted. Its notes show both, and any doubts about the list.",
    ],
    parameters: [
      ITEMS,
      required(
        "budgets",
        'The budgets to try, as spend per period: an array constant, or a range. A heading may give another unit, as in "Budget per month".',
      ),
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
        const problem = isProblem(item) ? item : (missingMargin(item) ?? checkLimits(item));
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
        ...headedAmounts(budgetCells, "budgets", -1, period).map((budget): ResultCell[] => {
          const use = isProblem(budget) ? budget : (checkBudget(budget) ?? finish(allocator.shareSteps(budget)).use);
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
  },
];

function allocationRow(source: ItemRow, row: Funding | Problem, budget: number, period: Period): ResultCell[] {
  const { name, note } = source;
  if (isProblem(row))
    return [name, row, row, row, row, row, row, row, joinNotes(`Left out of the allocation. ${row.message}`, note)];
  const { share, profit, spend } = row;
  const solution = evaluate(row.source.item, row);
  const [t, psi, lotSize, roi] = figures(solution, POLICY_FIGURES);
  const doubts = share > 0 ? rowNote(source, solution, period) : note;
  return [
    name,
    share,
    t,
    psi,
    lotSize,
    roi,
    profit,
    spend,
    joinNotes(allocationNote(share, solution, budget, period), doubts),
  ];
}
