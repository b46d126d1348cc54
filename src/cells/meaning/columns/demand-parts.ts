import type { Period } from "../../../model/period";
import type { Cell } from "../../cell";
import { dateOfCell } from "../../text/date-text";
import { inEnglish, monthOf } from "../../text/translate";

const YEAR = "(?:(?:fy ?)?(?:19|20)?\\d\\d)";
const SLICES: readonly [Period, RegExp][] = (
  [
    ["month", `(?:m|mth|month) ?\\d\\d?|\\d\\d? month|(?:19|20)\\d\\d \\d\\d?|\\d\\d? (?:19|20)\\d\\d`],
    ["week", "(?:w|wk|week) ?\\d\\d?"],
    ["quarter", "(?:q|qtr|quarter) ?[1-4]"],
  ] as const
).map(([period, slice]) => [period, new RegExp(`^(?:${YEAR} ?)?(?:${slice})(?: ?${YEAR})?$`)]);
const DEMAND_WORDS = /demand|usage|consumption|sales?|sold|units|qty|quantity|forecast|actuals?/g;

/** Excel's serial numbers for 1990 to 2100: a header that is a date reaches us as one. */
const FIRST_DATE = 32874;
const LAST_DATE = 73051;
const FEWEST_PARTS = 3;

/** The columns that each hold one month's, week's or quarter's demand, such as "Jan" to "Dec". */
export function findDemandParts(header: readonly string[]): { period: Period; columns: number[] } | undefined {
  // Dates as text may have the day or the month first. Only the right order gives even gaps.
  for (const order of [0, 1]) {
    const cells = header.map((label) => dayIn(label, order) ?? label);
    const periods = cells.map((cell, at) =>
      typeof cell === "string" ? periodOfText(cell) : periodOfDate(cell, cells[at - 1], cells[at + 1]),
    );
    const dates = cells.filter((cell, at) => cell !== header[at]).length;
    // "6 Jan" beside "13 Jan" is no month.
    const months = header.map((cell) =>
      cell
        .match(/\p{L}+/gu)
        ?.map(monthOf)
        .find(Boolean),
    );
    if (months.some((month, at) => month && month === months[at + 1] && periods[at] && periods[at + 1]))
      return undefined;
    // Months come first, because quarters beside them are their subtotals.
    for (const [period] of SLICES) {
      const columns = periods.flatMap((found, at) => (found === period ? [at] : []));
      if (columns.length >= Math.max(FEWEST_PARTS, dates - 1)) return { period, columns };
    }
  }
  return undefined;
}

/** The day of a date in figures, under one of DATE_ORDERS. */
function dayIn(label: string, order: number): number | undefined {
  const date = /^\d/.test(label) && !/\p{L}{2}/u.test(label) ? dateOfCell(label) : undefined;
  return date && !date.grain ? date.days[order] : undefined;
}

function periodOfText(text: string): Period | undefined {
  const named = text.replace(/\p{L}+/gu, (word) => (monthOf(word) ? " month 1 " : word));
  const slice = inEnglish(named)
    .toLowerCase()
    .replace(DEMAND_WORDS, " ")
    .replace(/\byear\b/, " ")
    .replace(/[^\p{L}\p{N}\p{Sc}%]+/gu, " ")
    .trim();
  return SLICES.find(([, pattern]) => pattern.test(slice))?.[0];
}

function periodOfDate(cell: Cell, ...neighbours: (Cell | undefined)[]): Period | undefined {
  if (typeof cell !== "number" || !(cell >= FIRST_DATE && cell <= LAST_DATE)) return undefined;
  const gaps = neighbours.map((other) => (typeof other === "number" ? Math.abs(other - cell) : 0));
  if (gaps.some((gap) => gap >= 28 && gap <= 31)) return "month";
  if (gaps.some((gap) => gap >= 89 && gap <= 92)) return "quarter";
  return gaps.includes(7) ? "week" : undefined;
}
