import { DEFAULT_CHANGES, defaultParameters, SENSITIVITY_FIGURES } from "../../analysis/sensitivity";
import type { ResultCell } from "../../cells/cell";
import { INPUT, type InputKey, MAX_RATE } from "../../model/inputs";
import { area, sheetAddress } from "../address";
import type { Linked } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import { noteFormula } from "../plain/note-steps";
import { optimum, type PlainObjective, type PolicyCells } from "../plain/optimum-steps";
import { figure } from "../plain/output-steps";
import { changeFormula } from "../plain/relative-change";
import { type Case, withWorkings } from "../plain/workings";
import type { PlanCell, SheetPlan } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { CHANGE_FORMAT, PALETTE, POLICY_HEADER, STYLE } from "../drawing/theme";
import { FIGURE_WIDTH, NOTE_WIDTH, putFootnotes, startPage } from "./page";
import { fitNotes, putTable } from "./table";
import { putValueList } from "./value-list";
import { putWarning, stepWarning } from "./warnings";

const [LIST_ROW, WARNING_ROW, TABLE_ROW] = [2, 3, 4];
/** ROI.SENSITIVITY's table follows a column that names each input in words. */
const [TABLE_COLUMN, STEP_COLUMN, FIRST_FIGURE] = [1, 2, 3];
const WIDTHS = [20, 17, 9, ...SENSITIVITY_FIGURES.map(() => FIGURE_WIDTH), NOTE_WIDTH];
const MOST_ROWS_ON_A_PAGE = 90;
const STEP_FORMAT = "+0.0#%;-0.0#%;0.0#%";
const NOTES = [
  "Each row changes one input by a step and finds the best policies afresh. Figures are relative: an ROI that goes " +
    "from 50% to 55% shows as +10%. #N/A marks a change from 0, or to or from a figure with no finite value.",
  "A step is a share of the input, so inputs that were 0 when the sheet was built are left out. #VALUE! marks a step that leaves the allowed range.",
];

/** What the tornado needs of a sensitivity sheet. */
export interface SensitivityTable {
  plan: SheetPlan;
  parameters: readonly InputKey[];
  /** The table's column of steps, for any one input. */
  steps: Linked<readonly number[]>;
  /** One input's relative changes in what a policy aims at, a row for each step. */
  effects(parameter: InputKey, aim: PlainObjective): Linked<ResultCell[]>;
}

/** One input at a time, by editable steps: the paper's Tables 4 and 5. */
export function sensitivitySheet(model: ModelLink, name: string, changes = DEFAULT_CHANGES): SensitivityTable {
  // Naming the inputs keeps the table's shape when one goes to or from 0.
  const parameters = defaultParameters(model.scenario.item);
  const sheet = startPage(model, name, WIDTHS, "Sensitivity to each input");
  const list = putValueList(sheet, model, area(LIST_ROW, FIRST_FIGURE, 1, SENSITIVITY_FIGURES.length), TABLE_ROW, {
    label: "Steps to try",
    values: changes,
    format: STEP_FORMAT,
    rule: {
      rule: { kind: "between", min: -1, max: MAX_RATE },
      title: "Step",
      message: `A step is a percentage from -100% to ${100 * MAX_RATE}%, such as 10% or -10%.`,
    },
  });
  const table = putTable(sheet, model, area(TABLE_ROW, TABLE_COLUMN), {
    call: model.call("SENSITIVITY", parameters.join(","), list.range),
    formats: [undefined, STEP_FORMAT, ...SENSITIVITY_FIGURES.map(() => CHANGE_FORMAT), undefined],
    headerLines: 3,
    plainRows: () => plainRows(sheet, model, parameters, list.cells),
  });
  fitNotes(sheet, model, table);
  putWarning(sheet, model, WARNING_ROW, WIDTHS.length, stepWarning(model));
  const { body } = table;
  sheet.style({ ...body, columns: 1 }, STYLE.note, { fontSize: 9 });
  SENSITIVITY_FIGURES.forEach(({ objective, key }, index) => {
    sheet.style(area(TABLE_ROW, FIRST_FIGURE + index), { fill: POLICY_HEADER[objective] });
    if (key === objective) sheet.style(area(body.row, FIRST_FIGURE + index, body.rows), STYLE.total);
  });
  putInputNames(sheet, parameters, changes.length);

  const plan = sheet.finish({
    landscape: false,
    onePage: body.rows <= MOST_ROWS_ON_A_PAGE,
    frozen: { rows: TABLE_ROW + 1, columns: 0 },
    printArea: putFootnotes(sheet, model, body.row + body.rows + 1, WIDTHS.length, NOTES),
    repeatRows: { row: TABLE_ROW, rows: 1 },
  });
  return {
    plan,
    parameters,
    steps: { formula: sheetAddress(name, area(body.row, STEP_COLUMN, changes.length)), value: changes },
    effects(parameter, aim) {
      const row = parameters.indexOf(parameter) * changes.length;
      const column = FIRST_FIGURE + SENSITIVITY_FIGURES.findIndex(({ key }) => key === aim);
      return {
        formula: sheetAddress(name, area(body.row + row, column, changes.length)),
        value: changes.map((_, step) => table.cell(row + step, column - TABLE_COLUMN).value),
      };
    },
  };
}

function putInputNames(sheet: SheetBuilder, parameters: readonly InputKey[], steps: number): void {
  const names = parameters.flatMap((key) =>
    Array.from({ length: steps }, (_, step) => [step === 0 ? INPUT[key].label : null]),
  );
  sheet.style(area(TABLE_ROW, 0), STYLE.header);
  sheet.put(TABLE_ROW + 1, 0, names, { bold: true, colour: PALETTE.navy, verticalAlign: "center" });
  parameters.forEach((_, index) =>
    sheet.style(area(TABLE_ROW + (index + 1) * steps, 0, 1, WIDTHS.length), { ruled: PALETTE.grey }),
  );
}

function plainRows(
  sheet: SheetBuilder,
  model: ModelLink,
  parameters: readonly InputKey[],
  steps: readonly Linked<number>[],
): PlanCell[][] {
  const policiesOf = (on: Case): PolicyCells[] => [optimum(on, "roi"), optimum(on, "profit")];
  return withWorkings(sheet, model, { top: TABLE_ROW }, (addCase) => {
    const cases = parameters.flatMap((key) =>
      steps.map(({ formula: step }) => {
        const stepped = `IF(ABS(${step})>${MAX_RATE},#VALUE!,${model.input(key).formula}*(1+${step}))`;
        return { key, step, after: policiesOf(addCase((on) => ({ [key]: on.step("Changed input", () => stepped) }))) };
      }),
    );
    // The unchanged inputs come last, so that every other case sits in the row of the table that shows it.
    const before = policiesOf(addCase(() => ({})));
    return cases.map(({ key, step, after }) => [
      key,
      { formula: `=${step}` },
      ...SENSITIVITY_FIGURES.map(({ objective, key: output }) => {
        const policy = objective === "roi" ? 0 : 1;
        return { formula: `=${changeFormula(figure(before[policy], output), figure(after[policy], output))}` };
      }),
      { formula: `=${noteFormula(after, ["unbounded"])}` },
    ]);
  });
}
