import type { InputKey } from "../model/inputs";
import type { Period } from "../model/period";
import type { DecimalMark } from "./number-text";

/** How a table with a header row is understood. Plain data, so that a page can show it and a user correct it. */
export interface TableLayout {
  /** Rows of the grid, from 0. A row of units may lie between the two. */
  headerRow: number;
  firstRow: number;
  /** One for each column of the grid. */
  columns: TableColumn[];
  /** Labels with values that stand outside the table, such as a block of assumptions above it. They are not read. */
  strays?: TableColumn[];
  /** Settles text such as "1,234" in a column that does not settle it itself. */
  decimalMark?: DecimalMark;
}

export interface TableColumn {
  /** As the user wrote it; "" under a blank header. */
  label: string;
  meaning: ColumnMeaning;
}

export type ColumnMeaning =
  | InputMeaning
  | DemandPart
  | Unclear
  | { role: "name" }
  /** The column holds the word for the period, such as "month". */
  | { role: "period" }
  | { role: "ignored" };

export interface InputMeaning {
  role: "input";
  key: InputKey;
  /** Absent when the label names none: the values are then in the period of the range. */
  period?: Period;
  /** The label says "periods" or "per period", so it has a unit although it names no period. */
  inPeriods?: boolean;
  /** A period that a comment or a title mentions. It is never applied, but it must not be contradicted. */
  mentionedPeriod?: Period;
  /** When the numbers are percent points: always, or if any in the column is above 1. */
  percent?: "if-above-1" | "always";
  /** 1000 for "(000s)". */
  scale?: number;
  /** Such as "usd" or "$". Nothing is converted, but the inputs must agree. */
  currency?: string;
  /** What is counted, if not units, such as "kg" or "case". The inputs must agree on this too. */
  countedIn?: string;
}

/** One of several columns that each hold the demand of one period. Demand is their average. */
export interface DemandPart {
  role: "demand-part";
  period: Period;
  scale?: number;
}

/** A near miss. Ignoring it could change the answer, so it is refused unless other columns give all its keys. */
export interface Unclear {
  role: "unclear";
  keys: InputKey[];
  /** A sentence or two that quote the label and give the fix. */
  reason: string;
  /** It is probably another figure, such as "Annual ordering cost", so a default for the input settles it too. */
  lookAlike?: boolean;
}

export const IGNORED: ColumnMeaning = { role: "ignored" };

export function keyOf(meaning: ColumnMeaning): InputKey | undefined {
  return meaning.role === "input" ? meaning.key : undefined;
}

/** The columns whose numbers are read. */
export function valueColumnsOf({ columns }: TableLayout): number[] {
  return columns.flatMap(({ meaning: { role } }, at) => (role === "input" || role === "demand-part" ? [at] : []));
}

/** -1 if there is none. */
export function nameColumnOf({ columns }: TableLayout): number {
  return columns.findIndex(({ meaning }) => meaning.role === "name");
}
