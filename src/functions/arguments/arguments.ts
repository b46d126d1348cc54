import { type Cell, type Grid, isBlank } from "../../cells/cell";
import type { ItemTable } from "../../cells/item-table";
import { readItems } from "../../cells/read-items";
import { readNumber, readNumbers } from "../../cells/values/numbers";
import { countOf, quoteText } from "../../cells/wording";
import type { Item } from "../../model/item";
import type { Problem } from "../../model/problem";
import { need, refuse } from "../../model/problem-error";
import type { NameReader } from "./names";
import { checkListSize, checkResultSize } from "./size-limits";

export function cellCount(grid: Grid): number {
  return grid.length * grid[0].length;
}

/** An argument that was left out is one blank cell. */
export function isOmitted(grid: Grid): boolean {
  return cellCount(grid) === 1 && isBlank(grid[0][0]);
}

function oneCell(grid: Grid, argument: string): Cell {
  if (cellCount(grid) > 1)
    refuse(
      `${argument} is a range of ${countOf(cellCount(grid))} cells. Give one value, and check the order of the arguments.`,
    );
  return grid[0][0];
}

export function oneNumber(grid: Grid, argument: string): number {
  return need(readNumber(oneCell(grid, argument), argument));
}

export function oneName<Name>(grid: Grid, argument: string, read: NameReader<Name>): Name {
  return need(read(oneCell(grid, argument), argument));
}

/** Every cell counts, and a blank is 0: Excel does not let us tell the two apart. */
export function listCells(grid: Grid, argument: string): Cell[] {
  const cells = grid.flat();
  const [first] = cells;
  // Names may be listed with commas, so "18,20" is as likely two values as one with a decimal comma.
  if (
    cells.length === 1 &&
    typeof first === "string" &&
    /^[^,]+(,[^,]+)+$/.test(first) &&
    /^[\d\s.,%+-]+$/.test(first)
  ) {
    refuse(
      `${argument} is the text ${quoteText(first)}. Give numbers in a range, or an array constant such as {10,20}.`,
    );
  }
  return cells;
}

export function numberList(grid: Grid, argument: string): (number | Problem)[] {
  return readNumbers(listCells(grid, argument), argument);
}

/** Names in a range or in text with commas; undefined when there are none. */
export function nameList<Name>(grid: Grid, argument: string, read: NameReader<Name>): Name[] | undefined {
  const cells = grid.flat().flatMap((cell): Cell[] => (typeof cell === "string" ? cell.split(/[,;]/) : [cell]));
  const names = cells.filter((cell) => !isBlank(cell)).map((cell) => need(read(cell, argument)));
  return names.length > 0 ? names : undefined;
}

/** The items for a result of a header and then one row of `columns` cells per item. */
export function itemList(inputs: Grid, defaults: Grid, columns: number): ItemTable {
  need(checkListSize(inputs, columns));
  const table = need(readItems(inputs, defaults));
  need(checkResultSize(table.rows.length + 1, columns));
  return table;
}

export function oneItem(inputs: Grid, defaults?: Grid): { item: Item; table: ItemTable } {
  const table = need(readItems(inputs, defaults));
  if (table.rows.length > 1) {
    refuse(
      `inputs holds ${countOf(table.rows.length)} items, and this function studies one. Select a single item, or use ROI.POLICY for a list.`,
    );
  }
  return { item: need(table.rows[0].item), table };
}
