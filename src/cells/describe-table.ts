import { invalid, type Problem } from "../model/problem";
import { readAnnotatedLabel, underTitles } from "./annotations";
import { type Cell, type Grid, isBlank } from "./cell";
import { doubtColumnsOfUnits, doubtEta, dropOtherMeasures } from "./column-doubts";
import { findDemandParts } from "./demand-parts";
import { isUnit, periodNamed } from "./label-units";
import { nameRank, readLabel } from "./labels";
import { IGNORED, keyOf, type TableColumn, type TableLayout } from "./layout";
import { checkSize, holdsNumber, isBlankRow, isText, labelText, subjectOf, survey } from "./survey";

/** The rows under the header that are looked at to tell what a column holds. */
const SAMPLE_ROWS = 50;

/** How the columns of a list are understood. It succeeds when inputs are missing or doubled, so they can be set. */
export function describeTable(grid: Grid): TableLayout | Problem {
  const tooLarge = checkSize(grid, "The list");
  if (tooLarge) return tooLarge;
  const { rows, headerRow, labelColumn } = survey(grid);
  if (rows.length === 0) return invalid("The range is empty. Select a list with a header row and an item in each row.");
  if (headerRow !== undefined) return describeUnderHeader(grid, headerRow);
  if (labelColumn !== undefined && rows.filter((row) => subjectOf(grid[row][labelColumn])).length > 2)
    return invalid("The labels run down the side. Select a list with a header row and an item in each row.");
  const texts = rows.slice(0, SAMPLE_ROWS).map((row) => grid[row].filter(isText).length);
  return describeUnderHeader(grid, rows[texts.indexOf(Math.max(...texts))]);
}

export function describeUnderHeader(grid: Grid, headerRow: number): TableLayout {
  const header = grid[headerRow];
  const unitsBelow = isUnitRow(grid[headerRow + 1], header);
  const firstRow = headerRow + (unitsBelow ? 2 : 1);
  const above = grid.slice(0, headerRow).filter((cells) => !isBlankRow(cells));
  // A lone cell at the start of the row above is a title, not the top half of the first column's label.
  const overHeader = grid[headerRow - 1]?.some((cell, at) => at > 0 && isText(cell)) ? grid[headerRow - 1] : [];
  // One "Monthly" may be merged across several columns, so only a row of several units belongs to its columns alone.
  const isOwnUnit = (text: string): boolean =>
    overHeader.includes(text) && isUnit(text) && overHeader.filter(isText).length > 1;
  const titles = above
    .flat()
    .filter(isText)
    .filter((text) => !isOwnUnit(text));
  const sample = filledRows(grid, firstRow);

  const columns = header.map((cell, at): TableColumn => {
    const label = labelText(cell);
    if (!isText(cell)) return { label, meaning: IGNORED };
    const units = [overHeader[at], unitsBelow ? grid[headerRow + 1][at] : null].filter(isText);
    const notes = units.filter((unit, index) => isUnit(unit) || (unitsBelow && index === units.length - 1));
    const meaning = underTitles(readAnnotatedLabel(label, notes), label, titles);
    const values = sample.map((cells) => cells[at]);
    const isProse = meaning.role === "unclear" && values.some(isText) && !values.some(holdsNumber);
    const isDate = meaning.role === "period" && !values.some((value) => isText(value) && periodNamed(value));
    return { label, meaning: isProse || isDate ? IGNORED : meaning };
  });
  doubtEta(columns, sample);
  doubtColumnsOfUnits(columns, sample);
  keepOneName(columns, sample);
  dropOtherMeasures(columns);
  proposeDemandParts(columns, header);
  return { headerRow, firstRow, columns, strays: above.flatMap(straysIn) };
}

function filledRows(grid: Grid, from: number): Grid {
  const rows: (readonly Cell[])[] = [];
  for (let row = from; row < grid.length && rows.length < SAMPLE_ROWS; row++)
    if (!isBlankRow(grid[row])) rows.push(grid[row]);
  return rows;
}

function isUnitRow(cells: readonly Cell[] | undefined, header: readonly Cell[]): boolean {
  const under = (cells ?? []).filter(
    (cell, at) => !isBlank(cell) && subjectOf(header[at]) && subjectOf(header[at]) !== "period",
  );
  return !under.some(holdsNumber) && under.some((cell) => isText(cell) && isUnit(cell));
}

/** The best-labelled name column, or else a first column of text that differs in every row. */
function keepOneName(columns: TableColumn[], sample: Grid): void {
  const ranks = columns.map(({ label, meaning }) => (meaning.role === "name" ? nameRank(label) : 0));
  const best = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const first = columns.findIndex((_, at) => sample.some((cells) => !isBlank(cells[at])));
  const names = sample.map((cells) => cells[first]).filter((cell) => !isBlank(cell));
  const isNames =
    columns[first]?.meaning.role === "ignored" && names.every(isText) && new Set(names).size === names.length;
  const chosen = best > 0 ? ranks.indexOf(best) : isNames ? first : -1;
  columns.forEach((column, at) => {
    if (at === chosen) column.meaning = { role: "name" };
    else if (column.meaning.role === "name") column.meaning = IGNORED;
  });
}

function proposeDemandParts(columns: TableColumn[], header: readonly Cell[]): void {
  const parts = findDemandParts(header);
  if (!parts) return;
  const hasDemand = columns.some(({ meaning }, at) => keyOf(meaning) === "demand" && !parts.columns.includes(at));
  for (const at of parts.columns)
    columns[at].meaning = hasDemand ? IGNORED : { role: "demand-part", period: parts.period };
}

function straysIn(cells: readonly Cell[]): TableColumn[] {
  return cells.flatMap((cell, at) => {
    const subject = subjectOf(cell);
    const value = cells.slice(at + 1).find((other) => !isBlank(other));
    const hasValue = subject === "period" ? isText(value) && periodNamed(value) : subject && holdsNumber(value);
    return hasValue ? [{ label: labelText(cell), meaning: readLabel(labelText(cell)) }] : [];
  });
}
