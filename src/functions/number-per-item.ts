import type { Cell, Grid } from "../cells/cell";
import { readNumbers } from "../cells/numbers";
import type { RangeTable } from "../cells/read-items";
import { isText } from "../cells/survey";
import type { Problem } from "../model/problem";
import { refuse } from "../model/problem-error";
import { cellCount } from "./arguments";
import { countOf } from "./size-limits";

/** How the parameters that are read by `numberPerItem` end their descriptions. */
export const PER_ITEM = "one value, one per item, or a column beside the list with its heading.";

/** One number for all the items or one for each, as a function of the item's position. */
export function numberPerItem(grid: Grid, argument: string, table: RangeTable): (index: number) => number | Problem {
  const count = cellCount(grid);
  const cells = count === 1 || count === table.rows.length ? grid.flat() : cellsBeside(grid, table);
  if (!cells) {
    const beside = table.list ? ", or a column on the same rows as inputs, with a heading in the header row" : "";
    refuse(
      `${argument} has ${countOf(count)} values and inputs has ${countOf(table.rows.length)} items. Give one value, or one per item${beside}.`,
    );
  }
  const values = readNumbers(cells, argument);
  return (index) => values[count === 1 ? 0 : index];
}

/** An add-in is not told where a range is, so the heading is the only proof that the column is not a row out of step. */
function cellsBeside(column: Grid, { list }: RangeTable): Cell[] | undefined {
  if (!list || column.length !== list.height || column[0].length > 1) return undefined;
  return isText(column[list.headerRow][0]) ? list.itemRows.map((row) => column[row][0]) : undefined;
}
