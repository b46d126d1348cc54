import { quoteNumber } from "../../model/check";
import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import type { Cell } from "../cell";
import { FIXES } from "../fixes";
import { toMap } from "../meaning/defaults/mapping-rows";
import type { Figure } from "../meaning/figures";
import type { Column, FigureMeaning } from "../reading";
import { type DecimalMark, parseNumberText } from "../text/number-text";
import { durationIn } from "../text/units";
import { quoteText } from "../wording";
import { checkTextUnit, readNumber, settleText } from "./numbers";

/** What the sizes of a column's numbers say about its unit. */
export type Magnitude = "plain" | "percent points" | "mixed percentages" | "no unit";

/** Turns the cells of one column into numbers in the model's units. */
export class Conversion {
  /** What a message calls the figure: its key, and the user's label where that differs. */
  readonly name: string;
  /** Such as "per week to per year (× 52)"; "" when values are taken as they are. */
  readonly description: string;
  readonly multiplier: number;
  readonly divisor: number;
  /** By a period or a scale such as thousands: percent points do not count. */
  readonly isRescaled: boolean;
  readonly needsUnit: boolean;
  private readonly inPoints: boolean;

  /** `meaning` has the period that the values are in, unless that is `stated`, the range's own. */
  constructor(
    readonly figure: Figure,
    readonly column: Column,
    readonly meaning: FigureMeaning,
    /** Its place in the grid. */
    readonly at: number,
    magnitude: Magnitude,
    stated: Period,
    private readonly target: Period,
  ) {
    const { key, timePower } = figure;
    const { scale = 1, window = 1, period = stated } = meaning;
    const isKey = column.label.toLowerCase().replace(/[ -]/g, "_") === key || column.label === "";
    this.name = isKey ? key : `${key} (${quoteText(column.label)})`;
    this.needsUnit = magnitude === "no unit";
    this.inPoints = meaning.percent === "always" || magnitude === "percent points";

    const steps: string[] = [];
    if (this.inPoints) steps.push("percent points to a fraction (÷ 100)");
    if (scale !== 1) steps.push(`${scale > 1 ? `${scale.toLocaleString("en")}s` : "cents"} to ones (${times(scale)})`);
    if (timePower > 0 && !meaning.period && !meaning.inPeriods) steps.push(`no unit given, so read as ${period}s`);
    let [over, under] = [1, 1];
    if (timePower !== 0 && (period !== target || window !== 1)) {
      const [from, to] = [PERIODS_PER_YEAR[period], PERIODS_PER_YEAR[target] * window];
      [over, under] = timePower > 0 ? [to, from] : [from ** -timePower, to ** -timePower];
      const own = window === 1 ? period : `${window} ${period}s`;
      const change = timePower > 0 ? `${period}s to ${target}s` : `per ${own} to per ${target}`;
      steps.push(`${change}${timePower === -0.5 ? ", by the square root" : ""} (${times(over / under)})`);
    }
    this.description = steps.join("; ");
    this.multiplier = over * Math.max(scale, 1);
    this.divisor = (under * (this.inPoints ? 100 : 1)) / Math.min(scale, 1);
    this.isRescaled = over * scale !== under;
  }

  /** `markOf` finds the column's decimal mark. It is asked only about text such as "1,234". */
  read(cell: Cell, markOf: (at: number) => DecimalMark | undefined): number | Problem {
    const isText = typeof cell === "string" && cell !== "";
    const duration = isText && this.figure.measure === "time" ? durationIn(cell) : undefined;
    const value = isText
      ? this.readText(duration?.amount ?? cell, markOf)
      : readNumber(cell === "" ? 0 : cell, this.name);
    if (isProblem(value)) return value;
    if (duration) return (value * PERIODS_PER_YEAR[this.target]) / PERIODS_PER_YEAR[duration.period];
    if (this.needsUnit && value > 0)
      return invalid(`${this.name} is ${quoteNumber(value)} with no unit. ${this.unitAdvice()}`);
    const saysPercent = this.inPoints && isText && /[%％]/.test(cell);
    return (value * this.multiplier) / (saysPercent ? this.divisor / 100 : this.divisor);
  }

  /** Such as "14 days", which overrules the label. */
  hasOwnUnit(cell: Cell): boolean {
    return typeof cell === "string" && this.figure.measure === "time" && durationIn(cell) !== undefined;
  }

  unitAdvice(): string {
    const map = toMap({ ...this.meaning, period: "day" }, this.column, FIXES.giveUnit);
    const relabel = `Put days, weeks, months or years in its label, as in "${this.figure.label} (days)"`;
    return this.column.reference === "" ? `${relabel}.` : `${relabel}, or ${map}.`;
  }

  private readText(text: string, markOf: (at: number) => DecimalMark | undefined): number | Problem {
    const parsed = parseNumberText(text);
    const mark = parsed && parsed.withPoint !== parsed.withComma ? markOf(this.at) : undefined;
    return checkTextUnit(text, parsed, this.figure, this.name) ?? settleText(text, parsed, this.name, mark);
  }
}

function times(factor: number): string {
  return factor >= 1 ? `× ${quoteNumber(factor, 6)}` : `÷ ${quoteNumber(1 / factor, 6)}`;
}
