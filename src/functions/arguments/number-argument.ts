import type { Cell, Grid } from "../../cells/cell";
import type { DecimalMark } from "../../cells/text/number-text";
import { decimalMarkOf, readInputValue } from "../../cells/values/numbers";
import { checkInput, largestAllowed, SMALLEST_INPUT } from "../../model/check";
import type { InputSpec } from "../../model/inputs";
import { isProblem, type Problem } from "../../model/problem";
import { cellFrom } from "../excel-values";
import { cellAt } from "./broadcast";

/** One argument of a cell function, read a batch of rows at a time: a tight loop over a batch is what makes it fast. */
export interface NumberArgument {
  /** May hold Excel's own error cells: see `takesRawCells`. */
  grid: Grid;
  spec: InputSpec;
  /** The batch, row by row. NaN marks a cell for which `numberAt` gives a Problem. */
  batch: Float64Array;
  /** Whatever is not a plain allowed number, so that a column of a million blanks words its message once. */
  known: Map<Cell, number | Problem>;
  /** Worked out when the first text is met. */
  text: { mark: DecimalMark | undefined } | undefined;
}

export function numberArgument(grid: Grid, spec: InputSpec, batchCells: number): NumberArgument {
  return { grid, spec, batch: new Float64Array(batchCells), known: new Map(), text: undefined };
}

export function loadBatch(argument: NumberArgument, firstRow: number, endRow: number, columns: number): void {
  const { grid, spec, batch } = argument;
  // A single row fills every batch alike.
  if (grid.length === 1 && firstRow > 0) return;
  const largest = largestAllowed(spec);
  const mayBeZero = spec.allowed !== "positive";
  for (let row = firstRow, index = 0; row < endRow; row++) {
    for (let column = 0; column < columns; column++, index++) {
      const cell = cellAt(grid, row, column);
      const isPlain = typeof cell === "number" && (cell >= SMALLEST_INPUT ? cell <= largest : cell === 0 && mayBeZero);
      if (isPlain) batch[index] = cell;
      else {
        const value = numberAt(argument, row, column);
        batch[index] = typeof value === "number" ? value : NaN;
      }
    }
  }
}

export function numberAt(argument: NumberArgument, row: number, column: number): number | Problem {
  const { grid, spec, known } = argument;
  const cell = cellFrom(cellAt(grid, row, column));
  let value = known.get(cell);
  if (value !== undefined) return value;
  if (typeof cell === "string" && cell !== "") argument.text ??= { mark: decimalMarkOf(grid.flat()) };
  value = readInputValue(cell, spec, argument.text?.mark);
  if (!isProblem(value)) value = checkInput(spec, value) ?? value;
  known.set(cell, value);
  return value;
}
