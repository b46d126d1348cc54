import type { Steps } from "../../../analysis/steps";
import { invalid, type Problem } from "../../../model/problem";
import { type Cell, isBlank, isBlankRow, labelText } from "../../cell";
import type { LeftOut } from "../../item-table";
import type { Layout } from "../../layout/layout";
import { subjectOf } from "../../meaning/labels/read-label";
import type { Shape } from "../../meaning/columns/list-shape";
import { holdsNumber, isText } from "../../text/number-text";
import type { TableShape } from "./table-shape";
import { findStatistics, findUnnamedTotals } from "./summaries";
import { HINT_OF_TOTAL } from "../../text/total-names";
import { TotalsFinder } from "./totals";

/** Rows between pauses: a few milliseconds' work when every cell is a number, and tens when every one is text. */
export const ROWS_PER_STEP = 1024;

export interface SortedRows {
  items: number[];
  leftOut: LeftOut[];
}

/** Such as "B-2", "C" or "Item X", as opposed to a heading such as "Hair care". */
const CODE = /^(?=\S*\d)\S+$|^\p{L}$|^(?:item|sku|product|part) \S+$/iu;

/** Every filled row under the header is an item, or is left out for a reason. */
export function* sortRows(layout: Layout, { inputs, basics, hasDemand, nameAt }: Shape): Steps<SortedRows | Problem> {
  const sorter = new RowSorter(layout, { grid: layout.grid, inputs, basics, hasDemand, nameAt });
  const { length } = layout.grid;
  for (let start = layout.firstRow; start < length; start += ROWS_PER_STEP) {
    if (start > layout.firstRow) yield start / length;
    const problem = sorter.sort(start, Math.min(start + ROWS_PER_STEP, length));
    if (problem) return problem;
  }
  return sorter.finish();
}

class RowSorter {
  private items: number[] = [];
  private readonly leftOut: LeftOut[] = [];
  private readonly totals: TotalsFinder;
  /** The row that would carry on another table that has begun below the list. */
  private nextOfOtherTable = -1;

  constructor(
    private readonly layout: Layout,
    private readonly shape: TableShape,
  ) {
    this.totals = new TotalsFinder(shape, this.items);
  }

  sort(start: number, end: number): Problem | undefined {
    const { grid, isTurned } = this.layout;
    const { inputs } = this.shape;
    // One column of values beside labels is the item, whatever it is called and however blank.
    if (isTurned && grid.length === 2) return void this.items.push(1);
    for (let row = start; row < end; row++) {
      const cells = grid[row];
      if (!isTurned && isBlankRow(cells)) continue;
      const hasNumber = isTurned || holdsNumber(cells[inputs[0]]) || this.hasNumber(cells);
      if (!hasNumber && this.repeatsHeader(cells)) this.leave(row, "repeated header");
      else if (!hasNumber && this.isOtherHeader(cells))
        return invalid(
          `Row ${row + 1} of the range is a second header row with other columns. Select one table at a time.`,
        );
      else if (row === this.nextOfOtherTable || (!hasNumber && this.startsOtherTable(row))) {
        this.leave(row, "another table", row !== this.nextOfOtherTable);
        this.nextOfOtherTable = row + 1;
      } else {
        const verdict = this.totals.judge(cells, grid[row + 1] ?? []);
        if (verdict !== "item") this.leave(row, "total", verdict === "unproven");
        else if (hasNumber || !this.isHeading(cells)) this.items.push(row);
        else this.leave(row, "heading", this.mayBeItem(row));
      }
    }
    return undefined;
  }

  finish(): SortedRows {
    const { shape, leftOut } = this;
    for (const total of leftOut)
      if (total.reason === "total" && total.isDoubtful)
        total.isDoubtful = !this.totals.isGrandTotal(shape.grid[total.row]);
    if (this.items.length > 1 && shape.inputs.length > 0) {
      const statistics = findStatistics(shape, this.items);
      this.remove(statistics, "statistic", (name) => statistics.length === 1 && !HINT_OF_TOTAL.test(name));
      this.remove(findUnnamedTotals(shape, this.items), "total", (name) => name !== "" && !HINT_OF_TOTAL.test(name));
    }
    return { items: this.items, leftOut: leftOut.sort((first, second) => first.row - second.row) };
  }

  /** These three stand apart from the loop, where a closure would cost an allocation for every row. */
  private hasNumber(cells: readonly Cell[]): boolean {
    return this.shape.inputs.some((at) => holdsNumber(cells[at]));
  }

  private repeatsHeader(cells: readonly Cell[]): boolean {
    const { grid, headerRow } = this.layout;
    const { inputs } = this.shape;
    return inputs.length > 0 && inputs.every((at) => labelText(cells[at]) === labelText(grid[headerRow][at]));
  }

  private isOtherHeader(cells: readonly Cell[]): boolean {
    const { inputs } = this.shape;
    return inputs.filter((at) => subjectOf(cells[at])).length >= (inputs.length > 1 ? 2 : 1);
  }

  private remove(rows: readonly number[], reason: LeftOut["reason"], isDoubtful: (name: string) => boolean): void {
    if (rows.length === 0) return;
    const { grid, nameAt } = this.shape;
    for (const row of rows) this.leave(row, reason, isDoubtful(labelText(grid[row][nameAt])));
    const removed = new Set(rows);
    this.items = this.items.filter((row) => !removed.has(row));
  }

  private leave(row: number, reason: LeftOut["reason"], isDoubtful = false): void {
    const cells = this.shape.grid[row];
    const name = labelText(cells[this.shape.nameAt]) || labelText(cells.find(isText));
    this.leftOut.push({ row, name, reason, isDoubtful });
  }

  /** After a gap, words where the figures should be, and no item's name. */
  private startsOtherTable(row: number): boolean {
    const { grid, inputs, nameAt } = this.shape;
    const name = labelText(grid[row][nameAt]);
    if (this.items.length === 0 || nameAt < 0 || !isBlankRow(grid[row - 1])) return false;
    const words = new Set(inputs.map((at) => grid[row][at]).filter(isText));
    const isLabel = name === "" || this.layout.labels.some(({ text }) => text === name);
    return isLabel && words.size >= Math.min(2, inputs.length) && grid[row].filter(isText).length > 1;
  }

  /** A row without numbers is still an item, one that lacks them, if it has a code or more than a name. */
  private isHeading(cells: readonly Cell[]): boolean {
    const { inputs, nameAt } = this.shape;
    if (isBlank(cells[nameAt]) && (nameAt >= 0 || inputs.length > 0) && inputs.every((at) => isBlank(cells[at])))
      return true;
    const [first, ...more] = cells.filter((cell) => !isBlank(cell));
    return more.length === 0 && inputs.length > 1 && isText(first) && !CODE.test(first.trim());
  }

  /** A bare name right under an item, in a list that did not start with a heading. A footnote has a colon or a stop. */
  private mayBeItem(row: number): boolean {
    const name = labelText(this.shape.grid[row][this.shape.nameAt]);
    const hasSections = this.leftOut[0]?.reason === "heading" && this.leftOut[0].row < this.items[0];
    return name !== "" && this.items.at(-1) === row - 1 && !hasSections && !/:|\.$|^\*/.test(name);
  }
}
