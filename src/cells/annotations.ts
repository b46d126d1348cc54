import { INPUT, type InputKey } from "../model/inputs";
import { keyOfSymbol } from "./label-match";
import { isUnit, measureOf, splitLabel } from "./label-units";
import { wordsOf } from "./label-words";
import { inputKeyOf, LONGEST_LABEL, readLabel, unclear } from "./labels";
import { type ColumnMeaning, keyOf } from "./layout";
import { readLabelWarily } from "./near-misses";
import { isSymbol } from "./survey";
import { quoteText } from "./wording";

/** The meaning of a label together with the cells that go with it: its symbol, its unit and any comments. */
export function readAnnotatedLabel(label: string, notes: readonly string[]): ColumnMeaning {
  const alone = readLabel(label);
  if (alone.role === "name" || alone.role === "period") return alone;
  let text = label;
  const comments: string[] = [];
  for (const note of notes.filter((it) => !isSymbol(it))) {
    const agrees = alone.role === "input" && keyOf(readLabel(`${label} | ${note}`)) === alone.key;
    const unit = agrees ? note : unitIn(note);
    if (unit) text += ` | ${unit}`;
    if (unit !== note) comments.push(note);
  }
  const meaning = notes
    .filter(isSymbol)
    .reduce((soFar, symbol) => withSymbol(soFar, text, symbol), readLabelWarily(text));
  return comments.reduce((soFar, comment) => withComment(soFar, label, comment), meaning);
}

