import { OUTPUT } from "../analysis/outputs";
import type { Solution } from "../analysis/solve";
import type { Grid, ResultCell, ResultGrid } from "../cells/cell";
import type { ItemTable } from "../cells/item-table";
import type { Item } from "../model/item";
import { isProblem, type Problem } from "../model/problem";
import { nameList } from "./arguments";
import { headerOf, joinNotes, noteOf, rangeNote } from "./columns";
import { type ColumnKey, readColumn } from "./names";

export const POLICY_COLUMNS: readonly ColumnKey[] = [
  "item",
  "regime",
  "t",
  "psi",
  "cycle",
  "lot_size",
  "max_stock",
  "max_backorder",
  "fill_rate",
  "roi",
  "profit",
  "spend",
  "note",
];

export function chosenColumns(columns: Grid): readonly ColumnKey[] {
  return nameList(columns, "columns", readColumn) ?? POLICY_COLUMNS;
}

/** A header and a row per item, for the policy that `policyFor` picks. A bad row keeps its place. */
export function policyTable(
  table: ItemTable,
  columns: readonly ColumnKey[],
  policyFor: (item: Item, index: number) => Solution | Problem,
  noteFor: (solution: Solution | Problem) => string = noteOf,
): ResultGrid {
  const { rows, period } = table;
  const warning = rangeNote(table);
  const outputs = columns.map((key) => (key === "item" || key === "note" ? undefined : OUTPUT[key]));
  const result = new Array<ResultCell[]>(rows.length + 1);
  result[0] = outputs.map((output, column) =>
    output ? headerOf(output, period) : columns[column] === "item" ? "Item" : "Note",
  );
  rows.forEach(({ name, item }, index) => {
    const solution = isProblem(item) ? item : policyFor(item, index);
    result[index + 1] = outputs.map((output, column) => {
      if (output) return isProblem(solution) ? solution : output.of(solution);
      if (columns[column] === "item") return name;
      return warning ? joinNotes(warning, noteFor(solution)) : noteFor(solution);
    });
  });
  return result;
}
