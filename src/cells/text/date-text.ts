import type { Grain } from "../../analysis/history/calendar";
import { dayOf, firstDayOfMonth, monthOf } from "../../analysis/history/days";
import type { Cell } from "../cell";
import { monthOf as monthNamed } from "./translate";
import { periodNamed } from "./units";

export const DATE_ORDERS = ["day first", "month first", "year first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface WrittenDate {
  /** The day under each of DATE_ORDERS, or NaN where that is impossible. They differ only for text like "3/4/25". */
  days: readonly [number, number, number];
  /** Set when it names a whole week or month. */
  grain?: Grain;
  /** Without a year: the number of the month, week or day. `days` then lie in the stand-in year. */
  number?: number;
  /** The other words, such as "sales" in "Sales Jan 2025". */
  rest: string;
}

/** Not a leap year, and it starts on a Monday, so that its weeks are numbered from its first day. */
const STAND_IN_YEAR = 2001;
const LONGEST = 80;
const LAST_SERIAL = 2_958_465;
/** A sale belongs to the day that is written, whatever the time or zone. */
const TIME = /(?:\b|t)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt)? ?(?:[+-]\d\d:?\d{0,2})?/;
const LETTERS: Readonly<Record<string, Grain>> = {
  w: "week",
  kw: "week",
  cw: "week",
  m: "month",
  月: "month",
  d: "day",
};
/** Among other words, a number is a month only when it is joined to its year: "Q1 2025" and "Sem 1 2025" are not. */
const YEAR_AND_MONTH = /\d{4}[-/._]\d\d?(?![\p{L}\d])|(?:^|[^\p{L}\d])\d\d?[-/._]\d{4}/u;
const JOINERS = new Set("st nd rd th er de del of 年 日 第".split(" "));

export function dateOfCell(cell: Cell | undefined, grain?: Grain): WrittenDate | undefined {
  return typeof cell === "number"
    ? dateOfNumber(cell, grain)
    : typeof cell === "string"
      ? dateOfText(cell, grain)
      : undefined;
}

/** A serial number, or digits such as 20250131 and 202501. With `grain`, a small number counts weeks, months or days. */
function dateOfNumber(value: number, grain?: Grain): WrittenDate | undefined {
  const [head, tail] = [Math.floor(value / 100), value % 100];
  if (Number.isInteger(value)) {
    if (isYear(Math.floor(head / 100)) || value === 99_991_231)
      return fixed(validDay(Math.floor(head / 100), head % 100, tail));
    if (isYear(head)) return numbered(grain === "week" ? "week" : "month", tail, head);
    if (grain && value < 10_000) return numbered(grain, value);
  }
  // Excel believes in 29 February 1900, so it counts the days before that from a day later.
  return value > 0 && value < LAST_SERIAL + 1 ? fixed(dayOfSerial(value) + Number(value < 60)) : undefined;
}

/** A time that rounds to midnight shows as the next day. */
export function dayOfSerial(serial: number): number {
  return Math.floor(serial + 1e-8);
}

/** Dates in figures or with a month's name, weeks such as "2025-W05" or "Week 5", and months. */
function dateOfText(text: string, grain?: Grain): WrittenDate | undefined {
  if (text.length > LONGEST) return undefined;
  const plain = text.normalize("NFKC").toLowerCase().replace(TIME, " ").trim();
  if (/^\d+$|^\d{5}[.,]\d+$/.test(plain)) return dateOfNumber(Number(plain.replace(",", ".")), grain);
  const figures = plain.match(/\d+/g) ?? [];
  const words = (plain.match(/\p{L}+/gu) ?? []).filter((word) => !JOINERS.has(word));
  // The last, since "mar." is also a weekday.
  const monthWord = words.filter((word) => monthNamed(word) !== undefined).pop();
  const unitWord = words.find((word) => grainNamed(word) !== undefined);
  const month = monthWord === undefined ? undefined : monthNamed(monthWord);
  const named = unitWord === undefined ? undefined : grainNamed(unitWord);

  let date: WrittenDate | undefined;
  if (month !== undefined) date = withMonthName(month, figures, grain === "day");
  else if (figures.length === 3) date = inFigures(figures);
  else if (named) date = counted(named, figures);
  else if (figures.length === 2 && figures.some((figure) => figure.length === 4))
    date = grain || words.length === 0 || YEAR_AND_MONTH.test(plain) ? counted(grain ?? "month", figures) : undefined;
  return date && { ...date, rest: words.filter((word) => word !== monthWord && word !== unitWord).join(" ") };
}

