import type { Period } from "../../../model/period";
import type { Cell } from "../../cell";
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
export function findDemandParts(header: readonly Cell[]): { period: Period; columns: number[] } | undefined {
  // Dates as text may have the day or the month first. Only the right order gives even gaps.
  for (const isDayFirst of [true, false]) {
    const cells = header.map((cell) => (typeof cell === "string" ? (serialOf(cell, isDayFirst) ?? cell) : cell));
    const periods = cells.map((cell, at) =>
      typeof cell === "string" ? periodOfText(cell) : periodOfDate(cell, cells[at - 1], cells[at + 1]),
    );
    const dates = cells.filter((cell, at) => cell !== header[at]).length;
    // "6 Jan" beside "13 Jan" is no month.
    const months = header.map((cell) =>
      String(cell)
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

const DAY = 86_400_000;

/** Text such as "45658", "2025-01-06" or "1/6/2025" as Excel's count of days. */
function serialOf(text: string, isDayFirst: boolean): number | undefined {
  if (/^\d{5}$/.test(text)) return Number(text);
  const parts = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T][0:.Z]+)?$/.exec(text.trim())?.slice(1).map(Number);
  if (!parts) return undefined;
  const [first, second, third] = parts;
  const [year, month, day] = first > 31 ? parts : isDayFirst ? [third, second, first] : [third, first, second];
  return month > 12 ? 0 : (Date.UTC(year < 100 ? 2000 + year : year, month - 1, day) - Date.UTC(1899, 11, 30)) / DAY;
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
  if (typeof cell !== "number" || cell < FIRST_DATE || cell > LAST_DATE) return undefined;
  const gaps = neighbours.map((other) => (typeof other === "number" ? Math.abs(other - cell) : 0));
  if (gaps.some((gap) => gap >= 28 && gap <= 31)) return "month";
  if (gaps.some((gap) => gap >= 89 && gap <= 92)) return "quarter";
  return gaps.includes(7) ? "week" : undefined;
}
