import type { DateForm } from "../../../analysis/history/build-history";
import type { Grain } from "../../../analysis/history/calendar";
import { firstDayOfMonth, monthOf } from "../../../analysis/history/days";
import { inChunks } from "../../../analysis/history/ledger";
import { type Steps, stretch } from "../../../analysis/steps";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { Cell, Grid } from "../../cell";
import { isTotalName } from "../../text/total-names";
import { quoteText } from "../../wording";
import { isOpen, type OpenDate, settleOrder } from "../date-order";
import {
  type DateOrder,
  dateOfCell,
  dayOfSerial,
  grainNamed,
  numbered,
  type WrittenDate,
  yearIn,
} from "../../text/date-text";
import type { HistoryReading } from "../reading";

/** In place of a day. */
export const NO_DATE = -2_000_000;
/** Until the column's order is known, the nth open date is written as FIRST_OPEN − n. */
const FIRST_OPEN = NO_DATE - 1;
const ROWS_PER_STEP = 10_000;
/** Serial numbers between these need no more than rounding down. */
const [FIRST_PLAIN_SERIAL, LAST_PLAIN_SERIAL] = [10_000, 110_000];
const MOST_REMEMBERED = 200_000;
const [COLON, SPACE, LETTER_T] = [":", " ", "T"].map((letter) => letter.charCodeAt(0));

export interface DateColumn {
  /** One for each row under the header. */
  days: Int32Array;
  form: DateForm;
}

/** The dates of a long history. Each distinct text is worked out once, and the column settles what one cell cannot. */
export function* readDateColumn(
  grid: Grid,
  { headerRow, date: column, counted, labels }: HistoryReading,
  order?: DateOrder,
): Steps<DateColumn | Problem> {
  const days = new Int32Array(grid.length - headerRow - 1);
  const countsIn = grainNamed(labels[column]);
  const open: OpenDate[] = [];
  const known = new Map<string | number, number>();
  const grains = new Set<Grain | undefined>();
  let serials = 0;

  const learn = (cell: string | number, cells: readonly Cell[]): number => {
    const written = dateOfCell(cell, countsIn);
    // "Week 5" has no place among real dates, nor they among numbered weeks.
    if (!written || !isOnlyADate(written) || (written.number !== undefined) !== Boolean(counted)) return NO_DATE;
    const date = counted && counted.year >= 0 ? inYear(written, cells[counted.year], cells[counted.month]) : written;
    if (!date) return NO_DATE;
    grains.add(date.grain);
    return isOpen(date) ? FIRST_OPEN + 1 - open.push({ text: String(cell), date, cells: 0 }) : date.days[0];
  };
  const read = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      const cells = grid[headerRow + 1 + at];
      const cell: Cell | undefined = cells[column];
      if (!counted && typeof cell === "number" && cell > FIRST_PLAIN_SERIAL && cell < LAST_PLAIN_SERIAL) {
        days[at] = dayOfSerial(cell);
        serials++;
      } else if (cell && (typeof cell === "string" || typeof cell === "number")) {
        const written = typeof cell === "string" ? withoutTime(cell) : cell;
        const key = counted ? `${written} ${cells[counted.year]} ${cells[counted.month]}` : written;
        let day = known.get(key);
        if (day === undefined) {
          day = learn(written, cells);
          if (known.size < MOST_REMEMBERED) known.set(key, day);
        }
        if (day <= FIRST_OPEN) open[FIRST_OPEN - day].cells++;
        days[at] = day;
      } else days[at] = NO_DATE;
    }
  };
  yield* stretch(inChunks(days.length, ROWS_PER_STEP, read), 0, 0.9);

  if (open.length > 0) {
    const settled = settleOrder(open, labels[column], order);
    if (isProblem(settled)) return settled;
    if (serials > 0 && isHalfConverted(days, open)) return halfConverted(open[0].text);
    const settle = (from: number, to: number): void => {
      for (let at = from; at < to; at++)
        if (days[at] <= FIRST_OPEN) days[at] = open[FIRST_OPEN - days[at]].date.days[settled] || NO_DATE;
    };
    yield* stretch(inChunks(days.length, 10 * ROWS_PER_STEP, settle), 0.9, 1);
  }
  const grain = serials === 0 && grains.size === 1 ? [...grains][0] : undefined;
  return { days, form: { grain, dated: !counted || counted.year >= 0 } };
}

/** A weekday may stand beside a date, but not a sentence. */
function isOnlyADate({ rest, number }: WrittenDate): boolean {
  return number === undefined ? rest.split(" ").length <= 3 && !isTotalName(rest) : rest === "";
}

/** A numbered month, week or day, completed from the columns beside it. */
function inYear({ grain, number = 0 }: WrittenDate, year: Cell, month: Cell | undefined): WrittenDate | undefined {
  const inThatYear = yearIn(year);
  if (month === undefined) return grain && numbered(grain, number, inThatYear);
  return dateOfCell(`${inThatYear}-${dateOfCell(month, "month")?.number}-${number}`);
}

/** Cuts a time off the end, so that a day's many moments are one text to remember. */
function withoutTime(text: string): string {
  for (let at = 7; at < text.length; at++) {
    if (text.charCodeAt(at) !== COLON) continue;
    for (let start = at - 2; start >= at - 3; start--) {
      const letter = text.charCodeAt(start);
      // The year may follow the time, as in "Wed Dec 1 08:26:00 2010".
      if (letter === SPACE || letter === LETTER_T) return / \d{4}$/.test(text) ? text : text.slice(0, start);
    }
    break;
  }
  return text;
}

/**
 * Excel opens "03/04/2025" from another country as a real date with day and month swapped, and leaves "25/04/2025" as
 * text. The sign of it is that no real date is after the 12th, and no text is before it.
 */
function isHalfConverted(days: Int32Array, open: readonly OpenDate[]): boolean {
  if (open.length < 3 || open.some(({ date }) => !Number.isNaN(date.days[0] + date.days[1]))) return false;
  const real = new Set<number>();
  for (const day of days) {
    if (day <= NO_DATE || real.has(day)) continue;
    if (day - firstDayOfMonth(monthOf(day)) >= 12) return false;
    real.add(day);
  }
  return real.size >= 3;
}

function halfConverted(text: string): Problem {
  return invalid(
    `history's dates are text after the 12th of each month, such as ${quoteText(text)}, and real dates before it. Excel does that when it swaps day and month. Import the file again with Data > From Text/CSV, choosing the country that it came from.`,
  );
}
