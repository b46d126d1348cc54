import { invalid, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import { doubtColumnsOfUnits, doubtEta, doubtHoldingTotal, dropOtherMeasures, dropProse } from "./column-doubts";
import { findDemandParts } from "./demand-parts";
import { readHeader } from "./header-labels";
import { nameRank, readLabel } from "./labels";
import { IGNORED, keyOf, type TableColumn, type TableLayout } from "./layout";
import { checkSize, isBlankRow, isLabelledValue, isText, labelText, subjectOf, survey } from "./survey";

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
  const above = grid.slice(0, headerRow).filter((cells) => !isBlankRow(cells));
  const { columns, firstRow } = readHeader(grid, headerRow, above);
  const sample = filledRows(grid, firstRow);
  dropProse(columns, sample);
  doubtEta(columns, sample);
  doubtColumnsOfUnits(columns, sample);
  doubtHoldingTotal(columns);
  dropOtherMeasures(columns);
  keepOneName(columns, sample);
  proposeDemandParts(columns, grid[headerRow]);
  // A block beside the table has its values under no header.
  const beside = sample.flatMap((cells) =>
    straysIn(cells, (at) => !isText(grid[headerRow][at]) && columns[at]?.meaning.role === "ignored"),
  );
  return {
    headerRow,
    firstRow,
    columns,
    strays: [...above.flatMap((cells) => straysIn(cells, () => true)), ...beside],
  };
}

function filledRows(grid: Grid, from: number): Grid {
  const rows: (readonly Cell[])[] = [];
  for (let row = from; row < grid.length && rows.length < SAMPLE_ROWS; row++)
    if (!isBlankRow(grid[row])) rows.push(grid[row]);
  return rows;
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

function straysIn(cells: readonly Cell[], canHoldValue: (at: number) => boolean): TableColumn[] {
  const filled = cells.flatMap((cell, at) => (isBlank(cell) ? [] : [at]));
  return filled.slice(1).flatMap((at, index) => {
    const label = cells[filled[index]];
    if (!canHoldValue(at) || !isLabelledValue(label, cells[at])) return [];
    return [{ label: labelText(label), meaning: readLabel(labelText(label)) }];
  });
}
