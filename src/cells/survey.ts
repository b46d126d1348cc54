import { invalid, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import { isUnit, periodNamed } from "./label-units";
import { LONGEST_LABEL, readLabel } from "./labels";
import { parseNumberText } from "./number-text";

/** As many rows as a worksheet has. */
const MAX_ROWS = 1_048_576;
/** Labels are looked for in this many filled rows. */
export const SURVEYED_ROWS = 500;
/** A row with this many inputs' labels is a header row, whatever lies below it. */
const CERTAIN_HEADER = 3;

export function checkSize(grid: Grid, name: string): Problem | undefined {
  if (grid.length <= MAX_ROWS) return undefined;
  const [rows, limit] = [grid.length, MAX_ROWS].map((count) => count.toLocaleString("en"));
  return invalid(`${name} has ${rows} rows, and one call can read ${limit}. Split the range.`);
}

/** Where a range keeps its labels. */
export interface Survey {
  /** The first filled rows; none in a blank range. */
  rows: number[];
  /** The row that names most inputs, unless a column names more. */
  headerRow?: number;
  /** The column that names most inputs, unless a row names more. */
  labelColumn?: number;
}

export function survey(grid: Grid): Survey {
  const rows: number[] = [];
  const byColumn: Set<string>[] = [];
  let header = { row: -1, score: 0, position: 0 };
  for (let row = 0; row < grid.length && rows.length <= SURVEYED_ROWS; row++) {
    if (isBlankRow(grid[row])) continue;
    rows.push(row);
    const inRow = new Set<string>();
    let beside = 0;
    grid[row].forEach((cell, column, cells) => {
      const subject = subjectOf(cell);
      if (!subject) return;
      inRow.add(subject);
      if (holdsNumber(cells[column + 1])) beside++;
      if (!isUnit(cell as string)) (byColumn[column] ??= new Set()).add(subject);
    });
    const score = inRow.size - beside;
    if (score > header.score) header = { row, score, position: rows.length };
    // A row of group headings can stand above the real header, so look a little further.
    if (header.score >= CERTAIN_HEADER && rows.length >= header.position + 3) break;
  }
  if (header.score >= CERTAIN_HEADER) return { rows, headerRow: header.row };

  const labelColumn = bestColumn(grid, rows, byColumn);
  if (labelColumn === undefined) return header.score > 0 ? { rows, headerRow: header.row } : { rows };
  const down = byColumn[labelColumn].size;
  const isHeader = header.score > down || (header.score === down && hasValuesBelow(grid, header.row, rows));
  return isHeader ? { rows, headerRow: header.row } : { rows, labelColumn };
}

/** A column of symbols may name as many inputs as the column of labels beside it, or more: words win. */
function bestColumn(grid: Grid, rows: readonly number[], byColumn: readonly Set<string>[]): number | undefined {
  let best: { column: number; score: number } | undefined;
  byColumn.forEach((subjects, column) => {
    const worded = rows.filter((row) => subjectOf(grid[row][column]) && !isSymbol(grid[row][column] as string));
    const score = worded.length + subjects.size / 100;
    if (!best || score > best.score) best = { column, score };
  });
  return best?.column;
}

function hasValuesBelow(grid: Grid, headerRow: number, rows: readonly number[]): boolean {
  const below = rows.filter((row) => row > headerRow);
  return grid[headerRow].some((cell, column) => subjectOf(cell) && below.some((row) => holdsNumber(grid[row][column])));
}

/** The input that a cell names, or nearly names, or "period". */
export function subjectOf(cell: Cell | undefined): string | undefined {
  // "of demand" is the unit of a fill rate, not a label.
  if (!isText(cell) || /^\s*of /i.test(cell)) return undefined;
  const meaning = readLabel(cell);
  if (meaning.role === "unclear") return meaning.keys[0];
  return meaning.role === "input" ? meaning.key : meaning.role === "period" ? "period" : undefined;
}

/** Whether two cells are an input's label and a number, or the label "Period" and the name of one. */
export function isLabelledValue(label: Cell | undefined, value: Cell | undefined): boolean {
  const subject = subjectOf(label);
  return subject === "period"
    ? periodNamed(labelText(value)) !== undefined
    : subject !== undefined && holdsNumber(value);
}

/** Such as "K", "ω0" or "rho". */
export function isSymbol(text: string): boolean {
  return /^\s*(?:\p{L}|lambda|rho|omega|eta)[\s_]?[0₀]?\s*$/iu.test(text);
}

/** Words, as opposed to a blank or a number stored as text. */
export function isText(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && (cell.length > LONGEST_LABEL ? cell.trim() !== "" : !parseNumberText(cell));
}

/** A number other than 0, which may be a blank. */
export function holdsNumber(cell: Cell | undefined): boolean {
  return typeof cell === "string" ? Boolean(parseNumberText(cell)?.withPoint) : typeof cell === "number" && cell !== 0;
}

export function isBlankRow(cells: readonly Cell[]): boolean {
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (cell !== "" && !isBlank(cell)) return false;
  }
  return true;
}

/** The text of the rows that hold nothing else: titles, section headings and footnotes. */
export function loneTexts(rows: Grid): string[] {
  return rows
    .filter((cells) => cells.filter((cell) => !isBlank(cell)).length === 1)
    .flat()
    .filter(isText);
}

/** A label on one line, as a message or a report shows it. */
export function labelText(cell: Cell | undefined): string {
  return typeof cell === "string"
    ? cell.replace(/\s+/g, " ").trim()
    : typeof cell === "number" && cell !== 0
      ? String(cell)
      : "";
}
