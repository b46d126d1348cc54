import { isUncertain, type Item, shortageFixedCost, shortageTimeCost, totalHoldingCost } from "./item";
import { lotSizeOf } from "./lots";
import type { Policy } from "./policy";
import { Cycle } from "./uncertain/cycle";

/** What a policy leads to. Money is per period. With Ψ = ∞ each figure is its limit, which may be infinite. */
export interface Outcome extends Policy {
  cycle: number;
  /** Q = λ(T + ρΨ). */
  lotSize: number;
  maxStock: number;
  maxBackorder: number;
  /** Units, over the whole cycle. */
  averageStock: number;
  /** What the reorder point holds beyond the demand expected before a delivery; negative when a shortage is planned. */
  safetyStock: number;
  /** The share of demand served from the shelf, T/(T+Ψ). */
  fillRate: number;
  /** The share of cycles without a stock-out. */
  serviceLevel: number;
  /** Profit over all costs, as a fraction. It is not annualised. */
  roi: number;
  profit: number;
  /** All costs: the sum of the five below. */
  spend: number;
  revenue: number;
  purchaseCost: number;
  orderingCost: number;
  stockHoldingCost: number;
  backorderCost: number;
  lostSaleCost: number;
  /** At unit cost, averaged over the whole cycle. */
  averageStockValue: number;
}

export function outcomeOf(item: Item, policy: Policy): Outcome {
  const { t, psi } = policy;
  const { demand, backorderFraction: waiting } = item;
  const average = averageCycle(item, policy);
  const cycle = t + psi;
  const sold = unitsSold(item, policy);
  const averageStock = average ? (demand * average.stockArea) / cycle : (demand * t * t) / (2 * cycle);
  const unmet = psi === Infinity ? demand : (demand * psi) / cycle;
  const wait = average && psi > 0 ? average.shortageArea / psi : psi / 2;
  const overheads = overheadsOf(item, policy, average);
  return {
    t,
    psi,
    safetyTime: average?.y,
    cycle,
    lotSize: lotSizeOf(item, policy),
    maxStock: demand * (average ? average.peak : t),
    maxBackorder: over(demand * waiting, average ? average.v.over : psi),
    averageStock,
    safetyStock: average ? demand * average.y : 0 - demand * psi,
    fillRate: t / cycle,
    serviceLevel: average ? average.v.below : Number(psi === 0),
    roi: roiOf(item, policy, overheads),
    profit: profitOf(item, policy, overheads),
    spend: spendOf(item, policy, overheads),
    revenue: item.price * sold,
    purchaseCost: item.unitCost * sold,
    orderingCost: item.orderCost / cycle,
    stockHoldingCost: totalHoldingCost(item) * averageStock,
    backorderCost: unmet * costOfShortage(waiting, item.backorderFixedCost, item.backorderTimeCost, wait),
    lostSaleCost: unmet * costOfShortage(1 - waiting, item.lostSaleFixedCost, item.lostSaleTimeCost, wait),
    averageStockValue: item.unitCost * averageStock,
  };
}

/** Whether the paper's formulas describe a policy. A stock-out without end is the same whatever varies. */
export function isSawtooth(item: Item, { psi, safetyTime }: Policy): boolean {
  return psi === Infinity || (safetyTime === undefined && !isUncertain(item));
}

function averageCycle(item: Item, policy: Policy): Cycle | undefined {
  return isSawtooth(item, policy) ? undefined : new Cycle(item).follow(policy);
}

export function roiOf(item: Item, policy: Policy, overheads = overheadsOf(item, policy)): number {
  const sold = unitsSold(item, policy);
  const spend = item.unitCost * sold + overheads;
  if (spend === Infinity) return -1;
  return spend === 0 ? roiOfOneCycle(item, policy.t) : ((item.price - item.unitCost) * sold - overheads) / spend;
}

/** Taking the margin first keeps a thin profit accurate. */
export function profitOf(item: Item, policy: Policy, overheads = overheadsOf(item, policy)): number {
  return (item.price - item.unitCost) * unitsSold(item, policy) - overheads;
}

export function spendOf(item: Item, policy: Policy, overheads = overheadsOf(item, policy)): number {
  return item.unitCost * unitsSold(item, policy) + overheads;
}

export function unitsSold(item: Item, { t, psi }: Policy): number {
  return item.demand * (psi === Infinity ? item.backorderFraction : (t + item.backorderFraction * psi) / (t + psi));
}

/** Every cost but the goods, per period. */
export function overheadsOf(item: Item, policy: Policy, average = averageCycle(item, policy)): number {
  const { t, psi } = policy;
  if (average) {
    const shortage = shortageFixedCost(item) * psi + shortageTimeCost(item) * average.shortageArea;
    return (item.orderCost + item.demand * (totalHoldingCost(item) * average.stockArea + shortage)) / (t + psi);
  }
  const perUnitShort = shortageFixedCost(item) + over(shortageTimeCost(item), psi / 2);
  if (psi === Infinity) return item.demand * perUnitShort;
  return (item.orderCost + item.demand * ((totalHoldingCost(item) * t * t) / 2 + perUnitShort * psi)) / (t + psi);
}

/** What one unit short costs, for the share of customers who wait or the share who leave. */
function costOfShortage(share: number, fixed: number, perTime: number, wait: number): number {
  return share * fixed + over(share * perTime, wait);
}

/** A rate over a time that may be infinite: nothing per period adds up to nothing. */
function over(rate: number, time: number): number {
  return rate === 0 ? 0 : rate * time;
}

/** When nobody waits and an empty shelf is free, ROI is that of the time in stock, however long the gap. */
function roiOfOneCycle(item: Item, t: number): number {
  const lotSize = item.demand * t;
  return (item.price * lotSize) / (item.orderCost + lotSize * (item.unitCost + (totalHoldingCost(item) * t) / 2)) - 1;
}
