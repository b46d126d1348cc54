import { readLabel } from "../../../cells/meaning/labels/read-label";
import { hasKey, OTHER_SETTINGS } from "../../../cells/meaning/defaults/settings";
import { keyOf } from "../../../cells/reading";
import { isText } from "../../../cells/text/number-text";
import { durationIn, periodNamed } from "../../../cells/text/units";
import { squeeze } from "../../../cells/text/words";
import { FIGURE } from "../../../cells/meaning/figures";
import { DEMAND_SHAPES } from "../../../model/item";
import type { SettingRow } from "../../../sheets/weekly/settings";

const COLUMN = "column:";

/** What a row of the settings decides: a key such as "order_cost" or "window", or the meaning of a column of the list. */
export function subjectOf([label, value]: SettingRow): string {
  const other = OTHER_SETTINGS.find((key) => hasKey(label, key));
  if (other) return other;
  const meaning = readLabel(label);
  const key = keyOf(meaning);
  if (!isText(value)) return key ?? squeeze(label);
  if (key && FIGURE[key].measure === "time" && durationIn(value)) return key;
  if (meaning.role === "period" && periodNamed(value)) return "period";
  if (meaning.role === "shape" && DEMAND_SHAPES.some((shape) => shape === squeeze(value))) return "demand_shape";
  return COLUMN + squeeze(value);
}

export function isMapping(row: SettingRow): boolean {
  return subjectOf(row).startsWith(COLUMN);
}

export function rowAbout(rows: readonly SettingRow[], subject: string): SettingRow | undefined {
  return rows.filter((row) => subjectOf(row) === subject).pop();
}

/** A row keeps its place, so that a formula that refers to its cell on the Settings sheet stays right. */
export function withRows(rows: readonly SettingRow[], subject: string, others: readonly SettingRow[]): SettingRow[] {
  const at = rows.findIndex((row) => subjectOf(row) === subject);
  const rest = rows.filter((row) => subjectOf(row) !== subject);
  rest.splice(at < 0 ? rest.length : at, 0, ...others);
  return rest;
}
