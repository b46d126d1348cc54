import { AVERAGE_NAMES, TOTAL_NAMES } from "./translate";

/* What rows that are no items are called. */

const COUNT = "(?:\\(\\d+ (?:items|skus|products|rows|lines))?";
const MARKS = "[\\p{P}\\p{S} ]*";

export const ONLY_AVERAGE = new RegExp(`^(?:${AVERAGE_NAMES})$`, "i");
export const ONLY_TOTAL = new RegExp(
  `^${MARKS}(?:${TOTAL_NAMES}|sum|Σ|∑|(?:weighted )?(?:${AVERAGE_NAMES})) ?${COUNT}${MARKS}$`,
  "iu",
);
export const WITH_TOTAL = new RegExp(
  `^(?:${TOTAL_NAMES}|sum|overall|all)\\b\\W*|\\W{0,3}\\b(?:${TOTAL_NAMES})\\W{0,3}$`,
  "i",
);
/** A quick test that spares nearly every row those above. */
export const HINT_OF_TOTAL = new RegExp(`${TOTAL_NAMES}|${AVERAGE_NAMES}|sum|all|Σ|∑`, "i");
export const STATISTIC =
  /^(?:(?<min>min(?:imum)?)|(?<max>max(?:imum)?)|median|count|st(?:d|andard)?\.? ?dev(?:iation)?)[.:]?$/i;

const ENDS_IN_TOTAL = new RegExp(`\\b(?:${TOTAL_NAMES})\\W{0,3}$`, "i");

/** "Total", "Summe" or "Dairy total", but not "Total Care". */
export function isTotalName(text: string): boolean {
  return HINT_OF_TOTAL.test(text) && (ONLY_TOTAL.test(text.trim()) || ENDS_IN_TOTAL.test(text));
}
