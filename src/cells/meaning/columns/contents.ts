import { type Cell, type Grid, isBlank } from "../../cell";
import { PACKAGING } from "../../text/languages/english";
import { holdsNumber, isText, roughValue } from "../../text/number-text";
import { inEnglish } from "../../text/translate";
import { durationIn, isUnit, periodNamed, splitLabel } from "../../text/units";

/* What the first rows show a column to hold. A remembered reading stays good while these give the same answers. */

export type Probe<Answer> = (sample: Grid, at: number) => Answer;
export type Ask = <Answer extends string | boolean>(probe: Probe<Answer>, at: number) => Answer;

const anyCell =
  (test: (cell: Cell) => unknown): Probe<boolean> =>
  (sample, at) =>
    sample.some((cells) => test(cells[at]));

const isWords = (cell: Cell): boolean => isText(cell) && !durationIn(cell);
const isAmount = (cell: Cell): boolean => holdsNumber(cell) || (typeof cell === "string" && !!durationIn(cell));

export const isFilled = anyCell((cell) => !isBlank(cell));
export const hasWords = anyCell((cell) => typeof cell === "boolean" || isWords(cell));
export const hasAmounts = anyCell(isAmount);
export const namesPeriod = anyCell((cell) => isText(cell) && periodNamed(cell));
export const hasDates = anyCell((cell) => isText(cell) || roughValue(cell) > 30_000);
/** Excel keeps 15 digits, so longer codes all come out alike. */
export const hasRoundedCodes = anyCell((cell) => typeof cell === "number" && cell >= 1e15);
export const hasOtherThanOnes = anyCell((cell) => holdsNumber(cell) && roughValue(cell) !== 1);
export const hasOtherThanTens = anyCell((cell) => !/^(?:0|10{0,3})$/.test(String(roughValue(cell))));
export const hasUnitOfTime = anyCell(
  (cell) => isText(cell) && isUnit(cell) && splitLabel(inEnglish(cell)).times.length,
);
export const hasPackaging = anyCell(
  (cell) => isText(cell) && splitLabel(inEnglish(cell)).words.some((word) => PACKAGING.includes(word) || word === "cs"),
);
export const isShortOfYear = anyCell((cell) => roughValue(cell) > 0 && roughValue(cell) < 360);

export const isDistinctWords: Probe<boolean> = (sample, at) => {
  const filled = sample.map((cells) => cells[at]).filter((cell) => !isBlank(cell));
  return filled.every(isText) && new Set(filled).size === filled.length;
};

/** The sign in the first amount, if that is text such as "€10". */
export const currencySign: Probe<string> = (sample, at) => {
  const first = sample.find((cells) => holdsNumber(cells[at]))?.[at];
  return typeof first === "string" ? (/\p{Sc}/u.exec(first)?.[0] ?? "") : "";
};
