import { INPUT } from "../model/inputs";
import type { Period } from "../model/period";
import { keyOfSymbol } from "./label-match";
import { isUnit, splitLabel } from "./label-units";
import { wordsOf } from "./label-words";
import { LONGEST_LABEL, readLabel, unclear } from "./labels";
import { type ColumnMeaning, type InputMeaning, keyOf } from "./layout";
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
  /\b(?:hours?|hourly|hrs?|fortnight(?:ly|s)?|shifts?|(?:bi|semi|half)-? ?(?:annual|year|month|week)\w*)\b|(?:\bper |\/)(?:season|\d+ ?(?:month|week|day))/i;

function withComment(meaning: ColumnMeaning, label: string, comment: string): ColumnMeaning {
  if (meaning.role !== "input") return meaning;
  // In prose, 1000 is just a number.
  const { times, scales } = splitLabel(isUnit(comment) ? comment : comment.replace(/\d[\d,. ]*/g, "n "));
  const { timePower, measure } = INPUT[meaning.key];
  if (scales.length > 0 && !meaning.scale && (measure === "money" || measure === "units"))
    return unclear(
      [meaning.key],
      `${quoteText(label)} may be scaled: see ${quoteText(comment)}. Put the scale in the label, as in "(000s)"`,
    );
  if (timePower !== 0 && !meaning.period && OTHER_PERIOD.test(comment))
    return unclear(
      [meaning.key],
      `${quoteText(label)} may be in a period that cannot be converted: see ${quoteText(comment)}. Give it by the year, quarter, month, week or day, and say which in the label`,
    );
  const form = timePower < 0 ? "per" : timePower > 0 ? "span" : undefined;
  return mentioning(meaning, times.find((time) => time.form === form)?.period);
}

function mentioning(meaning: InputMeaning, period: Period | undefined): InputMeaning {
  return period && !meaning.period && !meaning.inPeriods ? { ...meaning, mentionedPeriod: period } : meaning;
}

const TITLE_WORDS = /\b(?:all|figures?|amounts?|values?|numbers?|data|rates?|are|is|shown|given|note)\b/gi;

/** Applies a title such as "All figures per month", "Period: week" or "Plan ($000s)". Others are only titles. */
export function underTitles(meaning: ColumnMeaning, label: string, titles: readonly string[]): ColumnMeaning {
  if (meaning.role !== "input") return meaning;
  return titles.flatMap(unitOfTitle).reduce<ColumnMeaning>((soFar, unit) => withComment(soFar, label, unit), meaning);
}

function unitOfTitle(title: string): string[] {
  if (title.length > LONGEST_LABEL) return [];
  const candidates = [title.replace(/^\s*(?:period|time unit)\s*[:=]/i, "per "), /\((.*)\)/.exec(title)?.[1] ?? ""];
  const unit = candidates.map((text) => text.replace(TITLE_WORDS, " ")).find(isUnit);
  return unit === undefined ? [] : [unit];
}
