import type { InputKey } from "../../model/inputs";
import { invalid, type Problem } from "../../model/problem";
import { FIXES } from "../fixes";
import {
  type Column,
  type FigureKey,
  type FigureMeaning,
  IGNORED,
  keyOf,
  type Question,
  type Unclear,
} from "../reading";
import { OTHER_FIGURES } from "../text/languages/english";
import { listOf, quoteText } from "../wording";
import { mappingRow, toMap } from "./defaults/mapping-rows";
import { withOwnUnits } from "./defaults/mappings";
import { FIGURE } from "./figures";
import { unitsIn } from "./labels/stated-units";

/* The wording of what the reader cannot settle. Advice always keeps the label's unit, so that following it is safe. */

/** `at` is absent for a label of `defaults`. */
export function aboutUnclear(column: Column, meaning: Unclear, blocks: boolean, at?: number): Question {
  const { keys, reason, fix, isUnitInDoubt, isAboutStock } = meaning;
  const { hasStrangeTime, hasStrangeScale } = unitsIn(column.label);
  const candidates = keys.map((key) => withOwnUnits(key, column.label));
  const labels = candidates.map((it) => {
    const { timePower } = FIGURE[it.key];
    const period = it.period ?? (timePower > 0 ? "day" : hasStrangeTime ? "year" : undefined);
    const label = `"${mappingRow(isUnitInDoubt ? { ...it, period } : it, column)[0]}"`;
    return isUnitInDoubt && timePower <= 0
      ? `${label} (${FIGURE[it.key].unit.replace(/ ?per period/, "") || "a share"})`
      : label;
  });
  const relabel = isUnitInDoubt ? "Convert it if need be and label it" : "Label it";
  const advice = fix ?? (keys.length > 0 ? `${relabel} ${listOf(labels, "or")}` : "Correct it");
  const otherwise = at === undefined ? "leave it out" : toMap(IGNORED, column);
  return {
    about: "meaning",
    columns: at === undefined ? [] : [at],
    candidates: hasStrangeTime || hasStrangeScale ? [] : candidates,
    text: `${quoteText(column.label)} ${reason}.${blocks ? "" : " It is not used."} ${advice}, or ${otherwise}.`,
    blocks,
    isUnitInDoubt,
    isAboutStock,
  };
}

/** What a column claims to be, if only one may be that. */
export function claimOf({ meaning }: Column): string | undefined {
  return keyOf(meaning) ?? (meaning.role === "period" || meaning.role === "shape" ? meaning.role : undefined);
}

export function aboutRivals(columns: readonly Column[], places: readonly number[], blocks: boolean): Question {
  const rivals = places.map((at) => columns[at]);
  const fix = FIXES.choose(`"${claimOf(rivals[0])}"`, "the label to use");
  return {
    about: "rivals",
    columns: places,
    candidates: rivals.flatMap(({ meaning }) => (meaning.role === "input" ? [meaning] : [])),
    text: `The range has ${doubled(rivals)}${blocks ? "" : ", so none is used"}. ${fix}.`,
    blocks,
  };
}

/** Two labels of `defaults` for one figure. */
export function rivalsRefusal(columns: readonly Column[]): Problem | undefined {
  const rivalsOf = (column: Column): Column[] => columns.filter((it) => claimOf(it) && claimOf(it) === claimOf(column));
  const rivals = columns.map(rivalsOf).find((group) => group.length > 1);
  return rivals && invalid(`defaults has ${doubled(rivals)}. Keep one.`);
}

function doubled(rivals: readonly Column[]): string {
  return `more than one label for ${claimOf(rivals[0])} (${listOf(rivals.slice(0, 3).map(({ label }) => quoteText(label)))})`;
}

/** The words of a label that is not understood, but may be a figure that is not given. The likeliest come first. */
const CLUES = {
  demand: [/\bdemand\b/, /\bsold\b/, /\bsale\b/, /\bforecast\b/, /\bqty\b/],
  unit_cost: [/\b(?:cost|cogs)\b/, /^(?:unit value|value unit|value purchase)$/],
  price: [/\bprice\b/],
  on_hand: [/^qty$/, /^count$/],
} as const;

/** "Handling cost", "Stock cost" and "Sold at" are other things. */
const NO_CLUES = "handling shipping transport freight stock at".split(" ");

/** Asks whether one of the unused columns of numbers is this figure. */
export function aboutLookAlike(
  key: keyof typeof CLUES,
  columns: readonly Column[],
  unused: readonly number[],
  blocks: boolean,
): Question | undefined {
  const isLike = (at: number, clue: RegExp): boolean => {
    const { words, currency, percent, hasStrangeTime } = unitsIn(columns[at].label);
    const isOther = (word: string): boolean =>
      (OTHER_FIGURES.has(word) || NO_CLUES.includes(word)) &&
      !clue.source.includes(word) &&
      !(key === "demand" && /^(?:total|last|actual|number)$/.test(word));
    const isUnlike = words.some(isOther) || hasStrangeTime || percent || (currency && FIGURE[key].measure !== "money");
    return clue.test(words.join(" ")) && !isUnlike;
  };
  const [at] = CLUES[key].flatMap((clue) => unused.filter((place) => isLike(place, clue)));
  return at === undefined ? undefined : aboutCandidate(columns, at, withOwnUnits(key, columns[at].label), blocks);
}

export function aboutCandidate(
  columns: readonly Column[],
  at: number,
  meaning: FigureMeaning,
  blocks: boolean,
): Question {
  const { key } = meaning;
  const unit = FIGURE[key].unit.replace(/ ?per period/, "").replace(/^units/, "in units");
  const period = key === "demand" && !meaning.period ? ' Add the period that it covers, as in "demand per month".' : "";
  const text = `If ${quoteText(columns[at].label)} is ${key} ${unit}, ${toMap(meaning, columns[at])}.${period}`;
  return { about: "meaning", columns: [at], candidates: [meaning], text, blocks };
}

/** The inputs that no policy can do without, and that are not given. Holding may be given in either of two ways. */
export function missingInputs(given: ReadonlySet<FigureKey>, needsCost: boolean): InputKey[] {
  const hasHolding = given.has("holding_cost") || given.has("carrying_rate");
  const needed: InputKey[] = ["demand", "order_cost"];
  if (needsCost || (!hasHolding && !given.has("unit_cost"))) needed.push("unit_cost");
  if (!hasHolding) needed.push("carrying_rate");
  return needed.filter((key) => !given.has(key));
}
