import { type Grid, labelText } from "../../../cells/cell";
import { nameRank } from "../../../cells/meaning/labels/other-roles";
import { columnFor, type Reading } from "../../../cells/reading";
import { isProblem } from "../../../model/problem";

const ROWS_LOOKED_AT = 200;
/** The letters inside a code such as "B0CZ57QB27" are no words. */
const WORD = /(?:^|[^\p{L}\d])\p{L}{2,}(?![\p{L}\d])|\p{Lo}+/gu;

/** What the list calls an item beside its code, by its place among the items. Undefined if it has no such column. */
export function descriptionsIn(items: Grid, reading: Reading): ((index: number) => string) | undefined {
  const rows = isProblem(reading.table) ? undefined : reading.table.list?.itemRows;
  const column = descriptionColumnOf(items, reading);
  return rows && column >= 0 ? (index) => labelText(items[rows[index]][column]) : undefined;
}

/** -1 if there is none. */
export function descriptionColumnOf(items: Grid, { columns, header }: Reading): number {
  if (!header) return -1;
  const names = columnFor(columns, "name");
  const sample = items.slice(header.firstRow, header.firstRow + ROWS_LOOKED_AT);
  // ROI.DEMAND beside the list gives its names over again.
  const saysMore = (column: number): boolean => sample.some((cells) => cells[column] !== cells[names]);
  const mayName = columns.map(
    ({ label, meaning }, column) =>
      meaning.role === "ignored" && label !== "" && nameRank(label) > 0 && saysMore(column),
  );
  return wordiestColumn(mayName, items, header.firstRow);
}

/** Of the columns that may name an item, the one with the most words, since a barcode has none; or -1. */
export function wordiestColumn(mayName: readonly boolean[], grid: Grid, firstRow: number): number {
  const sample = grid.slice(firstRow, firstRow + ROWS_LOOKED_AT);
  const wordsIn = (column: number): number =>
    sample.reduce((sum, cells) => sum + (labelText(cells[column]).match(WORD)?.length ?? 0), 0);
  const words = mayName.map((may, column) => (may ? wordsIn(column) : 0));
  const most = Math.max(...words);
  return most > 0 ? words.indexOf(most) : -1;
}
