import type { InputKey } from "../model/inputs";
import type { Period } from "../model/period";
import type { Problem } from "../model/problem";
import type { TodayKey } from "../model/today";
import type { ItemTable } from "./item-table";

/** Whatever a column of numbers can hold. */
export type FigureKey = InputKey | TodayKey;

/** How a range was understood. Formulas, ROI.INPUTS, the pane and the command all share it. */
export interface Reading {
  /** The items, or the one reason why the range is refused. The rest of the reading is there either way. */
  table: ItemTable | Problem;
  /** One for each column of a list, or for each line of a block with its labels down the side. */
  columns: readonly Column[];
  /** Rows of the grid, from 0. Absent when the labels are down the side, or the range is empty. */
  header: { row: number; firstRow: number } | undefined;
  /** What only the user can settle, with a mapping row. */
  questions: readonly Question[];
  /** The inputs that neither range gives and no policy can do without. */
  missing: readonly InputKey[];
  /** The rows of `defaults` that would switch on the opt-in inputs found under everyday labels. */
  suggested: readonly MappingRow[];
  /** The range holds dated sales, and not items. */
  isHistory: boolean;
}

export interface Column {
  /** As the user wrote it; "" under a blank header. */
  label: string;
  /** What a mapping row calls it: its label, or "column 3" if that is blank, a number or not the only one. */
  reference: string;
  meaning: Meaning;
  /** `defaults` gave the meaning. */
  isMapped: boolean;
}

export type Meaning = FigureMeaning | Unclear | OtherMeaning;

interface Ranked {
  /** The label is loose or translated. It gives way to a plainer one, and a question about it refuses nothing. */
  isSecondChoice?: boolean;
}

export interface OtherMeaning extends Ranked {
  /** "period" holds a word such as "month", and "shape" is demand_shape. */
  role: "name" | "supplier" | "period" | "shape" | "ignored";
}

export interface FigureMeaning extends Units, Ranked {
  role: "input";
  key: FigureKey;
  /** A period that a comment or a title mentions. It is never applied, but it must not be contradicted. */
  mentionedPeriod?: Period;
}

export interface Units {
  /** Absent when the label names none: the values are then in the period of the range. */
  period?: Period;
  /** The values are counts over this many periods, as 30 in "last 30 days". */
  window?: number;
  /** The label says "periods" or "per period", so it has a unit although it names no period. */
  inPeriods?: boolean;
  /** When the numbers are percent points. */
  percent?: "if-above-1" | "always" | "never";
  /** 1000 for "(000s)". */
  scale?: number;
  /** Such as "usd" or "$". Nothing is converted, but the inputs must agree. */
  currency?: string;
  /** What is counted, if not units, such as "kg" or "case". The inputs must agree on this too. */
  countedIn?: string;
}

/** A near miss or a vague label. The column is not read. */
export interface Unclear extends Ranked {
  role: "unclear";
  keys: FigureKey[];
  /** What follows the label in a sentence, such as "could be holding_cost or carrying_rate". */
  reason: string;
  /** How to mend it, as a sentence without its end, where saying which figure it is would not be enough. */
  fix?: string;
  /** Its values may need converting, so to call it by its key could give a wrong number. */
  isUnitInDoubt?: boolean;
  /** It is probably another figure, such as "Annual ordering cost". */
  isLookAlike?: boolean;
  isAboutStock?: boolean;
}

export interface Question {
  /** "meaning": what does the column hold? "rivals": which of these columns is it? "unit": what are its values in? */
  about: "meaning" | "rivals" | "unit";
  /** Places in `Reading.columns`. */
  columns: readonly number[];
  /** The likely answers; ignoring a column is always one more. */
  candidates: readonly FigureMeaning[];
  /** Whole sentences, with the fix. */
  text: string;
  /** There are no figures until it is answered. Otherwise the columns are left unused. */
  blocks: boolean;
  /** The column is that figure, but not in a unit that can be used. */
  isUnitInDoubt?: boolean;
  /** It bears on the stock on hand, and on no policy. */
  isAboutStock?: boolean;
}

/** A row of `defaults`, such as ["lead_time (days)", "PLIFZ"]. */
export type MappingRow = [label: string, column: string];

export const IGNORED: Meaning = { role: "ignored" };

/** The place of the first column with this role or of this figure; -1 if there is none. */
export function columnFor(columns: readonly Column[], what: OtherMeaning["role"] | FigureKey): number {
  return columns.findIndex(({ meaning }) => (keyOf(meaning) ?? meaning.role) === what);
}

export function keyOf(meaning: Meaning): FigureKey | undefined {
  return meaning.role === "input" ? meaning.key : undefined;
}
