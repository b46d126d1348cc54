import { invalid, type Problem } from "../../../model/problem";
import { isBlank } from "../../cell";
import type { Layout } from "../../layout/layout";
import { toMap } from "../../meaning/defaults/mapping-rows";
import type { Meanings } from "../../meaning/meanings";
import { IGNORED } from "../../reading";
import { quoteText } from "../../wording";

/** So many rows tell lines from items, even when the lines are in order of date and there are thousands of items. */
const MOST_COMPARED = 20_000;
const MOST_SCENARIOS = 12;

/** Refuses a range whose rows are sales on dates. Read as items, each day's sale would pass for a year's demand. */
export function datedLinesRefusal({ grid, firstRow }: Layout, meanings: Meanings): Problem | undefined {
  const { columns, shape } = meanings;
  const { lines } = shape;
  if (!lines) return undefined;
  const refusal = invalid(
    `The rows are dated sales (${quoteText(columns[lines.dateAt].label)}, ${quoteText(columns[lines.quantityAt].label)}), not a list of items. ` +
      "ROI.DEMAND turns such a history into each item's demand." +
      (meanings.missing.includes("demand") ? "" : ` If each row is an item, ${toMap(IGNORED, columns[lines.dateAt])}.`),
  );
  const firstDates = new Map<unknown, unknown>();
  let [rows, repeats] = [0, 0];
  for (let row = firstRow; row < grid.length && rows < MOST_COMPARED; row++) {
    const [name, date] = [shape.nameAt < 0 ? "" : grid[row][shape.nameAt], grid[row][lines.dateAt]];
    if (isBlank(date)) continue;
    rows++;
    if (!firstDates.has(name)) firstDates.set(name, date);
    else if (firstDates.get(name) !== date) repeats++;
  }
  if (meanings.missing.includes("demand")) return rows > 0 && (repeats > 0 || lines.isPlain) ? refusal : undefined;
  // Rows with no names may be one item's scenarios, month by month, if each has its own costs.
  if (shape.nameAt < 0 && shape.basics.length > 1 && !(lines.isPlain && rows > MOST_SCENARIOS)) return undefined;
  return repeats > 0 && repeats >= rows / 4 ? refusal : undefined;
}
