import { FIXES, type FixWords } from "../../fixes";
import type { Column, FigureMeaning, MappingRow, Meaning } from "../../reading";
import { isText } from "../../text/number-text";
import { LONGEST_LABEL, squeeze } from "../../text/words";
import { FIGURE } from "../figures";

/* The rows of `defaults` that say what a column means: how they are written, and which columns they name. */

const ROLE_LABELS = {
  name: "item",
  supplier: "supplier",
  period: "period",
  shape: "demand_shape",
  ignored: "ignore",
  unclear: "ignore",
};
const PERCENT_UNITS = { always: "percent points", never: "fraction", "if-above-1": "%" };
const SCALE_UNITS = new Map([
  [0.01, "cents"],
  [1, "ones"],
  [100, "hundreds"],
  [1e3, "thousands"],
  [1e5, "lakh"],
  [1e6, "millions"],
  [1e7, "crore"],
  [1e9, "billions"],
]);

/** The row that gives a column this meaning, whatever its label says. */
export function mappingRow(meaning: Meaning, { reference }: Pick<Column, "reference">): MappingRow {
  return [meaning.role === "input" ? labelOf(meaning) : ROLE_LABELS[meaning.role], reference];
}

/** The advice to add that row. Its labels are never cut short, since the user is to type them. */
export function toMap(meaning: Meaning, column: Pick<Column, "reference">, fix: FixWords = FIXES.map): string {
  const [label, reference] = mappingRow(meaning, column);
  return fix(`"${label}"`, `"${reference}"`);
}

function labelOf({ key, period, window, inPeriods, percent, scale }: FigureMeaning): string {
  const { timePower } = FIGURE[key];
  const unit = timePower === 0 ? undefined : (period ?? (inPeriods ? "period" : undefined));
  const time = !unit ? "" : timePower > 0 ? ` (${unit}s)` : window ? ` last ${window} ${unit}s` : ` per ${unit}`;
  const amount = percent ? PERCENT_UNITS[percent] : scale && SCALE_UNITS.get(scale);
  return `${key}${time}${amount ? ` (${amount})` : ""}`;
}

/** What a mapping row calls each column. */
export function referencesTo(labels: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(squeeze(label), (counts.get(squeeze(label)) ?? 0) + 1);
  return labels.map((label, at) =>
    isText(label) && label.length <= LONGEST_LABEL && counts.get(squeeze(label)) === 1 ? label : `column ${at + 1}`,
  );
}

/** The columns that text names: by a label in any case or spacing, as "column 3", or as a run such as "Jan to Dec". */
export function columnsNamed(text: string, labels: readonly string[]): number[] {
  const whole = columnsCalled(text, labels);
  if (whole.length > 0) return whole;
  const ends = text.split(/ to |:/i).map((end) => columnsCalled(end, labels));
  if (ends.length !== 2 || ends.some((end) => end.length !== 1)) return [];
  const [first, last] = ends.flat().sort((a, b) => a - b);
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

function columnsCalled(text: string, labels: readonly string[]): number[] {
  const name = squeeze(text);
  const found = labels.flatMap((label, at) => (name !== "" && squeeze(label) === name ? [at] : []));
  const position = Number(/^column(\d+)$/.exec(name)?.[1]);
  return found.length === 0 && position >= 1 && position <= labels.length ? [position - 1] : found;
}
