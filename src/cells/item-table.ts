import type { InputKey } from "../model/inputs";
import type { Item } from "../model/item";
import type { Period } from "../model/period";
import type { Problem } from "../model/problem";
import type { Today, TodayKey } from "../model/today";
import type { FigureKey } from "./reading";

/** What a labelled range says: its items, and how each input was understood. The sources are getters. */
export interface ItemTable {
  /** The period that every item has been converted to. */
  period: Period;
  /** One per item, in order. */
  rows: ItemRow[];
  /** False when the items are known only by their places. */
  hasNames: boolean;
  /** One per input, in the order of INPUTS. */
  readonly sources: InputSource[];
  readonly todaySources: InputSource<TodayKey>[];
  /** Those of demand_shape and supplier that are given. */
  readonly settings: TextSource[];
  /** The labels of the columns that are not used. */
  ignored: readonly string[];
  /** About the range as a whole. Each is in every row's note too. */
  doubts: readonly string[];
  /** About the stock on hand. They matter to orders alone, so no note has them. */
  readonly stockDoubts: string[];
  /** The filled rows that hold no item. */
  leftOut: readonly LeftOut[];
  /** Where things are in a range with a header row, counting from 0. Absent when the labels are down the side. */
  list?: { height: number; headerRow: number; firstRow: number; itemRows: readonly number[] };
}

/** All but the name are getters: do not spread a row. */
export interface ItemRow {
  /** The item's own name or code, or else its position among the items, from 1. */
  name: string | number;
  /** An item that has passed `checkUnpricedItem`, or the reason why this row holds none. */
  readonly item: Item | Problem;
  readonly today: Today;
  /** The doubts about the range and about this row; "" when there are none. */
  readonly note: string;
  /** Those about this row alone. */
  readonly ownNote: string;
}

export interface InputSource<Key extends FigureKey = InputKey> {
  key: Key;
  from: "inputs" | "defaults" | "absent";
  /** The label as the user wrote it; "" when absent. */
  label: string;
  /** Such as "per week to per year (× 52)"; "" when the value is taken as it is. */
  conversion: string;
  /** The user's own figures are in another period or scale than the item's. */
  rescaled: boolean;
  /** The first item's value after conversion, even if another of its inputs is bad. */
  firstValue: number | Problem;
}

export interface TextSource extends Pick<InputSource, "from" | "label"> {
  key: "demand_shape" | "supplier";
  firstValue: string;
}

export interface LeftOut {
  /** Of the grid, from 0; with labels down the side, its place among the columns of values, from 1. */
  row: number;
  name: string;
  reason: "total" | "statistic" | "heading" | "repeated header" | "another table";
  /** It may be an item after all. */
  isDoubtful: boolean;
}
