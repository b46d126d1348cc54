import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import type { ResultCell } from "../../cells/cell";
import { area } from "../address";
import { isNegative, isNumber, isSame, type Linked, phrase, when, type Words } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import { bestRoi, frontierPoint } from "../plain/frontier-steps";
import { TIE_TEXT } from "../plain/limit-bounds";
import { optimum } from "../plain/optimum-steps";
import { figure } from "../plain/output-steps";
import { withWorkings } from "../plain/workings";
import type { PlanCell, SheetPlan } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { PALETTE, POLICY_HEADER, POLICY_SERIES, STYLE } from "../drawing/theme";
import { axisOf, putChartData, ROI_AXIS } from "./chart-data";
import { FIGURE_WIDTH, putFootnotes, startPage } from "./page";
import { formatOf, putTable, type Table } from "./table";
import { putWarning, whileUnbounded } from "./warnings";

const COLUMNS = [
  { key: "roi", measure: "percent" },
  { key: "profit", measure: "money" },
  { key: "spend", measure: "money" },
  { key: "t", measure: "time" },
  { key: "psi", measure: "time" },
  { key: "lot_size", measure: "units" },
] as const;
const [ROI, PROFIT, T, PSI] = [0, 1, 3, 4];
const [SUMMARY_ROW, WARNING_ROW, TABLE_ROW] = [2, 3, 4];
const WIDTHS = [...COLUMNS.map(() => FIGURE_WIDTH), 13, 66];
const LONGEST_SUMMARY = 280;
const NOTES = [
  "Each row is the most profitable policy that reaches its ROI. No other policy beats one of them on both ROI and " +
    "profit. To meet a required return, take the first row whose ROI is high enough.",
];

/** The policies between the most profit and the best ROI, with a chart that marks both. */
export function frontierSheet(model: ModelLink, name: string): SheetPlan {
  const sheet = startPage(model, name, WIDTHS, "Trading profit for ROI");
  const call = model.call("FRONTIER");
  const points = call.value.length - 1;
  const table = putTable(sheet, model, area(TABLE_ROW, 0), {
    call,
    formats: COLUMNS.map(({ measure }, index) => formatOf(measure, call.value, [index === PSI ? T : index])),
    headerLines: 2,
    plainRows: () => plainRows(sheet, model, points),
  });
  const { body } = table;
  const ends = [
    { objective: "profit", row: 0 },
    { objective: "roi", row: points - 1 },
  ] as const;
  for (const { objective, row } of ends) {
    sheet.style({ ...body, row: body.row + row, rows: 1 }, STYLE.total);
    sheet.put(body.row + row, body.columns, [[OBJECTIVE_LABEL[objective]]], {
      bold: true,
      align: "center",
      colour: POLICY_HEADER[objective],
    });
  }
  sheet.paragraph(area(SUMMARY_ROW, 0, 1, WIDTHS.length), model.cell(summary(model, table)), {}, LONGEST_SUMMARY);
  putWarning(sheet, model, WARNING_ROW, WIDTHS.length, whileUnbounded(model));

  const [x, y] = putChartData(
    sheet,
    model,
    table,
    [ROI, PROFIT].map((column) => ({ label: OUTPUT[COLUMNS[column].key].label, column })),
  );
  sheet.chart({
    kind: "scatter",
    title: "The most profit at each ROI",
    area: area(body.row, WIDTHS.length - 1, body.rows),
    xAxis: axisOf(ROI_AXIS, "percent", [x]),
    yAxis: axisOf(`Profit per ${model.chartPeriod}`, "money", [y]),
    series: [
      { name: "Frontier", x: x.cells, y: y.cells, colour: PALETTE.grey, line: "solid", marker: "none" },
      ...ends.map(({ objective, row }) => ({
        name: OBJECTIVE_LABEL[objective],
        x: area(body.row + row, x.cells.column),
        y: area(body.row + row, y.cells.column),
        ...POLICY_SERIES[objective],
        line: "none" as const,
      })),
    ],
  });
  return sheet.finish({
    landscape: true,
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: putFootnotes(sheet, model, body.row + body.rows + 1, WIDTHS.length, NOTES),
  });
}

function summary(model: ModelLink, { body, cell }: Table): Words {
  const both = (column: number): Linked<ResultCell>[] => [cell(0, column), cell(body.rows - 1, column)];
  const [fromRoi, toRoi] = both(ROI).map((roi) => model.figure(roi, "percent"));
  const [fromProfit, toProfit] = both(PROFIT).map((profit) => model.figure(profit, "money"));
  const trade = phrase`From the profit policy to the ROI policy, ROI rises from ${fromRoi} to ${toRoi} while profit per ${model.period} goes from ${fromProfit} to ${toProfit}.`;
  const none = "The profit policy also has the best ROI, so there is nothing to trade and the frontier is one point.";
  const loss = when(isNegative(cell(body.rows - 1, ROI)), "The item loses money however it is ordered. ", "");
  const limits = when(
    isNumber(...both(PSI)),
    "",
    " A row with #N/A is the limit of an ever longer stock-out, which no real policy reaches.",
  );
  return when(
    isNumber(...both(ROI), ...both(PROFIT)),
    phrase`${loss}${when(isSame(both(ROI)), none, trade)}${limits}`,
    "There is no frontier for these inputs: the sheet that holds them says why.",
  );
}

function plainRows(sheet: SheetBuilder, model: ModelLink, points: number): PlanCell[][] {
  return withWorkings(sheet, model, { top: TABLE_ROW }, (addCase) => {
    const cases = Array.from({ length: points }, () => addCase(() => ({})));
    const [from, to] = [optimum(cases[0], "profit"), bestRoi(cases[points - 1])];
    // Where the best ROI costs no profit, there is nothing to trade and every other policy is worse.
    const onePoint = `${figure(to, "profit")}>=${figure(from, "profit")}-${TIE_TEXT}*${figure(from, "spend")}`;
    return cases.map((on, index) => {
      const policy =
        index === 0 ? from : index === points - 1 ? to : frontierPoint(on, from, to, `${index}/${points - 1}`);
      return COLUMNS.map(({ key }) => ({ formula: `=IF(${onePoint},${figure(to, key)},${figure(policy, key)})` }));
    });
  });
}
