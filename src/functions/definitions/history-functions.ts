import { type DemandEstimate, estimateDemand } from "../../analysis/history/demand";
import { type History, indexOfItem, joinSentences } from "../../analysis/history/history";
import { HISTORY_LIMITS } from "../../analysis/history/ledger";
import type { Replayed } from "../../analysis/history/replay";
import { replayPolicies } from "../../analysis/history/replay-policies";
import { solve } from "../../analysis/solve";
import { figureOf } from "../../analysis/today/figure";
import { type Cell, type Grid, isBlank, labelText, type ResultCell } from "../../cells/cell";
import { checkCanMatch } from "../../cells/history/match-list";
import { FIXES } from "../../cells/fixes";
import { type HistoryTable, readHistory } from "../../cells/history/read-history";
import { nameIn } from "../../cells/history/rows/item-cells";
import { SURVEYED_ROWS } from "../../cells/layout/find-labels";
import { allSettings, hasKey, settingOf } from "../../cells/meaning/defaults/settings";
import { nameRank } from "../../cells/meaning/labels/other-roles";
import { squeeze } from "../../cells/text/words";
import { countOf, quoteText } from "../../cells/wording";
import { missingCost } from "../../model/check";
import type { Item } from "../../model/item";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { need, refuse } from "../../model/problem-error";
import { isOmitted, itemList, oneName } from "../arguments/arguments";
import { readObjective } from "../arguments/names";
import { checkResultSize } from "../arguments/size-limits";
import type { FunctionSpec } from "../function-spec";
import { DEFAULTS, ITEMS, OBJECTIVE, optional, required } from "../parameters";

const HISTORY = required(
  "history",
  "Sales with their headers: a date, an item and a quantity in each row, or a row per item and a column per day, week or month.",
);

const EXAMPLE_HISTORY: Grid = [
  ["SKU", "Jan", "Feb", "Mar", "Apr", "May", "Jun"],
  ["Kettle", 80, 95, 70, 88, 102, 75],
  ["Toaster", 30, 0, 110, 12, 0, 64],
];

const DEMAND_HEADERS = 5;

const HAS_HEADER = invalid(
  "items starts with its header, which puts every figure a row too low. Select the codes without it.",
);

const REPLAY_HEADERS = [
  "Item",
  "Promised fill rate",
  "Replayed fill rate",
  "Promised average stock value",
  "Replayed stock value",
  "Today's replayed fill rate",
  "Today's replayed stock value",
  "Note",
];

export const HISTORY_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "DEMAND",
    group: "From sales to orders",
    description: "Each item's demand and how much it varies, measured from a sales history.",
    details: [
      "Columns: item, demand, demand_deviation, pattern, note. Put the result beside your list, and ROI.POLICY reads it by its headers.",
      "It measures the past and is no forecast. Sales also miss the demand that found an empty shelf. The note flags a short history, a marked trend or season, one sale that dominates, and an item that has stopped selling.",
      "A missing day sold nothing, and a negative quantity is a return. An item's history runs from its first sale to the end of the whole history. The pattern is smooth, erratic (sizes vary), intermittent (gaps between sales) or lumpy (both).",
      `A history may have ${countOf(HISTORY_LIMITS.rows)} rows and ${countOf(HISTORY_LIMITS.items)} items, and span ${HISTORY_LIMITS.years} years. One with a column per day, week or month may have ${countOf(HISTORY_LIMITS.wideCells)} dated cells.`,
    ],
    parameters: [
      HISTORY,
      optional("items", "The item codes of your list, without their header, to get a row for each in that order."),
      optional(
        "defaults",
        "Labels beside values: period (year), window (the last year), lead_time (four weeks), and the labels of the item, date and quantity columns.",
      ),
    ],
    example: {
      caption: "Monthly demand from half a year of sales.",
      args: [EXAMPLE_HISTORY, "", [["period", "month"]]],
    },
    run([grid, items, defaults]) {
      const listed = listedItems(items);
      const table = need(readHistory(grid, defaults));
      const { history, options } = table;
      const cells = listed ?? history.names;
      const doubts = joinSentences(...history.doubts, listed ? mismatchNote(table, listed) : "");
      return [
        ["Item", `Demand per ${options.period}`, `Demand deviation per ${options.period}`, "Pattern", "Note"],
        ...cells.map((cell, at) => {
          const name = nameIn(cell);
          if (isProblem(cell)) return demandRow(cell, invalid(`items has a cell with an error. ${cell.message}`), "");
          if (name === undefined) return new Array<ResultCell>(DEMAND_HEADERS).fill("");
          const estimate = at === 0 && isHeader(history, name) ? HAS_HEADER : estimateDemand(history, name, options);
          return demandRow(name, estimate, doubts);
        }),
      ];
    },
  },

  {
    id: "REPLAY",
    group: "From sales to orders",
    description:
      "Runs each item's policy, and today's, through its sales history, and counts what would have happened.",
    details: [
      "Columns: item, fill_rate, replayed_fill_rate, average_stock_value, replayed_stock_value, current_replayed_fill_rate, current_replayed_stock_value, note. Today's two are blank without a current_order.",
      "It shares no formula with the optimiser, so it is an independent check of the promise. Each day has its review if one is due, then its deliveries, then its sales. A week's or month's total is spread evenly over its days. The history is run as a loop, and the count starts once the opening stock is used up.",
      "Sales miss the demand that found an empty shelf, so an item that often ran out looks easier to serve than it is.",
    ],
    parameters: [ITEMS, HISTORY, OBJECTIVE, DEFAULTS],
    example: {
      caption: "Whether a promised fill rate of 95% would have come true.",
      args: [
        [
          ["SKU", "Demand per month", "Demand deviation", "Unit cost", "Lead time (days)"],
          ["Kettle", 85, 12, 18, 14],
          ["Toaster", 36, 44, 22, 14],
        ],
        EXAMPLE_HISTORY,
        "roi",
        [
          ["order_cost", 30],
          ["carrying_rate", 0.25],
          ["min_fill_rate", 0.95],
        ],
      ],
    },
    run([inputs, grid, objectiveCell, defaults]) {
      const objective = oneName(objectiveCell, "objective", readObjective);
      const table = need(readHistory(grid, defaults));
      const list = itemList(inputs, listDefaults(defaults, inputs, table), REPLAY_HEADERS.length);
      const { rows, period } = list;
      const { history } = table;
      // One item's inputs need no name to be matched with one item's sales.
      const isPair = rows.length === 1 && history.names.length === 1 && (!list.hasNames || table.reading.item < 0);
      if (!isPair) need(checkCanMatch(list, table.reading));
      const names = isPair ? history.names : rows.map(({ name }) => name);
      const doubts = joinSentences(...history.doubts, mismatchNote(table, names));
      return [
        [...REPLAY_HEADERS],
        ...rows.map((row, at): ResultCell[] => {
          const { name, item, today } = row;
          if (isProblem(item)) return [name, item, item, item, item, item, item, item.message];
          const solution = solve(item, objective);
          const { proposed, current, note } = replayPolicies(history, names[at], {
            item,
            period,
            proposed: solution,
            today,
            objective,
          });
          const [fillRate, stockValue] = replayedCells(proposed, item);
          return [
            name,
            figureOf(solution, "fill_rate"),
            fillRate,
            figureOf(solution, "average_stock_value"),
            stockValue,
            ...(current ? replayedCells(current, item) : ["", ""]),
            joinSentences(note, row.note, doubts),
          ];
        }),
      ];
    },
  },
];

