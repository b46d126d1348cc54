import type { ResultCell, ResultGrid } from "../../cells/cell";
import type { InputSource, ItemTable } from "../../cells/item-table";
import { FIGURE } from "../../cells/meaning/figures";
import { readItems } from "../../cells/read-items";
import type { FigureKey } from "../../cells/reading";
import { counted } from "../../cells/wording";
import { CORE_INPUTS, unitOf } from "../../model/inputs";
import { need } from "../../model/problem-error";
import type { FunctionSpec } from "../function-spec";
import { DEFAULTS, EXAMPLE_DEFAULTS, EXAMPLE_LIST, ITEMS } from "../parameters";

/** Of items with doubts, and of rows left out. The rest are counted. */
const MOST_LISTED = 200;

export const READING_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "INPUTS",
    group: "Table functions",
    description:
      "Shows how a labelled range is understood: where each input comes from, what is ignored, and what looks wrong.",
    details: [
      "Columns: the input; where it came from (inputs, defaults or not given); your label; any conversion; the first item's value; its unit. The period and the ignored labels follow, and then the further inputs that are given, the doubts and the rows that were left out.",
      "Check this once for every new list, before you trust the figures.",
    ],
    parameters: [ITEMS, DEFAULTS],
    example: { caption: "Which column or default supplies each input.", args: [EXAMPLE_LIST, EXAMPLE_DEFAULTS] },
    run([inputs, defaults]) {
      return inputsTable(need(readItems(inputs, defaults)));
    },
  },
];

/** How a range was read. Formulas look up the core inputs and the period by position, so all else comes after them. */
function inputsTable(table: ItemTable): ResultGrid {
  const { sources, todaySources, settings, ignored, period, doubts, leftOut } = table;
  const sourceRow = ({ key, from, label, conversion, firstValue }: InputSource<FigureKey>): ResultCell[] => [
    key,
    from === "absent" ? "not given" : from,
    label,
    conversion,
    firstValue,
    unitOf(FIGURE[key], period),
  ];
  const doubted = table.rows.flatMap(({ name, ownNote }) => (ownNote ? [remark("(doubt)", name, ownNote)] : []));
  const place = table.list ? "Row" : "Column of values";
  return [
    ["Input", "From", "Label", "Conversion", "First item's value", "Unit"],
    ...sources.slice(0, CORE_INPUTS.length).map(sourceRow),
    ["period", "", "", "", period, ""],
    ...ignored.map((label) => remark("(ignored)", label, "")),
    ...[...sources.slice(CORE_INPUTS.length), ...todaySources].filter(({ from }) => from !== "absent").map(sourceRow),
    ...settings.map(({ key, from, label, firstValue }) => [key, from, label, "", firstValue, ""]),
    ...[...doubts, ...table.stockDoubts].map((doubt) => remark("(doubt)", "", doubt)),
    ...someOf(doubted, "(doubt)"),
    ...someOf(
      leftOut.map(({ row, name, reason }) =>
        remark("(left out)", name, `${place} ${row + (table.list ? 1 : 0)}: ${reason}`),
      ),
      "(left out)",
    ),
  ];
}

function remark(kind: string, subject: string | number, text: string): ResultCell[] {
  return [kind, "", subject, text, "", ""];
}

function someOf(rows: ResultGrid, kind: string): ResultGrid {
  const more = rows.length - MOST_LISTED;
  return more > 0 ? [...rows.slice(0, MOST_LISTED), remark(kind, "", `And ${counted(more, "more row")}.`)] : rows;
}
