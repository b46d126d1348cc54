import type { Steps } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import { area } from "../../address";
import type { SheetPlan, Style } from "../../plan";
import { PALETTE, STYLE } from "../../drawing/theme";
import type { Figures } from "../figures";
import { caveatsOf } from "../findings/caveats";
import { headlineOf } from "../findings/headline";
import { isKnown, sumOf, type Total } from "../ledger";
import {
  compare,
  compareColumns,
  compareReplays,
  type Comparison,
  countedItems,
  isDue,
  isSame,
  MEASURE,
} from "../measures";
import { sentences, shareOf } from "../wording";
import { COUNT_FORMAT, FigureFormat } from "../layout/figure-format";
import { ALERT_FILL, figureOr, NOT_KNOWN, type Page, PERCENT_FORMAT, signed } from "../layout/page";
import { type Line, Report } from "../layout/report";
import { putSmallPrint } from "./small-print";
import { putTopItems } from "./top-items";

const WIDTH = { label: 30, leastFigure: 14 };
const FIGURE_COLUMNS = 6;
const LEAST_SHOWN = 0.0005;
const ALERT: Style = { bold: true, colour: PALETTE.warning, fill: ALERT_FILL };

/** The page for a reader who opens nothing else. Every figure has the same cell in every plan. */
export function* summarySheetSteps(figures: Figures, page: Page): Steps<SheetPlan> {
  const money = new FigureFormat("money");
  const totals = [figures.proposed.revenue, figures.proposed.ordering_cost, figures.proposed.average_stock_value];
  for (const column of [...totals, figures.stock.countedValue]) money.see(sumOf(column).value || 0);
  const width = Math.max(WIDTH.leastFigure, money.width());
  const report = new Report(page, "Weekly plan", [WIDTH.label, ...Array<number>(FIGURE_COLUMNS).fill(width)]);
  report.paragraph(page.alerts.join(" "), ALERT);
  report.gap();
  yield 0.1;
  report.paragraph(headlineOf(figures).join(" "), { fontSize: 12 });
  report.gap();
  yield 0.3;
  putTiles(report, figures, money.format);
  yield 0.4;
  putComparison(report, figures, money.format);
  yield 0.7;
  putTopItems(report, figures);
  yield 0.9;
  putSmallPrint(report, figures, page);
  const plan = report.sheet.finish({ landscape: false });
  return { ...plan, opensFirst: true, print: { ...plan.print, onePage: true } };
}

function putTiles(report: Report, figures: Figures, money: string): void {
  const { rows, proposed, stock, period } = figures;
  const checked = countedItems(figures);
  const covering = (total: Total, lack: string): [number, string] => [
    total.value,
    total.items > 0 ? `for ${shareOf(total.items, rows.length)}` : `needs ${lack}`,
  ];
  const ofStock = ({ value, items }: Total, caption: string): [number, string] => {
    if (checked === 0) return [NaN, "needs stock on hand"];
    return [
      value,
      items < rows.length && items > 0 ? `${caption} (of ${items.toLocaleString("en")} checked)` : caption,
    ];
  };
  let [due, urgent, excess] = [0, 0, 0];
  for (const { status } of rows) {
    if (isDue(status)) due++;
    if (status === "urgent") urgent++;
    if (status === "excess") excess++;
  }
  const tiles: [name: string, label: string, value: number, caption: string][] = [
    ["profit", `Profit per ${period}`, ...covering(sumOf(proposed.profit), "prices and costs")],
    ["stock_value", "Average stock, at cost", ...covering(sumOf(proposed.average_stock_value), "unit costs")],
    [
      "order_value",
      "To order today",
      ...ofStock(sumOf(stock.orderValue), `${counted(due, "item")}, ${urgent.toLocaleString("en")} urgent`),
    ],
    ["excess_value", "Excess stock today", ...ofStock(sumOf(stock.excessValue), counted(excess, "item"))],
  ];
  const { sheet } = report;
  const { row } = report.take(3);
  tiles.forEach(([name, label, value, caption], at) => {
    const [column, span] = at === 0 ? [0, 1] : [2 * at - 1, 2];
    const figure: Style = isKnown(value)
      ? { bold: true, fontSize: 20, colour: PALETTE.navy }
      : { colour: PALETTE.grey };
    const styles: Style[] = [{ bold: true, colour: PALETTE.navy }, { ...figure, numberFormat: money }, STYLE.note];
    sheet.put(row, column, [[label], [figureOr(value, NOT_KNOWN)], [caption]]);
    styles.forEach((style, down) =>
      sheet.style(area(row + down, column, 1, span), style, {
        fill: PALETTE.band,
        align: "center",
        verticalAlign: (["bottom", "center", "top"] as const)[down],
        merge: span > 1,
      }),
    );
    sheet.define(`roi_plan_${name}`, area(row + 1, column));
  });
  [22, 30, 20].forEach((height, down) => sheet.height(row + down, height));
}

