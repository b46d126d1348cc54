import type { DateForm } from "../../../analysis/history/build-history";
import type { Grain } from "../../../analysis/history/calendar";
import { dayOf, monthOf } from "../../../analysis/history/days";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { Cell } from "../../cell";
import { FIXES } from "../../fixes";
import { lineRoleOf } from "../../meaning/labels/other-roles";
import { dateOfCell, type DateOrder, grainNamed, numbered, type WrittenDate } from "../../text/date-text";
import { quoteText } from "../../wording";
import { isOpen, settleOrder } from "../date-order";

/** A header that names a day, week or month. */
export interface PeriodHeader {
  column: number;
  text: string;
  date: WrittenDate;
}

/** A number under this is a quantity or a code, not a date since 1950. */
const FIRST_SERIAL = dayOf(1950, 1, 1);

/** The headers that name periods, in sets that share their other words: "Jan units" is not of a set with "Jan value". */
export function periodSets(cells: readonly Cell[]): PeriodHeader[][] {
  // 202513 shows that 202501 beside it is a week.
  const inWeeks = cells.some((cell) => /^(?:19|20)\d\d[-/ ]?(?:1[3-9]|[2-5]\d)$/.test(String(cell)));
  // "Month", 1, 2, 3: a table that was turned.
  const counts = cells[2] === Number(cells[1]) + 1 ? grainNamed(String(cells[0])) : undefined;
  const read = (grain?: Grain): (WrittenDate | undefined)[] =>
    cells.map((cell) => headerDate(cell, grain) ?? (counts && dateOfCell(cell, counts)));
  const asWritten = read(inWeeks ? "week" : undefined);
  const sets = new Map<string, PeriodHeader[]>();
  withoutWeekdays(areDaysOfAMonth(asWritten) ? read("day") : asWritten).forEach((date, column) => {
    if (!date) return;
    const kind = `${date.grain} ${date.number === undefined} ${date.rest}`;
    const set = sets.get(kind) ?? [];
    sets.set(kind, set);
    set.push({ column, text: String(cells[column]), date });
  });
  return [...sets.values()].filter((set) => set.length > 1 && !areWindows(set));
}

/** "Sold last 30 days" and "Sold last 90 days" are not days 30 and 90. */
function areWindows(set: readonly PeriodHeader[]): boolean {
  const numbers = new Set(set.map(({ date }) => date.number));
  return set.every(({ date }) => date.grain && date.number !== undefined && !numbers.has(date.number + 1));
}

function headerDate(cell: Cell, grain?: Grain): WrittenDate | undefined {
  return Number(cell) < FIRST_SERIAL ? undefined : dateOfCell(cell, grain);
}

/** "Jan 13, Jan 14" are days, although each alone would be a month of 2013 or 2014: months do not jump by years. */
function areDaysOfAMonth(dates: readonly (WrittenDate | undefined)[]): boolean {
  const months = dates.flatMap((date) => (date?.grain === "month" && !date.number ? monthOf(date.days[0]) : []));
  return months.length > 1 && months.slice(1).every((month, at) => Math.abs(month - months[at]) >= 11);
}

/** Weekdays beside the dates, in whatever language, vary from column to column and name no set. */
function withoutWeekdays(dates: readonly (WrittenDate | undefined)[]): readonly (WrittenDate | undefined)[] {
  const days = dates.flatMap((date) => (date && !date.grain && date.rest ? [date] : []));
  const areWeekdays =
    new Set(days.map(({ rest }) => rest)).size > 2 &&
    new Set(days.map((date) => date.days.join())).size === days.length;
  return areWeekdays ? dates.map((date) => date && (date.grain ? date : { ...date, rest: "" })) : dates;
}

/** The set that holds units sold. `quantity` is the word that defaults gives for it, or one of its headers. */
export function chooseSet(sets: readonly PeriodHeader[][], quantity?: string): PeriodHeader[] | Problem {
  const wanted = quantity?.trim().toLowerCase();
  const rankOf = (set: readonly PeriodHeader[]): number => {
    const { rest } = set[0].date;
    if (wanted && (rest === wanted || set.some(({ text }) => text.trim().toLowerCase() === wanted))) return 4;
    const role = lineRoleOf(rest);
    return role?.role === "quantity" ? 1 + role.rank : Number(rest === "") * 2;
  };
  const longest = Math.max(...sets.map((set) => set.length));
  const [best, next] = sets
    .filter((set) => set.length > longest / 2 || rankOf(set) === 4)
    .sort((first, second) => rankOf(second) - rankOf(first));
  if (!next || rankOf(best) > rankOf(next)) return best;
  return invalid(
    `history has more than one run of dated columns, from ${quoteText(best[0].text)} and from ${quoteText(next[0].text)}. Say which holds the units sold: ${FIXES.chooseRival('"quantity"', "its first label")}.`,
  );
}

/** The day of each header. Headers with no year are taken to run on from left to right. */
export function daysOfHeaders(
  set: readonly PeriodHeader[],
  order?: DateOrder,
): { days: number[]; form: DateForm } | Problem {
  const dates = set.map(({ date }) => date);
  const { grain, number } = dates[0];
  if (number !== undefined) return { days: runOn(dates), form: { grain, dated: false } };
  const open = set.filter(({ date }) => isOpen(date)).map(({ text, date }) => ({ text, date, cells: 1 }));
  const settled = open.length === 0 ? 0 : settleOrder(open, "", order);
  if (isProblem(settled)) return settled;
  const days = dates.map((date) => date.days[settled]);
  const bad = set.find((_, at) => Number.isNaN(days[at]));
  if (bad)
    return invalid(`history has the header ${quoteText(bad.text)}, which is no date like the others. Correct it.`);
  return { days, form: { grain, dated: true } };
}

function runOn(dates: readonly WrittenDate[]): number[] {
  const { grain = "day" } = dates[0];
  const numbers = dates.map(({ number = 0 }) => number);
  const falls = numbers.filter((number, at) => at > 0 && number < numbers[at - 1]).length;
  // Newest first, as some reports have it.
  const backwards = falls > (numbers.length - 1) / 2;
  if (backwards) numbers.reverse();
  const distinct = new Set(numbers).size === numbers.length;
  // In the order of the alphabet, say: "Apr, Aug, Dec".
  const shuffled = distinct && Math.min(falls, numbers.length - 1 - falls) > 1;
  let carried = 0;
  const days = numbers.map((number, at) => {
    if (!shuffled && at > 0 && number <= numbers[at - 1])
      carried += grain === "month" ? 12 : grain === "week" ? Math.max(52, numbers[at - 1]) : 365;
    return numbered(grain, number + carried)?.days[0] ?? NaN;
  });
  return backwards ? days.reverse() : days;
}
