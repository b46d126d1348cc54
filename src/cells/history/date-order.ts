import { invalid, type Problem } from "../../model/problem";
import { FIXES } from "../fixes";
import { DATE_ORDERS, type DateOrder, type WrittenDate } from "../text/date-text";
import { quoteText } from "../wording";

/** Text such as "3/4/25", and how many cells hold it. */
export interface OpenDate {
  text: string;
  date: WrittenDate;
  cells: number;
}

export function isOpen({ days }: WrittenDate): boolean {
  return days[0] !== days[1] || days[1] !== days[2];
}

/** A few typing slips do not unsettle a column: they spoil their own items. */
const SLIPS = 0.05;

/**
 * Which of DATE_ORDERS the dates are in: the one under which they are possible. `label` is that of their column, or ""
 * for the headers of a wide table.
 */
export function settleOrder(dates: readonly OpenDate[], label: string, given?: DateOrder): number | Problem {
  if (given) return DATE_ORDERS.indexOf(given);
  const impossible = DATE_ORDERS.map((_, order) => dates.filter(({ date }) => Number.isNaN(date.days[order])));
  const misfits = impossible.map((some) => some.reduce((sum, { cells }) => sum + cells, 0));
  const best = misfits[1] < misfits[0] ? 1 : 0;
  const other = 1 - best;
  const ask = (why: string, orders: readonly DateOrder[]): Problem => {
    const keys = orders.map((order) => `"date (${order})"`).join(" or ");
    return invalid(`${why} Turn them into real dates, or ${FIXES.giveDateOrder(keys, quoteText(label || "headers"))}.`);
  };

  // Nearly any "25/01/31" is possible day first too, but scatters a year's sales over thirty.
  if (misfits[2] <= misfits[best] && 3 * spanOf(dates, 2) < spanOf(dates, best) - 366)
    return ask(`history has dates such as ${quoteText(dates[0].text)}, which may start with the year.`, DATE_ORDERS);
  const eitherWay = dates.find(({ date: { days } }) => Math.abs(days[0] - days[1]) > 0);
  const [forBest, forOther] = [other, best].map((order) =>
    impossible[order].filter(({ date }) => !Number.isNaN(date.days[1 - order])),
  );
  const cellsIn = (some: readonly OpenDate[]): number => some.reduce((sum, { cells }) => sum + cells, 0);
  if (forOther.length > 0 && cellsIn(forOther) > Math.max(SLIPS * cellsIn(forBest), Number(cellsIn(forBest) > 5)))
    return invalid(
      `history has dates both day first and month first, such as ${quoteText(forBest[0].text)} and ${quoteText(forOther[0].text)}. Write them all one way, or turn them into real dates.`,
    );
  if (forBest.length > 0 || !eitherWay) return best;
  return ask(
    `history has dates such as ${quoteText(eitherWay.text)}, which could be day first or month first.`,
    DATE_ORDERS.slice(0, 2),
  );
}

function spanOf(dates: readonly OpenDate[], order: number): number {
  let [first, last] = [Infinity, -Infinity];
  for (const { date } of dates) {
    if (date.days[order] < first) first = date.days[order];
    if (date.days[order] > last) last = date.days[order];
  }
  return last > first ? last - first : 0;
}
