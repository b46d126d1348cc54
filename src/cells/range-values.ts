import type { Steps } from "../analysis/steps";
import { INPUT, type InputKey } from "../model/inputs";
import { type Period, PERIODS } from "../model/period";
import { invalid, isProblem, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import { ColumnValues, type Periods } from "./column-values";
import { ROWS_PER_STEP } from "./item-rows";
import { periodNamed } from "./label-units";
import type { TableLayout } from "./layout";
import { labelText } from "./survey";
import { listOf, quoteText } from "./wording";

/** A range whose labels have been understood and whose item rows have been found. */
export interface LabelledRange {
  grid: Grid;
  layout: TableLayout;
  rows: readonly number[];
}

/** The period that the range itself states, if it states one. */
export function statedPeriod({ grid, layout, rows }: LabelledRange): Period | undefined | Problem {
  const at = layout.columns.findIndex(({ meaning }) => meaning.role === "period");
  if (at < 0) return undefined;
  const periods = new Set<Period>();
  for (const cell of new Set(rows.map((row) => grid[row][at]))) {
    if (isBlank(cell)) continue;
    const period = periodNamed(labelText(cell));
    if (!period) return invalid(`period is ${quoteText(labelText(cell))}. Enter ${listOf(PERIODS, "or")}.`);
    periods.add(period);
  }
  if (periods.size <= 1) return [...periods][0];
  return invalid(
    `The items have different periods (${listOf([...periods])}). Convert them to one, or read each group separately.`,
  );
}

/** Each input's columns, ready to read: one, or several for demand that is spread over months. */
export function* learnColumns(range: LabelledRange, periods: Periods): Steps<Map<InputKey, ColumnValues[]>> {
  const { grid, layout, rows } = range;
  const columns = layout.columns.flatMap(({ label, meaning }, at) => {
    if (meaning.role === "input") return [new ColumnValues(INPUT[meaning.key], label, meaning, at)];
    if (meaning.role !== "demand-part") return [];
    return [new ColumnValues(INPUT.demand, label, { ...meaning, role: "input", key: "demand" }, at)];
  });
  for (let start = 0; start < rows.length; start += ROWS_PER_STEP) {
    learnRows(grid, rows.slice(start, start + ROWS_PER_STEP), columns);
    yield start / rows.length;
  }
  const byKey = new Map<InputKey, ColumnValues[]>();
  for (const column of columns) {
    column.settle(periods, layout.decimalMark);
    byKey.set(column.spec.key, [...(byKey.get(column.spec.key) ?? []), column]);
  }
  return byKey;
}

function learnRows(grid: Grid, rows: readonly number[], columns: readonly ColumnValues[]): void {
  for (const row of rows) {
    const cells = grid[row];
    for (const column of columns) column.learn(cells[column.at]);
  }
}

/** One input's value in a row, not yet checked against its allowed range. */
export function readValue(columns: readonly ColumnValues[], cells: readonly Cell[]): number | Problem {
  if (columns.length === 1) return columns[0].read(cells[columns[0].at]);
  let sum = 0;
  for (const column of columns) {
    const value = column.read(cells[column.at]);
    if (isProblem(value)) return value;
    sum += value;
  }
  return sum / columns.length;
}
