import { CORE_INPUTS, type InputKey } from "../../../model/inputs";
import type { Cell } from "../../cell";
import type { Recogniser } from "../../layout/layout";
import { type FigureKey, type FigureMeaning, IGNORED, keyOf, type Meaning, type Unclear } from "../../reading";
import { remember } from "../../remember";
import { canBeSameCurrency, RARE_CURRENCIES } from "../../text/currencies";
import { isText } from "../../text/number-text";
import { VAGUE_WORDINGS, type Wording, WORDINGS } from "../../text/phrases";
import { translations } from "../../text/translate";
import { measureOf, type SplitLabel, splitLabel, takeWindow } from "../../text/units";
import { LONGEST_LABEL, squeeze, wordsOf } from "../../text/words";
import { listOf } from "../../wording";
import { FIGURE, type Figure, FIGURES, isInput, isOptIn } from "../figures";
import { type Match, matcherFor } from "./match-phrases";
import { englishNameRank, englishRankAs } from "./other-roles";

/** What a label says, in any language, when every word of it is accounted for. */
export const readLabel = remember((text): Meaning => {
  if (text.length > LONGEST_LABEL) return IGNORED;
  const plain = readEnglish(text);
  if (plain.role !== "ignored" && plain.role !== "unclear" && !plain.isSecondChoice) return plain;
  const versions = [text, withoutOwnSymbol(text)].flatMap((version) => [version, ...translations(version)]);
  const others = versions.map((english) => secondChoice(readWindow(english) ?? readEnglish(english)));
  const all = [plain, ...others].filter(({ role }) => role !== "ignored");
  return all.find(({ role }) => role !== "unclear") ?? all[0] ?? IGNORED;
});

/** The input that a key, a symbol or a plain label names. */
export function inputKeyOf(text: string): InputKey | undefined {
  const key = keyOf(readLabel(text));
  return key && isInput(key) ? key : undefined;
}

/** Whether a label that reads as this figure is its very key, in any case or spacing, with or without a unit. */
export function isKeyLabel(text: string, key: FigureKey): boolean {
  return squeeze(text).includes(squeeze(key));
}

/** Whether a label is enough to use a figure. An opt-in input needs its key, or in `defaults` its own name. */
export function isSwitchedOn(text: string, key: FigureKey, isDefault: boolean): boolean {
  return !isOptIn(key) || isKeyLabel(text, key) || (isDefault && squeeze(text).includes(squeeze(FIGURE[key].label)));
}

/** The input that a cell names or nearly names, or the setting: what tells a label from other text. */
export function subjectOf(cell: Cell | undefined): string | undefined {
  return typeof cell === "string" ? subjectOfText(cell) || undefined : undefined;
}

const subjectOfText = remember((text) => {
  // "of demand" is the unit of a fill rate, and no label ends in a long number unless it is a year or a scale.
  if (/^\s*of |^\D{0,8}(?!(?:19|20)\d\d$|1?000)\d{2,}$/i.test(text) || !isText(text)) return "";
  const meaning = readLabel(text);
  if (meaning.role === "period" || meaning.role === "shape") return meaning.role;
  const key = meaning.role === "unclear" && !meaning.isSecondChoice ? meaning.keys[0] : keyOf(meaning);
  return key && isInput(key) && isSwitchedOn(text, key, true) ? key : "";
});

export const RECOGNISER: Recogniser = { subjectOf, isFigure: (text) => readLabel(text).role === "input" };

export function secondChoice<Some extends Meaning>(meaning: Some): Some {
  return meaning.role === "ignored" ? meaning : { ...meaning, isSecondChoice: true };
}

/** `reason` follows the label in a sentence. */
export function unclear(keys: FigureKey[], reason: string): Unclear {
  return { role: "unclear", keys, reason };
}

export function eitherFigure(keys: FigureKey[]): Unclear {
  // A "volatility" is as often a share of demand as a number of units.
  const isUnitInDoubt = keys.join() === "demand_deviation";
  return { ...unclear(keys, `could be ${listOf(keys, "or")}`), ...(isUnitInDoubt && { isUnitInDoubt }) };
}

