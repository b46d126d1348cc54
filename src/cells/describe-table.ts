import { invalid, type Problem } from "../model/problem";
import { underTitles } from "./annotations";
import { type Cell, type Grid, isBlank } from "./cell";
import {
  doubtColumnsOfUnits,
  doubtEta,
  doubtHoldingTotal,
  doubtPence,
  dropOtherMeasures,
  dropProse,
  noteCurrencies,
} from "./column-doubts";
import { findDemandParts } from "./demand-parts";
import { readHeader } from "./header-labels";
import { nameRank } from "./labels";
import { IGNORED, keyOf, type TableColumn, type TableLayout } from "./layout";
import { isSparse, straysInBlock, takeStraysBeside } from "./strays";
import { checkSize, isBlankRow, isText, loneTexts, subjectOf, survey } from "./survey";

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
  const sparse = [...sample, ...lastRows(grid, sample)].filter(isSparse);
  const strays = [
    ...straysInBlock(above),
    ...takeStraysBeside(grid[headerRow], columns, sample),
    ...straysInBlock(sparse),
  ];
  // Footnotes and section headings can give a unit, as titles do.
  const notes = loneTexts(sparse);
  for (const column of columns) column.meaning = underTitles(column.meaning, column.label, notes);
  dropProse(columns, sample);
  doubtEta(columns, sample);
  doubtColumnsOfUnits(columns, sample);
  doubtHoldingTotal(columns);
  dropOtherMeasures(columns);
  noteCurrencies(columns, sample);
  doubtPence(columns);
  keepOneName(columns, sample);
  proposeDemandParts(columns, grid[headerRow]);
  return { headerRow, firstRow, columns, strays };
}

/** The last filled rows that come after the sample. */
function lastRows(grid: Grid, sample: Grid): Grid {
  if (sample.length < SAMPLE_ROWS) return [];
  const rows: (readonly Cell[])[] = [];
  for (let row = grid.length - 1; grid[row] !== sample[SAMPLE_ROWS - 1] && rows.length < SAMPLE_ROWS; row--)
    if (!isBlankRow(grid[row])) rows.push(grid[row]);
  return rows.reverse();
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
