import { remember } from "../remember";
import { CURRENCY_WORDS } from "./currencies";
import { FILLERS, IDENTIFIERS, IDIOMS, MEASURES, NAMED_THINGS, SYNONYMS } from "./languages/english";
import { OTHER_WORDINGS, VAGUE_WORDINGS, type Wording, WORDINGS } from "./phrases";

const GREEK: Readonly<Record<string, string>> = {
  λ: "lambda",
  ρ: "rho",
  ω: "omega",
  η: "eta",
  ψ: "psi",
  β: "beta",
  σ: "sigma",
};
const OTHER_WORDS =
  "lambda rho omega eta eta0 h0 day days daily quarterly periods per every hundred billion lakh crore fy set up out back";

/** Every English spelling that we know, with its standard form. */
const STANDARD = new Map<string, string>();
for (const { says, hints, extras } of [
  ...Object.values(WORDINGS),
  ...VAGUE_WORDINGS,
  ...Object.values<Wording>(OTHER_WORDINGS),
])
  for (const word of `${says} ${hints ?? ""} ${extras}`.match(/[a-z]+/g) ?? []) STANDARD.set(word, word);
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

/** Words that people also write apart, such as "stock-out", "p.a." and "ω_0". */
const COMPOUND =
  /^(?:back(?:order|log).*|stockouts?|setups?|reorder.*|stdev|percent|pa|(?:h|w|omega|eta)0|ex.*(?:vat|tax)|x?1?0{3,6}[sx]?)$/;

/** Longer text is a sentence. */
export const LONGEST_LABEL = 120;
/** A cell can hold 32,767 characters, but nothing that we look for comes later than this. */
const LONGEST_TEXT = 500;
const LONGEST_WORD = 24;

export function isKnownWord(word: string): boolean {
  return standardForm(word) !== undefined;
}

/** Text without its case and spacing, for telling whether two labels are the same. */
export const squeeze = remember((text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\p{Cf}-]+/gu, ""),
);

/** A label's words in standard form, whatever its case, accents and punctuation: "Avg_UnitsSold/wk" has five. */
export const wordsOf = remember((label): readonly string[] => {
  const pieces = chunksOf(label).flatMap((chunk) => splitChunk(chunk, isKnownWord));
  const words: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    let word = pieces[at];
    while (at + 1 < pieces.length && COMPOUND.test(word + pieces[at + 1]) && isKnownWord(word + pieces[at + 1]))
      word += pieces[++at];
    words.push(standardForm(word) ?? word);
  }
  return words;
});

/** The runs of letters and digits, with signs spelled out. Chinese has no spaces, so each character is a run. */
export function chunksOf(label: string): string[] {
  const plain = label
    .slice(0, LONGEST_TEXT)
    .replace(/[¹²³]+\s*$|^\s*\d\d?[.)]\s/g, "")
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "");
  const spelled = IDIOMS.reduce((text, [idiom, words]) => text.replace(idiom, words), plain)
    .replace(/ı/g, "i")
    .replace(/ß/g, "ss")
    .replace(/[λρωηψβσ]/gi, (letter) => ` ${GREEK[letter.toLowerCase()]} `)
    .replace(/\p{Script=Han}/gu, " $& ")
    .replace(/(\p{L})\(s\)/giu, "$1")
    .replace(/_/g, " ")
    .replace(/\b(?:us|ca|au|nz|hk|sg)\$/gi, (sign) => ` ${sign.slice(0, 2)}d `)
    .replace(/\br\$/gi, " brl ")
    .replace(/(\p{Sc})([km])\b/giu, (_, sign: string, letter: string) => `${sign} ${scaleWord(letter)}`)
    .replace(
      /\b([km])(\p{Sc}|eur\b|usd\b|gbp\b|chf\b)/giu,
      (_, letter: string, sign: string) => `${scaleWord(letter)} ${sign}`,
    )
    .replace(/×/g, " x ")
    .replace(/[/⁄∕]/g, " per ")
    .replace(/%(?:age)?/gi, " percent ")
    .replace(/¢/g, " cent ")
    .replace(/#/g, " number ");
  return spelled.match(/[\p{L}\p{N}]+|\p{Sc}/gu) ?? [];
}

function scaleWord(letter: string): string {
  return letter.toLowerCase() === "k" ? "thousand" : "million";
}

function standardForm(word: string): string | undefined {
  return STANDARD.get(word) ?? (word.length > 2 && word.endsWith("s") ? STANDARD.get(word.slice(0, -1)) : undefined);
}

/** Known words come first, so that "UNITCOST", "unitcost" and "UnitCost" are split alike, and "MoQ" not at all. */
export function splitChunk(chunk: string, isKnown: (word: string) => boolean): string[] {
  const lower = chunk.toLowerCase();
  const known = splitIntoKnownWords(lower, isKnown);
  if (known) return known;
  const humps = chunk.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{L}+/gu) ?? [];
  return humps.length > 1 ? humps.flatMap((hump) => splitChunk(hump, isKnown)) : [lower];
}

/** The fewest known words that spell the text, if any do. */
function splitIntoKnownWords(text: string, isKnown: (word: string) => boolean): string[] | undefined {
  if (isKnown(text)) return [text];
  const upTo: (string[] | undefined)[] = [[]];
  for (let start = 0; start < text.length; start++) {
    const head = upTo[start];
    if (!head) continue;
    for (let end = start + 2; end <= Math.min(text.length, start + LONGEST_WORD); end++) {
      const word = text.slice(start, end);
      if (head.length + 1 < (upTo[end]?.length ?? Infinity) && isKnown(word)) upTo[end] = [...head, word];
    }
  }
  // Short words spell others by chance: "paid" is not "p.a." and "id".
  const words = upTo[text.length];
  return words?.some((word) => word.length > 3 || word === "sku" || word === "moq") ? words : undefined;
}
