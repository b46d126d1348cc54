import type { Cell, Grid } from "./cell";
import { keyOf, nameColumnOf, type TableLayout, valueColumnsOf } from "./layout";
import { parseNumberText } from "./number-text";
import { labelText } from "./survey";

/* Summary rows that can be told from items only when the whole list has been seen. */

export const AVERAGE = "average|avg|mean";
export const ONLY_AVERAGE = new RegExp(`^(?:${AVERAGE})$`, "i");
const STATISTIC =
  /^(?:(?<min>min(?:imum)?)|(?<max>max(?:imum)?)|median|count|st(?:d|andard)?\.? ?dev(?:iation)?)[.:]?$/i;
/** So many figures do not agree with the sums or averages of other rows by chance. */
const CONVINCING = 4;

/** `items` without statistics at the foot, and without totals that do not say so, such as a PivotTable's groups. */
export function withoutSummaries(grid: Grid, layout: TableLayout, items: number[]): number[] {
  const demandAt = layout.columns.findIndex(({ meaning }) => keyOf(meaning) === "demand");
  const columns = valueColumnsOf(layout).sort((a, b) => Number(b === demandAt) - Number(a === demandAt));
  if (columns.length === 0) return items;
  const nameAt = nameColumnOf(layout);
  const rows = withoutStatistics(grid, withoutAverageOnTop(grid, items, nameAt, columns[0]), nameAt, columns[0]);
  const totals =
    groupTotals(rows.length, (place) => rows[place], grid, columns) ??
    groupTotals(rows.length, (place) => rows[rows.length - 1 - place], grid, columns);
  return totals ? rows.filter((row) => !totals.has(row)) : rows;
}

/** The average may have been rounded to a whole number. */
function withoutAverageOnTop(grid: Grid, items: number[], nameAt: number, valueAt: number): number[] {
  if (items.length < 2 || !ONLY_AVERAGE.test(labelText(grid[items[0]][nameAt]))) return items;
  const rest = items.slice(1);
  const average = rest.reduce((sum, row) => sum + roughValue(grid[row][valueAt]), 0) / rest.length;
  return Math.abs(roughValue(grid[items[0]][valueAt]) - average) <= 0.5 ? rest : items;
}

/** "Min" and "Max" may also be scenarios, so they must hold the least and the most of the rows above. */
function withoutStatistics(grid: Grid, items: number[], nameAt: number, valueAt: number): number[] {
  const statisticOf = (row: number): RegExpExecArray | null => STATISTIC.exec(labelText(grid[row][nameAt]));
  let end = items.length;
  while (end > 0 && statisticOf(items[end - 1])) end--;
  if (end === items.length || end < 2) return items;
  const values = items.slice(0, end).map((row) => roughValue(grid[row][valueAt]));
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const areStatistics = items.slice(end).every((row) => {
    const { min, max } = statisticOf(row)?.groups ?? {};
    return !(min || max) || isClose(roughValue(grid[row][valueAt]), min ? least : most);
  });
  return areStatistics ? items.slice(0, end) : items;
}

/**
 * The rows that head groups, if the whole list falls into groups that each start with their total. One row that
 * happens to be a sum in a long list is no such pattern, and an ordinary list fails within its first few rows.
 */
function groupTotals(
  count: number,
  rowAt: (place: number) => number,
  grid: Grid,
  columns: readonly number[],
): Set<number> | undefined {
  const valuesAt = (place: number): number[] => columns.map((at) => roughValue(grid[rowAt(place)][at]));
  const totals = new Set<number>();
  let evidence = 0;
  for (let place = 0; place < count;) {
    totals.add(rowAt(place));
    const total = valuesAt(place++);
    const members: number[][] = [];
    let sum = 0;
    while (place < count && sum < total[0] && !isClose(total[0], sum)) {
      members.push(valuesAt(place++));
      sum += members[members.length - 1][0];
    }
    const agreeing = members.length > 0 && isClose(total[0], sum) ? agreeingFigures(total, members) : undefined;
    if (agreeing === undefined) return undefined;
    evidence += agreeing;
  }
  return evidence >= CONVINCING ? totals : undefined;
}

/** How much a row looks like the members' total, or undefined if a figure is neither their sum nor their average. */
function agreeingFigures(total: readonly number[], members: readonly number[][]): number | undefined {
  let agreeing = members.length > 2 ? 1 : 0;
  for (const [index, value] of total.entries()) {
    if (value === 0) continue;
    const sum = members.reduce((soFar, member) => soFar + member[index], 0);
    if (!isClose(value, sum) && !isClose(value, sum / members.length)) return undefined;
    if (members.some((member) => !isClose(member[index], value))) agreeing++;
  }
  // Scenarios at once, twice and three times the size add up too.
  const [first] = members;
  const isScaled = (member: readonly number[]): boolean =>
    member.every((value, index) => value === first[index] || isClose(value, (first[index] * member[0]) / first[0]));
  return members.length <= 2 && members.every(isScaled) ? 0 : agreeing;
}

/** Text such as "1,234" is taken as the larger of its readings here, which is what it nearly always means. */
export function roughValue(cell: Cell): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : 0;
  const parsed = parseNumberText(cell);
  return parsed ? Math.max(parsed.withPoint, parsed.withComma) : 0;
}

/** Loose enough for a total that was exported with its cents rounded. */
export function isClose(value: number, total: number): boolean {
  return Math.abs(value - total) <= 0.0051 + 1e-9 * Math.abs(total);
}
