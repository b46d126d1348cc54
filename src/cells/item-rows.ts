import type { Steps } from "../analysis/steps";
import { invalid, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import { nameColumnOf, type TableLayout, valueColumnsOf } from "./layout";
import { withoutSummaries } from "./summary-rows";
import { holdsNumber, isBlankRow, isText, labelText, subjectOf } from "./survey";
import { TotalsFinder } from "./totals-rows";

/** Rows between pauses: a few milliseconds' work when every cell is a number, and tens when every one is text. */
export const ROWS_PER_STEP = 1024;

/** Such as "B-2", "C" or "Item X", as opposed to a heading such as "Hair care". */
const CODE = /^(?=\S*\d)\S+$|^\p{L}$|^(?:item|sku|product|part) \S+$/iu;

/** The rows that hold items: all but blank rows, headings, footnotes, totals and repeats of the header. */
export function* findItemRows(grid: Grid, layout: TableLayout): Steps<number[] | Problem> {
  const items: number[] = [];
  const inputs = valueColumnsOf(layout);
  const nameAt = nameColumnOf(layout);
  const totals = new TotalsFinder(grid, layout, items);

  const sortRows = (start: number, end: number): Problem | undefined => {
    for (let row = start; row < end; row++) {
      const cells = grid[row];
      if (isBlankRow(cells)) continue;
      const hasNumber = inputs.some((at) => holdsNumber(cells[at]));
      if (!hasNumber && isHeader(cells, inputs)) {
        if (inputs.every((at) => labelText(cells[at]) === labelText(grid[layout.headerRow][at]))) continue;
        return invalid(
          `Row ${row + 1} of the range is a second header row with other columns. Select one table at a time.`,
        );
      }
      if (!totals.isTotal(cells) && (hasNumber || !isHeading(cells, inputs, nameAt))) items.push(row);
    }
    return undefined;
  };

  for (let start = layout.firstRow; start < grid.length; start += ROWS_PER_STEP) {
    const problem = sortRows(start, Math.min(start + ROWS_PER_STEP, grid.length));
    if (problem) return problem;
    yield start / grid.length;
  }
  return withoutSummaries(grid, layout, items);
}

/** The rows that are not totals, in a table that is known to have no headings or blank rows. */
export function rowsBesideTotals(grid: Grid, layout: TableLayout): number[] {
  const items: number[] = [];
  const totals = new TotalsFinder(grid, layout, items);
  for (let row = layout.firstRow; row < grid.length; row++) if (!totals.isTotal(grid[row])) items.push(row);
  return withoutSummaries(grid, layout, items);
}

function isHeader(cells: readonly Cell[], inputs: readonly number[]): boolean {
  return inputs.filter((at) => subjectOf(cells[at])).length >= (inputs.length > 1 ? 2 : 1);
}

/** A row without numbers is still an item, one that lacks them, if it has a code or more than a name. */
function isHeading(cells: readonly Cell[], inputs: readonly number[], nameAt: number): boolean {
  if (isBlank(cells[nameAt]) && inputs.every((at) => isBlank(cells[at]))) return true;
  const [first, ...more] = cells.filter((cell) => !isBlank(cell));
  return more.length === 0 && inputs.length > 1 && isText(first) && !CODE.test(first.trim());
}
