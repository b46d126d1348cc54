import { counted } from "../../../cells/wording";
import { STYLE } from "../../drawing/theme";
import type { Figures, Policies } from "../figures";
import { columnOf, largestIn, sumOf } from "../ledger";
import { isForMostProfit, isSame } from "../measures";
import { sentences } from "../wording";
import { figureOr, PERCENT_FORMAT } from "../layout/page";
import type { Report } from "../layout/report";
import { DOUBT_MARK, itemLabel } from "./top-items";

const LISTED = 8;
const KEYS: readonly (keyof Policies)[] = ["profit", "average_stock_value", "spend"];

/** The items that earn less than their profit policy would, and what that saves. It adds up to the gap in the totals. */
export function putProfitGivenUp(report: Report, figures: Figures, money: string): void {
  const { rivals, proposed, period, rows } = figures;
  const [lesser, name] = isForMostProfit(figures) ? [rivals.roi, "the ROI policy"] : [proposed, "this plan"];
  const gapAt = (key: keyof Policies, index: number): number => rivals.profit[key][index] - lesser[key][index];
  const givenUp = columnOf(rows.length, (index) =>
    isSame(rivals.profit.profit[index], lesser.profit[index]) ? NaN : gapAt("profit", index),
  );
  const top = largestIn(givenUp, LISTED);
  if (top.length === 0) return;

  const total = KEYS.map((key) => sumOf(rivals.profit[key], givenUp).value - sumOf(lesser[key], givenUp).value);
  const listed = top.map((index) => KEYS.map((key) => gapAt(key, index)));
  const rest = total.map((all, at) => listed.reduce((left, gaps) => left - gaps[at], all));
  const others = sumOf(givenUp).items - top.length;
  const line = (label: string, [profit, stock, spend]: number[]): (string | number | null)[] => [
    label,
    profit,
    stock,
    spend,
    figureOr(spend > 0 ? profit / spend : NaN, null),
  ];
  report.heading(`Where ${name} gives up profit`);
  const table = report.table(
    [
      ["Item", `Profit given up per ${period}`, "Stock saved, at cost", `Spend saved per ${period}`, "Return needed"],
      ...top.map((index, at) => line(itemLabel(figures, index), listed[at])),
      ...(others > 0 ? [line(counted(others, "other item"), rest)] : []),
      line("Total", total),
    ],
    [undefined, money, money, money, PERCENT_FORMAT],
    2,
  );
  report.sheet.style({ ...table, row: table.row + table.rows - 1, rows: 1 }, STYLE.total);
  report.note(
    sentences(
      "Against the profit policy. Giving up the profit pays only if the spend saved can earn the return needed elsewhere. Like ROI, that is not a yearly rate.",
      top.some((index) => rows[index].doubt) && DOUBT_MARK,
    ),
  );
}
