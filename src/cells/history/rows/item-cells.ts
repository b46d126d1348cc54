import type { ItemName } from "../../../analysis/history/history";
import { invalid, type Problem } from "../../../model/problem";
import type { Cell } from "../../cell";
import { FIXES } from "../../fixes";
import { isTotalName } from "../../text/total-names";
import { counted, quoteText } from "../../wording";

/** Undefined for a blank or an error. */
export function nameIn(cell: Cell | undefined): ItemName | undefined {
  if (typeof cell === "string") return cell.trim() === "" ? undefined : cell;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "number" && cell !== 0 && Number.isFinite(cell) ? cell : undefined;
}

/** What a message calls a cell. */
export function cellName(labels: readonly string[], row: number, column: number): string {
  return `${quoteText(labels[column])} in row ${row + 1} of history`;
}

export function isTotal(cell: Cell | undefined): boolean {
  return typeof cell === "string" && isTotalName(cell);
}

/** Counts the sales that name no item, so that they do not vanish in silence. */
export class Nameless {
  private rows = 0;
  private firstRow = 0;

  count(row: number, hasSales: boolean): void {
    if (hasSales && this.rows++ === 0) this.firstRow = row + 1;
  }

  /** So many are no slip: a report that names each item only once, probably. */
  check(namedRows: number): Problem | undefined {
    if (this.rows < 3 || this.rows < namedRows / 4) return undefined;
    return invalid(
      `history has sales with no item in ${counted(this.rows, "row")}, from row ${this.firstRow}. Name the item in every row, or ${FIXES.map('"history item"', "the label of a column that does,")}. In a PivotTable, choose Repeat All Item Labels.`,
    );
  }

  doubts(): string[] {
    if (this.rows === 0) return [];
    const where =
      this.rows === 1 ? `Row ${this.firstRow}` : `Each of ${counted(this.rows, "row")}, from row ${this.firstRow},`;
    return [`${where} of history has sales but no item, and is left out.`];
  }
}