export function notUnderstood({ key }: Figure): Unclear {
  return {
    ...unclear([key], `looks like ${key}, but not every word of it is understood`),
    isUnitInDoubt: true,
  };
}

function ownWording({ key, label, unit }: Figure): Wording {
  const [ofKey, ofLabel, extras] = [key, label, unit].map((text) => splitLabel(text).words.join(" "));
  return { says: `${ofKey}, ${ofLabel}`, extras };
}

const MATCHERS = FIGURES.map((figure) => ({
  figure,
  match: matcherFor(WORDINGS[figure.key] ?? ownWording(figure), isOptIn(figure.key) ? "" : figure.symbol),
}));
export const VAGUE_MATCHERS = VAGUE_WORDINGS.map((wording) => ({ keys: wording.keys, match: matcherFor(wording) }));
const SYMBOLS = new Map(CORE_INPUTS.filter(({ symbol }) => symbol).map(({ key, symbol }) => [wordsOf(symbol)[0], key]));

/** The input whose symbol in the paper is this word. */
export function keyOfSymbol(word: string): InputKey | undefined {
  return SYMBOLS.get(word);
}

/** Every figure whose phrase the label holds, those that explain most first. */
export function matchesOf(label: SplitLabel): (Match & { figure: Figure })[] {
  return MATCHERS.flatMap(({ figure, match }) => {
    const found = match(label);
    return found ? [{ ...found, figure }] : [];
  }).sort((first, second) => Number(first.isHint) - Number(second.isHint) || first.left.length - second.left.length);
}

/** These settle what a bare "%" or a title leaves open. */
const EXACT_UNIT = /\((?:(percent(?:age)? points)|(fraction)|ones)\)/i;
/** In "Order cost K USD" the K is the paper's symbol or a thousand. */
const K_BESIDE_CURRENCY = /(?:^|[^a-z])k[ _](?:\p{Sc}|usd|eur|gbp)|(?:\p{Sc}|usd|eur|gbp)[ _]k(?![a-z])/iu;

function readEnglish(text: string): Meaning {
  const [exact, points, fraction] = EXACT_UNIT.exec(text) ?? [];
  if (exact) {
    const meaning = readEnglish(text.replace(exact, points || fraction ? " % " : " "));
    if (meaning.role !== "input") return meaning;
    return points || fraction ? { ...meaning, percent: points ? "always" : "never" } : { ...meaning, scale: 1 };
  }
  if (englishNameRank(text) > 0) return { role: "name" };
  const label = splitLabel(text);
  for (const role of ["period", "shape", "supplier"] as const) {
    const rank = label.times.length === 0 ? englishRankAs(role, text) : 0;
    // A "Vendor SKU" is the supplier's name for the item.
    if (rank > 0 && /supplier (?:sku|item|product)/.test(wordsOf(text).join(" "))) return IGNORED;
    if (rank > 0) return rank > 1 ? { role } : secondChoice({ role });
  }
  // An average stock is not today's.
  if (label.words.includes("stock") && wordsOf(text).includes("average") && label.words.length <= 2)
    if (label.words.every((word) => /^(?:stock|qty|unit|level)$/.test(word))) return IGNORED;

  const explained = matchesOf(label).filter(
    ({ figure, left, isHint }) => left.every((word) => isLateUnit(word, figure, label)) && !(isHint && left.length > 0),
  );
  for (const { figure, left, isHint } of explained) {
    const meaning = applyUnits(figure, left, label);
    if (meaning?.key === "order_cost" && K_BESIDE_CURRENCY.test(text)) return notUnderstood(figure);
    const isLoose = isHint || left.some((word) => isRareCurrency(word, label));
    if (meaning) return isLoose ? secondChoice(meaning) : meaning;
  }
  for (const { keys, match } of VAGUE_MATCHERS) {
    const found = match(label);
    if (found?.left.length === 0 && !found.isHint) return eitherFigure(keys);
    if (found?.left.length === 0 && label.times.length === 0) return secondChoice(eitherFigure(keys));
  }
  const near = explained.find(({ figure, isHint }) => !isHint && isInput(figure.key))?.figure;
  if (!near) return IGNORED;
  const reason = `has a unit that ${near.key} (${near.unit}) cannot have`;
  const meaning = { ...unclear([near.key], reason), isUnitInDoubt: true, isLookAlike: true };
  return isOptIn(near.key) && !isKeyLabel(text, near.key) ? secondChoice(meaning) : meaning;
}

