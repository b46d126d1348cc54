// What the help pages and docs/functions.md both say, as plain text.
import { OUTPUTS } from "../analysis/outputs";
import type { Cell, Grid } from "../cells/cell";
import { callFunction, FUNCTIONS } from "../functions/catalogue";
import { exampleFormula } from "../functions/example-formula";
import { FUNCTION_GROUPS, type FunctionSpec } from "../functions/function-spec";
import { allowedRange } from "../model/check";
import { CORE_INPUTS, type InputSpec, OPT_IN_INPUTS } from "../model/inputs";
import { DEMAND_SHAPES } from "../model/item";
import { isProblem } from "../model/problem";
import { TODAY_FIGURES } from "../model/today";
import { ROI_NOTE } from "../sheets/drawing/theme";

/** Rows of text; the first is the header. */
export type TextTable = string[][];

export interface WorkedExample {
  formula: string;
  /** The arguments that a user would keep in a labelled range rather than type into the formula. */
  ranges: { name: string; cells: TextTable }[];
  result: TextTable;
}

export const GROUPS = FUNCTION_GROUPS.map((title) => ({
  title,
  functions: FUNCTIONS.filter((spec) => spec.group === title),
}));

export const WHAT_IF_WARNING =
  "Do not use Goal Seek, Solver or Data Tables on ROI.* formulas. They do not work with add-in functions: Goal Seek " +
  "can stop at a wrong number without warning and a Data Table shows #CALC!. Use ROI.BREAKEVEN, ROI.SWEEP and ROI.GRID, " +
  "or build a sheet in plain Excel formulas from the task pane.";

export const SEPARATOR_NOTE =
  "Formulas are shown with English separators. Where Excel uses a decimal comma, arguments are separated by semicolons.";

export const CONVENTIONS: readonly string[] = [
  ROI_NOTE,
  "Times come back in the inputs' period: with yearly demand and costs, 0.25 is three months.",
  "Percentages are fractions: enter 30% or 0.3, and format a result of 0.715 as 71.5%.",
  "A blank cell and 0 always mean the same.",
  "#VALUE! means a bad input and #N/A means there is no finite answer. Select the cell and open its error flag to read why.",
  "A call may read 1,048,576 rows and return 2,000,000 cells. Excel on the web takes less: 5 MB a call, or about 250,000 figures.",
];

const INPUT_HEADER = ["Input", "Symbol", "Unit", "Allowed", "Meaning"];

function inputRow(input: InputSpec): string[] {
  return [input.key, input.symbol, input.unit, allowedRange(input), input.hint];
}

/** The names that ranges and arguments use, a table for each kind. */
export const NAME_TABLES: readonly { title: string; introduction: string; rows: TextTable }[] = [
  {
    title: "Inputs",
    introduction:
      'The cell functions take these as arguments, as far as discount_rate. The others read them from a labelled range. If a column has a label of its own, map it with a row of defaults, such as "demand per month" beside "Qty 2025".',
    rows: [INPUT_HEADER, ...CORE_INPUTS.map(inputRow)],
  },
  {
    title: "Inputs for uncertain demand and shelf life",
    introduction:
      "These go beyond the paper. A range gives one only under its key, or when defaults maps a column to it, so that no column changes a figure unasked. NPV is not defined when demand or timing varies.",
    rows: [
      INPUT_HEADER,
      ...OPT_IN_INPUTS.map(inputRow),
      [
        "demand_shape",
        "",
        "",
        DEMAND_SHAPES.map((shape) => `"${shape}"`).join(" or "),
        'The curve that demand follows, for the whole range. "gamma", the default, allows for large single sales; "normal" is the textbooks\'.',
      ],
    ],
  },
  {
    title: "Inputs that describe today",
    introduction:
      "ROI.GAIN, ROI.ORDERS and ROI.REPLAY read these, under their everyday labels too. They change no best policy, and a bad value spoils only the figures that need it.",
    rows: [
      ["Input", "Unit", "Meaning"],
      ...TODAY_FIGURES.map(({ key, hint }) => [key, "units", hint]),
      ["supplier", "text", "Who the item is bought from."],
    ],
  },
  {
    title: "Column keys",
    introduction:
      "These names go in a function's columns or output argument. The columns argument also takes item and note.",
    rows: [
      ["Key", "Figure", "Unit", "Meaning"],
      ...OUTPUTS.map((output) => [output.key, output.label, output.unit, output.description]),
    ],
  },
];

export function syntaxOf({ id, parameters }: FunctionSpec): string {
  return `ROI.${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
}

export function argumentTable({ parameters }: FunctionSpec): TextTable {
  return [
    ["Argument", "Required", "Meaning"],
    ...parameters.map(({ name, optional, description }) => [name, optional ? "No" : "Yes", description]),
  ];
}

/** Runs the function's example, so that no page can show a result the function does not give. */
export function workedExample(spec: FunctionSpec): WorkedExample {
  const { args } = spec.example;
  const result = callFunction(spec.id, args);
  if (isProblem(result)) throw new Error(`The example of ROI.${spec.id} fails: ${result.message}`);
  const ranges = args.flatMap((arg, index) =>
    typeof arg === "object" && arg.length > 1 && arg[0].length > 1
      ? [{ name: spec.parameters[index].name, cells: showGrid(arg) }]
      : [],
  );
  return { formula: exampleFormula(spec), ranges, result: showGrid(result) };
}

function showGrid(grid: Grid): TextTable {
  return grid.map((row) => row.map(showCell));
}

const DIGITS_SHOWN = 6;

function showCell(cell: Cell): string {
  if (isProblem(cell)) return cell.kind === "invalid" ? "#VALUE!" : "#N/A";
  if (typeof cell !== "number") return String(cell ?? "");
  const wholeDigits = Math.abs(cell) < 1 ? 0 : Math.floor(Math.log10(Math.abs(cell))) + 1;
  const maximumFractionDigits = Math.max(0, DIGITS_SHOWN - wholeDigits);
  return cell.toLocaleString("en-GB", { maximumFractionDigits }).replace(/^-0$/, "0");
}

export function isFigure(text: string): boolean {
  return /^(-?\d[\d,.]*|#N\/A|#VALUE!)$/.test(text);
}
