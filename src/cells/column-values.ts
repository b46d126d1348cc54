import { quoteNumber } from "../model/check";
import type { InputSpec } from "../model/inputs";
import { type Period, PERIODS_PER_YEAR } from "../model/period";
import { invalid, isProblem, type Problem } from "../model/problem";
import type { Cell } from "./cell";
import type { InputMeaning } from "./layout";
import { type DecimalMark, parseNumberText } from "./number-text";
import { noteDecimalMark, onlyMark, readNumber, settleText } from "./numbers";
import { quoteText } from "./wording";

/** Without a unit, "14" is far more likely to be days than years. Under its own key it is trusted a little further. */
const LONGEST_UNITLESS_YEARS = { labelled: 0.999, keyed: 2 };

/** The numbers of one column in the model's units. It must `learn` from the whole column before it can `read`. */
export class ColumnValues {
  /** What a message calls the input: its key, and the user's label where that differs. */
  readonly name: string;
  private readonly marks = new Set<DecimalMark>();
  private largest = 0;
  private readonly largestText = { ".": 0, ",": 0 };
  private decimalMark: DecimalMark | undefined;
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

  /** `stated` is the period of the range that the column is in, and `target` the period of the results. */
  settle(stated: Period, target: Period, fallbackMark: DecimalMark | undefined): void {
    const { spec, meaning } = this;
    this.decimalMark = this.marks.size === 0 ? fallbackMark : onlyMark(this.marks);
    const largest = Math.max(this.largest, this.largestText[this.decimalMark ?? "."]);
    const steps: string[] = [];

    this.inPoints =
      spec.measure === "percent" && (meaning.percent === "always" || (meaning.percent === "if-above-1" && largest > 1));
    if (this.inPoints) steps.push("percent points to a fraction (÷ 100)");
    const { scale = 1 } = meaning;
    if (scale !== 1)
      steps.push(`${scale > 1 ? `${scale.toLocaleString("en")}s` : "cents"} to ones (${timesText(scale)})`);

    const period = meaning.period ?? stated;
    if (spec.timePower > 0 && !meaning.period && !meaning.inPeriods) {
      const limit = LONGEST_UNITLESS_YEARS[this.label === spec.key ? "keyed" : "labelled"];
      this.needsUnit = largest / PERIODS_PER_YEAR[period] > limit;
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

  get isConverted(): boolean {
    return this.multiplier !== this.divisor;
  }

  read(cell: Cell): number | Problem {
    if (typeof cell === "number" && !this.needsUnit) return (cell * this.multiplier) / this.divisor;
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

  private readText(text: string): number | Problem {
    if (text === "") return 0;
    const parsed = parseNumberText(text);
    const { measure, key } = this.spec;
    if (parsed?.unit && parsed.unit !== measure && parsed.withPoint !== 0) {
      const fix =
        key === "holding_cost" ? 'Enter money per unit, or label it "Carrying rate"' : `Enter ${WANTED[measure]}`;
      return invalid(`${this.name} is ${quoteText(text)}, which is ${WANTED[parsed.unit]}. ${fix}.`);
    }
    return settleText(text, parsed, this.name, this.decimalMark);
  }
}

const WANTED = {
  money: "an amount of money",
  percent: "a percentage",
  units: "a number of units",
  time: "a length of time",
};

function timesText(factor: number): string {
  return factor >= 1 ? `× ${quoteNumber(factor, 6)}` : `÷ ${quoteNumber(1 / factor, 6)}`;
}
