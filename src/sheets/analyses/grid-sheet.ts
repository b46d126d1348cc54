import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import { headerOf } from "../../functions/tables/columns";
import { INPUT, type InputSpec, type Measure } from "../../model/inputs";
import { area } from "../address";
import { inputRule } from "../drawing/input-rule";
import { phrase, when, type Words } from "../drawing/linked";
import { withUnit } from "../model/held-inputs";
import type { ModelLink } from "../model/model-link";
import { STALE_NOTE, STORED_NOTE, watchInputs } from "../plain/stored-values";
import type { Area, SheetPlan } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { inputFormat, numberFormat, POLICY_HEADER, STYLE, typicalSize } from "../drawing/theme";
import { type GridRequest, putGridFigures } from "./grid-figures";
import { putRegimes } from "./grid-regimes";
import { FIGURE_WIDTH, putFootnotes, startPage } from "./page";
import { putValueList, valuesToTry } from "./value-list";
import { putWarning } from "./warnings";

const [LIST_ROW, FLAG_ROW, TABLE_ROW] = [2, 4, 6];
const FIRST_WIDTH = 30;
/** The page is wide enough for its notes, and for a list of row values up to the second number. */
const [LEAST_COLUMNS, LONGEST_ROW_LIST] = [7, 11];
const [CELL_HEIGHT, CORNER_HEIGHT] = [23, 40];
const HOW_TO_READ =
  "The best policy is found afresh for every cell. Blue is higher and orange lower. #N/A marks a figure with no " +
  "finite value, and #VALUE! inputs that are not allowed or limits that no order can keep.";

/** One result for every pair of values of two inputs, as a heat map. */
export function gridSheet(model: ModelLink, name: string, request: GridRequest): SheetPlan {
  const { period } = model.scenario;
  const output = OUTPUT[request.output];
  const [down, across] = [INPUT[request.rowParameter], INPUT[request.columnParameter]];
  const values = [
    valuesToTry(model, down, "grid", request.rowValues),
    valuesToTry(model, across, "grid", request.columnValues),
  ];
  const width = 1 + Math.max(LEAST_COLUMNS, values[1].length, Math.min(values[0].length, LONGEST_ROW_LIST));
  const title = `${output.label} by ${down.label.toLowerCase()} and ${across.label.toLowerCase()}`;
  const sheet = startPage(model, name, [FIRST_WIDTH, ...Array<number>(width - 1).fill(FIGURE_WIDTH)], title);

  const formats = [down, across].map((spec, index) => inputFormat(spec.measure, values[index]));
  const lists = [down, across].map((spec, index) =>
    putValueList(sheet, model, area(LIST_ROW + index, 1, 1, width - 1), TABLE_ROW, {
      label: withUnit(spec, `${spec.label} to try`),
      values: values[index],
      format: formats[index],
      rule: inputRule(spec),
    }),
  );
  const figures = putGridFigures(sheet, model, TABLE_ROW, request, lists);
  const corner = phrase`${model.inPeriod(headerOf(output, period))}: ${model.labelWithUnit(down)} ↓ ${model.labelWithUnit(across)} →`;
  const filled = sheet.put(TABLE_ROW, 0, [
    [corner, ...lists[1].cells].map((cell) => model.cell(cell)),
    ...figures.cells.map((line, row) => [model.cell(lists[0].cells[row]), ...line]),
  ]);
  const body = area(TABLE_ROW + 1, 1, filled.rows - 1, filled.columns - 1);
  const captions = [OBJECTIVE_LABEL[request.objective], model.cell(model.labelWithUnit(across))];
  sheet.put(TABLE_ROW - 1, 0, [captions], STYLE.header, { fill: POLICY_HEADER[request.objective] });
  styleGrid(sheet, body);
  sheet.fit(body, numberFormat(output.measure as Measure, typicalSize(figures.values)), figures.values);
  sheet.fit({ ...body, column: 0, columns: 1 }, formats[0], values[0]);
  sheet.fit({ ...body, row: TABLE_ROW, rows: 1 }, formats[1], values[1]);

  const remarks = putRegimes(sheet, TABLE_ROW, figures.regimes);
  let warning = remarks.unbounded;
  if (figures.stored) {
    sheet.style(body, { italic: true });
    const stale = watchInputs(sheet, model, TABLE_ROW, [...lists[0].cells, ...lists[1].cells]);
    warning = phrase`${when(stale, STALE_NOTE, STORED_NOTE)} ${warning}`;
  }
  putWarning(sheet, model, FLAG_ROW, width, warning);

  const today = phrase`As the inputs stand, ${standing(model, down)} and ${standing(model, across)}. ${remarks.indifferent}`;
  const page = putFootnotes(sheet, model, body.row + body.rows + 1, width, [HOW_TO_READ, today]);
  const landscape = sheet.fitsLandscape(page);
  return sheet.finish({
    landscape,
    onePage: landscape,
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: page,
    repeatRows: { row: TABLE_ROW - 1, rows: 2 },
  });
}

function standing(model: ModelLink, { key, label, measure }: InputSpec): Words {
  const input = model.input(key);
  if (measure === "time") return phrase`${label.toLowerCase()} is ${model.figure(input, "units", 100)} days`;
  return phrase`${label.toLowerCase()} is ${measure === "percent" ? model.percent(input) : model.figure(input, measure)}`;
}

function styleGrid(sheet: SheetBuilder, body: Area): void {
  sheet.style(body, STYLE.body, { align: "right" });
  sheet.style({ ...body, row: body.row - 2, rows: 1 }, STYLE.header, { merge: body.columns > 1, align: "center" });
  sheet.style({ ...body, row: body.row - 1, rows: 1 }, STYLE.band, { align: "right" });
  sheet.style({ ...body, column: 0, columns: 1 }, STYLE.band, STYLE.body, { align: "center" });
  sheet.style(area(body.row - 1, 0), STYLE.band, { fontSize: 9, wrap: true });
  sheet.height(body.row - 2, CELL_HEIGHT);
  sheet.height(body.row - 1, CORNER_HEIGHT);
  for (let row = 0; row < body.rows; row++) sheet.height(body.row + row, CELL_HEIGHT);
  sheet.heatMap(body);
}
