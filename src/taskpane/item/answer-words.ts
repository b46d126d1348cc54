import { counted } from "../../cells/wording";
import type { Solution } from "../../analysis/solve";
import type { Period } from "../../model/period";
import { daysIn } from "../shared/field-text";
import type { LocaleNumbers } from "../shared/locale-numbers";

/** Figures with their units, rounded for a sentence. */
export class AnswerWords {
  constructor(
    private readonly period: Period,
    private readonly numbers: LocaleNumbers,
  ) {}

  days(time: number): string {
    return counted(this.numbers.format(time * daysIn(this.period)), "day");
  }

  /** In days, and in periods as the formulas give it. */
  duration(time: number): string {
    if (this.period === "day") return this.days(time);
    return `${this.days(time)} (${counted(this.numbers.format(time), this.period)})`;
  }

  units(quantity: number): string {
    return counted(this.numbers.format(quantity), "unit");
  }

  money(amount: number): string {
    return this.numbers.format(amount, 4);
  }

  moneyRate(amount: number): string {
    return `${this.numbers.format(amount)} a ${this.period}`;
  }

  percent(fraction: number): string {
    return this.numbers.percent(fraction, 4);
  }

  points(fraction: number): string {
    return counted(this.numbers.format(fraction * 100), "point");
  }

  /** "618 units every 248 days". A quantity set by a limit is not rounded, which could break the limit. */
  order({ lotSize, cycle, item, limitedBy }: Solution): string {
    const isSet = item.packSize > 0 || limitedBy.includes("min_order") || limitedBy.includes("max_order");
    const units = counted(this.numbers.format(lotSize, isSet ? 9 : 3), "unit");
    const inPacks = item.packSize > 0 && item.packSize !== 1;
    const packs = inPacks ? ` (${counted(this.numbers.format(Math.round(lotSize / item.packSize)), "pack")})` : "";
    return `${units}${packs} every ${this.days(cycle).replace(/^1 /, "")}`;
  }
}