/** "Sold last 30 days" is a count over that time. In "Daily demand (past 30 days)" the window only says where it is from. */
function readWindow(english: string): Meaning | undefined {
  const window = takeWindow(english);
  const meaning = window && readEnglish(window.rest);
  if (!window || meaning?.role !== "input") return undefined;
  if (meaning.key === "demand_deviation") return meaning;
  if (meaning.key !== "demand") return undefined;
  if (splitLabel(window.rest).times.length > 0) return meaning;
  // An average over the window is per some period that the label does not name.
  if (wordsOf(window.rest).includes("average"))
    return { ...unclear(["demand"], "is an average, but does not say per what"), isUnitInDoubt: true };
  return { ...meaning, period: window.period, ...(window.count > 1 && { window: window.count }) };
}

/** An author's own symbol, as in "Carrying rate (C)", or the label's initials. Letters that may be units stay. */
function withoutOwnSymbol(text: string): string {
  const [, head = "", symbol] = /^(.+?)\s*\(([A-Z]{1,5})\)\W*$/.exec(text) ?? [];
  const initials = head.replace(/\b(?:of|per)\b|(\p{L})\p{L}*|./giu, "$1").toUpperCase();
  return symbol && (symbol.length > 1 ? symbol === initials : !"BDHKLMQTWY".includes(symbol)) ? head : text;
}

function isRareCurrency(word: string, { words }: SplitLabel): boolean {
  return RARE_CURRENCIES.has(word) && words[0] !== word;
}

/** Words that are units only once it is known which figure they belong to. */
function isLateUnit(word: string, { measure }: Figure, label: SplitLabel): boolean {
  if (word === "k" || measureOf(word)) return true;
  return measure === "time" ? word === "d" || word === "w" : measure === "money" && isRareCurrency(word, label);
}

/** The meaning of a label whose words are all explained, or undefined if its units do not suit the figure. */
function applyUnits(figure: Figure, left: readonly string[], label: SplitLabel): FigureMeaning | undefined {
  const { key, measure, timePower } = figure;
  const meaning: FigureMeaning = { role: "input", key };

  const { times } = label;
  if (times.some(({ form }) => timePower === 0 || form === (timePower < 0 ? "span" : "per"))) return undefined;
  const periods = new Set(times.flatMap(({ period }) => period ?? []));
  if (left.includes("d")) periods.add("day");
  if (left.includes("w")) periods.add("week");
  if (periods.size === 0 && label.dated && key === "demand") periods.add("year");
  if (periods.size > 1) return undefined;
  if (periods.size === 1) [meaning.period] = periods;
  else if (times.length > 0) meaning.inPeriods = true;

  if (label.percent && measure !== "percent") return undefined;
  if (label.percent) meaning.percent = "if-above-1";

  const currencies = [...label.currencies, ...left.filter((word) => RARE_CURRENCIES.has(word))];
  const [currency] = currencies.sort((first, second) => second.length - first.length);
  if (currency && measure !== "money") return undefined;
  if (currencies.some((other) => !canBeSameCurrency(currency, other))) return undefined;
  if (currency) meaning.currency = currency;

  const scales = new Set(left.includes("k") ? [...label.scales, 1000] : label.scales);
  const measures = new Set(left.flatMap((word) => measureOf(word) ?? []));
  const isAmount = measure === "money" || measure === "units";
  if (scales.size > Number(isAmount) || measures.size > Number(isAmount && key !== "order_cost")) return undefined;
  if (scales.size === 1) [meaning.scale] = scales;
  if (measures.size === 1) [meaning.countedIn] = measures;
  return meaning;
}
