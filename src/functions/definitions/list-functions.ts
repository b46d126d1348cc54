import { compare } from "../../analysis/compare";
import { evaluateTimes, type Solution, solve } from "../../analysis/solve";
import { listOf } from "../../cells/wording";
import { missingMargin } from "../../model/check";
import { brokenLimits } from "../../model/limits";
import { isProblem } from "../../model/problem";
import { itemList, oneName } from "../arguments/arguments";
import { readObjective } from "../arguments/names";
import { numberPerItem, PER_ITEM } from "../arguments/number-per-item";
import type { FunctionSpec } from "../function-spec";
import {
  COLUMNS,
  DEFAULTS,
  EXAMPLE_DEFAULTS,
  EXAMPLE_INPUTS,
  EXAMPLE_LIST,
  ITEMS,
  OBJECTIVE,
  OBJECTIVES,
  required,
} from "../parameters";
import { joinNotes } from "../tables/columns";
import {
  chosenObjectives,
  COMPARED,
  comparisonCells,
  comparisonHeaders,
  comparisonNote,
} from "../tables/comparison-table";
import { chosenColumns, POLICY_COLUMNS, policyTable } from "../tables/policy-table";

export const LIST_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "POLICY",
    group: "Table functions",
    description: "The best ordering policy for each item of a labelled range, as a table.",
    details: [
      `Columns: ${POLICY_COLUMNS.join(", ")}. Use columns to pick others, such as the cost breakdown or the reorder point.`,
      "Minimum and maximum orders, packs and service limits in the range are kept, and the policy is re-optimised around them. A bad row keeps its place, with the cause in its note.",
    ],
    parameters: [ITEMS, OBJECTIVE, COLUMNS, DEFAULTS],
    example: {
      caption: "What to order for three items that share their ordering and holding costs.",
      args: [EXAMPLE_LIST, "roi", "item,lot_size,cycle,roi,profit", EXAMPLE_DEFAULTS],
    },
    run([inputs, objectiveCell, columnNames, defaults]) {
      const objective = oneName(objectiveCell, "objective", readObjective);
      const columns = chosenColumns(columnNames);
      return policyTable(itemList(inputs, defaults, columns.length), columns, (item) => solve(item, objective));
    },
  },

  {
    id: "EVALUATE",
    group: "Table functions",
    description: "The ROI, profit and costs of a policy that you give, such as today's.",
    details: [
      "The columns are those of ROI.POLICY. If you order Q units and never run out, t is Q divided by demand and psi is 0.",
      "A policy that breaks one of the item's limits is still worked out, and its note names the limit.",
    ],
    parameters: [
      ITEMS,
      required("t", `The time in stock in each cycle, in periods: ${PER_ITEM}`),
      required("psi", `The time out of stock in each cycle, in periods: ${PER_ITEM}`),
      COLUMNS,
      DEFAULTS,
    ],
    example: {
      caption: "What ordering every quarter, and never running out, earns.",
      args: [EXAMPLE_INPUTS, 0.25, 0, "lot_size,roi,profit,spend"],
    },
    run([inputs, times, gaps, columnNames, defaults]) {
      const columns = chosenColumns(columnNames);
      const table = itemList(inputs, defaults, columns.length);
      const timeOf = numberPerItem(times, "t", table);
      const gapOf = numberPerItem(gaps, "psi", table);
      return policyTable(
        table,
        columns,
        (item, index) => {
          const [t, psi] = [timeOf(index), gapOf(index)];
          if (isProblem(t)) return t;
          return isProblem(psi) ? psi : evaluateTimes(item, { t, psi });
        },
        brokenLimitsNote,
      );
    },
  },

  {
    id: "COMPARE",
    group: "Table functions",
    description: "The ROI, profit and NPV policies side by side for each item, with what the first gains and gives up.",
    details: [
      `Columns: item; ${COMPARED.join(", ")} for each objective; roi_gain; profit_given_up; note.`,
      "roi_gain is the first policy's ROI over the second's, as a relative change: from 50% to 55% is 10%. profit_given_up is the second policy's profit less the first's.",
    ],
    parameters: [ITEMS, OBJECTIVES, DEFAULTS],
    example: {
      caption: "What maximising ROI gains and costs against maximising profit.",
      args: [EXAMPLE_LIST, "roi,profit", EXAMPLE_DEFAULTS],
    },
    run([inputs, objectiveNames, defaults]) {
      const objectives = chosenObjectives(objectiveNames);
      const table = itemList(inputs, defaults, COMPARED.length * objectives.length + 4);
      const { rows, period } = table;
      return [
        ["Item", ...comparisonHeaders(objectives, period), `Profit given up per ${period}`, "Note"],
        ...rows.map(({ name, item, note }) => {
          const comparison = compare(item, objectives);
          return [
            name,
            ...comparisonCells(comparison),
            comparison.profitGivenUp,
            isProblem(item)
              ? joinNotes(item.message, note)
              : joinNotes(note, comparisonNote(comparison, objectives, period), missingMargin(item)?.message ?? ""),
          ];
        }),
      ];
    },
  },
];

function brokenLimitsNote(solution: Solution): string {
  const broken = brokenLimits(solution.item, solution);
  return broken.length === 0 ? "" : `This policy breaks ${listOf(broken)}.`;
}
