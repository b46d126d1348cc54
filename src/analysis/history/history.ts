import { type Problem, unavailable } from "../../model/problem";
import { type Calendar, lengthText, periodText } from "./calendar";

export type ItemName = string | number;

/** What each item sold in each day, week or month, after returns. */
export interface History {
  calendar: Calendar;
  /** As first written, in order of first appearance. */
  names: ItemName[];
  /** The lines, or the filled cells of a wide table, that it was made from. */
  lines: number;
  /** What looks wrong in the history as a whole, and may touch any item. */
  doubts: string[];
  /** By item: why its sales cannot be used. */
  problems: ReadonlyMap<number, Problem>;
  /** By item: which of its rows were left out or look wrong. */
  notes: ReadonlyMap<number, string>;
  /** The share of periods in which the business trades: 5/7 for a shop that shuts at weekends. */
  openShare: number;
  indexByCode: ReadonlyMap<string, number>;
  /** Item i has the entries of `sales` from offsets[i] up to offsets[i + 1]. Flat arrays keep a long history small. */
  offsets: Int32Array;
  sales: Sales;
}

/** The rising periods in which something was sold, and how much. */
export interface Sales {
  periods: Int32Array;
  units: Float64Array;
}

/** Codes match whatever their case and spacing, and 123 matches "123". */
export function codeOf(name: ItemName): string {
  const code = String(name).trim().toLowerCase();
  return /[^ -~]| {2}/.test(code) ? asTyped(code) : code;
}

const FULL_WIDTH_OFFSET = 0xfee0;

/** Undoes what a word processor or an Asian keyboard does. NFKC would go further, and make "M²" and "M2" one item. */
function asTyped(code: string): string {
  return code
    .normalize()
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/\s+/g, " ");
}

/** -1 if the history has no such item. */
export function indexOfItem(history: History, name: ItemName): number {
  return history.indexByCode.get(codeOf(name)) ?? -1;
}

const NOT_IN_HISTORY = unavailable(
  "This item is not in the history. Check that its code is written the same way there, or enter its demand yourself.",
);

/** An item's sales, with what was left out of them. */
export function salesOf(history: History, name: ItemName): (Sales & { note: string }) | Problem {
  const index = indexOfItem(history, name);
  if (index < 0) return NOT_IN_HISTORY;
  const { offsets, sales, problems, notes } = history;
  const [from, to] = [offsets[index], offsets[index + 1]];
  return (
    problems.get(index) ?? {
      periods: sales.periods.subarray(from, to),
      units: sales.units.subarray(from, to),
      note: notes.get(index) ?? "",
    }
  );
}

/** "374 days, 1 Dec 2010 to 9 Dec 2011". */
export function describeSpan({ calendar }: History): string {
  const { periods, grain, dated } = calendar;
  const length = lengthText(periods, grain);
  if (!dated && grain !== "month") return length;
  return `${length}, ${periodText(calendar, 0)} to ${periodText(calendar, periods - 1)}`;
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

/** Sentences as one note. */
export function joinSentences(...sentences: string[]): string {
  return sentences.filter(Boolean).join(" ");
}
