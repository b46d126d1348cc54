import { type Item, totalHoldingCost } from "./item";
import { lotSizeOf } from "./lots";
import type { Policy } from "./policy";

/** What a policy leads to. Money is per period. With Ψ = ∞ each figure is its limit, which may be infinite. */
export interface Outcome extends Policy {
  cycle: number;
  /** Q = λ(T + ρΨ). */
  lotSize: number;
  maxStock: number;
  maxBackorder: number;
  /** The share of demand served from the shelf, T/(T+Ψ). */
  fillRate: number;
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
  const cycle = t + psi;
  const fillRate = t / cycle;
  const shortShare = psi === Infinity ? 1 : psi / cycle;
  const sold = demand * (fillRate + waiting * shortShare);
  const averageStock = (demand * t * fillRate) / 2;
  const revenue = item.price * sold;
  const purchaseCost = item.unitCost * sold;
  const orderingCost = item.orderCost / cycle;
  const stockHoldingCost = totalHoldingCost(item) * averageStock;
  const backorderCost =
    demand * shortShare * (waiting * item.backorderFixedCost + over(waiting * item.backorderTimeCost, psi / 2));
  const lostSaleCost =
    demand *
    shortShare *
    ((1 - waiting) * item.lostSaleFixedCost + over((1 - waiting) * item.lostSaleTimeCost, psi / 2));
  const overheads = orderingCost + stockHoldingCost + backorderCost + lostSaleCost;
  const spend = purchaseCost + overheads;
  // Taking the margin first keeps a thin profit accurate.
  const profit = (item.price - item.unitCost) * sold - overheads;
  return {
    t,
    psi,
    cycle,
    lotSize: lotSizeOf(item, policy),
    maxStock: demand * t,
    maxBackorder: over(demand * waiting, psi),
    fillRate,
    roi: spend === Infinity ? -1 : spend === 0 ? roiOfOneCycle(item, t) : profit / spend,
    profit,
    spend,
    revenue,
    purchaseCost,
    orderingCost,
    stockHoldingCost,
    backorderCost,
    lostSaleCost,
    averageStockValue: item.unitCost * averageStock,
  };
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
