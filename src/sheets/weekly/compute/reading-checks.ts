import { describeSpan, type History } from "../../../analysis/history/history";
import type { InputSource, ItemTable } from "../../../cells/item-table";
import { FIGURE } from "../../../cells/meaning/figures";
import { type Column, type FigureKey, keyOf } from "../../../cells/reading";
import { counted, quoteText } from "../../../cells/wording";
import { quoteNumber } from "../../../model/check";
import { type Period, PERIODS_PER_YEAR } from "../../../model/period";
import { isProblem } from "../../../model/problem";
import type { Check, HistoryFigures } from "../figures";
import type { Settings } from "../settings";
import { agree, amountText, inPlainWords, sentences, someOf } from "../wording";

export interface ReadList {
  columns: readonly Column[];
  table: ItemTable;
  /** The column of words beside the items' codes. */
  describing: Column | undefined;
}

const MOST_NAMED = 20;
const FROM_HISTORY: readonly FigureKey[] = ["demand", "demand_deviation"];

/** Where every input came from, what looks wrong in the list as a whole, and which rows were not taken as items. */
export function readingChecks(
  { columns, table, describing }: ReadList,
  settings: Settings,
  history: History | undefined,
  matched: HistoryFigures | undefined,
): Check[] {
  const read = (subject: string, text: string): Check[] => (text ? [{ kind: "read", subject, text }] : []);
  const doubts = (subject: string, texts: readonly string[]): Check[] =>
    texts.map((text) => ({ kind: "doubt", subject, text: inPlainWords(text) }));
  const withRole = (...roles: string[]): Column[] => columns.filter(({ meaning }) => roles.includes(meaning.role));
  const inputs = [...table.sources, ...table.todaySources].flatMap((source) => {
    const own = columns.filter(({ meaning }) => keyOf(meaning) === source.key);
    const text =
      own.length > 0
        ? `${columnsText(own)}${source.conversion && `: ${source.conversion}`}.`
        : defaultText(source, table.period);
    if (!history || !FROM_HISTORY.includes(source.key)) return read(FIGURE[source.key].label, text);
    return read(
      FIGURE[source.key].label,
      sentences("Measured from the history.", text && `Only for an item that is not in it: ${text}`),
    );
  });
  const unused = withRole("ignored", "unclear")
    .filter((column) => column !== describing)
    .flatMap(({ label }) => (label ? quoteText(label) : []));
  const unlisted = matched?.unlisted ?? [];
  const missed: Check = {
    kind: "left out",
    subject: `${counted(unlisted.length, "item")} of the history`,
    text: `Sold, but not in the list, so not planned: ${someOf(unlisted, MOST_NAMED)}.`,
  };
  return [
    ...skippedRows(table, settings),
    ...(unlisted.length > 0 ? [missed] : []),
    ...doubts("The list", [...table.doubts, ...table.stockDoubts, ...(history ? [] : onlyAveraged(columns))]),
    ...doubts("The history", [...(matched ? matchDoubts(matched) : []), ...(history?.doubts ?? [])]),
    ...read("Item", `${columnsText(withRole("name")) || "Its place in the list"}.`),
    ...read("Description", describing ? `${columnsText([describing])}.` : ""),
    ...read("Supplier", withRole("supplier").length > 0 ? `${columnsText(withRole("supplier"))}.` : ""),
    ...inputs,
    ...read(
      "History",
      history
        ? `${counted(history.lines, "line")} for ${counted(history.names.length, "item")}: ${describeSpan(history)}.`
        : "",
    ),
    ...read("Columns not used", unused.length > 0 ? `${someOf(unused, MOST_NAMED)}.` : ""),
    ...read("Period", `Money is per ${table.period}. A year is 4 quarters, 12 months, 52 weeks or 365 days.`),
  ];
}

/** With fewer periods than this, a list is too short to serve as its own history. */
const FEWEST_PERIODS = 6;

function onlyAveraged(columns: readonly Column[]): string[] {
  const count = (key: FigureKey): number => columns.filter(({ meaning }) => keyOf(meaning) === key).length;
  if (count("demand") < FEWEST_PERIODS || count("demand_deviation") > 0) return [];
  return [
    `The ${count("demand")} columns of demand are only averaged. Give the list as its own sales history, and they size safety stock too.`,
  ];
}

/** Further apart than this, the history and the list are probably not counting the same thing. */
const FAR_APART = 2;

function matchDoubts({ repeats: { length: repeated }, againstList }: HistoryFigures): string[] {
  return [
    repeated > 0 &&
      `${counted(repeated, "row")} of the list ${agree(repeated, "repeats", "repeat")} an item's code. Each is given all that item's sales, so the totals count them more than once: give each item one row.`,
    (againstList > FAR_APART || againstList < 1 / FAR_APART) &&
      `The history sells ${amountText(againstList)} times the demand in the list, and the plan follows the history. Check that it is complete, and in the same units.`,
  ].filter((doubt) => doubt !== false);
}

/** Such as 'Column "Price"' or '12 columns, "jan" to "dec"'. */
function columnsText(columns: readonly Column[]): string {
  const labels = columns.map(({ reference }) => quoteText(reference));
  if (labels.length < 2) return labels.map((label) => `Column ${label}`).join("");
  return `${labels.length} columns, ${labels[0]} to ${labels.at(-1)}`;
}

function defaultText(source: InputSource<FigureKey>, period: Period): string {
  return source.from === "defaults" ? `From the settings: ${valueText(source, period)} for every item.` : "";
}

export function assumedIn({ sources, todaySources, period }: ItemTable): string[] {
  return [...sources, ...todaySources]
    .filter(({ from }) => from === "defaults")
    .map((source) => `${FIGURE[source.key].label.toLowerCase()} ${valueText(source, period)}`);
}

/** Such as "25% a year" or "2 weeks". */
function valueText({ key, firstValue: value }: InputSource<FigureKey>, period: Period): string {
  if (isProblem(value)) return "not usable";
  const { measure, timePower } = FIGURE[key];
  if (measure === "time") {
    const inUnits = (unit: Period): string =>
      quoteNumber((value * PERIODS_PER_YEAR[unit]) / PERIODS_PER_YEAR[period], 6);
    const unit = (["day", "week", "month"] as const).find((it) => Number.isInteger(Number(inUnits(it)))) ?? "day";
    return counted(inUnits(unit), unit);
  }
  const amount =
    measure === "percent"
      ? `${quoteNumber(100 * value, 6)}%`
      : value.toLocaleString("en", { maximumSignificantDigits: 8 });
  return timePower < 0 ? `${amount} a ${period}` : amount;
}

function skippedRows({ leftOut }: ItemTable, { itemsRange }: Settings): Check[] {
  const firstRow = 1 + (itemsRange?.area.row ?? 0);
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const rows = leftOut.filter((row) => row.reason === reason);
    const named = rows.slice(0, MOST_NAMED).map(({ row, name }) => `${firstRow + row}${name && ` (${name})`}`);
    const what = reason === "another table" ? reason : `a ${reason}`;
    return {
      kind: "left out",
      subject: `${counted(rows.length, "row")} of the list`,
      text: `Taken as ${what}, not as an item: row ${someOf(named, MOST_NAMED, rows.length)}.`,
    };
  });
}
