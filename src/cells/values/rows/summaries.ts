import { labelText } from "../../cell";
import { roughValue } from "../../text/number-text";
import { isClose, type TableShape } from "./table-shape";
import { ONLY_AVERAGE, STATISTIC } from "../../text/total-names";

/* Summary rows that can be told from items only when the whole list has been seen. */

/** So many figures do not agree with the sums or averages of other rows by chance. */
const CONVINCING = 4;

/** An average on top, which may have been rounded to a whole number, and statistics at the foot. */
export function findStatistics({ grid, inputs, nameAt }: TableShape, items: readonly number[]): number[] {
  const nameOf = (row: number): string => labelText(grid[row][nameAt]);
  const column = (rows: readonly number[], at: number): number[] => rows.map((row) => roughValue(grid[row][at]));
  const found: number[] = [];
  if (ONLY_AVERAGE.test(nameOf(items[0]))) {
    const [first, ...rest] = column(items, inputs[0]);
    if (Math.abs(first - rest.reduce((sum, value) => sum + value, 0) / rest.length) <= 0.5) found.push(items[0]);
  }
  let end = items.length;
  while (end > 0 && STATISTIC.test(nameOf(items[end - 1]))) end--;
  if (end === items.length || end - found.length < 2) return found;
  // "Min" and "Max" may also be products or scenarios, so they must hold the least or the most of every column.
  const above = items.slice(found.length, end);
  const isStatistic = (row: number): boolean => {
    const { min, max } = STATISTIC.exec(nameOf(row))?.groups ?? {};
    return inputs.every((at) => {
      const value = roughValue(grid[row][at]);
      if (value === 0 || !(min || max)) return true;
      const others = column(above, at).filter((other) => other !== 0);
      return isClose(
        value,
        others.reduce((a, b) => (min ? Math.min(a, b) : Math.max(a, b)), others[0]),
      );
    });
  };
  return items.slice(end).every(isStatistic) ? [...found, ...items.slice(end)] : found;
}

/** Totals that do not say so, such as a PivotTable's groups, above or below their items. */
export function findUnnamedTotals(shape: TableShape, rows: readonly number[]): number[] {
  const totals =
    groupTotals(rows.length, (place) => rows[place], shape) ??
    groupTotals(rows.length, (place) => rows[rows.length - 1 - place], shape);
  return [...(totals ?? [])];
}

/**
 * The rows that head groups, if the whole list falls into groups that each start with their total. One row that
 * happens to be a sum in a long list is no such pattern, and an ordinary list fails within its first few rows.
 */
function groupTotals(
  count: number,
  rowAt: (place: number) => number,
  { grid, inputs }: TableShape,
): Set<number> | undefined {
  const valuesAt = (place: number): number[] => inputs.map((at) => roughValue(grid[rowAt(place)][at]));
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
