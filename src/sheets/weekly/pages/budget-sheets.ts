import type { Steps } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import { area } from "../../address";
import type { SheetPlan } from "../../plan";
import { PALETTE, STYLE } from "../../drawing/theme";
import type { BudgetFigures, Figures } from "../figures";
import { knownIn } from "../ledger";
import { sortSteps } from "../sort-steps";
import { percentText, sentences, shareOf } from "../wording";
import { COUNT_FORMAT, FigureFormat } from "../layout/figure-format";
import { cutNote, figureColumn, itemColumn, listSheetSteps } from "../layout/list-sheet";
import { alertPointer, axisFormat, figureOr, type Page, PERCENT_FORMAT } from "../layout/page";
import { Report } from "../layout/report";

const CHART_ROWS = 17;
const MOST_ALLOCATED = 20_000;
/** A smaller gap to the bound would not show in any figure. */
const GAP_WORTH_TELLING = 1e-3;

/** What the budget buys, and a chart and table of what other budgets would. */
export function budgetSheet({ period }: Figures, budget: BudgetFigures, page: Page): SheetPlan {
  const { use, curve } = budget;
  const last = curve[curve.length - 1];
  const sizes = new FigureFormat("money");
  sizes.see(last.budget);
  const money = sizes.format;
  const report = new Report(page, "Profit against budget", Array<number>(6).fill(Math.max(16, sizes.width())));
  report.paragraph(sentences(alertPointer(page), verdict(budget)));
  const gap = use.profitBound / use.profit - 1;
  report.note(
    sentences(
      `The budget caps total spend per ${period}, not the value of stock. It is a what-if: the plan's policies and orders do not keep to it.`,
      "A dropped item earns and costs nothing here; the goodwill that it would lose is not counted.",
      Number.isFinite(gap) &&
        gap > GAP_WORTH_TELLING &&
        `Orders come in whole packs; no allocation earns over ${percentText(gap)} more than this one.`,
    ),
  );
  const chartArea = report.take(CHART_ROWS);
  report.heading("This budget, in bold, and others");
  const table = report.table(
    [
      [`Budget per ${period}`, "Spend", "Profit", "ROI", "Return on extra budget", "Items funded"],
      ...curve.map((it) => [
        it.budget,
        it.spend,
        it.profit,
        figureOr(it.profit / it.spend, null),
        figureOr(it.marginalRoi, null),
        it.itemsFunded,
      ]),
    ],
    [money, money, money, PERCENT_FORMAT, PERCENT_FORMAT, COUNT_FORMAT],
    2,
  );
  const chosen = table.row + 1 + curve.indexOf(use);
  report.sheet.style({ ...table, row: chosen, rows: 1 }, STYLE.total);
  const [x, y] = [0, 2].map((column) => area(table.row + 1, column, curve.length));
  report.sheet.chart({
    kind: "scatter",
    title: "The most profit that each budget can earn",
    area: chartArea,
    xAxis: { title: `Budget per ${period}`, numberFormat: axisFormat(last.budget, money) },
    yAxis: { title: `Profit per ${period}`, numberFormat: axisFormat(last.profit, money) },
    series: [
      { name: "Best allocation", x, y, colour: PALETTE.green, line: "solid", marker: "none" },
      {
        name: "This budget",
        x: area(chosen, 0),
        y: area(chosen, 2),
        colour: PALETTE.navy,
        line: "none",
        marker: "diamond",
      },
    ],
  });
  return report.sheet.finish({ landscape: false });
}

function verdict({ use, fullSpend }: BudgetFigures): string {
  if (fullSpend === 0) return "No item makes a profit, so none of the budget is spent.";
  if (use.budget >= fullSpend)
    return `The budget is not a constraint: running every profitable item for the most profit takes ${percentText(fullSpend / use.budget)} of it.`;
  return (
    `The budget is ${percentText(use.budget / fullSpend)} of what the profitable items could use. ` +
    `It funds ${counted(use.itemsFunded, "item")}, and a little more would return ${percentText(use.marginalRoi)}: ` +
    "items that cannot beat that are dropped."
  );
}

/** What each item gets of the budget, and how it is then run. */
export function* allocationSheetSteps(figures: Figures, { funding, use }: BudgetFigures, page: Page): Steps<SheetPlan> {
  const { rows, period } = figures;
  const { share, spend } = funding;
  const all = knownIn(share);
  const indices = all.length > MOST_ALLOCATED ? yield* sortSteps(all, (a, b) => spend[b] - spend[a]) : all;
  const statusOf = (index: number): string =>
    share[index] === 0 ? "Dropped" : share[index] < 1 ? "Part funded" : "Funded";
  return yield* listSheetSteps(figures, page, {
    title: "Budget allocation by item",
    lead: sentences(
      `The best use of the budget among ${shareOf(indices.length, rows.length)}. A dropped item loses money, or its money earns more elsewhere.`,
      cutNote(all.length, "that spend most", "ROI.ALLOCATE", MOST_ALLOCATED),
    ),
    indices: indices.slice(0, MOST_ALLOCATED),
    columns: [
      itemColumn(figures),
      { header: "Status", kind: "text", of: statusOf },
      figureColumn("Order quantity", "quantity", funding.lotSize),
      figureColumn("Reorder point", "quantity", funding.reorderPosition),
      figureColumn(`Profit per ${period}`, "money", funding.profit, { total: use.profit }),
      figureColumn(`Spend per ${period}`, "money", funding.spend, { total: use.spend }),
    ],
    noteOf: (index) =>
      share[index] > 0 && share[index] < 1 ? `The budget covers ${percentText(share[index])} of the ${period}.` : "",
  });
}
