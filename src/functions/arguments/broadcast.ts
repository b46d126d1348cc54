import type { Grid } from "../../cells/cell";
import { countOf } from "../../cells/wording";
import { invalid, type Problem } from "../../model/problem";
import { checkResultSize } from "./size-limits";

export interface Shape {
  rows: number;
  columns: number;
}

/** The shape of the result: ranges of one shape go element by element, and a row against a column gives a grid. */
export function broadcastShape(args: readonly Grid[], names: readonly string[]): Shape | Problem {
  const ranges = args
    .map((grid, index) => ({ name: names[index], rows: grid.length, columns: grid[0].length }))
    .filter(({ rows, columns }) => rows * columns > 1);
  const shape = { rows: 1, columns: 1 };
  for (const range of ranges) {
    const clash = ranges.find((other) => !fitTogether(range, other));
    if (clash) {
      const sized = ({ name, rows, columns }: typeof range): string =>
        `${name} is ${countOf(rows)} × ${countOf(columns)} cells`;
      return invalid(`${sized(range)} but ${sized(clash)}. Give ranges of the same shape, or a row against a column.`);
    }
    shape.rows = Math.max(shape.rows, range.rows);
    shape.columns = Math.max(shape.columns, range.columns);
  }
  return checkResultSize(shape.rows, shape.columns) ?? shape;
}

function fitTogether(first: Shape, second: Shape): boolean {
  if (first.rows === second.rows && first.columns === second.columns) return true;
  return (first.rows === 1 && second.columns === 1) || (first.columns === 1 && second.rows === 1);
}

/** The cell that serves one element of the result: a single row or column is repeated. */
export function cellAt<Value>(grid: readonly (readonly Value[])[], row: number, column: number): Value {
  const cells = grid[grid.length === 1 ? 0 : row];
  // Indexing would make V8 convert every array of numbers to one that can hold text, at four times the cost of the call.
  return cells.at(cells.length === 1 ? 0 : column) as Value;
}
