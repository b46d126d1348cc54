import { PERIODS, PERIODS_PER_YEAR } from "../../../model/period";
import type { Label } from "../../layout/layout";
import { type FigureKey, type FigureMeaning, IGNORED, keyOf, type Meaning } from "../../reading";
import { inEnglish } from "../../text/translate";
import { isSymbol, isUnit, measureOf, splitLabel, takeWindow } from "../../text/units";
import { LONGEST_LABEL, wordsOf } from "../../text/words";
import { quoteText } from "../../wording";
import { FIGURE, isInput } from "../figures";
import { inputKeyOf, keyOfSymbol, readLabel, unclear } from "./read-label";
import { readLabelWarily } from "./near-misses";

/** The meaning of a label together with what goes with it: its symbol, its unit, comments and the range's titles. */
export function readAnnotatedLabel({ text: label, notes }: Label, titles: readonly string[]): Meaning {
  if (label === "") return IGNORED;
  const alone = readLabel(label);
  if (alone.role !== "input" && alone.role !== "unclear" && alone.role !== "ignored") return alone;
  const { text, comments } = withUnits({ text: label, notes });
  const meaning = notes
    .filter(isSymbol)
    .reduce((soFar, symbol) => withSymbol(soFar, text, symbol), readLabelWarily(text));
  return withRemarks(meaning, label, comments, titles);
}

