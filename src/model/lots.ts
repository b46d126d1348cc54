import { quoteNumber } from "./check";
import { TIE } from "./cost-ratio";
import type { Item } from "./item";
import type { Policy } from "./policy";
import { invalid, type Problem } from "./problem";

/** Q = λ(T + ρΨ). */
export function lotSizeOf(item: Item, { t, psi }: Policy): number {
  return item.demand * (item.backorderFraction === 0 ? t : t + item.backorderFraction * psi);
}

/** The smallest order allowed: min_order rounded up to whole packs, and at least one pack. */
export function leastLot({ minOrder, packSize }: Item): number {
  return packSize === 0 ? minOrder : packSize * Math.max(1, Math.ceil((minOrder / packSize) * (1 - TIE)));
}

/** The largest order allowed: max_order rounded down to whole packs. */
export function mostLot({ maxOrder, packSize }: Item): number {
  if (maxOrder === 0) return Infinity;
  return packSize === 0 ? maxOrder : packSize * Math.floor((maxOrder / packSize) * (1 + TIE));
}

/** The allowed whole-pack orders on either side of a lot size. */
export function packsBeside(item: Item, lotSize: number): number[] {
  const least = leastLot(item);
  const most = mostLot(item);
  const below = Math.min(most, Math.max(least, item.packSize * Math.floor(lotSize / item.packSize)));
  const above = Math.min(most, Math.max(least, item.packSize * Math.ceil(lotSize / item.packSize)));
  return below === above ? [below] : [below, above];
}

/** Never running out keeps every service limit, so only the limits on the lot size can conflict. */
export function checkLots(item: Item): Problem | undefined {
  if (leastLot(item) <= mostLot(item)) return undefined;
  const min = `min_order (${quoteNumber(item.minOrder)})`;
  const max = `max_order (${quoteNumber(item.maxOrder)})`;
  const pack = `pack_size (${quoteNumber(item.packSize)})`;
  if (item.minOrder > item.maxOrder) return invalid(`${min} is above ${max}. Lower the first or raise the second.`);
  if (item.packSize > item.maxOrder) return invalid(`${pack} is above ${max}. Allow at least one pack.`);
  return invalid(`No multiple of ${pack} lies between ${min} and ${max}. Widen that range or change the pack.`);
}