/** A row of the comparison: what it means, and the defined names of its cells. */
interface Compared extends Line {
  meaning: string;
  names?: { today?: string; proposed?: string; change?: string };
}

/** A change too small to show is none, or it would read "-0.0%". */
function changeIn(before: number, after: number, format: string): number {
  const isNone = format === PERCENT_FORMAT ? Math.abs(after - before) < LEAST_SHOWN : isSame(before, after);
  return isNone ? 0 : after - before;
}

function comparedLines(figures: Figures, money: string): Compared[] {
  const { period, stock, proposed, weights } = figures;
  const line = (label: string, { before, after, items }: Comparison, format: string): Line => ({
    cells: [
      label,
      figureOr(before, NOT_KNOWN),
      figureOr(after, NOT_KNOWN),
      figureOr(changeIn(before, after, format), null),
      items || null,
    ],
    formats: [format, format, signed(format), COUNT_FORMAT],
  });
  const stockValue = compare(figures, MEASURE.stockValue);
  const freed = -changeIn(stockValue.before, stockValue.after, money);
  return [
    {
      ...line(`Profit per ${period}`, compare(figures, MEASURE.profit), money),
      meaning: "Before overheads and tax",
      names: { today: "profit_today", change: "profit_gain" },
      style: STYLE.total,
    },
    {
      ...line("Average stock, at cost", stockValue, money),
      meaning: "Over the ordering cycle",
      names: { today: "stock_value_today" },
    },
    {
      cells: ["Cash freed", null, null, figureOr(freed, NOT_KNOWN), null],
      formats: [money, money, money, COUNT_FORMAT],
      meaning: freed < 0 ? "Tied up once, as stock builds" : "Once, as stock runs down",
      names: { change: "cash_freed" },
      style: STYLE.total,
    },
    {
      ...line("Fill rate", compare(figures, MEASURE.fillRate), PERCENT_FORMAT),
      meaning: `From the shelf, by ${weights.basis}`,
      names: { today: "fill_rate_today", proposed: "fill_rate" },
    },
    {
      ...line("Fill rate, replayed", compareReplays(figures), PERCENT_FORMAT),
      meaning: "The same, on your past sales",
      names: { proposed: "replayed_fill_rate" },
    },
    {
      ...line("ROI", compare(figures, MEASURE.roi), PERCENT_FORMAT),
      meaning: "Profit over all that is spent",
      names: { today: "roi_today", proposed: "roi" },
    },
    {
      ...line(`Ordering and holding per ${period}`, compare(figures, MEASURE.runningCost), money),
      meaning: "Counted in the profit",
    },
    {
      ...line("Orders placed per year", compare(figures, MEASURE.ordersPerYear), COUNT_FORMAT),
      meaning: "One line for each item",
    },
    {
      ...line("Stock on hand, at cost", compareColumns(stock.countedValue, proposed.average_stock_value, sumOf), money),
      meaning: "Your count; the plan's average",
    },
  ];
}

function putComparison(report: Report, figures: Figures, money: string): void {
  const { sheet } = report;
  const lines = comparedLines(figures, money);
  report.heading("Today against proposed");
  const table = report.lines(
    ["Figure", "Today", "Proposed", "Change", "Items", "What it is", null],
    lines.map((line) => ({ ...line, cells: [...line.cells, line.meaning, null] })),
  );
  sheet.style(area(table.row, 4, table.rows), { align: "center" });
  sheet.style(area(table.row + 1, 5, lines.length, 2), STYLE.note, { bold: false });
  lines.forEach(({ cells, names = {} }, down) =>
    [names.today, names.proposed, names.change].forEach((name, across) => {
      const place = area(table.row + 1 + down, 1 + across);
      if (name) sheet.define(`roi_plan_${name}`, place);
      if (cells[1 + across] === NOT_KNOWN) sheet.style(place, STYLE.note, { bold: false });
    }),
  );
  report.gap();
  report.note(
    sentences(
      sumOf(figures.today.lot_size).items > 0 &&
        "Both columns of a row cover the same items. Today is what today's policies give in the same model, not a figure from your accounts. Rates change in points, and figures are rounded.",
      ...caveatsOf(figures),
    ),
  );
}
