import { finish } from "../../analysis/steps";
import {
  DEFAULT_CURVE_POINTS,
  MOST_CAPS,
  MOST_ITEMS_TIMES_CAPS,
  stockCapSteps,
  type StockCurve,
  stockCurveSteps,
} from "../../analysis/today/stock-cap";
import type { Grid, ResultCell } from "../../cells/cell";
import type { ItemRow } from "../../cells/item-table";
import { readItems } from "../../cells/read-items";
import { counted, countOf, quoteText } from "../../cells/wording";
import { invalid, isProblem } from "../../model/problem";
import { need } from "../../model/problem-error";
import { cellCount, isOmitted, itemList, oneNumber } from "../arguments/arguments";
import { headedAmounts } from "../arguments/headed-list";
import type { FunctionSpec } from "../function-spec";
import { COLUMNS, DEFAULTS, EXAMPLE_LIST, ITEMS, optional, required } from "../parameters";
import { joinNotes, outputHeaders } from "../tables/columns";
import { chosenColumns, policyTable } from "../tables/policy-table";

const EXAMPLE_SETTINGS: Grid = [
  ["Order cost", 50],
  ["Carrying rate", 0.25],
  ["Minimum fill rate", 0.95],
];

export const STOCK_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "STOCK_CAP",
    group: "From sales to orders",
    description: "The policies with the most total profit when the average stock may be worth no more than a cap.",
    details: [
      "The columns are those of ROI.POLICY. Each item gets its profit policy at a carrying rate raised by one shared amount, the marginal return that ROI.STOCK_CURVE shows, and is priced at its true rate.",
      "Where an item's stock moves in jumps, as with packs, the last of the cap goes where it earns most, so a few items may differ from that rule.",
      "Limits hold. An item with no service floor is dropped if its stock earns too little, and its note says so; one with a floor never is. A cap that cannot be met gives #N/A, with the least that can. A bad row is left out of the cap.",
    ],
    parameters: [
      ITEMS,
      required("cap", "The most that all the items' average stock may be worth, at unit cost."),
      COLUMNS,
      DEFAULTS,
    ],
    example: {
      caption: "How to run three items on 2,000 of stock.",
      args: [EXAMPLE_LIST, 2000, "item,lot_size,average_stock_value,profit", EXAMPLE_SETTINGS],
    },
    run([inputs, capCell, columnNames, defaults]) {
      const cap = oneNumber(capCell, "cap");
      const columns = chosenColumns(columnNames);
      const table = itemList(inputs, defaults, columns.length);
      const { rows } = need(finish(stockCapSteps(table.rows, cap)));
      const result = policyTable(table, columns, (_, index) => {
        const row = rows[index];
        return isProblem(row) ? row : row.solution;
      });
      rows.forEach((row, index) => {
        const note = isProblem(row) ? `Left out of the cap. ${row.message}` : row.note;
        if (note === "") return;
        // The usual advice on such a policy would blame the item's inputs.
        const whole = joinNotes(note, table.rows[index].note);
        columns.forEach((key, column) => key === "note" && (result[index + 1][column] = whole));
      });
      return result;
    },
  },

  {
    id: "STOCK_CURVE",
    group: "From sales to orders",
    description:
      "The total profit under each of several caps on stock value, and what one more unit of stock would earn.",
    details: [
      "Columns: cap, average_stock_value, profit, roi, fill_rate, marginal_return. Each row totals ROI.STOCK_CAP's policies. fill_rate is weighted by sales value.",
      "marginal_return is the profit per period from one more unit of stock value, after its carrying cost. Raise the cap for as long as that is worth having. It is 0 once the cap holds the profit policies.",
      `Bad rows are left out of the totals, and the first header then says so; ROI.STOCK_CAP shows them, and the doubts about the rest. It takes up to ${MOST_CAPS} caps, and ${countOf(MOST_ITEMS_TIMES_CAPS)} items times caps.`,
    ],
    parameters: [
      ITEMS,
      optional(
        "caps",
        `The caps to try: a range, with or without a heading, or an array constant. The default is ${DEFAULT_CURVE_POINTS}, evenly spread up to what the profit policies hold.`,
      ),
      DEFAULTS,
    ],
    example: {
      caption: "What three items earn on more or less stock.",
      args: [EXAMPLE_LIST, [[1000, 2000, 3000, 4000]], EXAMPLE_SETTINGS],
    },
    run([inputs, capCells, defaults]) {
      const count = cellCount(capCells);
      const { rows, period } = need(readItems(inputs, defaults));
      const caps =
        !isOmitted(capCells) && count <= MOST_CAPS + 1 ? headedAmounts(capCells, "caps", 0, period) : undefined;
      const asked = caps?.length ?? count;
      if (asked > MOST_CAPS || asked * rows.length > MOST_ITEMS_TIMES_CAPS) {
        return invalid(
          `caps has ${counted(asked, "value")} for ${counted(rows.length, "item")}. The limits are ${MOST_CAPS} caps, and ${countOf(MOST_ITEMS_TIMES_CAPS)} items times caps. Ask for fewer.`,
        );
      }
      // A cap of 0 is refused in its own row, which keeps the place of one that is no number.
      const { points, leftOut } = need(
        finish(
          stockCurveSteps(
            rows,
            caps?.map((cap) => (isProblem(cap) ? 0 : cap)),
          ),
        ),
      );
      return [
        [
          capHeader(leftOut, rows),
          ...outputHeaders(["average_stock_value", "profit", "roi", "fill_rate"], period),
          `Marginal return per ${period}`,
        ],
        ...points.map((point, index): ResultCell[] => {
          if (!isProblem(point))
            return [point.cap, point.averageStockValue, point.profit, point.roi, point.fillRate, point.marginalReturn];
          const cap = caps?.[index] ?? point;
          return [cap, ...Array(5).fill(isProblem(cap) ? cap : point)];
        }),
      ];
    },
  },
];

/** There is no note column, and totals must not pass for the whole list's. */
function capHeader(leftOut: StockCurve["leftOut"], rows: readonly ItemRow[]): string {
  if (leftOut.length === 0) return "Cap";
  const [{ index, problem }] = leftOut;
  return `Cap (leaves out ${counted(leftOut.length, "bad item")}. ${quoteText(String(rows[index].name))}: ${problem.message})`;
}
