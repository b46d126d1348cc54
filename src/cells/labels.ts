import type { InputKey, InputSpec } from "../model/inputs";
import { applyUnits, isLateUnit, matcherFor, matchesOf, VAGUE_MATCHERS } from "./label-match";
import { splitLabel } from "./label-units";
import { wordsOf } from "./label-words";
import { type ColumnMeaning, IGNORED, keyOf, type Unclear } from "./layout";
import { remember } from "./remember";
import { IDENTIFIERS, NAMED_THINGS, PERIOD_WORDING } from "./vocabulary";
import { listOf, quoteText } from "./wording";

/** Longer text is a sentence. */
export const LONGEST_LABEL = 120;

/** The input that a key, a symbol or a plain label names. */
export function inputKeyOf(text: string): InputKey | undefined {
  return keyOf(readLabel(text));
}

/** What a label says, when every word of it is accounted for. */
export const readLabel = remember(interpret);

const matchPeriod = matcherFor(PERIOD_WORDING);
/** In "Order cost K USD" the K is the paper's symbol or a thousand. */
const K_BESIDE_CURRENCY = /(?:^|[^a-z])k[ _](?:\p{Sc}|usd|eur|gbp)|(?:\p{Sc}|usd|eur|gbp)[ _]k(?![a-z])/iu;

function interpret(text: string): ColumnMeaning {
  if (text.length > LONGEST_LABEL) return IGNORED;
  if (nameRank(text) > 0) return { role: "name" };
  const label = splitLabel(text);
  if (label.times.length === 0 && matchPeriod(label)?.length === 0) return { role: "period" };

  const explained = matchesOf(label).filter(({ spec, left }) => left.every((word) => isLateUnit(word, spec)));
  for (const match of explained) {
    const meaning = applyUnits(match, label);
    if (keyOf(meaning ?? IGNORED) === "order_cost" && K_BESIDE_CURRENCY.test(text))
      return notUnderstood(text, match.spec);
    if (meaning) return meaning;
  }
  const vague = VAGUE_MATCHERS.find(({ match }) => match(label)?.length === 0);
  if (vague) return eitherInput(text, vague.keys);
  if (explained.length === 0) return IGNORED;
  const { spec } = explained[0];
  const reason = `${quoteText(text)} has a unit that ${spec.key} (${spec.unit}) cannot have. Correct the unit`;
  return { ...unclear([spec.key], reason), lookAlike: spec.allowed === "positive" };
}

/** 2 for "SKU" or "Product name", 1 for "Name" or "Description", 0 for a label that is no name. */
export function nameRank(text: string): number {
  const words = text.length > LONGEST_LABEL ? [] : wordsOf(text).filter((word) => word !== "per");
  const things = words.filter((word) => NAMED_THINGS.includes(word) || word === "stock");
  const identifiers = words.filter((word) => IDENTIFIERS.includes(word));
  if (things.length + identifiers.length !== words.length || words.length === 0) return 0;
  // "Stock" alone is a quantity, and "No." a row number.
  if (words.length === 1 && (words[0] === "stock" || words[0] === "number")) return 0;
  return things.length > 0 && !words.includes("description") ? 2 : 1;
}

export function eitherInput(text: string, keys: InputKey[]): Unclear {
  return unclear(keys, `${quoteText(text)} could be ${listOf(keys, "or")}. Label it as one of them`);
}

export function notUnderstood(text: string, spec: InputSpec): Unclear {
  const reason = `${quoteText(text)} looks like ${spec.key}, but not every word of it is understood. Label it ${spec.key} and give it in the right unit (${spec.unit})`;
  return unclear([spec.key], reason);
}

/** `fix` is a sentence without its end. */
export function unclear(keys: InputKey[], fix: string): Unclear {
  return { role: "unclear", keys, reason: `${fix}, or rename it if it is something else.` };
}
