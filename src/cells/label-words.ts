import { CURRENCY_WORDS } from "./currencies";
import { remember } from "./remember";
import {
  FILLERS,
  IDENTIFIERS,
  MEASURES,
  NAMED_THINGS,
  PERIOD_WORDING,
  SYNONYMS,
  VAGUE_WORDINGS,
  WORDINGS,
} from "./vocabulary";

const GREEK: Readonly<Record<string, string>> = { λ: "lambda", ρ: "rho", ω: "omega", η: "eta", ψ: "psi", β: "beta" };
const OTHER_WORDS =
  "lambda rho omega eta eta0 h0 day days daily quarterly periods per every hundred billion lakh crore fy set up out back";

/** Every spelling that we know, with its standard form. */
const STANDARD = new Map<string, string>();
for (const { phrases, extras } of [...Object.values(WORDINGS), ...VAGUE_WORDINGS, PERIOD_WORDING])
  for (const word of `${phrases.join(" ")} ${extras}`.match(/[a-z]+/g) ?? []) STANDARD.set(word, word);
for (const word of [
  ...FILLERS,
  ...MEASURES,
  ...CURRENCY_WORDS,
  ...NAMED_THINGS,
  ...IDENTIFIERS,
  ...OTHER_WORDS.split(" "),
])
  STANDARD.set(word, word);
for (const words of SYNONYMS.map((entry) => entry.split(" "))) for (const word of words) STANDARD.set(word, words[0]);

export const KNOWN_WORDS: readonly string[] = [...STANDARD.keys()];
const LONGEST_WORD = Math.max(...KNOWN_WORDS.map((word) => word.length));

/** Words that people also write apart, such as "stock-out", "p.a." and "ω_0". */
const COMPOUND =
  /^(?:back(?:order|log).*|stockouts?|setups?|reorder.*|percent|pa|(?:h|w|omega|eta)0|ex.*(?:vat|tax)|x?1?0{3,6}[sx]?)$/;

/** A cell can hold 32,767 characters, but nothing that we look for comes later than this. */
const LONGEST_TEXT = 500;

export function isKnownWord(word: string): boolean {
  return standardForm(word) !== undefined;
}

/** A label's words in standard form, whatever its case, accents and punctuation: "Avg_UnitsSold/wk" has five. */
export const wordsOf = remember(findWords);

function findWords(label: string): readonly string[] {
  const pieces = (spellOut(label.slice(0, LONGEST_TEXT)).match(/[\p{L}\p{N}]+|\p{Sc}/gu) ?? []).flatMap(splitChunk);
  const words: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    let word = pieces[at];
    while (at + 1 < pieces.length && COMPOUND.test(word + pieces[at + 1]) && isKnownWord(word + pieces[at + 1]))
      word += pieces[++at];
    words.push(standardForm(word) ?? word);
  }
  return words;
}

function spellOut(label: string): string {
  return label
    .replace(/[¹²³]+\s*$|^\s*\d\d?[.)]\s/g, "")
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/ı/g, "i")
    .replace(/[λρωηψβ]/gi, (letter) => ` ${GREEK[letter.toLowerCase()]} `)
    .replace(/(\p{L})\(s\)/giu, "$1")
    .replace(/\b(?:us|ca|au|nz|hk|sg)\$/gi, (sign) => ` ${sign.slice(0, 2)}d `)
    .replace(/\br\$/gi, " brl ")
    .replace(/(\p{Sc})([km])\b/giu, (_, sign: string, letter: string) => `${sign} ${scaleWord(letter)}`)
    .replace(
      /\b([km])(\p{Sc}|eur\b|usd\b|gbp\b|chf\b)/giu,
      (_, letter: string, sign: string) => `${scaleWord(letter)} ${sign}`,
    )
    .replace(/out[\s_-]*of[\s_-]*stock/gi, " stockout ")
    .replace(/\bp\/a\b/gi, "pa")
    .replace(/×/g, " x ")
    .replace(/[/⁄∕]/g, " per ")
    .replace(/%(?:age)?/gi, " percent ")
    .replace(/¢/g, " cent ")
    .replace(/#/g, " number ");
}

function scaleWord(letter: string): string {
  return letter.toLowerCase() === "k" ? "thousand" : "million";
}

function standardForm(word: string): string | undefined {
  return STANDARD.get(word) ?? (word.length > 2 && word.endsWith("s") ? STANDARD.get(word.slice(0, -1)) : undefined);
}

/** Known words come first, so that "UNITCOST", "unitcost" and "UnitCost" are split alike, and "MoQ" not at all. */
function splitChunk(chunk: string): string[] {
  const lower = chunk.toLowerCase();
  const known = splitIntoKnownWords(lower);
  if (known) return known;
  const humps = chunk.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{L}+/gu) ?? [];
  return humps.length > 1 ? humps.flatMap(splitChunk) : [lower];
}

/** The fewest known words that spell the text, if any do. */
function splitIntoKnownWords(text: string): string[] | undefined {
  if (isKnownWord(text)) return [text];
  const upTo: (string[] | undefined)[] = [[]];
  for (let start = 0; start < text.length; start++) {
    const head = upTo[start];
    if (!head) continue;
    for (let end = start + 2; end <= Math.min(text.length, start + LONGEST_WORD); end++) {
      const word = text.slice(start, end);
      if (isKnownWord(word) && head.length + 1 < (upTo[end]?.length ?? Infinity)) upTo[end] = [...head, word];
    }
  }
  // Short words spell others by chance: "paid" is not "p.a." and "id".
  const words = upTo[text.length];
  return words?.some((word) => word.length > 3 || word === "sku" || word === "moq") ? words : undefined;
}
