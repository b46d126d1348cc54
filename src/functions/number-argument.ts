import type { Cell, Grid } from "../cells/cell";
import { type DecimalMark, decimalMarkOf, readInputValue } from "../cells/numbers";
import { checkInput, largestAllowed, SMALLEST_INPUT } from "../model/check";
import type { InputSpec } from "../model/inputs";
import { isProblem, type Problem } from "../model/problem";
import { cellAt } from "./broadcast";

/** One argument of a cell function, read a batch of rows at a time: a tight loop over a batch is what makes it fast. */
export class NumberArgument {
  /** The batch, row by row. NaN marks a cell for which `read` gives a Problem. */
  readonly batch: Float64Array;
  /** Whatever is not a plain allowed number, so that a column of a million blanks words its message once. */
  private readonly known = new Map<Cell, number | Problem>();
  private text: { mark: DecimalMark | undefined } | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly spec: InputSpec,
    batchRows: number,
    private readonly columns: number,
  ) {
    this.batch = new Float64Array(batchRows * columns);
  }

  load(firstRow: number, endRow: number): void {
    const { grid, batch, columns } = this;
    // A single row fills every batch alike.
    if (grid.length === 1 && firstRow > 0) return;
    const largest = largestAllowed(this.spec);
    const mayBeZero = this.spec.allowed !== "positive";
    for (let row = firstRow, index = 0; row < endRow; row++) {
      for (let column = 0; column < columns; column++, index++) {
        const cell = cellAt(grid, row, column);
        const isPlain =
          typeof cell === "number" && (cell >= SMALLEST_INPUT ? cell <= largest : cell === 0 && mayBeZero);
        if (isPlain) batch[index] = cell;
        else {
          const value = this.read(row, column);
          batch[index] = typeof value === "number" ? value : NaN;
        }
      }
    }
  }

  read(row: number, column: number): number | Problem {
    const cell = cellAt(this.grid, row, column);
    let value = this.known.get(cell);
    if (value !== undefined) return value;
    if (typeof cell === "string" && cell !== "") this.text ??= { mark: decimalMarkOf(this.grid.flat()) };
    value = readInputValue(cell, this.spec, this.text?.mark);
    if (!isProblem(value)) value = checkInput(this.spec, value) ?? value;
    this.known.set(cell, value);
    return value;
  }
}
