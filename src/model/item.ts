import { type InputFields, INPUTS } from "./inputs";

export const DEMAND_SHAPES = ["gamma", "normal"] as const;
export type DemandShape = (typeof DEMAND_SHAPES)[number];

/** One stocked product. Every rate and time uses the same period. A limit of 0 means no limit. */
export interface Item extends Numbers {
  demandShape: DemandShape;
}

type Numbers = { -readonly [Field in keyof InputFields]: number };

/** Fills what is left out with 0. */
export function makeItem(fields: Partial<Item>): Item {
  const values = new Float64Array(INPUTS.length);
  for (let at = 0; at < INPUTS.length; at++) values[at] = fields[INPUTS[at].field] ?? 0;
  return unpackItem(values, fields.demandShape ?? "gamma");
}

/**
 * From values in the order of INPUTS. Every item is made here, so all have one shape, which keeps the solver fast.
 * The fields are named because a loop over INPUTS takes several times as long.
 */
export function unpackItem(values: Float64Array, demandShape: DemandShape): Item {
  return {
    demand: values[0],
    orderCost: values[1],
    unitCost: values[2],
    price: values[3],
    holdingCost: values[4],
    carryingRate: values[5],
    backorderFraction: values[6],
    backorderFixedCost: values[7],
    backorderTimeCost: values[8],
    lostSaleFixedCost: values[9],
    lostSaleTimeCost: values[10],
    discountRate: values[11],
    minOrder: values[12],
    maxOrder: values[13],
    packSize: values[14],
    maxStockout: values[15],
    minFillRate: values[16],
    leadTime: values[17],
    demandDeviation: values[18],
    leadTimeDeviation: values[19],
    reviewInterval: values[20],
    minServiceLevel: values[21],
    maxCover: values[22],
    demandShape,
  };
}

/** Whether what a reorder point must cover varies. Every other item is the paper's, with its closed forms. */
export function isUncertain(item: Item): boolean {
  if (item.leadTimeDeviation > 0 || item.reviewInterval > 0) return true;
  return item.demandDeviation > 0 && (item.leadTime > 0 || item.demandShape === "gamma");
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
