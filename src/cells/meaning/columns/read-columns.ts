import type { Layout } from "../../layout/layout";
import { type Column, IGNORED, keyOf, type Meaning } from "../../reading";
import { wordsOf } from "../../text/words";
import { readAnnotatedLabel, withRemarks } from "../labels/annotations";
import { type Ask, hasRoundedCodes, isDistinctWords, isFilled } from "./contents";
import { findDemandParts } from "./demand-parts";
import { referencesTo } from "../defaults/mapping-rows";
import { mappedMeaning } from "../defaults/mappings";
import { nameRank } from "../labels/other-roles";
import { takeSecondLooks } from "./second-looks";

/** A mapping's left label, and the columns that it names. */
export interface Assignment {
  meaning: Meaning;
  columns: readonly number[];
}

/** What each column means on its own account. Several may still claim one figure. */
export function readColumns(
  layout: Layout,
  assignments: readonly Assignment[],
  ask: Ask,
): { columns: Column[]; parts: number[] } {
  const { labels, titles, isTurned } = layout;
  const references = referencesTo(labels.map(({ text }) => text));
  const columns = labels.map((label, at) => ({
    label: label.text,
    reference: references[at],
    meaning: readAnnotatedLabel(label, titles),
    isMapped: false,
  }));
  const parts = isTurned ? [] : takeDemandParts(columns, titles);
  const own = columns.map(({ meaning }) => meaning);
  for (const { meaning, columns: named } of assignments)
    for (const at of named)
      columns[at] = { ...columns[at], meaning: mappedMeaning(meaning, labels[at], own[at], titles), isMapped: true };

  if (isTurned) dropSectionHeadings(columns, layout, ask);
  takeSecondLooks(columns, layout, ask);
  keepOneName(columns, layout, ask);
  return { columns, parts };
}

/** Marks the columns that each hold one month's, week's or quarter's demand. */
function takeDemandParts(columns: Column[], titles: readonly string[]): number[] {
  const parts = findDemandParts(columns.map(({ label }) => label));
  if (!parts) return [];
  for (const at of parts.columns)
    columns[at].meaning = withRemarks({ role: "input", key: "demand", period: parts.period }, "", [], titles);
  return parts.columns;
}

/** Down the side, a line with no value is a heading such as "Costs", unless it is the only label for its input. */
function dropSectionHeadings(columns: Column[], { labels }: Layout, ask: Ask): void {
  const weight = (at: number): number => (ask(isFilled, at) ? Infinity : labels[at].notes.length + at / columns.length);
  const headings = columns.filter(({ meaning, isMapped }, at) => {
    if (isMapped || ask(isFilled, at)) return false;
    if (meaning.role !== "input") return true;
    const isSame = (other: Meaning): boolean =>
      keyOf(other) === meaning.key || (other.role === "unclear" && other.keys.includes(meaning.key));
    return columns.some((other, place) => isSame(other.meaning) && weight(place) > weight(at));
  });
  for (const column of headings) Object.assign(column, { label: "", meaning: IGNORED });
}

function keepOneName(columns: Column[], layout: Layout, ask: Ask): void {
  const chosen = labelledNames(columns, ask) ?? unlabelledNames(columns, layout, ask);
  columns.forEach((column, at) => {
    if (at === chosen) column.meaning = { role: "name" };
    else if (column.meaning.role === "name") column.meaning = IGNORED;
  });
}

function labelledNames(columns: readonly Column[], ask: Ask): number | undefined {
  const ranked = columns
    .flatMap(({ label, meaning, isMapped }, at) =>
      meaning.role === "name" ? [{ at, label, rank: isMapped ? Infinity : nameRank(label) }] : [],
    )
    .sort((first, second) => Math.sign(second.rank - first.rank) || 0);
  if (ranked.length < 2 || ranked[0].rank === Infinity || !ask(hasRoundedCodes, ranked[0].at)) return ranked[0]?.at;
  // Another code is the nearest thing to the one that was lost.
  const others = ranked.filter(({ at }) => !ask(hasRoundedCodes, at));
  const codes = others.filter(({ label }) => !wordsOf(label).some((word) => word === "name" || word === "description"));
  return (codes[0] ?? others[0] ?? ranked[0]).at;
}

/** A first column of text that differs in every row, or the headings over several columns of values. */
function unlabelledNames(columns: readonly Column[], { isTurned, sample }: Layout, ask: Ask): number | undefined {
  const isFree = (at: number): boolean => columns[at].meaning.role === "ignored" && !columns[at].isMapped;
  if (isTurned) {
    const firstInput = columns.findIndex(({ meaning }) => meaning.role === "input");
    const above = columns.slice(0, Math.max(firstInput, 0)).map((_, at) => at);
    return sample.length > 1 ? above.filter((at) => isFree(at) && ask(isFilled, at)).at(-1) : undefined;
  }
  const first = columns.findIndex((_, at) => ask(isFilled, at));
  return first >= 0 && isFree(first) && ask(isDistinctWords, first) ? first : undefined;
}
