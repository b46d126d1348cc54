import type { Cell } from "../../cells/cell";
import { nameRank } from "../../cells/meaning/labels/other-roles";
import { type DecimalMark, type NumberText, parseNumberText } from "../../cells/text/number-text";
import { onlyMark } from "../../cells/values/numbers";
import type { FileSheet } from "../file";
import { hasLeadingZero, numberIn, textOrError } from "./field";

/** How far down a header is looked for. */
const HEAD_ROWS = 30;
const MOST_REMEMBERED = 200_000;
/** Such as 10.2024 or 2024.10, which in a header is a month. */
const MONTH = /^(\d\d?\.(19|20)\d\d|(19|20)\d\d\.\d\d?)$/;

/** A field that is one number with a decimal point and another with a decimal comma. */
interface Ambiguous {
  row: number;
  column: number;
  number: NumberText;
}

/**
 * Turns a rectangle of fields into cells, in place. 1.234 is settled by the other numbers in its column, or else by
 * `stated`, or else by those in the rest of the file. The first that nothing settles is returned.
 */
export function typeCells(rows: Cell[][], stated: DecimalMark | undefined): FileSheet["unsettled"] {
  const ambiguous: Ambiguous[] = [];
  const monthRow = rows.slice(0, HEAD_ROWS).findIndex(headsMonths);
  const proved = (rows[0] ?? []).map((_, column) => typeColumn(rows, column, monthRow, ambiguous));
  const ofFile = onlyMark(new Set(proved.flatMap((marks) => [...marks])));
  const marks = proved.map((own) => onlyMark(own) ?? stated ?? (own.size === 0 ? ofFile : undefined));
  let unsettled: FileSheet["unsettled"];
  for (const { row, column, number } of ambiguous) {
    const { withPoint, withComma } = number;
    if (marks[column]) rows[row][column] = marks[column] === "." ? withPoint : withComma;
    else unsettled ??= { row, text: String(rows[row][column]).trim(), withPoint, withComma };
  }
  return unsettled;
}

/** Returns the decimal marks that the column's numbers prove. */
function typeColumn(rows: Cell[][], column: number, monthRow: number, ambiguous: Ambiguous[]): Set<DecimalMark> {
  const proved = new Set<DecimalMark>();
  const codes = holdsCodes(rows, column, monthRow);
  // A history repeats its dates, codes and quantities, so each is read and stored once.
  const known = new Map<string, Cell>();
  rows.forEach((cells, row) => {
    const field = cells[column] as string;
    let cell = row === monthRow ? field : known.get(field);
    if (cell === undefined) {
      const plain = codes ? undefined : numberIn(field);
      const number = plain ?? (!codes && /\d[.,]\d/.test(field) ? parseNumberText(field) : undefined);
      if (number && number.withPoint !== number.withComma) return void ambiguous.push({ row, column, number });
      if (number?.proves) proved.add(number.proves);
      cell = plain ? plain.withPoint : textOrError(field);
      if (known.size < MOST_REMEMBERED) known.set(field, cell);
    }
    cells[column] = cell;
  });
  return proved;
}

function holdsCodes(rows: Cell[][], column: number, monthRow: number): boolean {
  if (rows.slice(0, HEAD_ROWS).some((cells) => nameRank(cells[column] as string) > 0)) return true;
  return rows.some((cells, row) => row !== monthRow && hasLeadingZero(cells[column] as string));
}

function headsMonths(cells: Cell[]): boolean {
  return cells.filter((cell) => MONTH.test(cell as string)).length > Math.max(2, cells.length / 2);
}
