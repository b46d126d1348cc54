import type { Measure } from "../../../model/inputs";
import { type Period, PERIODS_PER_YEAR } from "../../../model/period";
import { invalid, type Problem } from "../../../model/problem";
import type { Units } from "../../reading";
import { inEnglish } from "../../text/translate";
import { measureOf, splitLabel, takeWindow } from "../../text/units";
import { quoteText } from "../../wording";

/* The units in text whose other words need not be understood: a mapped column's label, or an argument's heading. */

export interface StatedUnits extends Units {
  /** The rest of the text, in standard English words. */
  words: string[];
  /** It names a calendar year. */
  isDated: boolean;
  /** It names a time that cannot be converted, such as hours, working days or "last 30", or two times. */
  hasStrangeTime: boolean;
  /** It has "(M)", or two scales. */
  hasStrangeScale: boolean;
}

const STRANGE_TIME =
  /^\/?(?:working|work|business|hours?|hrs?|hourly|minutes?|bi|semi|half|(?:bi|semi)\w+ly|fortnight.*)$/;

export function unitsIn(text: string): StatedUnits {
  const english = inEnglish(text);
  const window = takeWindow(english);
  const { words, times, scales, currencies, percent, dated } = splitLabel(window?.rest ?? english);
  const periods = [...new Set(times.flatMap(({ period }) => period ?? []))];
  const letter = /\(\s*([dwkm])\s*\)/i.exec(text)?.[1].toLowerCase();
  const period = periods[0] ?? window?.period ?? (letter === "d" ? "day" : letter === "w" ? "week" : undefined);
  return {
    words,
    period,
    window: periods.length === 0 && window && window.count > 1 ? window.count : undefined,
    inPeriods: !period && times.length > 0 ? true : undefined,
    percent: percent ? "if-above-1" : undefined,
    scale: scales[0] ?? (/\(k\)/.test(text) ? 1000 : undefined),
    currency: currencies[0],
    countedIn: words.map(measureOf).find(Boolean),
    isDated: dated,
    hasStrangeTime:
      periods.length > 1 || words.some((word) => STRANGE_TIME.test(word)) || /\blast \d/.test(words.join(" ")),
    hasStrangeScale: letter === "m" || new Set(scales).size > 1,
  };
}

/** What turns the values under a heading into a table's units: 12,000 for "Budget per month ($k)" by the year. */
export function headingFactor(
  heading: string,
  { measure, timePower }: { measure: Measure; timePower: number },
  period: Period,
  argument: string,
): number | Problem {
  const units = unitsIn(heading);
  const isAmount = measure === "money" || measure === "units";
  const isStrange = (timePower !== 0 && units.hasStrangeTime) || units.hasStrangeScale;
  const isForeign =
    (units.currency && measure !== "money") || (units.percent && measure !== "percent") || (units.scale && !isAmount);
  if (isStrange || isForeign) {
    const wanted = { money: "money", units: "units", percent: "a percentage", time: "days, weeks, months or years" };
    return invalid(
      `${argument} is headed ${quoteText(heading)}, a unit that cannot be converted. Give it in ${wanted[measure]}, and say so in the heading.`,
    );
  }
  return unitFactor(units, timePower, period);
}

export function unitFactor({ scale = 1, window = 1, period: own }: Units, timePower: number, period: Period): number {
  return scale * ((PERIODS_PER_YEAR[period] * window) / PERIODS_PER_YEAR[own ?? period]) ** timePower;
}
