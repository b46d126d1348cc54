import { OBJECTIVE_LABEL, OUTPUT } from "../../../analysis/outputs";
import type { Steps } from "../../../analysis/steps";

import { counted } from "../../../cells/wording";
import { area } from "../../address";
import type { Series, SheetPlan, Style } from "../../plan";
import { PALETTE, STYLE } from "../../drawing/theme";
import { COMPARED_KEYS, type CurvePoint, type Figures, type Policies, RIVALS } from "../figures";
import { either, sumOf } from "../ledger";
import { MEASURE, type Measure, measureOf } from "../measures";
import { betterUseOf } from "../findings/caveats";
import { agree, sentences, shareOf } from "../wording";
import { FigureFormat } from "../layout/figure-format";
import { alertPointer, axisFormat, figureOr, NOT_KNOWN, type Page, PERCENT_FORMAT } from "../layout/page";
import { putProfitGivenUp } from "./profit-given-up";
import { Report } from "../layout/report";

const CHART_ROWS = 19;
const COSTS = ["purchase_cost", "ordering_cost", "stock_holding_cost", "backorder_cost", "lost_sale_cost"] as const;

/** What more or less stock would earn, and where today and the proposal stand against it. */
export function* curveSheetSteps(figures: Figures, page: Page): Steps<SheetPlan> {
  const { proposed, today, rivals, period, rows } = figures;
  const priced = sumOf(proposed.profit).items;
  const money = new FigureFormat("money");
  money.see(sumOf(proposed.revenue).value);
  const width = Math.max(17, money.width());
  const report = new Report(page, "Profit against stock value", [30, width, width, width, width]);
  const compared = sumOf(today.profit, proposed.profit).items;
  report.paragraph(
    sentences(
      alertPointer(page),
      `The line is the most profit that ${shareOf(priced, rows.length)} can earn under each cap on stock value, within their limits.`,
      "Where it is flat, cash can be freed for little profit; set a cap on stock value to plan for a point on it.",
      figures.isCurveEstimated &&
        "The list is long, so the line is estimated from a sample of it; the marks and the totals are exact.",
      betterUseOf(figures),
      compared > 0 && "Today can lie above the line only by breaking a limit.",
    ),
  );
  report.gap();
  const chartArea = report.take(CHART_ROWS);

  const sides = [compared > 0 ? today : undefined, proposed, ...RIVALS.map((goal) => rivals[goal])];
  const whole: (Policies | undefined)[] = [];
  for (const side of sides) {
    yield 0;
    whole.push(side && completed(side, proposed));
  }
  yield 0.5;
  const statement: [string, Measure, string, Style?][] = [
    [OUTPUT.revenue.label, measureOf("revenue"), money.format, { bold: true }],
    ...COSTS.map((key): [string, Measure, string] => [OUTPUT[key].label, measureOf(key), money.format]),
    ["Total spend", measureOf("spend"), money.format, { bold: true }],
    ["Profit", MEASURE.profit, money.format, STYLE.total],
    ["Average stock, at cost", MEASURE.stockValue, money.format, STYLE.total],
    ["ROI", MEASURE.roi, PERCENT_FORMAT],
    ["Fill rate", MEASURE.fillRate, PERCENT_FORMAT],
  ];
  report.heading(`Totals per ${period}`);
  const totals = report.lines(
    ["Figure", "Today", "Proposed", ...RIVALS.map((goal) => OBJECTIVE_LABEL[goal])],
    statement.map(([label, measure, format, style]) => ({
      cells: [
        label,
        ...whole.map((side) => figureOr(side ? measure.total(side, figures, proposed.profit).value : NaN, NOT_KNOWN)),
      ],
      formats: sides.map(() => format),
      style,
    })),
  );
  if (compared === 0)
    report.sheet.style(area(totals.row + 1, 1, statement.length), { colour: PALETTE.grey, bold: false });
  yield 0.8;
  const [roi, profit] = whole
    .slice(-2)
    .map((side) => MEASURE.roi.total(side ?? proposed, figures, proposed.profit).value);
  report.note(notesOn(figures, priced, sides, roi < profit - 1e-9));

  const stocks = whole.map((side) => (side ? sumOf(side.average_stock_value, proposed.profit).value : 0));
  const curve = reaching(figures.curve, Math.max(...stocks));
  report.heading("The points of the line");
  const table = report.table(
    [
      ["Cap on stock value", `Profit per ${period}`, "ROI", "Fill rate", `Return on more stock, per ${period}`],
      ...curve.map((point) => [
        point.stock,
        point.profit,
        figureOr(point.roi, null),
        figureOr(point.fillRate, null),
        figureOr(point.marginalReturn, null),
      ]),
    ],
    [money.format, money.format, PERCENT_FORMAT, PERCENT_FORMAT, PERCENT_FORMAT],
    2,
  );
  yield 0.9;
  putProfitGivenUp(report, figures, money.format);
  const rowOf = (measure: Measure): number => totals.row + 1 + statement.findIndex((line) => line[1] === measure);
  const point = (name: string, column: number, colour: string, marker: Series["marker"]): Series => ({
    name,
    x: area(rowOf(MEASURE.stockValue), column),
    y: area(rowOf(MEASURE.profit), column),
    colour,
    line: "none",
    marker,
  });
  const [x, y] = [0, 1].map((column) => area(table.row + 1, column, curve.length));
  const last = curve[curve.length - 1];
  report.sheet.chart({
    kind: "scatter",
    title: "The most profit for each value of stock",
    area: chartArea,
    xAxis: { title: "Average stock, at cost", numberFormat: axisFormat(last.stock, money.format) },
    yAxis: { title: `Profit per ${period}`, numberFormat: axisFormat(Math.abs(last.profit), money.format) },
    series: [
      { name: "Best possible", x, y, colour: PALETTE.green, line: "solid", marker: "none" },
      ...(compared > 0 ? [point("Today", 1, PALETTE.grey, "square")] : []),
      point("Proposed", 2, PALETTE.blue, "diamond"),
    ],
  });
  const plan = report.sheet.finish({ landscape: false });
  return { ...plan, print: { ...plan.print, onePage: true } };
}

