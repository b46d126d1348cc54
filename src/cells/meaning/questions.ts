import type { InputKey } from "../../model/inputs";
import { invalid, type Problem } from "../../model/problem";
import { type Column, type FigureKey, type FigureMeaning, keyOf, type Question, type Unclear } from "../reading";
import { canBeSameCurrency } from "../text/currencies";
import { OTHER_FIGURES, PACKAGING } from "../text/languages/english";
import { listOf, quoteText } from "../wording";
import { FIGURE, isInput } from "./figures";
import { unitsIn } from "./labels/stated-units";
import { mappingRow, quoteRow } from "./defaults/mapping-rows";
import { withOwnUnits } from "./defaults/mappings";

/* The wording of what the reader cannot settle. Advice always keeps the label's unit, so that following it is safe. */

/** `at` is absent for a label of `defaults`. */
export function aboutUnclear(column: Column, meaning: Unclear, blocks: boolean, at?: number): Question {
  const { keys, reason, fix, isUnitInDoubt } = meaning;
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
  const otherwise = at === undefined ? "leave it out" : `put ${quoteRow({ role: "ignored" }, column)} in defaults`;
  return {
    about: "meaning",
    columns: at === undefined ? [] : [at],
    candidates: hasStrangeTime || hasStrangeScale ? [] : candidates,
    text: `${quoteText(column.label)} ${reason}.${blocks ? "" : " It is not used."} ${advice}, or ${otherwise}.`,
    blocks,
    isUnitInDoubt,
  };
}

/** What a column claims to be, if only one may be that. */
export function claimOf({ meaning }: Column): string | undefined {
  return keyOf(meaning) ?? (meaning.role === "period" || meaning.role === "shape" ? meaning.role : undefined);
}

export function aboutRivals(columns: readonly Column[], places: readonly number[], blocks: boolean): Question {
  const rivals = places.map((at) => columns[at]);
  const fix = `In defaults, put "${claimOf(rivals[0])}" beside the label to use.`;
  return {
    about: "rivals",
    columns: places,
    candidates: rivals.flatMap(({ meaning }) => (meaning.role === "input" ? [meaning] : [])),
    text: `The range has ${doubled(rivals)}${blocks ? "" : ", so none is used"}. ${fix}`,
    blocks,
  };
}

export function rivalsRefusal(columns: readonly Column[], name: string): Problem | undefined {
  const rivalsOf = (column: Column): Column[] => columns.filter((it) => claimOf(it) && claimOf(it) === claimOf(column));
  const rivals = columns.map(rivalsOf).find((group) => group.length > 1);
  return rivals && invalid(`${name} has ${doubled(rivals)}. Keep one.`);
}

function doubled(rivals: readonly Column[]): string {
  return `more than one label for ${claimOf(rivals[0])} (${listOf(rivals.slice(0, 3).map(({ label }) => quoteText(label)))})`;
}

/** The words of a label that is not understood, but may be a figure that is not given. The likeliest come first. */
const CLUES = {
  demand: [/\bdemand\b/, /\bsold\b/, /\bsale\b/, /\bforecast\b/, /\bqty\b/],
  unit_cost: [/\b(?:cost|cogs)\b/, /^(?:unit value|value unit|value purchase)$/],
  price: [/\bprice\b/],
  on_hand: [/^qty$/],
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
  const text = `If ${quoteText(columns[at].label)} is ${key} ${unit}, put ${quoteRow(meaning, columns[at])} in defaults.${period}`;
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

export function missingRefusal(missing: readonly InputKey[], hint: Question | undefined): Problem {
  const either = missing.length > 1 ? "either " : "";
  const names = missing.map((key) => (key === "carrying_rate" ? `${either}holding_cost or carrying_rate` : key));
  const them = missing.length > 1 ? "them" : "it";
  return invalid(
    `No label was found for ${listOf(names)}. Add ${them} to the range or to defaults.${hint ? ` ${hint.text}` : ""}`,
  );
}

/** Nothing converts currencies or cases to units, so inputs that differ in them cannot be combined. */
export function unitsRefusal(columns: readonly Column[]): Problem | undefined {
  const inputs = columns.flatMap(({ label, meaning }) =>
    meaning.role === "input" && isInput(meaning.key) ? [{ ...meaning, label: quoteText(label) }] : [],
  );
  for (const { label, currency } of inputs) {
    const other = currency && inputs.find((it) => !canBeSameCurrency(currency, it.currency ?? currency));
    if (other) return invalid(`${label} and ${other.label} are in different currencies. Convert one of them.`);
  }
  const counted = inputs.find(({ countedIn }) => countedIn);
  if (!counted?.countedIn) return undefined;
  const mustSay = PACKAGING.includes(counted.countedIn) ? ["demand", "unit_cost", "price"] : ["demand"];
  const other = inputs.find(
    ({ countedIn, key }) => (countedIn || mustSay.includes(key)) && countedIn !== counted.countedIn,
  );
  return (
    other &&
    invalid(
      `${counted.label} is by the ${counted.countedIn}, but ${other.label} does not say so. ` +
        "Use one unit for both, and name it in both labels or in neither.",
    )
  );
}