export function grainNamed(word: string): Grain | undefined {
  const period = Object.hasOwn(LETTERS, word) ? LETTERS[word] : periodNamed(word);
  return period === "year" || period === "quarter" ? undefined : period;
}

/** "Jan-25" is a month, as Excel writes it, unless it is known to be a day. */
function withMonthName(month: number, figures: readonly string[], isDay: boolean): WrittenDate | undefined {
  if (figures.length === 0) return numbered("month", month);
  if (figures.length === 1)
    return figures[0].length === 1 || (isDay && figures[0].length === 2)
      ? undated(validDay(STAND_IN_YEAR, month, Number(figures[0])))
      : numbered("month", month, yearOf(figures[0]));
  if (figures.length > 2) return undefined;
  const [day, year] = figures[0].length === 4 ? [figures[1], figures[0]] : figures;
  return fixed(validDay(yearOf(year), month, Number(day)));
}

function inFigures(figures: readonly string[]): WrittenDate | undefined {
  const [first, second, third] = figures.map(Number);
  if (figures[0].length === 4) return fixed(validDay(first, second, third));
  const year = yearOf(figures[2]);
  const yearFirst = figures[2].length <= 2 ? validDay(yearOf(figures[0]), second, third) : NaN;
  const days = [validDay(year, second, first), validDay(year, first, second), yearFirst] as const;
  return days.every(Number.isNaN) ? undefined : { days, rest: "" };
}

function counted(grain: Grain, figures: readonly string[]): WrittenDate | undefined {
  if (figures.length === 1) return Number(figures[0]) < 10_000 ? numbered(grain, Number(figures[0])) : undefined;
  if (figures.length !== 2) return undefined;
  const [year, number] = figures[0].length === 4 ? figures : [figures[1], figures[0]];
  return numbered(grain, Number(number), yearOf(year));
}

/** The nth month, ISO week or day of a year, or of a history that names no year. */
export function numbered(grain: Grain, number: number, year?: number): WrittenDate | undefined {
  const most = { month: 12, week: 53, day: 366 }[grain];
  if (year !== undefined && (Number.isNaN(year) || number > most || number < Number(grain !== "week")))
    return undefined;
  const fourth = dayOf(year ?? STAND_IN_YEAR, 1, 4);
  const firstMonday = fourth - ((fourth + 5) % 7);
  const day =
    grain === "month"
      ? dayOf(year ?? STAND_IN_YEAR, number, 1)
      : grain === "week"
        ? firstMonday + 7 * (number - 1)
        : fourth - 4 + number;
  return { days: [day, day, day], grain, number: year === undefined ? number : undefined, rest: "" };
}

function undated(day: number): WrittenDate | undefined {
  return Number.isNaN(day) ? undefined : { days: [day, day, day], number: day - dayOf(STAND_IN_YEAR, 1, 0), rest: "" };
}

function fixed(day: number): WrittenDate | undefined {
  return Number.isNaN(day) ? undefined : { days: [day, day, day], rest: "" };
}

/** NaN for 30 February. */
function validDay(year: number, month: number, dayOfMonth: number): number {
  if (!(year >= 100 && month >= 1 && month <= 12 && dayOfMonth >= 1)) return NaN;
  const day = dayOf(year, month, dayOfMonth);
  return dayOfMonth <= 28 || monthOf(day) === 12 * year + month - 1 ? day : NaN;
}

/** The year in a column of years; NaN if the cell holds none. */
export function yearIn(cell: Cell | undefined): number {
  const year = Number(cell);
  return Number.isInteger(year) && isYear(year) ? year : NaN;
}

/** A day of the stand-in year, moved to the same month, week or day of a real one. */
export function moveToYear(day: number, grain: Grain | undefined, year: number): number {
  if (grain === "month") return firstDayOfMonth(monthOf(day) + 12 * (year - STAND_IN_YEAR));
  return day + (numbered(grain ?? "day", 1, year)?.days[0] ?? NaN) - dayOf(STAND_IN_YEAR, 1, 1);
}

function isYear(value: number): boolean {
  return value >= 1900 && value <= 2200;
}

function yearOf(figure: string): number {
  const year = Number(figure);
  if (figure.length === 4) return year;
  return figure.length === 2 ? year + (year < 70 ? 2000 : 1900) : NaN;
}
