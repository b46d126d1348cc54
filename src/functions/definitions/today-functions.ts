import { OUTPUT, type OutputKey, whyUnbounded } from "../../analysis/outputs";
import { type Solution, solve } from "../../analysis/solve";
import { figureOf } from "../../analysis/today/figure";
import { gainOf } from "../../analysis/today/gain";
import { orderOf } from "../../analysis/today/orders";
import type { Grid, ResultCell } from "../../cells/cell";
import type { InputSource, ItemRow } from "../../cells/item-table";
import type { Period } from "../../model/period";
import type { Objective } from "../../model/policy";
import { isProblem, type Problem } from "../../model/problem";
import { itemList, oneName } from "../arguments/arguments";
import { readObjective } from "../arguments/names";
import type { FunctionSpec } from "../function-spec";
import { DEFAULTS, ITEMS, OBJECTIVE } from "../parameters";
import { headerOf, joinNotes, rowNote, uncapitalised } from "../tables/columns";

const EXAMPLE_SETTINGS: Grid = [
  ["Order cost", 50],
  ["Carrying rate", 0.25],
  ["Lead time (days)", 14],
];

const NO_LEAD_TIME = "No lead_time is given, so an order is taken to arrive at once.";

const PAIRED: readonly OutputKey[] = ["fill_rate", "average_stock_value", "roi", "profit"];

export const TODAY_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "GAIN",
    group: "From sales to orders",
    description:
      "What changing is worth: each item's policy of today beside the best, with the profit gained and the cash freed.",
    details: [
      "Columns: item, current_order, lot_size, current_reorder_point, reorder_position, current_fill_rate, fill_rate, current_stock_value, average_stock_value, current_roi, roi, current_profit, profit, profit_gain, cash_freed, note.",
      "The list needs today's order quantity (current_order). Today's trigger is current_reorder_point, on stock on hand plus on order, or else the demand in a lead time plus current_safety_stock. With neither, today's quantity gets its best trigger, and the note says so.",
      "Both policies are priced with the same model. If that takes demand as steady, today's safety stock looks like pure waste, and the note says so: give a demand_deviation before you trust the gain.",
      'cash_freed is the fall in average stock value, which comes once; profit_gain comes every period. A gain can be negative when today\'s policy breaks a limit, which the note names, or when the ROI policy gives up profit for a better return. Set objective to "profit" for the most profit.',
    ],
    parameters: [ITEMS, OBJECTIVE, DEFAULTS],
    example: {
      caption: "What three items would gain by leaving today's order quantities and reorder points.",
      args: [
        [
          ["SKU", "Demand", "Unit cost", "Price", "Current order", "Reorder point"],
          ["Kettle", 1000, 10, 20, 500, 60],
          ["Toaster", 600, 25, 36, 300, 40],
          ["Blender", 300, 40, 70, 25, 15],
        ],
        "profit",
        EXAMPLE_SETTINGS,
      ],
    },
    run([inputs, objectiveCell, defaults]) {
      const objective = oneName(objectiveCell, "objective", readObjective);
      const { rows, period, sources } = itemList(inputs, defaults, 16);
      const warning = leadTimeWarning(sources);
      const header = (key: OutputKey): string => headerOf(OUTPUT[key], period);
      const current = (key: OutputKey): string => `Current ${uncapitalised(header(key))}`;
      return [
        [
          "Item",
          current("lot_size"),
          header("lot_size"),
          current("reorder_point"),
          header("reorder_position"),
          ...PAIRED.flatMap((key) => [current(key), header(key)]),
          `Profit gain per ${period}`,
          "Cash freed",
          "Note",
        ],
        ...rows.map((row): ResultCell[] => {
          const best = bestOf(row, objective);
          const gain = gainOf(best, row.today, objective);
          const cells: ResultCell[] = [row.name, gain.currentOrder, figureOf(best, "lot_size")];
          cells.push(gain.currentReorderPoint, figureOf(best, "reorder_position"));
          for (const key of PAIRED) cells.push(figureOf(gain.current, key), figureOf(best, key));
          // Without a lead time, all of today's trigger would pass for stock held to no purpose.
          const isMisjudged = warning && gain.trigger === "given" && (gain.currentReorderPoint as number) > 0;
          const note = isMisjudged ? joinNotes(gain.note, warning) : gain.note;
          cells.push(gain.profitGain, gain.cashFreed, noteWith(row, best, period, note));
          return cells;
        }),
      ];
    },
  },

  {
    id: "ORDERS",
    group: "From sales to orders",
    description: "What to order today: each item's stock set against its best policy.",
    details: [
      "Columns: item, supplier, status, position, reorder_position, order_quantity, order_value, days_of_cover, days_to_order, excess_value, note. The list needs on_hand, which is negative when customers are waiting, and a lead_time. on_order and supplier are optional.",
      "position is on_hand plus on_order. At or below reorder_position, order_quantity is the fewest lots that lift it above: in whole packs, or else rounded up to whole units, and never more than max_order.",
      'status is "urgent" (an order is due, and on_hand will not last the lead time), "order", "ok" or "excess". excess_value is the cost of the position above reorder_position plus one lot. Values are at unit cost.',
      "days_of_cover is how long on_hand lasts. days_to_order is the time until position reaches the trigger; below 0, only the customers who wait lower it.",
    ],
    parameters: [ITEMS, OBJECTIVE, DEFAULTS],
    example: {
      caption: "Today's orders for three items.",
      args: [
        [
          ["SKU", "Supplier", "Demand", "Unit cost", "Price", "On hand", "On order"],
          ["Kettle", "Acme", 1000, 10, 20, 25, 0],
          ["Toaster", "Acme", 600, 25, 36, 15, 60],
          ["Blender", "Bright", 300, 40, 70, 150, 0],
        ],
        "profit",
        EXAMPLE_SETTINGS,
      ],
    },
    run([inputs, objectiveCell, defaults]) {
      const objective = oneName(objectiveCell, "objective", readObjective);
      const { rows, period, sources, stockDoubts } = itemList(inputs, defaults, 11);
      const warning = joinNotes(leadTimeWarning(sources), ...stockDoubts);
      return [
        [
          "Item",
          "Supplier",
          "Status",
          "Position (units)",
          headerOf(OUTPUT.reorder_position, period),
          "Order today (units)",
          "Order value",
          "Days of cover",
          "Days to order",
          "Excess value",
          "Note",
        ],
        ...rows.map((row): ResultCell[] => {
          const { today } = row;
          const best = bestOf(row, objective);
          const order = orderOf(best, today, period);
          return [
            row.name,
            today.supplier,
            order.status,
            order.position,
            order.reorderPosition,
            order.orderQuantity,
            order.orderValue,
            order.daysOfCover,
            order.daysToOrder,
            order.excessValue,
            noteWith(row, best, period, warning ? joinNotes(order.note, warning) : order.note),
          ];
        }),
      ];
    },
  },
];

function leadTimeWarning(sources: readonly InputSource[]): string {
  return sources.some(({ key, from }) => key === "lead_time" && from !== "absent") ? "" : NO_LEAD_TIME;
}

function bestOf({ item }: ItemRow, objective: Objective): Solution | Problem {
  return isProblem(item) ? item : solve(item, objective);
}

/** The analysis gives the reason for a missing policy itself. */
function noteWith(row: ItemRow, best: Solution | Problem, period: Period, note: string): string {
  const isMissing = isProblem(best) || (best.regime === "unbounded" && note.startsWith(whyUnbounded(best).message));
  const doubts = isMissing ? row.note : rowNote(row, best, period);
  return doubts && note ? joinNotes(note, doubts) : note || doubts;
}
