import { breakEven } from "../../analysis/break-even";
import { compare, type Comparison, sweep } from "../../analysis/compare";
import { OUTPUT } from "../../analysis/outputs";
import { DEFAULT_CHANGES, defaultParameters, sensitivity, SENSITIVITY_FIGURES } from "../../analysis/sensitivity";
import { solve, solveWith } from "../../analysis/solve";
import type { Grid, ResultCell } from "../../cells/cell";
import { DEMAND_SHAPES, type Item } from "../../model/item";
import type { Objective } from "../../model/policy";
import { invalid, isProblem } from "../../model/problem";
import { need, refuse } from "../../model/problem-error";
import { cellCount, isOmitted, nameList, numberList, oneItem, oneName, oneNumber } from "../arguments/arguments";
import { readObjective, readOutput, readParameter } from "../arguments/names";
import { checkResultSize } from "../arguments/size-limits";
import { type VariedInput, variedInput } from "../arguments/varied-input";
import type { FunctionSpec } from "../function-spec";
import { EXAMPLE_INPUTS, OBJECTIVE, OBJECTIVES, ONE_ITEM, optional, OUTPUT_NAME, required } from "../parameters";
import { figure, headerOf, joinNotes, policyHeader } from "../tables/columns";
import {
  chosenObjectives,
  COMPARED,
  comparisonCells,
  comparisonHeaders,
  comparisonNote,
} from "../tables/comparison-table";

const PARAMETER = required("parameter", 'The input to change, such as "price" or "backorder_fraction".');
const IN_MODEL_UNITS =
  'Values are in the range\'s period, unless the input is named with another, as in "Weekly demand" or "Lead time (days)". A demand_deviation is converted by the square root of time.';
const NO_NOTES =
  "It has no note column, so check the range once with ROI.INPUTS, which lists any doubts and unused labels.";

const NO_SUCH_SHAPE = invalid('demand_shape is not a shape that it knows. Use "gamma" or "normal".');

