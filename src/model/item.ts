/** One stocked product. Every rate and time uses the same period. A limit of 0 means no limit. */
export interface Item {
  /** λ, units per period. */
  demand: number;
  /** K, money per order. */
  orderCost: number;
  /** c, money per unit bought. */
  unitCost: number;
  /** s, money per unit sold. */
  price: number;
  /** h0, money per unit in stock per period. */
  holdingCost: number;
  /** i, share of the unit cost per period. */
  carryingRate: number;
  /** ρ, share of demand that waits during a stock-out. */
  backorderFraction: number;
  /** ω0, money per unit backordered. */
  backorderFixedCost: number;
  /** ω, money per unit backordered per period. */
  backorderTimeCost: number;
  /** η0, money per sale lost, on top of the lost margin. */
  lostSaleFixedCost: number;
  /** η, money per sale lost per period until the next delivery. */
  lostSaleTimeCost: number;
  /** r, per period, for NPV only; 0 means the carrying rate. */
  discountRate: number;
  /** Least Q, units. */
  minOrder: number;
  /** Greatest Q, units. */
  maxOrder: number;
  /** Q is a whole number of packs of this many units. */
  packSize: number;
  /** Greatest Ψ, periods. */
  maxStockout: number;
  /** Least T/(T+Ψ). */
  minFillRate: number;
  /** Periods from placing an order to receiving it. */
  leadTime: number;
}

/** Fills what is left out with 0. The fixed field order gives every item one shape, which keeps the solver fast. */
export function makeItem(fields: Partial<Item>): Item {
  return {
    demand: fields.demand ?? 0,
    orderCost: fields.orderCost ?? 0,
    unitCost: fields.unitCost ?? 0,
    price: fields.price ?? 0,
    holdingCost: fields.holdingCost ?? 0,
    carryingRate: fields.carryingRate ?? 0,
    backorderFraction: fields.backorderFraction ?? 0,
    backorderFixedCost: fields.backorderFixedCost ?? 0,
    backorderTimeCost: fields.backorderTimeCost ?? 0,
    lostSaleFixedCost: fields.lostSaleFixedCost ?? 0,
    lostSaleTimeCost: fields.lostSaleTimeCost ?? 0,
    discountRate: fields.discountRate ?? 0,
    minOrder: fields.minOrder ?? 0,
    maxOrder: fields.maxOrder ?? 0,
    packSize: fields.packSize ?? 0,
    maxStockout: fields.maxStockout ?? 0,
    minFillRate: fields.minFillRate ?? 0,
    leadTime: fields.leadTime ?? 0,
  };
}

/** h = h0 + i·c, money per unit in stock per period. */
export function totalHoldingCost(item: Item): number {
  return item.holdingCost + item.carryingRate * item.unitCost;
}

/** β0 = ω0·ρ + η0·(1−ρ), money per unit of demand that meets an empty shelf. */
export function shortageFixedCost(item: Item): number {
  return item.backorderFixedCost * item.backorderFraction + item.lostSaleFixedCost * (1 - item.backorderFraction);
}

/** β1 = ω·ρ + η·(1−ρ), the same per period until the next delivery. */
export function shortageTimeCost(item: Item): number {
  return item.backorderTimeCost * item.backorderFraction + item.lostSaleTimeCost * (1 - item.backorderFraction);
}

/** r: the paper discounts at the carrying rate unless told otherwise. */
export function effectiveDiscountRate(item: Item): number {
  return item.discountRate || item.carryingRate;
}
