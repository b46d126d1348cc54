import { invalid, type Problem } from "../../model/problem";
import { type Cell, type Grid, isBlank, isBlankRow } from "../cell";
import { holdsNumber, isText } from "../text/number-text";
import { isSymbol, isUnit } from "../text/units";
import { countOf } from "../wording";

/** What a cell is the label of, if it is one. Layout needs to know no more of meanings than that. */
export type SubjectOf = (cell: Cell | undefined) => string | undefined;

/** As many rows as a worksheet has. */
const MAX_ROWS = 1_048_576;
/** Labels are looked for in this many filled rows. */
export const SURVEYED_ROWS = 500;
/** A row with this many labels is a header row, whatever lies below it. A first row needs two, over numbers. */
const CERTAIN_HEADER = 3;

export function checkSize(grid: Grid, name: string): Problem | undefined {
  if (grid.length <= MAX_ROWS) return undefined;
  return invalid(
    `${name} has ${countOf(grid.length)} rows, and one call can read ${countOf(MAX_ROWS)}. Split the range.`,
  );
}

/** Where a range keeps its labels. */
export interface LabelPlaces {
  /** The first filled rows; none in a blank range. */
  rows: number[];
  /** The row that has most labels, unless a column has more. */
  headerRow?: number;
  /** The column that has most labels, unless a row has more. */
  labelColumn?: number;
}

export function findLabels(grid: Grid, subjectOf: SubjectOf): LabelPlaces {
  const rows: number[] = [];
  let header = { row: -1, score: 0, position: 0 };
  let isCertain = false;
  for (let row = 0; row < grid.length && rows.length <= SURVEYED_ROWS; row++) {
    const cells = grid[row];
    if (isBlankRow(cells)) continue;
    rows.push(row);
    const isValues = header.score > 1 && cells.some((cell, at) => holdsNumber(cell) && subjectOf(grid[header.row][at]));
    const score = isValues ? 0 : headerScore(cells, subjectOf);
    if (score > header.score) header = { row, score, position: rows.length };
    isCertain ||= header.score >= CERTAIN_HEADER || (isValues && header.position === 1 && rows.length === 2);
    // A row of group headings can stand above the real header, so look a little further.
    if (header.score >= CERTAIN_HEADER && rows.length >= header.position + 3) break;
  }
  if (isCertain) return { rows, headerRow: header.row };

  const side = bestColumn(grid, rows, subjectOf);
  if (!side) return header.score > 0 ? { rows, headerRow: header.row } : { rows };
  const hasValuesBelow = (cell: Cell, at: number): boolean =>
    subjectOf(cell) !== undefined && rows.some((row) => row > header.row && holdsNumber(grid[row][at]));
  const isHeader = header.score > side.count || (header.score === side.count && grid[header.row].some(hasValuesBelow));
  // A list that is still to be filled in has names, and nothing under its one label.
  const below = rows.filter((row) => row > header.row);
  const isUnfilled =
    side.column > 0 &&
    header.position === 1 &&
    below.length > 0 &&
    below.every((row) => isBlank(grid[row][side.column]) && !isBlank(grid[row][0]));
  if (isHeader || isUnfilled) return { rows, headerRow: header.row };
  // In a column of classes or sizes, "C" is not the unit cost.
  const texts = rows.map((row) => grid[row][side.column]).filter(isText);
  if (side.worded === 0 && new Set(texts).size < texts.length / 2)
    return findLabels(grid, (cell) => (isSymbol(String(cell)) ? undefined : subjectOf(cell)));
  return { rows, labelColumn: side.column };
}

/** A label with a number beside it heads no column. */
function headerScore(cells: readonly Cell[], subjectOf: SubjectOf): number {
  const subjects: string[] = [];
  let beside = 0;
  for (let at = 0; at < cells.length; at++) {
    const subject = subjectOf(cells[at]);
    if (!subject) continue;
    if (!subjects.includes(subject)) subjects.push(subject);
    if (!subjectOf(cells[at + 1]) && holdsNumber(cells[at + 1])) beside++;
  }
  return subjects.length - beside;
}

/** A column of symbols may name as many inputs as the column of labels beside it, or more: words win. */
function bestColumn(
  grid: Grid,
  rows: readonly number[],
  subjectOf: SubjectOf,
): { column: number; count: number; worded: number } | undefined {
  const columns: { subjects: Set<string>; worded: number }[] = [];
  for (const row of rows)
    grid[row].forEach((cell, at) => {
      const subject = subjectOf(cell);
      if (!subject || isUnit(String(cell))) return;
      columns[at] ??= { subjects: new Set(), worded: 0 };
      columns[at].subjects.add(subject);
      if (!isSymbol(String(cell))) columns[at].worded++;
    });
  let best: { column: number; count: number; worded: number; score: number } | undefined;
  columns.forEach(({ subjects, worded }, column) => {
    const score = worded + subjects.size / 100;
    if (!best || score > best.score) best = { column, count: subjects.size, worded, score };
  });
  return best;
}
