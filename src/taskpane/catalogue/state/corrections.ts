import type { DateOrder } from "../../../cells/text/date-text";
import { readLabel } from "../../../cells/meaning/labels/read-label";
import { columnsNamed, mappingRow } from "../../../cells/meaning/defaults/mapping-rows";
import { withOwnUnits } from "../../../cells/meaning/defaults/mappings";
import { type Column, type FigureKey, keyOf, type Meaning, type OtherMeaning } from "../../../cells/reading";
import type { SettingRow } from "../../../sheets/weekly/settings";
import { isMapping, withRows } from "./setting-rows";

/* Every correction is a mapping row, which a formula reads just as the page does. */

/** What the drop-down list of a column offers. A "demand-part" is one of several columns that are averaged. */
export type MeaningChoice = FigureKey | OtherMeaning["role"] | "unclear" | "demand-part";

export function demandColumns(columns: readonly Column[]): number[] {
  return columns.flatMap(({ meaning }, at) => (keyOf(meaning) === "demand" ? [at] : []));
}

export function choiceOf(columns: readonly Column[], at: number): MeaningChoice {
  const choice = claimOf(columns[at].meaning);
  return choice === "demand" && demandColumns(columns).length > 1 ? "demand-part" : choice;
}

function claimOf(meaning: Meaning): MeaningChoice {
  return meaning.role === "input" ? meaning.key : meaning.role;
}

/** The rows after a column is chosen to hold something else. What its label says about units still holds. */
export function withChoice(
  rows: readonly SettingRow[],
  columns: readonly Column[],
  at: number,
  choice: MeaningChoice,
): SettingRow[] {
  if (choice === "demand-part") {
    const parts = demandColumns(columns).filter((other) => other !== at);
    const meaning: Meaning =
      parts.length > 0 ? columns[parts[0]].meaning : { role: "input", key: "demand", period: "month" };
    return withMeaning(rows, columns, [...parts, at], meaning);
  }
  if (choice === "unclear") return [...rows];
  const isRole = choice === "ignored" || choice === "name" || choice === "supplier";
  const meaning: Meaning =
    isRole || choice === "period" || choice === "shape" ? { role: choice } : withOwnUnits(choice, columns[at].label);
  return withMeaning(rows, columns, [at], meaning);
}

/** The rows after these columns, and no others, are given a meaning. */
export function withMeaning(
  rows: readonly SettingRow[],
  columns: readonly Column[],
  places: readonly number[],
  meaning: Meaning,
): SettingRow[] {
  const labels = columns.map(({ label }) => label);
  const kept = rows.flatMap((row): SettingRow[] => {
    if (!isMapping(row)) return [row];
    if (meaning.role !== "ignored" && claimOf(readLabel(row[0])) === claimOf(meaning)) return [];
    const named = columnsNamed(String(row[1]), labels);
    const others = named.filter((at) => !places.includes(at));
    return others.length === named.length ? [row] : others.map((at) => [row[0], columns[at].reference]);
  });
  return [...kept, ...places.map((at) => mappingRow(meaning, columns[at]))];
}

/** The mappings whose column the list does not have. */
export function lostMappings(rows: readonly SettingRow[], columns: readonly Column[]): SettingRow[] {
  const labels = columns.map(({ label }) => label);
  const isLost = (row: SettingRow): boolean =>
    isMapping(row) && readLabel(row[0]).role === "input" && columnsNamed(String(row[1]), labels).length === 0;
  return columns.length > 0 ? rows.filter(isLost) : [];
}

const HISTORY_KEYS = ["history item", "date", "quantity"] as const;
export type HistoryKey = (typeof HISTORY_KEYS)[number];

/** `column` is a label, or "" to leave the choice to the reader. */
export function withHistoryColumn(
  rows: readonly SettingRow[],
  key: HistoryKey,
  column: string,
  order?: DateOrder,
): SettingRow[] {
  return withRows(rows, key, column ? [[order ? `${key} (${order})` : key, column]] : []);
}

export function withoutHistoryColumns(rows: readonly SettingRow[]): SettingRow[] {
  return HISTORY_KEYS.reduce((rest, key) => withRows(rest, key, []), [...rows]);
}

/** Its columns and its window. */
export function historySettingsIn(rows: readonly SettingRow[]): SettingRow[] {
  const others = withRows(withoutHistoryColumns(rows), "window", []);
  return rows.filter((row) => !others.includes(row));
}