/** Past the profit policies' stock, a higher cap earns no more: the line runs on flat, so that every mark lies under it. */
function reaching(curve: readonly CurvePoint[], stock: number): readonly CurvePoint[] {
  const last = curve[curve.length - 1];
  return stock > 1.01 * last.stock ? [...curve, { ...last, stock }] : curve;
}

/** With the proposed policy for the items that have none, so that every column covers the same items. */
function completed(side: Policies, proposed: Policies): Policies {
  const isWhole = sumOf(side.profit, proposed.profit).items === sumOf(proposed.profit).items;
  if (isWhole) return side;
  const columns = COMPARED_KEYS.map((key) => [key, either(side[key], proposed[key], side.profit)]);
  return Object.fromEntries(columns) as Policies;
}

function notesOn(
  figures: Figures,
  priced: number,
  sides: readonly (Policies | undefined)[],
  isRoiLower: boolean,
): string {
  const { proposed } = figures;
  const names = ["policy today", "", "ROI policy", "profit policy"];

  return sentences(
    `Every column covers the same ${counted(priced, "item")}.`,
    ...sides.map((side, at) => {
      const lacking = side ? priced - sumOf(side.profit, proposed.profit).items : 0;
      return (
        lacking > 0 &&
        `${counted(lacking, "item")} with no ${names[at]} ${agree(lacking, "counts", "count")} there as proposed.`
      );
    }),
    "The ROI policy gives each item the most profit for what it spends, and the profit policy the most profit.",
    // The best ROI for every item need not add up to the best ROI overall, which looks like a mistake unless it is said.
    isRoiLower &&
      "No item has a lower ROI under the ROI policy, yet the total ROI is lower: the items weigh differently in the two totals.",
  );
}