function isHeader(history: History, name: string | number): boolean {
  return indexOfItem(history, name) < 0 && /^\D+$/.test(String(name)) && nameRank(String(name)) > 0;
}

function listedItems(items: Grid): Cell[] | undefined {
  if (isOmitted(items)) return undefined;
  if (items[0].length > 1 && allSettings(items).some(({ value }) => !isBlank(value)))
    refuse("items holds labels and values. Give only the item codes, and check the order of the arguments.");
  const cells = items.flat();
  // A whole column's empty rows would pass the limit, and show nothing.
  if (checkResultSize(cells.length + 1, DEMAND_HEADERS)) while (cells.length > 0 && isBlank(cells.at(-1))) cells.pop();
  need(checkResultSize(cells.length + 1, DEMAND_HEADERS));
  return cells;
}

function demandRow(name: ResultCell, estimate: DemandEstimate | Problem, doubts: string): ResultCell[] {
  if (isProblem(estimate)) return [name, estimate, estimate, estimate, joinSentences(estimate.message, doubts)];
  const { demand, demandDeviation, pattern, note } = estimate;
  return [name, demand, demandDeviation, pattern, joinSentences(note, doubts)];
}

/** When no item matches, the list probably has names where the history has codes. */
function mismatchNote({ history, reading }: HistoryTable, names: readonly Cell[]): string {
  const isKnown = (cell: Cell): boolean => indexOfItem(history, nameIn(cell) ?? "") >= 0;
  if (reading.item < 0 || names.some(isKnown)) return "";
  return `The history's items, such as ${quoteText(String(history.names[0]))}, come from ${quoteText(reading.labels[reading.item])}. To use another column, ${FIXES.map('"history item"', "its label")}.`;
}

/** "item" in defaults maps whichever range has that label, so the list must not be refused for lacking it. */
function listDefaults(defaults: Grid, inputs: Grid, { reading }: HistoryTable): Grid {
  const label = squeeze(labelText(settingOf(defaults, "item")));
  const isLabel = (cell: Cell | undefined): boolean => squeeze(labelText(cell)) === label;
  if (!label || !isLabel(reading.labels[reading.item])) return defaults;
  if (inputs.slice(0, SURVEYED_ROWS).some((cells) => cells.some(isLabel))) return defaults;
  return defaults.map((cells) => cells.map((cell) => (hasKey(labelText(cell), "item") ? "history item" : cell)));
}

function replayedCells(replayed: Replayed | Problem, item: Item): ResultCell[] {
  if (isProblem(replayed)) return [replayed, replayed];
  return [replayed.fillRate, missingCost(item) ?? replayed.averageStock * item.unitCost];
}
