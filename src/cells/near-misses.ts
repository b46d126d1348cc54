import { nearestNames } from "../analysis/nearest";
import { INPUT, type InputKey } from "../model/inputs";
import { keyOfSymbol, matchesOf, VAGUE_MATCHERS } from "./label-match";
import { splitLabel, type SplitLabel } from "./label-units";
import { isKnownWord, KNOWN_WORDS, wordsOf } from "./label-words";
import { eitherInput, LONGEST_LABEL, notUnderstood, readLabel, unclear } from "./labels";
import { type ColumnMeaning, IGNORED, keyOf } from "./layout";
import { remember } from "./remember";
import { OTHER_FIGURES } from "./vocabulary";
import { listOf, quoteText } from "./wording";

/** As `readLabel`, but a label that is one slip or one strange unit away from an input is unclear, not ignored. */
export const readLabelWarily = remember(interpretWarily);

function interpretWarily(text: string): ColumnMeaning {
  const meaning = readLabel(text);
  if (meaning.role !== "ignored" || text.length > LONGEST_LABEL) return meaning;
  const head = headMeaning(text);
  if (head.role === "unclear") return head;
  const key = keyOf(head) ?? keyAmongStrangeWords(splitLabel(text));
  if (key) return notUnderstood(text, INPUT[key]);
  const corrected = correctedMeaning(text);
  const keys = corrected.role === "input" ? [corrected.key] : corrected.role === "unclear" ? corrected.keys : [];
  if (keys.length === 0 && corrected.role !== "period") return optionalWithMoreWords(text);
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

/**
 * "Holding cost incl. insurance" would silently be 0. A required input needs no such care, as its absence is refused,
 * and lead time, which many other figures are named after, changes no policy.
 */
function optionalWithMoreWords(text: string): ColumnMeaning {
  const label = splitLabel(text);
  if (label.words.some((word) => OTHER_FIGURES.has(word) || OTHER_FIGURES.has(word.replace(/s$/, "")))) return IGNORED;
  const vague = VAGUE_MATCHERS.find(({ match }) => match(label));
  if (vague) return eitherInput(text, vague.keys);
  const found = matchesOf(label).find(
    ({ spec, left }) => spec.allowed !== "positive" && spec.key !== "lead_time" && left.length < label.words.length - 1,
  );
  return found ? notUnderstood(text, found.spec) : IGNORED;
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
  return readings.map(readLabel).find(({ role }) => role !== "ignored" && role !== "name") ?? IGNORED;
}

/** A slip seldom changes the first letter: "Rack size" is not "Pack size". */
function corrections(word: string): string[] {
  const alike = SPELLINGS.filter((known) => known[0] === word[0] && Math.abs(known.length - word.length) <= 1);
  return nearestNames(word, alike);
}
