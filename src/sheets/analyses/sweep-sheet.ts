import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import type { ResultGrid } from "../../cells/cell";
import { INPUT, unitOf } from "../../model/inputs";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { area } from "../address";
import { inputRule } from "../drawing/input-rule";
import { type Linked, when } from "../drawing/linked";
import { isUncertainIn, whyNoNpv } from "../order/mode-limits";
import { withUnit } from "../model/held-inputs";
import type { ModelLink } from "../model/model-link";
import { noteFormula } from "../plain/note-steps";
import { optimum } from "../plain/optimum-steps";
import { figure } from "../plain/output-steps";
import { changeFormula } from "../plain/relative-change";
import { STALE_NOTE, STORED_NOTE, STORED_STYLE, watchInputs } from "../plain/stored-values";
import { withWorkings } from "../plain/workings";
import type { PlanCell, SheetPlan } from "../plan";
import type { SheetRequest } from "../order/sheet-order";
import { CHANGE_FORMAT, inputFormat, POLICY_HEADER, POLICY_SERIES } from "../drawing/theme";
import { axisOf, putChartData, ROI_AXIS } from "./chart-data";
import { FIGURE_WIDTH, NOTE_WIDTH, putFootnotes, startPage } from "./page";
import { putOrders, type Sweep } from "./sweep-orders";
import { fitNotes, formatOf, putTable, type Table } from "./table";
import { putValueList, valuesToTry } from "./value-list";
import { putWarning } from "./warnings";

const FIGURES = [
  { key: "t", measure: "time" },
  { key: "psi", measure: "time" },
  { key: "profit", measure: "money" },
  { key: "roi", measure: "percent" },
] as const;
type FigureKey = (typeof FIGURES)[number]["key"];

const [LIST_ROW, FLAG_ROW, TABLE_ROW] = [2, 3, 4];
const FIRST_WIDTH = 14;
const CHART_ROWS = 18;
const NOTES = [
  "Each row finds the best policies afresh for one value, with every other input as it stands. The second table gives the same " +
    "policies as orders and days. ROI gain is how much higher the ROI policy's ROI is than the profit policy's, relative to the latter. #N/A marks a figure with no finite value.",
];

/** The best policies at each value of one input: the paper's Table 3, or with NPV its Table B.1, and then the same in units and days. */
export function sweepSheet(
  model: ModelLink,
  name: string,
  request: Extract<SheetRequest, { kind: "sweep" }>,
): SheetPlan {
  const { item } = model.scenario;
  const spec = INPUT[request.parameter];
  const values = valuesToTry(model, spec, "sweep", request.values);
  const objectives = request.withNpv && !whyNoNpv(item, request) ? OBJECTIVES : OBJECTIVES.slice(0, 2);
  const figures = objectives.length * FIGURES.length + 1;
  const widths = [FIRST_WIDTH, ...Array<number>(figures).fill(FIGURE_WIDTH), NOTE_WIDTH];
  const sheet = startPage(model, name, widths, `The best policy as ${spec.label.toLowerCase()} varies`);

  const format = inputFormat(spec.measure, values);
  const list = putValueList(sheet, model, area(LIST_ROW, 1, 1, figures), TABLE_ROW, {
    label: spec.measure === "time" ? "Days to try" : "Values to try",
    values,
    format,
    rule: inputRule(spec),
  });
  const sweep = { sheet, model, spec, objectives, list, top: TABLE_ROW };
  const call = model.call("SWEEP", withUnit(spec), list.range, objectives.join(","));
  const formats = FIGURES.map(({ key, measure }) =>
    formatOf(
      measure,
      call.value,
      objectives.map((objective) => columnOf(objective, key === "psi" ? "t" : key)),
    ),
  );
  const table = putTable(sheet, model, area(TABLE_ROW, 0), {
    call,
    formats: [format, ...objectives.flatMap(() => formats), CHANGE_FORMAT, undefined],
    headerLines: 3,
    firstHeader: model.labelWithUnit(spec),
    plainRows: () => plainRows(sweep, call.value),
  });
  const { body } = table;
  sheet.style({ ...body, columns: 1 }, { bold: true });
  for (const objective of objectives) {
    const header = area(TABLE_ROW, columnOf(objective, "t"), 1, FIGURES.length);
    sheet.style(header, { fill: POLICY_HEADER[objective] });
  }
  fitNotes(sheet, model, table);

  const orders = putOrders(
    sweep,
    area(body.row + body.rows + 1, 0),
    (objective, row) => ({
      t: table.cell(row, columnOf(objective, "t")),
      psi: table.cell(row, columnOf(objective, "psi")),
    }),
    format,
    isUncertainIn(item, request),
  );
  const stored = model.mode === "plain" && objectives.includes("npv");
  const stale = stored ? watchInputs(sheet, model, TABLE_ROW, list.cells) : undefined;
  putWarning(sheet, model, FLAG_ROW, widths.length, stale ? when(stale, STALE_NOTE, STORED_NOTE) : "");
  for (const row of stale ? [body.row, orders.row + 1] : [])
    sheet.style(area(row, columnOf("npv", "t"), body.rows, FIGURES.length), STORED_STYLE);

  const chartRow = orders.row + orders.rows + 1;
  putCharts(sweep, table, chartRow, stale);
  const page = putFootnotes(sheet, model, chartRow + CHART_ROWS + 1, widths.length, NOTES);
  const landscape = sheet.fitsLandscape(page);
  // A header that stayed in view would stand over the second table too.
  return sheet.finish({
    landscape,
    onePage: landscape,
    frozen: { rows: LIST_ROW + 1, columns: 0 },
    printArea: page,
  });
}