/** The whole note, or its first clause as in "per month, from the sales report". */
function unitIn(note: string): string | undefined {
  const clause = note.split(/[,;:]\s|\s[(–—-]/)[0];
  return [note, clause].find((text) => text.length < LONGEST_LABEL / 2 && isUnit(text));
}

function withSymbol(meaning: ColumnMeaning, text: string, symbol: string): ColumnMeaning {
  const together = readLabel(`${text} | ${symbol}`);
  if (together.role === "input") return together;
  const key = keyOfSymbol(wordsOf(symbol)[0]);
  if (!key || key === keyOf(meaning)) return meaning;
  if (meaning.role === "input") {
    const reason = `${quoteText(text)} reads as ${meaning.key}, but its symbol ${symbol.trim()} means ${key}. Correct one of them`;
    return unclear([meaning.key, key], reason);
  }
  // A symbol settles which input a vague label means, but not a misspelling or a strange unit.
  if (meaning.role === "unclear" && !(meaning.keys.length > 1 && meaning.keys.includes(key)))
    return { ...meaning, keys: [...meaning.keys, key] };
  return withComment(bySymbol(text, symbol), text, text);
}

/** The label's own words are not understood, but any units in it still count. */
function bySymbol(text: string, symbol: string): ColumnMeaning {
  const units = wordsOf(text).filter((word) => word === "per" || splitLabel(word).words.length === 0);
  return readLabel(`${symbol} | ${units.join(" ").replace(/\bper\b(?! (?:year|quarter|month|week|day))/g, "")}`);
}

const OTHER_PERIOD =
  /\b(?:hours?|hourly|hrs?|fortnight(?:ly|s)?|shifts?|(?:bi|semi|half)-? ?(?:annual|year|month|week)\w*)\b|(?:\bper |\/)(?:season|\d+ ?(?:month|week|day))|^p[./]?[mwd]\.?$/i;

function withComment(meaning: ColumnMeaning, label: string, comment: string): ColumnMeaning {
  if (meaning.role !== "input") return meaning;
  const { times, scales, words, percent } = splitLabel(isUnit(comment) ? comment : withoutFigures(comment));
  const { timePower, measure } = INPUT[meaning.key];
  const isScaled = scales.length > 0 || (measure === "money" && /\bper 1[,.]?000?\b/i.test(comment));
  if (isScaled && !meaning.scale && (measure === "money" || measure === "units"))
    return unclear(
      [meaning.key],
      `${quoteText(label)} may be scaled: see ${quoteText(comment)}. Put the scale in the label, as in "(000s)"`,
    );
  if (timePower !== 0 && !meaning.period && OTHER_PERIOD.test(comment))
    return unclear(
      [meaning.key],
      `${quoteText(label)} may be in a period that cannot be converted: see ${quoteText(comment)}. Give it by the year, quarter, month, week or day, and say which in the label`,
    );
  const isShare = percent && (words.includes("ofcost") || comment.trim().startsWith("%"));
  if (meaning.key === "holding_cost" && isShare && !meaning.currency && !splitLabel(label).words.includes("/unit"))
    return unclear(
      ["holding_cost", "carrying_rate"],
      `${quoteText(label)} may be a percentage: see ${quoteText(comment)}. Add "(%)" or "per unit" to its label`,
    );
  const countedIn = words[0]?.startsWith("/") ? measureOf(words[0]) : undefined;
  if (countedIn && measure === "money" && meaning.key !== "order_cost" && countedIn !== meaning.countedIn)
    return unclear(
      [meaning.key],
      `${quoteText(label)} may be by the ${countedIn}: see ${quoteText(comment)}. Give it per unit of demand`,
    );
  const form = timePower < 0 ? "per" : timePower > 0 ? "span" : undefined;
  const period = times.find((time) => time.form === form)?.period;
  if (!period || meaning.period || meaning.inPeriods) return meaning;
  const { mentionedPeriod = period } = meaning;
  if (mentionedPeriod === period) return { ...meaning, mentionedPeriod };
  return unclear(
    [meaning.key],
    `${quoteText(label)} has notes that speak of both ${mentionedPeriod}s and ${period}s. Put one period in its label`,
  );
}

/** In prose 1000 is just a number, but "000s" is still a scale. */
function withoutFigures(text: string): string {
  return text.replace(/\d[\d,. ]*/g, (figure) => (/^000\D*$/.test(figure) ? figure : "n "));
}

const TITLE_WORDS = /\b(?:all|figures?|amounts?|values?|numbers?|data|rates?|are|is|shown|given|note)\b/gi;

/** Applies a title such as "All figures per month", "Plan ($000s)" or "Demand is weekly". Others are only titles. */
export function underTitles(meaning: ColumnMeaning, label: string, titles: readonly string[]): ColumnMeaning {
  if (meaning.role !== "input") return meaning;
  const notes = titles.flatMap((title) => (speaksOf(title, meaning.key) ? [title] : unitOfTitle(title)));
  // "$000s" says nothing about quantities.
  return notes
    .filter((note) => INPUT[meaning.key].measure === "money" || !isOnlyMoney(note))
    .reduce<ColumnMeaning>((soFar, note) => withComment(soFar, label, note), meaning);
}

function isOnlyMoney(note: string): boolean {
  const { currencies, times, words } = splitLabel(note);
  return currencies.length > 0 && times.length === 0 && words.length === 0;
}

/** In "Monthly sales report" it is the report that is monthly. */
const DOCUMENT = /\b(?:report|review(?:ed)?|meeting|update[ds]?|top)\b/i;

/** Whether a title is about this input, so that any unit in it is the input's. */
function speaksOf(title: string, key: InputKey): boolean {
  if (title.length > LONGEST_LABEL || DOCUMENT.test(title)) return false;
  const named = inputKeyOf(title);
  if (named && named !== "unit_cost") return named === key;
  const { words } = splitLabel(title);
  if (key === "demand") return words.some((word) => word === "demand" || word === "sale" || word === "forecast");
  if (key === "price") return words.includes("price");
  if (words.includes("holding")) return key === "holding_cost" || key === "carrying_rate";
  return INPUT[key].measure === "money" && words.includes("cost");
}

function unitOfTitle(title: string): string[] {
  if (title.length > LONGEST_LABEL) return [];
  const candidates = [title.replace(/^\s*(?:period|time unit)\s*[:=]/i, "per "), /\((.*)\)/.exec(title)?.[1] ?? ""];
  const unit = candidates.map((text) => text.replace(TITLE_WORDS, " ")).find(isUnit);
  return unit === undefined ? [] : [unit];
}
