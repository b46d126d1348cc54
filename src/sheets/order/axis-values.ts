import { checkInput } from "../../model/check";
import { TABLE_3_FRACTIONS } from "../../model/examples";
import { INPUT, type InputKey } from "../../model/inputs";
import { type Item, totalHoldingCost } from "../../model/item";
import type { Period } from "../../model/period";
import { daysIn, hasUncertainty } from "../model/held-inputs";

const FACTORS = [0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4];
const TENTHS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const FILL_RATES = [0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 1];
/** No stock is enough to promise 100% of uncertain demand, and the last few points cost the most. */
const PROMISES = [0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99];
/** For these 0 means "none", which does not lie on the same scale as the other values. */
const ZERO_IS_OFF: readonly InputKey[] = ["discount_rate", "max_order", "max_stockout", "max_cover"];

/** Round, allowed values of one input to try, in rising order and including the item's own. Times are round in days. */
export function axisValues(item: Item, key: InputKey, use: "sweep" | "grid", period: Period = "year"): number[] {
  const own = item[INPUT[key].field];
  if (key === "backorder_fraction") return including(own, use === "sweep" ? TABLE_3_FRACTIONS : TENTHS);
  if (key === "min_fill_rate" || key === "min_service_level") {
    const floors = key === "min_fill_rate" && !hasUncertainty(item) ? FILL_RATES : PROMISES;
    return own > 0 ? including(own, floors) : [...floors];
  }
  const scale = INPUT[key].measure === "time" ? daysIn(period) : 1;
  const first = ZERO_IS_OFF.includes(key) ? 1 : 0;
  const step = roundStep(stepFromZero(item, key) * scale);
  const values = FACTORS.map((factor, index) => {
    if (!(own > 0)) return rounded((first + index) * step) / scale;
    const near =
      key === "pack_size" && Number.isInteger(own) ? Math.ceil(own * factor) : rounded(own * scale * factor) / scale;
    return factor === 1 ? own : near;
  });
  return [...new Set(values)].filter((value) => !checkInput(INPUT[key], value));
}

/** Puts the item's own value in place of the nearest one, short of the two ends. */
function including(own: number, values: readonly number[]): number[] {
  if (!(own >= 0 && own <= 1) || values.includes(own)) return [...values];
  const distance = (value: number): number => Math.abs(value - own);
  const nearest = values.slice(1, -1).reduce((best, value) => (distance(value) < distance(best) ? value : best));
  return [...values.filter((value) => value !== nearest), own].sort((a, b) => a - b);
}

/** An input that is 0 has no scale of its own, so it borrows one from the classic order quantity or from a like cost. */
function stepFromZero(item: Item, key: InputKey): number {
  const holding = totalHoldingCost(item);
  const classicCycle = Math.sqrt((2 * item.orderCost) / (item.demand * holding));
  const spec = INPUT[key];
  if (spec.measure === "percent") return Math.min(holding / item.unitCost / 8, 0.25);
  if (key === "demand_deviation") return (item.demand * Math.sqrt(classicCycle)) / 20;
  if (key === "lead_time_deviation" && item.leadTime > 0) return item.leadTime / 16;
  if (spec.measure === "time") return classicCycle / 8;
  if (spec.measure === "units") return (item.demand * classicCycle) / (key === "pack_size" ? 8 : 4);
  return spec.timePower === -1 ? holding / 4 : (holding * classicCycle) / 8;
}

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundStep(step: number): number {
  if (!(step > 0 && step < Infinity)) return 1;
  const power = 10 ** Math.floor(Math.log10(step));
  const leading = step / power;
  return power * (leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10);
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