function columnOf(objective: Objective, key: FigureKey): number {
  return 1 + OBJECTIVES.indexOf(objective) * FIGURES.length + FIGURES.findIndex((each) => each.key === key);
}

function plainRows({ sheet, model, spec, objectives, list }: Sweep, values: ResultGrid): PlanCell[][] {
  const formula = (text: string): PlanCell => ({ formula: `=${text}` });
  return withWorkings(sheet, model, { top: TABLE_ROW }, (addCase) =>
    list.cells.map((value, row) => {
      const on = addCase(() => ({ [spec.key]: value.formula }));
      const [roi, profit] = [optimum(on, "roi"), optimum(on, "profit")];
      return [
        formula(value.formula),
        ...[roi, profit].flatMap((policy) => FIGURES.map(({ key }) => formula(figure(policy, key)))),
        ...(objectives.includes("npv") ? FIGURES.map(({ key }) => values[row + 1][columnOf("npv", key)]) : []),
        formula(changeFormula(figure(profit, "roi"), figure(roi, "roi"))),
        formula(noteFormula([roi, profit], ["unbounded", "indifferent"])),
      ];
    }),
  );
}

/** ROI and profit side by side under the tables. NPV values that are `stale` drop out of them. */
function putCharts(
  { sheet, model, spec, objectives }: Sweep,
  table: Table,
  top: number,
  stale: Linked<boolean> | undefined,
): void {
  const charts = [
    { key: "roi", axis: ROI_AXIS, measure: "percent" },
    { key: "profit", axis: `Profit per ${model.chartPeriod}`, measure: "money" },
  ] as const;
  const lines = charts.flatMap(({ key }) =>
    objectives.map((objective) => ({
      label: `${OBJECTIVE_LABEL[objective]}: ${OUTPUT[key].label}`,
      column: columnOf(objective, key),
      hidden: objective === "npv" ? stale : undefined,
    })),
  );
  const [x, ...ys] = putChartData(sheet, model, table, [{ label: spec.label, column: 0 }, ...lines]);

  const { columns } = table.body;
  let split = 1;
  while (2 * sheet.widthOf(area(0, 0, 1, split)) + FIGURE_WIDTH < sheet.widthOf(table.body)) split++;
  const places = [area(top, 0, CHART_ROWS, split), area(top, split, CHART_ROWS, columns - split)];
  const unit =
    spec.measure === "time" ? "days" : model.mode === "values" ? unitOf(spec, model.scenario.period) : spec.unit;
  // Left to itself, an axis of shares that reach 100% runs on to 120%.
  const max =
    spec.measure === "percent" && spec.allowed !== "rate" && x.values.some((share) => Number(share) > 0.95)
      ? 1
      : undefined;
  charts.forEach(({ key, axis, measure }, index) => {
    const plotted = ys.slice(index * objectives.length, (index + 1) * objectives.length);
    sheet.chart({
      kind: "scatter",
      title: `${OUTPUT[key].label} under each policy`,
      area: places[index],
      xAxis: { ...axisOf(`${spec.label} (${spec.measure === "percent" ? "% " : ""}${unit})`, spec.measure, [x]), max },
      yAxis: axisOf(axis, measure, plotted),
      series: objectives.map((objective, at) => ({
        name: OBJECTIVE_LABEL[objective],
        x: x.cells,
        y: plotted[at].cells,
        ...POLICY_SERIES[objective],
      })),
    });
  });
}