/** The label with the notes that are units joined to it, and the other notes. */
export function withUnits({ text: label, notes }: Label): { text: string; comments: string[] } {
  const key = keyOf(readLabel(label));
  let text = label;
  const comments: string[] = [];
  for (const note of notes.filter((it) => !isSymbol(it))) {
    // The unit may be a first clause, as in "per month, from the sales report".
    const unit =
      key && keyOf(readLabel(`${label} | ${note}`)) === key
        ? note
        : [note, note.split(/[,;:]\s|\s[(–—-]/)[0]].find((part) => part.length < LONGEST_LABEL / 2 && isUnit(part));
    if (unit) text += ` | ${unit}`;
    if (unit !== note) comments.push(note);
  }
  return { text, comments };
}

/** Comments and titles are never applied, since prose is easily misread, but they must not be contradicted. */
export function withRemarks(
  meaning: Meaning,
  label: string,
  comments: readonly string[],
  titles: readonly string[],
): Meaning {
  if (meaning.role !== "input" || !isInput(meaning.key)) return meaning;
  const remarks = [...comments, ...titles.flatMap((title) => remarkIn(title, meaning.key) ?? [])];
  const remarked = remarks.reduce<Meaning>((soFar, remark) => withRemark(soFar, label, remark), meaning);
  return meaning.isSecondChoice ? { ...remarked, isSecondChoice: true } : remarked;
}

function withSymbol(meaning: Meaning, text: string, symbol: string): Meaning {
  const together = readLabel(`${text} | ${symbol}`);
  if (together.role === "input") return together;
  const key = keyOfSymbol(wordsOf(symbol)[0]);
  const own = keyOf(meaning);
  // Textbooks reuse the letters: "Safety stock, s" is no price.
  if (!key || key === own || (own && !isInput(own))) return meaning;
  if (own && !meaning.isSecondChoice)
    return unclear([own, key], `reads as ${own}, but its symbol ${symbol.trim()} means ${key}`);
  // A symbol settles which input a vague label means, but not a misspelling or a strange unit.
  if (meaning.role === "unclear" && !meaning.isSecondChoice && !(meaning.keys.length > 1 && meaning.keys.includes(key)))
    return { ...meaning, keys: [...new Set([...meaning.keys, key])] };
  // The label's own words are not understood, but any units in it still count.
  const units = wordsOf(text).filter((word) => word === "per" || splitLabel(word).words.length === 0);
  const bySymbol = readLabel(
    `${symbol} | ${units.join(" ").replace(/\bper\b(?! (?:year|quarter|month|week|day))/g, "")}`,
  );
  return withRemark(bySymbol, text, text);
}

const OTHER_PERIOD =
  /\b(?:hours?|hourly|hrs?|fortnight(?:ly|s)?|shifts?|(?:bi|semi|half)-? ?(?:annual|year|month|week)\w*)\b|(?:\bper |\/)(?:season|\d+ ?(?:month|week|day))|^p[./]?[mwd]\.?$/i;

function withRemark(meaning: Meaning, label: string, remark: string): Meaning {
  if (meaning.role !== "input") return meaning;
  const { key } = meaning;
  const { timePower, measure } = FIGURE[key];
  const doubt = (what: string, fix: string, keys = [key]): Meaning => ({
    ...unclear(keys, `${what}: see ${quoteText(remark)}`),
    fix,
  });
  // In prose 1000 is just a number, but "000s" is still a scale.
  const prose = isUnit(remark) ? remark : remark.replace(/\d[\d,. ]*/g, (it) => (/^000\D*$/.test(it) ? it : "n "));
  const { times, scales, words, percent } = splitLabel(inEnglish(prose));

  const isScaled = scales.length > 0 || (measure === "money" && /\bper 1[,.]?000?\b/i.test(remark));
  if (isScaled && !meaning.scale && (measure === "money" || measure === "units"))
    return doubt("may be scaled", 'Put the scale in the label, as in "(000s)", or "(ones)" if there is none');
  if (timePower !== 0 && !meaning.period && OTHER_PERIOD.test(remark))
    return doubt(
      "may be in a period that cannot be converted",
      "Give it by the year, quarter, month, week or day, and say which in the label",
    );
  const isShare = percent && (words.includes("ofcost") || remark.trim().startsWith("%"));
  if (key === "holding_cost" && isShare && !meaning.currency && !splitLabel(label).words.includes("/unit"))
    return doubt("may be a percentage", 'Add "(%)" or "per unit" to its label', [key, "carrying_rate"]);
  const countedIn = words[0]?.startsWith("/") ? measureOf(words[0]) : undefined;
  if (countedIn && measure === "money" && key !== "order_cost" && countedIn !== meaning.countedIn)
    return doubt(`may be by the ${countedIn}`, "Give it per unit of demand");
  if (meaning.period || meaning.inPeriods) return meaning;

  const window = key === "demand" ? takeWindow(inEnglish(remark)) : undefined;
  const form = timePower < 0 ? "per" : timePower > 0 ? "span" : undefined;
  const period =
    times.find((time) => time.form === form)?.period ??
    (window && PERIODS.find((it) => PERIODS_PER_YEAR[it] * window.count === PERIODS_PER_YEAR[window.period]));
  if (period) return withMention(meaning, period, doubt);
  if (!window) return meaning;
  const span = `${window.count} ${window.period}s`;
  return doubt(
    `may be a count over ${span}`,
    `Say so in the label, as in "${label} last ${span}", or give its period there`,
  );
}

function withMention(
  meaning: FigureMeaning,
  period: NonNullable<FigureMeaning["period"]>,
  doubt: (what: string, fix: string) => Meaning,
): Meaning {
  const { mentionedPeriod = period } = meaning;
  if (mentionedPeriod === period) return { ...meaning, mentionedPeriod };
  return doubt(`has notes that speak of both ${mentionedPeriod}s and ${period}s`, "Put one period in its label");
}

const TITLE_WORDS = /\b(?:all|figures?|amounts?|values?|numbers?|data|rates?|are|is|shown|given|note)\b/gi;
/** In "Monthly sales report" it is the report that is monthly. */
const DOCUMENT = /\b(?:report|review(?:ed)?|meeting|update[ds]?|top)\b/i;

/** What a title such as "All figures per month", "Plan ($000s)" or "Last 30 days" says of an input, if anything. */
function remarkIn(title: string, key: FigureKey): string | undefined {
  if (title.length > LONGEST_LABEL) return undefined;
  if (!DOCUMENT.test(title) && speaksOf(title, key)) return title;
  if (
    key === "demand" &&
    /\d/.test(title) &&
    wordsOf(inEnglish(title)).includes("last") &&
    takeWindow(inEnglish(title))
  )
    return title.replace(/\b(?:dai|week|month|quarter|year)ly\b/gi, "");
  const parts = [title.replace(/^\s*(?:period|time unit)\s*[:=]/i, "per "), /\((.*)\)/.exec(title)?.[1] ?? ""];
  const unit = parts.map((text) => text.replace(TITLE_WORDS, " ")).find(isUnit);
  if (unit === undefined || FIGURE[key].measure === "money") return unit;
  // "$000s" says nothing about quantities.
  const { currencies, times, words } = splitLabel(unit);
  return currencies.length > 0 && times.length + words.length === 0 ? undefined : unit;
}

/** Whether a title is about this input, so that any unit in it is the input's. */
function speaksOf(title: string, key: FigureKey): boolean {
  const named = inputKeyOf(title);
  if (named && named !== "unit_cost") return named === key;
  const { words } = splitLabel(inEnglish(title));
  if (key === "demand") return words.some((word) => word === "demand" || word === "sale" || word === "forecast");
  if (key === "price") return words.includes("price");
  if (words.includes("holding")) return key === "holding_cost" || key === "carrying_rate";
  return FIGURE[key].measure === "money" && words.includes("cost");
}
