import { nearestNames } from "../../../analysis/nearest";
import { IGNORED, keyOf, type Meaning } from "../../reading";
import { remember } from "../../remember";
import { OTHER_FIGURES } from "../../text/languages/english";
import { inEnglish } from "../../text/translate";
import { splitLabel } from "../../text/units";
import { isKnownWord, KNOWN_WORDS, LONGEST_LABEL, wordsOf } from "../../text/words";
import { listOf } from "../../wording";
import { FIGURE, isBasic, isInput, isOptIn } from "../figures";
import {
  eitherFigure,
  isKeyLabel,
  keyOfSymbol,
  matchesOf,
  notUnderstood,
  readLabel,
  secondChoice,
  unclear,
  VAGUE_MATCHERS,
} from "./read-label";

/** As `readLabel`, but a label that is one slip or one strange unit away from an input is unclear, not ignored. */
export const readLabelWarily = remember((text): Meaning => {
  const meaning = readLabel(text);
  if (meaning.role !== "ignored" || text.length > LONGEST_LABEL) return meaning;
  const english = inEnglish(text);
  const near = nearMiss(text);
  if (near.role !== "unclear") return english === text ? IGNORED : secondChoice(nearMiss(english));
  if (!near.keys.every(isInput)) return IGNORED;
  return near.keys.some((key) => isOptIn(key) && !isKeyLabel(text, key)) ? secondChoice(near) : near;
});

function nearMiss(text: string): Meaning {
  const near = withStrangeUnit(text) ?? misspelt(text) ?? optionalWithMoreWords(text);
  return near?.role === "unclear" && near.keys.every(isInput) ? near : IGNORED;
}

const STRANGE_UNIT = /^(?:\/.*|\d+|working|work|business|hours?|hrs?|hourly|(?:bi|semi|half).*|fortnight.*|bps?)$/;

function withStrangeUnit(text: string): Meaning | undefined {
  const start = text.replace(/[([{|].*|(?:\/|[ _]per[ _]).*/is, "").trim();
  const asPercent = text.includes("%") ? readLabel(`${start} %`) : IGNORED;
  const head = asPercent.role === "input" ? asPercent : readLabel(start);
  if (head.role === "unclear") return head;
  if (head.role === "input") return { ...notUnderstood(FIGURE[head.key]), isSecondChoice: head.isSecondChoice };
  const label = splitLabel(text);
  const match = matchesOf(label).find(({ left, isHint }) => !isHint && left.every((word) => STRANGE_UNIT.test(word)));
  // A letter or "eta" turns up in labels by chance, but these symbols do not.
  const symbol = label.words.find((word) => /^(?:lambda|rho|omega0?|eta0|h0)$/.test(word));
  const key = match?.figure.key ?? (symbol && keyOfSymbol(symbol));
  return key ? notUnderstood(FIGURE[key]) : undefined;
}

/**
 * "Holding cost incl. insurance" would silently be 0. The absence of a basic input is noticed anyway, and many other
 * figures are named after lead time.
 */
function optionalWithMoreWords(text: string): Meaning | undefined {
  const label = splitLabel(text);
  if (label.words.some((word) => OTHER_FIGURES.has(word) || OTHER_FIGURES.has(word.replace(/s$/, ""))))
    return undefined;
  const vague = VAGUE_MATCHERS.find(({ match }) => match(label)?.isHint === false);
  if (vague) return eitherFigure(vague.keys);
  const found = matchesOf(label).find(
    ({ figure: { key }, left, isHint }) =>
      isInput(key) && !isBasic(key) && key !== "lead_time" && !isHint && left.length < label.words.length - 1,
  );
  return found && notUnderstood(found.figure);
}

/** Words that people also run together. */
const SPELLINGS = [...KNOWN_WORDS, "leadtime", "packsize", "casepack", "fillrate", "ordercost", "unitcost"];

function misspelt(text: string): Meaning | undefined {
  const words = wordsOf(text);
  const slips = words.filter((word) => word.length > 2 && !isKnownWord(word) && !/\d/.test(word));
  if (slips.length === 0 || slips.length > 2) return undefined;
  let readings = [""];
  for (const word of words) {
    const choices = slips.includes(word) ? corrections(word) : [word];
    readings = readings.flatMap((start) => choices.map((choice) => `${start} ${choice}`));
  }
  for (const meant of readings.map(readLabel)) {
    const keys = meant.role === "unclear" ? meant.keys : [keyOf(meant) ?? []].flat();
    if (!meant.isSecondChoice && (meant.role === "period" || (keys.length > 0 && keys.every(isInput))))
      return unclear(keys, `looks like a misspelling of ${listOf(keys, "or") || "period"}`);
  }
  return undefined;
}

/** A slip seldom changes the first letter: "Rack size" is not "Pack size". */
function corrections(word: string): string[] {
  const alike = SPELLINGS.filter((known) => known[0] === word[0] && Math.abs(known.length - word.length) <= 1);
  return nearestNames(word, alike);
}
