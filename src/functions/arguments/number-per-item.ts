import type { Cell, Grid } from "../../cells/cell";
import type { ItemTable } from "../../cells/item-table";
import { headingFactor, unitsIn } from "../../cells/meaning/labels/stated-units";
import { isText } from "../../cells/text/number-text";
import { converted, readNumbers } from "../../cells/values/numbers";
import { countOf } from "../../cells/wording";
import type { Problem } from "../../model/problem";
import { need, refuse } from "../../model/problem-error";
import { cellCount } from "./arguments";

/** How the parameters that are read by `numberPerItem` end their descriptions. */
export const PER_ITEM = "one value, one per item, or a column beside the list with its heading.";

const TIME = { measure: "time", timePower: 1 } as const;
const KINDS = { t: TIME, psi: TIME, min_roi: { measure: "percent", timePower: 0 } } as const;

/** One number for all the items or one for each, as a function of the item's position. A heading's unit counts. */
export function numberPerItem(
  grid: Grid,
  argument: keyof typeof KINDS,
  table: ItemTable,
): (index: number) => number | Problem {
  const count = cellCount(grid);
  const given = count === 1 || count === table.rows.length ? { heading: "", cells: grid.flat() } : headed(grid, table);
  if (!given) {
    const beside = table.list ? ", or a column on the same rows as inputs, with a heading in the header row" : "";
    refuse(
      `${argument} has ${countOf(count)} values and inputs has ${countOf(table.rows.length)} items. Give one value, or one per item${beside}.`,
    );
  }
  const { heading, cells } = given;
  const factor = heading ? need(headingFactor(heading, KINDS[argument], table.period, argument)) : 1;
  const values = converted(readNumbers(cells, argument), cells, factor, heading ? unitsIn(heading).percent : undefined);
  return (index) => values[count === 1 ? 0 : index];
}

/** An add-in is not told where a range is, so the heading is the only proof that the column is not a row out of step. */
function headed(column: Grid, { list, rows }: ItemTable): { heading: string; cells: Cell[] } | undefined {
  if (!list) {
    const [heading, ...cells] = column.flat();
    return cells.length === rows.length && isText(heading) ? { heading, cells } : undefined;
  }
  if (column.length !== list.height || column[0].length > 1) return undefined;
  const [heading] = column[list.headerRow];
  // A row of units may stand under the heading.
  const units = column
    .slice(list.headerRow + 1, list.firstRow)
    .flat()
    .filter(isText);
  const cells = list.itemRows.map((row) => column[row][0]);
  return isText(heading) ? { heading: [heading, ...units].join(" "), cells } : undefined;
}
