import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import type { ResultGrid } from "../../cells/cell";
import { INPUT, type InputSpec, unitOf } from "../../model/inputs";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { area } from "../address";
import { axisValues } from "../axis-values";
import { inputRule } from "../input-rule";
import { type Linked, when } from "../linked";
import { hasNpvRate } from "../mode-limits";
import type { ModelLink } from "../model/model-link";
import { noteFormula } from "../plain/note-steps";
import { optimum } from "../plain/optimum-steps";
import { figure } from "../plain/output-steps";
import { changeFormula } from "../plain/relative-change";
import { STALE_NOTE, STORED_NOTE, STORED_STYLE, watchInputs } from "../plain/stored-values";
import { withWorkings } from "../plain/workings";
import type { PlanCell, SheetPlan } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import type { SheetRequest } from "../sheet-order";
import { CHANGE_FORMAT, inputFormat, POLICY_HEADER, POLICY_SERIES, STYLE } from "../theme";
import { axisOf, putChartData, ROI_AXIS } from "./chart-data";
import { FIGURE_WIDTH, FLAG_HEIGHT, NOTE_WIDTH, putFootnotes, startPage } from "./page";
import { fitNotes, formatOf, putTable, type Table } from "./table";
import { putValueList } from "./value-list";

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
  "Each row finds the best policies afresh for one value, with every other input as it stands. ROI gain is how much " +
    "higher the ROI policy's ROI is than the profit policy's, relative to the latter. #N/A marks a figure with no finite value.",
];

interface Sweep {
  sheet: SheetBuilder;
  model: ModelLink;
  spec: InputSpec;
  objectives: readonly Objective[];
}

/** The best policies at each value of one input: the paper's Table 3, or with NPV its Table B.1. */
export function sweepSheet(
  model: ModelLink,
  name: string,
  request: Extract<SheetRequest, { kind: "sweep" }>,
): SheetPlan {
  const { item } = model.scenario;
  const spec = INPUT[request.parameter];
  const values = request.values ?? axisValues(item, spec.key, "sweep");
  const objectives = request.withNpv && hasNpvRate(item, request) ? OBJECTIVES : OBJECTIVES.slice(0, 2);
  const figures = objectives.length * FIGURES.length + 1;
  const widths = [FIRST_WIDTH, ...Array<number>(figures).fill(FIGURE_WIDTH), NOTE_WIDTH];
  const sheet = startPage(model, name, widths, `The best policy as ${spec.label.toLowerCase()} varies`);
  const sweep = { sheet, model, spec, objectives };

  const format = inputFormat(spec.measure, values);
  const list = putValueList(sheet, model, area(LIST_ROW, 1, 1, figures), TABLE_ROW, {
    label: "Values to try",
    values,
    format,
    rule: inputRule(spec),
  });
  const call = model.call("SWEEP", spec.key, list.range, objectives.join(","));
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
    plainRows: () => plainRows(sweep, list.cells, call.value),
  });
  const { body } = table;
  sheet.style({ ...body, columns: 1 }, { bold: true });
  for (const objective of objectives) {
    const header = area(TABLE_ROW, columnOf(objective, "t"), 1, FIGURES.length);
    sheet.style(header, { fill: POLICY_HEADER[objective] });
  }
  fitNotes(sheet, model, table);

  const stored = model.mode === "plain" && objectives.includes("npv");
  const stale = stored ? watchInputs(sheet, model, TABLE_ROW, list.cells) : undefined;
  if (stale) {
    sheet.put(FLAG_ROW, 0, [[model.cell(when(stale, STALE_NOTE, STORED_NOTE))]], STYLE.warning);
    sheet.height(FLAG_ROW, FLAG_HEIGHT);
    sheet.style({ ...body, column: columnOf("npv", "t"), columns: FIGURES.length }, STORED_STYLE);
  }

  putCharts(sweep, table, stale);
  const page = putFootnotes(sheet, model, body.row + body.rows + CHART_ROWS + 2, widths.length, NOTES);
  return sheet.finish({
    landscape: sheet.fitsLandscape(page),
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: page,
    repeatRows: { row: TABLE_ROW, rows: 1 },
  });
}

function columnOf(objective: Objective, key: FigureKey): number {
  return 1 + OBJECTIVES.indexOf(objective) * FIGURES.length + FIGURES.findIndex((each) => each.key === key);
}

function plainRows(
  { sheet, model, spec, objectives }: Sweep,
  tried: readonly Linked<number>[],
  values: ResultGrid,
): PlanCell[][] {
  const formula = (text: string): PlanCell => ({ formula: `=${text}` });
  return withWorkings(sheet, model, { top: TABLE_ROW }, (addCase) =>
    tried.map((value, row) => {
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

/** ROI and profit side by side under the table. NPV values that are `stale` drop out of them. */
function putCharts({ sheet, model, spec, objectives }: Sweep, table: Table, stale: Linked<boolean> | undefined): void {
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

  const { row, rows, columns } = table.body;
  let split = 1;
  while (2 * sheet.widthOf(area(0, 0, 1, split)) + FIGURE_WIDTH < sheet.widthOf(table.body)) split++;
  const places = [area(row + rows + 1, 0, CHART_ROWS, split), area(row + rows + 1, split, CHART_ROWS, columns - split)];
  const unit = model.mode === "values" ? unitOf(spec, model.scenario.period) : spec.unit;
  // Left to itself, an axis of shares that reach 100% runs on to 120%.
  const max = spec.allowed === "fraction" && x.values.includes(1) ? 1 : undefined;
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
