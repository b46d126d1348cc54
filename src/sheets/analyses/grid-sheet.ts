import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import type { ResultGrid } from "../../cells/cell";
import { INPUT, type InputSpec, type Measure } from "../../model/inputs";
import { area } from "../address";
import { axisValues } from "../axis-values";
import { inputRule } from "../input-rule";
import { type Linked, phrase, when, type Words } from "../linked";
import type { ModelLink } from "../model/model-link";
import { optimum } from "../plain/optimum-steps";
import { figure, isPlainOutput, type PlainOutput } from "../plain/output-steps";
import { STALE_NOTE, STORED_NOTE, watchInputs } from "../plain/stored-values";
import { withWorkings } from "../plain/workings";
import type { Area, PlanCell, SheetPlan } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import type { SheetRequest } from "../sheet-order";
import { inputFormat, numberFormat, POLICY_HEADER, STYLE, typicalSize } from "../theme";
import { putRegimes } from "./grid-regimes";
import { FIGURE_WIDTH, putFootnotes, startPage } from "./page";
import { putValueList, type ValueList } from "./value-list";

type GridRequest = Extract<SheetRequest, { kind: "grid" }>;

const [LIST_ROW, FLAG_ROW, TABLE_ROW] = [2, 4, 6];
const FIRST_WIDTH = 28;
/** The page is wide enough for its notes, and for a list of row values up to the second number. */
const [LEAST_COLUMNS, LONGEST_ROW_LIST] = [7, 11];
const [CELL_HEIGHT, CORNER_HEIGHT] = [23, 40];
const HOW_TO_READ =
  "The best policy is found afresh for every cell. Blue is higher and orange lower. #N/A marks a figure with no " +
  "finite value, and #VALUE! inputs that are not allowed.";

/** One result for every pair of values of two inputs, as a heat map. */
export function gridSheet(model: ModelLink, name: string, request: GridRequest): SheetPlan {
  const { item } = model.scenario;
  const output = OUTPUT[request.output];
  const [down, across] = [INPUT[request.rowParameter], INPUT[request.columnParameter]];
  const values = [
    request.rowValues ?? axisValues(item, down.key, "grid"),
    request.columnValues ?? axisValues(item, across.key, "grid"),
  ];
  const width = 1 + Math.max(LEAST_COLUMNS, values[1].length, Math.min(values[0].length, LONGEST_ROW_LIST));
  const title = `${output.label} by ${down.label.toLowerCase()} and ${across.label.toLowerCase()}`;
  const sheet = startPage(model, name, [FIRST_WIDTH, ...Array<number>(width - 1).fill(FIGURE_WIDTH)], title);

  const formats = [down, across].map((spec, index) => inputFormat(spec.measure, values[index]));
  const lists = [down, across].map((spec, index) =>
    putValueList(sheet, model, area(LIST_ROW + index, 1, 1, width - 1), TABLE_ROW, {
      label: `${spec.label} to try`,
      values: values[index],
      format: formats[index],
      rule: inputRule(spec),
    }),
  );
  const [figures, regimes] = [output.key, "regime"].map((key) =>
    model.call("GRID", down.key, lists[0].range, across.key, lists[1].range, key, request.objective),
  );
  const plain = model.mode === "plain" ? plainGrids(sheet, model, request, lists, [figures, regimes]) : undefined;
  const filled = sheet.put(TABLE_ROW, 0, plain?.[0] ?? asCalled(model, figures));
  const body = area(TABLE_ROW + 1, 1, filled.rows - 1, filled.columns - 1);
  const captions = [OBJECTIVE_LABEL[request.objective], model.cell(model.labelWithUnit(across))];
  sheet.put(TABLE_ROW - 1, 0, [captions], STYLE.header, { fill: POLICY_HEADER[request.objective] });
  styleGrid(sheet, body);
  const shown = figures.value.slice(1).flatMap((row) => row.slice(1));
  sheet.fit(body, numberFormat(output.measure as Measure, typicalSize(shown)), shown);
  sheet.fit({ ...body, column: 0, columns: 1 }, formats[0], values[0]);
  sheet.fit({ ...body, row: TABLE_ROW, rows: 1 }, formats[1], values[1]);

  const remarks = putRegimes(sheet, TABLE_ROW, plain?.[1] ?? asCalled(model, regimes), regimes.value);
  let warning = remarks.unbounded;
  if (model.mode === "plain" && !plain) {
    sheet.style(body, { italic: true });
    const stale = watchInputs(sheet, model, TABLE_ROW, [...lists[0].cells, ...lists[1].cells]);
    warning = phrase`${when(stale, STALE_NOTE, STORED_NOTE)} ${warning}`;
  }
  sheet.paragraph(area(FLAG_ROW, 0, 1, width), model.cell(warning), STYLE.warning, warning.value.length);

  const today = phrase`As the inputs stand, ${standing(model, down)} and ${standing(model, across)}. ${remarks.indifferent}`;
  const page = putFootnotes(sheet, model, body.row + body.rows + 1, width, [HOW_TO_READ, today]);
  return sheet.finish({
    landscape: sheet.fitsLandscape(page),
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: page,
    repeatRows: { row: TABLE_ROW - 1, rows: 2 },
  });
}

/** Even where a plain sheet holds values, the corner's units follow the period. */
function asCalled(model: ModelLink, call: Linked<ResultGrid>): PlanCell[][] {
  const cells = model.spill(call);
  if (model.mode === "plain") cells[0][0] = model.header(String(call.value[0][0]));
  return cells;
}

function standing(model: ModelLink, { key, label, measure }: InputSpec): Words {
  const value = measure === "percent" ? model.percent(model.input(key)) : model.figure(model.input(key), measure);
  return phrase`${label.toLowerCase()} is ${value}`;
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

/** The grid of figures and that of regimes as formulas, or undefined where NPV is involved. */
function plainGrids(
  sheet: SheetBuilder,
  model: ModelLink,
  { rowParameter, columnParameter, output, objective }: GridRequest,
  [rows, columns]: readonly ValueList[],
  calls: readonly Linked<ResultGrid>[],
): PlanCell[][][] | undefined {
  if (objective === "npv" || !isPlainOutput(output)) return undefined;
  return withWorkings(sheet, model, { top: TABLE_ROW }, (addCase) => {
    const policies = rows.cells.map((row) =>
      columns.cells.map((column) => {
        const on = addCase(({ step }) => ({
          [rowParameter]: step(INPUT[rowParameter].label, () => row.formula),
          [columnParameter]: step(INPUT[columnParameter].label, () => column.formula),
        }));
        return optimum(on, objective);
      }),
    );
    const keys: PlainOutput[] = [output, "regime"];
    return keys.map((key, index) => [
      [model.header(String(calls[index].value[0][0])), ...columns.cells.map((cell) => model.cell(cell))],
      ...policies.map((line, row) => [
        model.cell(rows.cells[row]),
        ...line.map((policy) => ({ formula: `=${figure(policy, key)}` })),
      ]),
    ]);
  });
}
