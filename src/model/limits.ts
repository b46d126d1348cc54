import { type CostRatio, freeOptimum, RatioCriterion, TIE } from "./cost-ratio";
import type { Criterion } from "./criterion";
import { INPUT } from "./inputs";
import type { Item } from "./item";
import { leastLot, lotSizeOf, mostLot, packsBeside } from "./lots";
import type { LimitKey, Policy } from "./policy";
import { Region } from "./region";

/** Policies closer than this, relative to the cycle, are the same one reached by different arithmetic. */
const SAME = 1e-9;

export function hasLimits(item: Item): boolean {
  return item.minOrder > 0 || item.maxOrder > 0 || item.packSize > 0 || item.maxStockout > 0 || item.minFillRate > 0;
}

/** The policy of the least cost ratio within the item's limits, if it has any. They must have passed `checkLots`. */
export function bestForRatio(item: Item, ratio: CostRatio): Policy {
  const free = freeOptimum(ratio);
  return hasLimits(item) ? bestWithinLimits(item, new RatioCriterion(ratio), free) : free;
}

/** The best policy that keeps the item's limits, which must have passed `checkLots`. It is `free` itself if that does. */
export function bestWithinLimits(item: Item, criterion: Criterion, free: Policy = criterion.free()): Policy {
  if (!hasLimits(item)) return free;
  const region = new Region(item, leastLot(item), mostLot(item));
  const allowed = region.contains(free);
  if (allowed && isWholePacks(item, lotSizeOf(item, free))) return free;

  const oneValley = !criterion.valleyBelow;
  const minima = allowed && oneValley ? [free] : localMinima(region, criterion, free);
  if (item.packSize === 0) return cheapest(minima, criterion, free);

  // The best whole number of packs lies beside the floor of some valley.
  const packed: Policy[] = [];
  for (const floor of oneValley ? [cheapest(minima, criterion, free)] : minima) {
    for (const lot of packsBeside(item, lotSizeOf(item, floor))) {
      packed.push(...criterion.minimaAlong(new Region(item, lot, lot).edges()[0]));
    }
  }
  return cheapest(packed, criterion, free);
}

function localMinima(region: Region, criterion: Criterion, free: Policy): Policy[] {
  const minima: Policy[] = [];
  for (const edge of region.edges()) minima.push(...criterion.minimaAlong(edge));
  if (!criterion.valleyBelow) return minima;
  const valley = criterion.valleyBelow(Math.max(...minima.map((policy) => criterion.cost(policy))));
  return [free, ...(valley ? [valley] : [])].filter((policy) => region.contains(policy)).concat(minima);
}

function cheapest(policies: readonly Policy[], criterion: Criterion, free: Policy): Policy {
  let best = policies[0];
  let lowest = criterion.cost(best);
  for (let index = 1; index < policies.length; index++) {
    const policy = policies[index];
    const cost = criterion.cost(policy);
    // Endless stock-outs cost the same whatever comes before them; the T nearest the free one approaches that fastest.
    if (cost < lowest || (cost === lowest && Math.abs(policy.t - free.t) < Math.abs(best.t - free.t))) {
      best = policy;
      lowest = cost;
    }
  }
  return best;
}

function isWholePacks(item: Item, lotSize: number, tolerance = TIE): boolean {
  if (item.packSize === 0 || lotSize === Infinity) return true;
  const packs = lotSize / item.packSize;
  return Math.abs(packs - Math.round(packs)) <= tolerance * packs;
}

function isNear(value: number, limit: number): boolean {
  return Math.abs(value - limit) <= SAME * limit;
}

/** The limits that a policy stands right up against. */
export function touchedLimits(item: Item, policy: Policy): LimitKey[] {
  const lotSize = lotSizeOf(item, policy);
  const touched: LimitKey[] = [];
  if (item.minOrder > 0 && isNear(lotSize, leastLot(item))) touched.push("min_order");
  if (item.maxOrder > 0 && isNear(lotSize, mostLot(item))) touched.push("max_order");
  if (item.packSize > 0 && lotSize < Infinity && isWholePacks(item, lotSize, SAME)) touched.push("pack_size");
  if (item.maxStockout > 0 && isNear(policy.psi, item.maxStockout)) touched.push("max_stockout");
  if (item.minFillRate > 0 && isNear(policy.t / (policy.t + policy.psi), item.minFillRate))
    touched.push("min_fill_rate");
  return touched;
}

/** The limits that `best` touches and whose removal would change it; all that it touches if they back each other up. */
export function bindingLimits(item: Item, criterion: Criterion, free: Policy, best: Policy): LimitKey[] {
  const touched = touchedLimits(item, best);
  if (touched.length < 2) return touched;

  const binding = touched.filter((key) => {
    const relaxed = bestWithinLimits({ ...item, [INPUT[key].field]: 0 }, criterion, free);
    const shift = Math.abs(relaxed.t - best.t) + (relaxed.psi === best.psi ? 0 : Math.abs(relaxed.psi - best.psi));
    return shift > SAME * (best.psi === Infinity ? best.t : best.t + best.psi);
  });
  return binding.length > 0 ? binding : touched;
}

/** The limits that a given policy does not keep. The slack lets a policy typed to six figures pass. */
export function brokenLimits(item: Item, policy: Policy): LimitKey[] {
  const slack = 1e-5;
  const lotSize = lotSizeOf(item, policy);
  const broken: LimitKey[] = [];
  if (lotSize < item.minOrder * (1 - slack)) broken.push("min_order");
  if (item.maxOrder > 0 && lotSize > item.maxOrder * (1 + slack)) broken.push("max_order");
  if (!isWholePacks(item, lotSize, slack)) broken.push("pack_size");
  if (item.maxStockout > 0 && policy.psi > item.maxStockout * (1 + slack)) broken.push("max_stockout");
  if (policy.t < item.minFillRate * (policy.t + policy.psi) * (1 - slack)) broken.push("min_fill_rate");
  return broken;
}
