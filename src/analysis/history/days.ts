/** A date is a whole number of days, counted as Excel counts them. */
const DAY_OF_1970 = 25_569;
const MILLISECONDS_PER_DAY = 86_400_000;
const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** `month` is from 1, and runs on into later years. */
export function dayOf(year: number, month: number, dayOfMonth: number): number {
  return Date.UTC(year, month - 1, dayOfMonth) / MILLISECONDS_PER_DAY + DAY_OF_1970;
}

/** The day that it is on this computer's clock. */
export function dayOfDate(date: Date): number {
  return dayOf(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

function dateOf(day: number): Date {
  return new Date((day - DAY_OF_1970) * MILLISECONDS_PER_DAY);
}

/** Months since the year 0, so that neighbouring months differ by 1. */
export function monthOf(day: number): number {
  const date = dateOf(day);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

export function firstDayOfMonth(month: number): number {
  return dayOf(Math.floor(month / 12), (month % 12) + 1, 1);
}

export function isoDate(day: number): string {
  return dateOf(day).toISOString().slice(0, 10);
}

export function monthName(day: number): string {
  return MONTH_NAMES[monthOf(day) % 12];
}

/** "9 Dec 2011". */
export function dateText(day: number): string {
  const date = dateOf(day);
  return `${date.getUTCDate()} ${monthName(day)} ${date.getUTCFullYear()}`;
}
