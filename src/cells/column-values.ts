import { quoteNumber } from "../model/check";
import type { InputSpec } from "../model/inputs";
import { type Period, PERIODS_PER_YEAR } from "../model/period";
import { invalid, isProblem, type Problem } from "../model/problem";
import type { Cell } from "./cell";
import { periodNamed } from "./label-units";
import type { InputMeaning } from "./layout";
import { type DecimalMark, parseNumberText } from "./number-text";
import { checkTextUnit, noteDecimalMark, onlyMark, readNumber, settleText } from "./numbers";
import { quoteText } from "./wording";

/** The periods that a column is read in. */
export interface Periods {
  /** Of the range that the column is in. */
  stated: Period;
  /** Of the results. */
  target: Period;
  /** False when no label or setting names a period, so that "year" is only a name for the user's own. */
  areNamed: boolean;
}

/** The numbers of one column in the model's units. It must `learn` from the whole column before it can `read`. */
export class ColumnValues {
  /** What a message calls the input: its key, and the user's label where that differs. */
  readonly name: string;
  private readonly marks = new Set<DecimalMark>();
  private largest = 0;
  private readonly largestText = { ".": 0, ",": 0 };
  private decimalMark: DecimalMark | undefined;
  private target: Period = "year";
  private inPoints = false;
  private needsUnit = false;
  private multiplier = 1;
  private divisor = 1;
  private periodMultiplier = 1;
  private periodDivisor = 1;
  /** Such as "per week to per year (× 52)"; "" when values are taken as they are. */
  conversion = "";

  constructor(
    readonly spec: InputSpec,
    readonly label: string,
    private readonly meaning: InputMeaning,
    /** The column of the grid. */
    readonly at: number,
  ) {
    const isKey = label.toLowerCase().replace(/[ -]/g, "_") === spec.key || label === "";
    this.name = isKey ? spec.key : `${spec.key} (${quoteText(label)})`;
  }

  learn(cell: Cell): void {
    if (typeof cell === "number") {
      if (cell > this.largest) this.largest = cell;
    } else if (typeof cell === "string" && cell !== "") {
      noteDecimalMark(cell, this.marks);
      const parsed =
        this.spec.measure === "percent" || this.spec.measure === "time" ? parseNumberText(cell) : undefined;
      // "150%" says what it is, and nothing about the bare numbers beside it.
      if (!parsed || parsed.unit === "percent") return;
      this.largestText["."] = Math.max(this.largestText["."], parsed.withPoint);
      this.largestText[","] = Math.max(this.largestText[","], parsed.withComma);
    }
  }

  settle({ stated, target, areNamed }: Periods, fallbackMark: DecimalMark | undefined): void {
    const { spec, meaning } = this;
    this.decimalMark = this.marks.size === 0 ? fallbackMark : onlyMark(this.marks);
    const largest = Math.max(this.largest, this.largestText[this.decimalMark ?? "."]);
    this.target = target;
    const steps: string[] = [];

    this.inPoints =
      spec.measure === "percent" && (meaning.percent === "always" || (meaning.percent === "if-above-1" && largest > 1));
    if (this.inPoints) steps.push("percent points to a fraction (÷ 100)");
    const { scale = 1 } = meaning;
    if (scale !== 1)
      steps.push(`${scale > 1 ? `${scale.toLocaleString("en")}s` : "cents"} to ones (${timesText(scale)})`);

    const period = meaning.period ?? stated;
    if (spec.timePower > 0 && !meaning.period && !meaning.inPeriods) {
      // "14" is far more likely to be days than years. Under its own key, which means periods, it is trusted further.
      const years = largest / PERIODS_PER_YEAR[period];
      this.needsUnit = this.label === spec.key ? areNamed && years > 2 : years >= 1;
      steps.push(`no unit given, so read as ${period}s`);
    }
    if (spec.timePower !== 0 && period !== target) {
      const [from, to] = [PERIODS_PER_YEAR[period], PERIODS_PER_YEAR[target]];
      [this.periodMultiplier, this.periodDivisor] = spec.timePower < 0 ? [from, to] : [to, from];
      const factor = timesText(this.periodMultiplier / this.periodDivisor);
      steps.push(
        spec.timePower < 0 ? `per ${period} to per ${target} (${factor})` : `${period}s to ${target}s (${factor})`,
      );
    }
    this.multiplier = this.periodMultiplier * Math.max(scale, 1);
    this.divisor = (this.periodDivisor * (this.inPoints ? 100 : 1)) / Math.min(scale, 1);
    this.conversion = steps.join("; ");
  }

  /** By a period or a scale such as thousands: percent points do not count. */
  get isRescaled(): boolean {
    return this.multiplier * (this.inPoints ? 100 : 1) !== this.divisor;
  }

  get isConverted(): boolean {
    return this.multiplier !== this.divisor;
  }

  read(cell: Cell): number | Problem {
    if (typeof cell === "number" && !this.needsUnit) return (cell * this.multiplier) / this.divisor;
    const duration = typeof cell === "string" && this.spec.measure === "time" ? this.readDuration(cell) : undefined;
    if (duration !== undefined) return duration;
    const value = typeof cell === "string" ? this.readText(cell) : readNumber(cell, this.name);
    if (isProblem(value)) return value;
    if (this.needsUnit && value > 0) {
      const example = `"${this.spec.label} (days)"`;
      return invalid(
        `${this.name} is ${quoteNumber(value)} with no unit. Put days, weeks, months or years in its label, as in ${example}.`,
      );
    }
    const saysPercent = this.inPoints && typeof cell === "string" && /[%％]/.test(cell);
    return saysPercent
      ? (value * this.periodMultiplier) / this.periodDivisor
      : (value * this.multiplier) / this.divisor;
  }

  /** Text such as "14 days" carries its own unit. */
  private readDuration(text: string): number | Problem | undefined {
    const [, amount, unit] = /^([\d.,\s]+)([a-z]+)\.?\s*$/i.exec(text) ?? [];
    const period = unit ? periodNamed(unit) : undefined;
    if (!period) return undefined;
    const value = this.readText(amount.trim());
    return isProblem(value) ? value : (value * PERIODS_PER_YEAR[this.target]) / PERIODS_PER_YEAR[period];
  }

  private readText(text: string): number | Problem {
    if (text === "") return 0;
    const parsed = parseNumberText(text);
    return checkTextUnit(text, parsed, this.spec, this.name) ?? settleText(text, parsed, this.name, this.decimalMark);
  }
}

function timesText(factor: number): string {
  return factor >= 1 ? `× ${quoteNumber(factor, 6)}` : `÷ ${quoteNumber(1 / factor, 6)}`;
}
