import { type Grid, labelText } from "../../../cells/cell";
import { nameRank } from "../../../cells/meaning/labels/other-roles";
import type { Column, Reading } from "../../../cells/reading";
import { isProblem } from "../../../model/problem";

const ROWS_LOOKED_AT = 200;
const WORD = /\p{L}{2,}/gu;

export interface Descriptions {
  column: Column;
  /** By an item's place among the items. */
  of(index: number): string;
}

/** What the list calls its items beside their codes. Undefined if it has no such column. */
export function descriptionsIn(items: Grid, { columns, table }: Reading): Descriptions | undefined {
  if (isProblem(table) || !table.list) return undefined;
  const { itemRows, firstRow } = table.list;
  const unused = columns.map(({ label, meaning }) => (meaning.role === "ignored" ? label : ""));
  const column = describingColumn(unused, items, firstRow);
  return column < 0 ? undefined : { column: columns[column], of: (index) => labelText(items[itemRows[index]][column]) };
}

/** Of the columns whose labels could name an item, the one with the most words, since a barcode has none; or -1. */
export function describingColumn(labels: readonly string[], grid: Grid, firstRow: number): number {
  const sample = grid.slice(firstRow, firstRow + ROWS_LOOKED_AT);
  const wordsIn = (column: number): number =>
    sample.reduce((sum, cells) => sum + (labelText(cells[column]).match(WORD)?.length ?? 0), 0);
  const words = labels.map((label, column) => (label && nameRank(label) > 0 ? wordsIn(column) : 0));
  const most = Math.max(...words);
  return most > 0 ? words.indexOf(most) : -1;
}
