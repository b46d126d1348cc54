import { DEFAULT_FRONTIER_POINTS, frontier, hurdle } from "../../analysis/frontier";
import type { OutputKey } from "../../analysis/outputs";
import { isProblem } from "../../model/problem";
import { itemList, oneItem, oneNumber } from "../arguments/arguments";
import { figures, outputHeaders } from "../tables/columns";
import type { FunctionSpec } from "../function-spec";
import { numberPerItem, PER_ITEM } from "../arguments/number-per-item";
import {
  COLUMNS,
  DEFAULTS,
  EXAMPLE_DEFAULTS,
  EXAMPLE_INPUTS,
  EXAMPLE_LIST,
  ITEMS,
  ONE_ITEM,
  optional,
  required,
} from "../parameters";
import { chosenColumns, policyTable } from "../tables/policy-table";
import { need } from "../../model/problem-error";
import { checkResultSize } from "../arguments/size-limits";

const FRONTIER_COLUMNS: readonly OutputKey[] = ["roi", "profit", "spend", "t", "psi", "lot_size"];

export const TRADE_OFF_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "FRONTIER",
    group: "Decisions",
    description:
      "The trade-off between ROI and profit: the most profit at each ROI, from the profit policy to the ROI policy.",
    details: [
      `Columns: ${FRONTIER_COLUMNS.join(", ")}. The rows are evenly spaced in ROI.`,
      "With a pack size, each row is the best whole-pack policy that reaches its ROI, so the spacing is uneven and rows can repeat.",
    ],
    parameters: [
      ONE_ITEM,
      optional("points", `The number of rows, 2 or more. The default is ${DEFAULT_FRONTIER_POINTS}.`),
    ],
    example: { caption: "Five policies from the most profit to the best ROI.", args: [EXAMPLE_INPUTS, 5] },
    run([inputs, pointCount]) {
      const points = oneNumber(pointCount, "points") || DEFAULT_FRONTIER_POINTS;
      need(checkResultSize(points + 1, FRONTIER_COLUMNS.length));
      const { item, table } = oneItem(inputs);
      return [
        outputHeaders(FRONTIER_COLUMNS, table.period),
        ...need(frontier(item, points)).map((solution) => figures(solution, FRONTIER_COLUMNS)),
      ];
    },
  },

  {
    id: "HURDLE",
    group: "Decisions",
    description: "Each item's most profitable policy whose ROI is at least a hurdle that you set.",
    details: [
      "The columns are those of ROI.POLICY. An item that cannot clear the hurdle shows #N/A, and its note gives its best ROI.",
      "The hurdle applies to profit over all costs, which is not a yearly rate of return.",
    ],
    parameters: [ITEMS, required("min_roi", `The least ROI to accept, such as 40%: ${PER_ITEM}`), COLUMNS, DEFAULTS],
    example: {
      caption: "The most profit from each item at an ROI of 25% or more.",
      args: [EXAMPLE_LIST, 0.25, "item,lot_size,roi,profit", EXAMPLE_DEFAULTS],
    },
    run([inputs, hurdles, columnNames, defaults]) {
      const columns = chosenColumns(columnNames);
      const table = itemList(inputs, defaults, columns.length);
      const hurdleOf = numberPerItem(hurdles, "min_roi", table);
      return policyTable(table, columns, (item, index) => {
        const minRoi = hurdleOf(index);
        return isProblem(minRoi) ? minRoi : hurdle(item, minRoi);
      });
    },
  },
];
