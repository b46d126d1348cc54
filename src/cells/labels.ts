import { nearestNames } from "../analysis/nearest";
import { INPUT, type InputKey, type InputSpec } from "../model/inputs";
import { applyUnits, isLateUnit, keyOfSymbol, matcherFor, matchesOf } from "./label-match";
import { splitLabel, type SplitLabel } from "./label-units";
import { isKnownWord, KNOWN_WORDS, wordsOf } from "./label-words";
import { type ColumnMeaning, IGNORED, keyOf, type Unclear } from "./layout";
import { remember } from "./remember";
import { IDENTIFIERS, NAMED_THINGS, PERIOD_WORDING, VAGUE_WORDINGS } from "./vocabulary";
import { listOf, quoteText } from "./wording";

/** Longer text is a sentence. */
export const LONGEST_LABEL = 120;

/** The input that a key, a symbol or a plain label names. */
export function inputKeyOf(text: string): InputKey | undefined {
  return keyOf(readLabel(text));
}

/** What a label says, when every word of it is accounted for. */
export const readLabel = remember(interpret);

/** As `readLabel`, but a label that is one slip or one strange unit away from an input is unclear, not ignored. */
export const readLabelWarily = remember(interpretWarily);

const VAGUE = VAGUE_WORDINGS.map((wording) => ({ keys: wording.keys, match: matcherFor(wording) }));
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
      return unknownUnit(text, match.spec);
    if (meaning) return meaning;
  }
  const vague = VAGUE.find(({ match }) => match(label)?.length === 0);
  if (vague)
    return unclear(vague.keys, `${quoteText(text)} could be ${listOf(vague.keys, "or")}. Label it as one of them`);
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

function interpretWarily(text: string): ColumnMeaning {
  const meaning = readLabel(text);
  if (meaning.role !== "ignored" || text.length > LONGEST_LABEL) return meaning;
  const head = headMeaning(text);
  if (head.role === "unclear") return head;
  const key = keyOf(head) ?? keyAmongStrangeWords(splitLabel(text));
  if (key) return unknownUnit(text, INPUT[key]);
  const corrected = correctedMeaning(text);
  const keys = corrected.role === "input" ? [corrected.key] : corrected.role === "unclear" ? corrected.keys : [];
  if (keys.length === 0 && corrected.role !== "period") return IGNORED;
  return unclear(keys, `${quoteText(text)} looks like a misspelling of ${listOf(keys, "or") || "period"}. Correct it`);
}

const STRANGE_UNIT = /^(?:\/.*|\d+|working|work|business|hours?|hrs?|hourly|(?:bi|semi|half).*|fortnight.*|bps?)$/;

/** What the label means up to its first bracket or "per". */
function headMeaning(text: string): ColumnMeaning {
  const head = text.replace(/[([{|].*|(?:\/|[ _]per[ _]).*/is, "").trim();
  const asPercent = text.includes("%") ? readLabel(`${head} %`) : IGNORED;
  return asPercent.role === "input" ? asPercent : readLabel(head);
}

function keyAmongStrangeWords(label: SplitLabel): InputKey | undefined {
  const inStrangeUnit = matchesOf(label).find(({ left }) => left.every((word) => STRANGE_UNIT.test(word)));
  // A letter or "eta" turns up in labels by chance, but these symbols do not.
  const symbol = label.words.find((word) => /^(?:lambda|rho|omega0?|eta0|h0)$/.test(word));
  return inStrangeUnit?.spec.key ?? (symbol ? keyOfSymbol(symbol) : undefined);
}

/** Words that people also run together. */
const SPELLINGS = [...KNOWN_WORDS, "leadtime", "packsize", "casepack", "fillrate", "ordercost", "unitcost"];

function correctedMeaning(text: string): ColumnMeaning {
  const words = wordsOf(text);
  const slips = words.filter((word) => word.length > 2 && !isKnownWord(word) && !/\d/.test(word));
  if (slips.length === 0 || slips.length > 2) return IGNORED;
  let readings = [""];
  for (const word of words) {
    const choices = slips.includes(word) ? corrections(word) : [word];
    readings = readings.flatMap((start) => choices.map((choice) => `${start} ${choice}`));
  }
  return readings.map(interpret).find(({ role }) => role !== "ignored" && role !== "name") ?? IGNORED;
}

/** A slip seldom changes the first letter: "Rack size" is not "Pack size". */
function corrections(word: string): string[] {
  const alike = SPELLINGS.filter((known) => known[0] === word[0] && Math.abs(known.length - word.length) <= 1);
  return nearestNames(word, alike);
}

function unknownUnit(text: string, spec: InputSpec): Unclear {
  const reason = `${quoteText(text)} looks like ${spec.key}, but not every word of it is understood. Label it ${spec.key} and give it in the right unit (${spec.unit})`;
  return unclear([spec.key], reason);
}

/** `fix` is a sentence without its end. */
export function unclear(keys: InputKey[], fix: string): Unclear {
  return { role: "unclear", keys, reason: `${fix}, or rename it if it is something else.` };
}