export const WHAT_IF_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "SWEEP",
    group: "Table functions",
    description: "The best policies for each of several values of one input, like a one-way Data Table.",
    details: [
      `Columns: the value; ${COMPARED.join(", ")} for each objective; roi_gain; note. Sweeping backorder_fraction gives the paper's Table 3, and with "roi,profit,npv" its Table B.1.`,
      `${IN_MODEL_UNITS} A blank cell among them counts as 0. It can also sweep demand_shape, over {"gamma","normal"}.`,
    ],
    parameters: [
      ONE_ITEM,
      PARAMETER,
      required("values", "The values to try: a range or an array constant."),
      OBJECTIVES,
    ],
    example: {
      caption: "Three rows of the paper's Table 3.",
      args: [EXAMPLE_INPUTS, "backorder_fraction", [[0.7, 0.8, 0.9]]],
    },
    run([inputs, parameterName, valueCells, objectiveNames]) {
      const objectives = chosenObjectives(objectiveNames);
      need(checkResultSize(cellCount(valueCells) + 1, COMPARED.length * objectives.length + 3));
      const { item, table } = oneItem(inputs);
      const { header, given, rows, conversion } = /^\s*demand[\s_]shape\s*$/i.test(String(parameterName[0][0]))
        ? sweepShapes(item, valueCells, objectives)
        : sweepInput(item, variedInput(parameterName, "parameter", table), valueCells, objectives);
      return [
        [header, ...comparisonHeaders(objectives, table.period), "Note"],
        ...rows.map((row, index) => [
          given[index],
          ...comparisonCells(row),
          joinNotes(comparisonNote(row, objectives), conversion, table.rows[0].note),
        ]),
      ];
    },
  },

  {
    id: "SENSITIVITY",
    group: "Table functions",
    description: "How much the ROI and profit policies move when each input changes by a few percent.",
    details: [
      "Columns: parameter; change; the relative change of t, psi and roi under the ROI policy; that of t, psi and profit under the profit policy; note. With no other arguments it gives the paper's Tables 4 and 5.",
      "A relative change is (new − old) divided by the size of old, so an ROI that goes from 50% to 55% shows 10%. A step that takes an input out of its range gives an error row; it is never cut short.",
    ],
    parameters: [
      ONE_ITEM,
      optional("parameters", 'The inputs to change, such as "demand,price". The default is every input that is not 0.'),
      optional(
        "changes",
        "The relative steps, such as {0.1,-0.1}. The default is +20%, +10%, +5%, -5%, -10% and -20%.",
      ),
    ],
    example: {
      caption: "What 10% more or less demand or unit cost does.",
      args: [EXAMPLE_INPUTS, "demand,unit_cost", [[0.1, -0.1]]],
    },
    run([inputs, parameterNames, changeCells]) {
      const chosen = nameList(parameterNames, "parameters", readParameter);
      const { item, table } = oneItem(inputs);
      const parameters = chosen ?? defaultParameters(item);
      need(checkResultSize(parameters.length * cellCount(changeCells) + 1, SENSITIVITY_FIGURES.length + 3));
      need(solve(item, "roi"));
      const changes = isOmitted(changeCells) ? DEFAULT_CHANGES : numberList(changeCells, "changes");
      return [
        [
          "Input",
          "Change",
          ...SENSITIVITY_FIGURES.map(({ objective, key }) => `${policyHeader(objective, OUTPUT[key].label)}, change`),
          "Note",
        ],
        ...sensitivity(item, parameters, changes).map(({ parameter, change, effects }) => [
          parameter,
          change,
          ...effects,
          joinNotes(...effects.filter(isProblem).map(({ message }) => message), table.rows[0].note),
        ]),
      ];
    },
  },

  {
    id: "GRID",
    group: "Table functions",
    description: "One figure of the best policy for every pair of values of two inputs, like a two-way Data Table.",
    details: [
      "The row values run down the left and the column values along the top. The policy is re-optimised in every cell.",
      IN_MODEL_UNITS,
      NO_NOTES,
    ],
    parameters: [
      ONE_ITEM,
      required("row_parameter", 'The input that changes from row to row, such as "price".'),
      required("row_values", "Its values: a range or an array constant."),
      required("column_parameter", 'The input that changes from column to column, such as "backorder_fraction".'),
      required("column_values", "Its values: a range or an array constant."),
      OUTPUT_NAME,
      OBJECTIVE,
    ],
    example: {
      caption: "The best ROI by price and by the share of customers who wait.",
      args: [EXAMPLE_INPUTS, "price", [[18, 20, 22]], "backorder_fraction", [[0.7, 0.8, 0.9]]],
    },
    run([inputs, rowName, rowCells, columnName, columnCells, outputName, objectiveName]) {
      const output = oneName(outputName, "output", readOutput);
      const objective = oneName(objectiveName, "objective", readObjective);
      need(checkResultSize(cellCount(rowCells) + 1, cellCount(columnCells) + 1));
      const { item, table } = oneItem(inputs);
      const down = settled(variedInput(rowName, "row_parameter", table));
      const across = settled(variedInput(columnName, "column_parameter", table));
      if (down.key === across.key) {
        return invalid(
          `row_parameter and column_parameter are both "${down.key}". Choose two different inputs, or use ROI.SWEEP for one.`,
        );
      }
      const [rows, columns] = [down.read(rowCells, "row_values"), across.read(columnCells, "column_values")];
      return [
        [`${headerOf(OUTPUT[output], table.period)}: ${down.header} ↓ ${across.header} →`, ...columns.given],
        ...rows.converted.map((rowValue, row) => [
          rows.given[row],
          ...columns.converted.map((columnValue) =>
            figure(
              solveWith(item, { [down.key]: rowValue, [across.key]: columnValue }, objective),
              output,
              table.period,
            ),
          ),
        ]),
      ];
    },
  },

  {
    id: "BREAKEVEN",
    group: "Table functions",
    description: "The value of one input at which a figure of the best policy meets a target, like Goal Seek.",
    details: [
      "The policy is re-optimised at every trial. If several values meet the target, you get the one nearest today's. If none does, you get #N/A with the range that can be reached.",
      `The search runs from a billionth of today's value to a billion times it, within what the input allows. ${IN_MODEL_UNITS}`,
      NO_NOTES,
    ],
    parameters: [
      ONE_ITEM,
      PARAMETER,
      required("target", "The figure to reach, such as 50% for an ROI."),
      OUTPUT_NAME,
      OBJECTIVE,
    ],
    example: { caption: "The price that gives an ROI of 50%.", args: [EXAMPLE_INPUTS, "price", 0.5] },
    run([inputs, parameterName, target, outputName, objectiveName]) {
      const output = oneName(outputName, "output", readOutput);
      const objective = oneName(objectiveName, "objective", readObjective);
      const { item, table } = oneItem(inputs);
      const { key, factor } = settled(variedInput(parameterName, "parameter", table));
      const value = breakEven(item, key, oneNumber(target, "target"), output, objective, table.period);
      return [[isProblem(value) ? value : value / factor]];
    },
  },
];

interface Swept {
  header: string;
  given: ResultCell[];
  rows: Comparison[];
  /** Says which unit the values were taken in, if that is in doubt. */
  conversion: string;
}

function sweepInput(item: Item, input: VariedInput, values: Grid, objectives: readonly Objective[]): Swept {
  const { key, header, doubt, read } = input;
  const { given, converted } = read(values, "values");
  const conversion = doubt
    ? `The value is taken as the header says (${doubt.unit}), not in the unit of ${doubt.label}.`
    : "";
  return { header, given, rows: sweep(item, key, converted, objectives), conversion };
}

function sweepShapes(item: Item, values: Grid, objectives: readonly Objective[]): Swept {
  const given = values
    .flat()
    .map((cell) => DEMAND_SHAPES.find((shape) => shape === String(cell).trim().toLowerCase()) ?? NO_SUCH_SHAPE);
  const rows = given.map((shape) => compare(isProblem(shape) ? shape : { ...item, demandShape: shape }, objectives));
  return { header: "Demand shape", given, rows, conversion: "" };
}

/** A result with no note column cannot say which unit it took, so the user must. */
function settled(input: VariedInput): VariedInput {
  if (!input.doubt) return input;
  const { label, unit } = input.doubt;
  return refuse(
    `The label ${label} is in another unit than the results. Name the input ${label} to use its unit, or "${input.key} (${unit})".`,
  );
}
