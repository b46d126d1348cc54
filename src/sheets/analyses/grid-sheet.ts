import { OBJECTIVE_LABEL, OUTPUT } from "../../analysis/outputs";
import type { ResultGrid } from "../../cells/cell";
import { INPUT, type InputSpec } from "../../model/inputs";
import { absoluteAddress, area } from "../address";
import { axisValues } from "../axis-values";
import { inputRule } from "../input-rule";
import { joined, type Linked, phrase, when, type Words } from "../linked";
import type { ModelLink } from "../model/model-link";
import { optimum } from "../plain/optimum-steps";
import { figure, isPlainOutput, type PlainOutput } from "../plain/output-steps";
import { STALE_NOTE, STORED_NOTE, watchInputs } from "../plain/stored-values";
import { withWorkings } from "../plain/workings";
import type { Area, PlanCell, SheetPlan } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import type { SheetRequest } from "../sheet-order";
import { putSideTable, SIDE_WIDTH } from "../side-table";
import { inputFormat, STYLE } from "../theme";
import { FIGURE_WIDTH, putFootnotes, startPage } from "./page";
import { formatOf } from "./table";
import { putValueList, type ValueList } from "./value-list";

type GridRequest = Extract<SheetRequest, { kind: "grid" }>;

const [LIST_ROW, FLAG_ROW, TABLE_ROW] = [2, 4, 6];
const FIRST_WIDTH = 26;
/** The page is wide enough for its notes, and for a list of row values up to the second number. */
const [LEAST_COLUMNS, LONGEST_ROW_LIST] = [7, 11];
const CELL_HEIGHT = 24;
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
  const filled = sheet.put(TABLE_ROW, 0, plain?.[0] ?? model.spill(figures));
  const body = area(TABLE_ROW + 1, 1, filled.rows - 1, filled.columns - 1);
  const measure = output.measure === "text" ? "units" : output.measure;
  styleGrid(
    sheet,
    body,
    formatOf(
      measure,
      figures.value,
      values[1].map((_, index) => 1 + index),
    ),
    formats,
  );
  sheet.put(
    TABLE_ROW - 1,
    0,
    [[OBJECTIVE_LABEL[request.objective], model.cell(model.labelWithUnit(across))]],
    STYLE.band,
  );
  sheet.style({ ...body, row: TABLE_ROW - 1, rows: 1 }, STYLE.band, { merge: body.columns > 1, align: "center" });

  const flags: Words[] = [putRegimes(sheet, model, plain?.[1] ?? model.spill(regimes), regimes.value)];
  if (model.mode === "plain" && !plain) {
    sheet.style(body, { italic: true });
    const stale = watchInputs(
      sheet,
      model,
      TABLE_ROW,
      lists.flatMap(({ cells }) => cells),
    );
    flags.unshift(when(stale, STALE_NOTE, STORED_NOTE), " ");
  }
  sheet.paragraph(area(FLAG_ROW, 0, 1, width), model.cell(joined(flags)), STYLE.warning, joined(flags).value.length);

  const today = (spec: InputSpec): Words =>
    phrase`${spec.label.toLowerCase()} is ${spec.measure === "percent" ? model.percent(model.input(spec.key)) : model.figure(model.input(spec.key), spec.measure)}`;
  const notes = [HOW_TO_READ, phrase`As the inputs stand, ${today(down)} and ${today(across)}.`];
  return sheet.finish({
    landscape: true,
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: putFootnotes(sheet, model, body.row + body.rows + 1, width, notes),
    repeatRows: { row: TABLE_ROW - 1, rows: 2 },
  });
}

function styleGrid(
  sheet: SheetBuilder,
  body: Area,
  format: string,
  [rowFormat, columnFormat]: readonly string[],
): void {
  sheet.style(body, STYLE.body, { numberFormat: format, align: "right" });
  sheet.style({ ...body, row: body.row - 1, rows: 1 }, STYLE.header, { numberFormat: columnFormat, align: "right" });
  sheet.style({ ...body, column: 0, columns: 1 }, STYLE.header, { numberFormat: rowFormat, align: "right" });
  sheet.style(area(body.row - 1, 0), STYLE.header, { fontSize: 9, align: "left" });
  sheet.height(body.row - 1, 2 * CELL_HEIGHT);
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

/** An unbounded optimum has a finite ROI and profit that look like any other, so the regimes are counted beside the page. */
function putRegimes(sheet: SheetBuilder, model: ModelLink, cells: PlanCell[][], values: ResultGrid): Linked<string> {
  const filled = putSideTable(
    sheet,
    TABLE_ROW,
    "The regime of each cell",
    cells,
    values[0].map(() => SIDE_WIDTH),
  );
  const count = values.flat().filter((regime) => regime === "unbounded").length;
  const counted = `COUNTIF(${absoluteAddress(filled)},"unbounded")`;
  return when(
    { formula: `${counted}>0`, value: count > 0 },
    phrase`In ${{ formula: counted, value: String(count) }} of these cases the figure is a limit that no real policy reaches: see "unbounded" among the regimes, to the right.`,
    "",
  );
}
