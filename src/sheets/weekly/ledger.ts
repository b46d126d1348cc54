import type { Steps } from "../../analysis/steps";
import type { Problem } from "../../model/problem";

/** One figure for every item of a list; NaN where it is not known. An object per item would stall the page's collector. */
export type Column = Float64Array;
export type Ledger<Key extends string> = Readonly<Record<Key, Column>>;

export function emptyLedger<Key extends string>(keys: readonly Key[], items: number): Ledger<Key> {
  return Object.fromEntries(keys.map((key) => [key, new Float64Array(items).fill(NaN)])) as Ledger<Key>;
}

export function* emptyLedgerSteps<Key extends string>(keys: readonly Key[], items: number): Steps<Ledger<Key>> {
  const ledger = {} as Ledger<Key>;
  for (const key of keys) {
    yield 0;
    Object.assign(ledger, emptyLedger([key], items));
  }
  return ledger;
}

export function entryOf(figure: number | string | Problem | undefined): number {
  return typeof figure === "number" && Number.isFinite(figure) ? figure : NaN;
}

export function isKnown(figure: number): boolean {
  return !Number.isNaN(figure);
}

/** A figure for many items together, and how many they are. With none, the value is NaN. */
export interface Total {
  value: number;
  items: number;
}

/*
 * `among` picks the items that a total may cover: those for which that column is known. A summary adds up a long list
 * some hundred times, so these are plain loops; a typed array's `map` takes ten times as long.
 */

export function sumOf(column: Column, among: Column = column): Total {
  let value = 0;
  let items = 0;
  for (let index = 0; index < column.length; index++) {
    if (Number.isNaN(column[index] + among[index])) continue;
    value += column[index];
    items++;
  }
  return { value: items > 0 ? value : NaN, items };
}

export function meanOf(column: Column, weights: Column, among: Column = column): Total {
  return ratioOf(column, weights, among, true);
}

/** One total over another, such as profit over spend, which is not the average of the items' ratios. */
export function ratioOf(above: Column, below: Column, among: Column = above, isWeighted = false): Total {
  let [top, bottom, items] = [0, 0, 0];
  for (let index = 0; index < above.length; index++) {
    if (Number.isNaN(above[index] + below[index] + among[index])) continue;
    top += isWeighted ? above[index] * below[index] : above[index];
    bottom += below[index];
    items++;
  }
  return { value: entryOf(top / bottom), items };
}

/** Known where both are, so it also serves as the `among` for the items that have both. */
export function added(first: Column, second: Column, times = 1): Column {
  const result = new Float64Array(first.length);
  for (let index = 0; index < result.length; index++) result[index] = first[index] + times * second[index];
  return result;
}

export function difference(from: Column, less: Column): Column {
  return added(from, less, -1);
}

/** The first column for the items that `among` knows, and the second for the rest. */
export function either(first: Column, second: Column, among: Column): Column {
  const result = new Float64Array(first.length);
  for (let index = 0; index < result.length; index++)
    result[index] = isKnown(among[index]) ? first[index] : second[index];
  return result;
}

export function columnOf(items: number, figureOf: (index: number) => number): Column {
  const result = new Float64Array(items);
  for (let index = 0; index < items; index++) result[index] = figureOf(index);
  return result;
}

/** An `among` for the items that pass a test. */
export function where(items: number, passes: (index: number) => boolean): Column {
  return columnOf(items, (index) => (passes(index) ? 0 : NaN));
}

export function indicesWhere(items: number, passes: (index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < items; index++) if (passes(index)) indices.push(index);
  return indices;
}

export function knownIn(column: Column): number[] {
  return indicesWhere(column.length, (index) => isKnown(column[index]));
}

/** The places of the few figures furthest from 0, the furthest first. */
export function largestIn(column: Column, most: number): number[] {
  const top: number[] = [];
  const size = (index: number): number => Math.abs(column[index]);
  for (let index = 0; index < column.length; index++) {
    if (!(size(index) > (top.length < most ? -1 : size(top[most - 1])))) continue;
    top.push(index);
    top.sort((a, b) => size(b) - size(a)).splice(most);
  }
  return top;
}
