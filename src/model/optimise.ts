import { freeOptimum, profitRatio, RatioCriterion, roiRatio } from "./cost-ratio";
import type { Criterion } from "./criterion";
import type { Item } from "./item";
import { bestWithinLimits, bindingLimits, hasLimits } from "./limits";
import { checkLots } from "./lots";
import { checkDiscountRate, DiscountedCost } from "./npv";
import type { Objective, Optimum, Policy, Regime } from "./policy";
import type { Problem } from "./problem";

/** The best policy that keeps the item's limits. The item must have passed `checkItem`. */
export function optimise(item: Item, objective: Objective): Optimum | Problem {
  if (objective === "npv") return checkDiscountRate(item) ?? minimise(item, new DiscountedCost(item));
  const ratio = objective === "roi" ? roiRatio(item) : profitRatio(item);
  // The usual case makes no instance of a class: V8 drops the code compiled for one whenever it finds none alive.
  return hasLimits(item) ? minimise(item, new RatioCriterion(ratio)) : freeOptimum(ratio);
}

function minimise(item: Item, criterion: Criterion): Optimum | Problem {
  const free = criterion.free();
  if (!hasLimits(item)) return free;

  const conflict = checkLots(item);
  if (conflict) return conflict;
  const best = bestWithinLimits(item, criterion, free);
  if (best === free) return free;
  return { t: best.t, psi: best.psi, regime: regimeOf(best), limitedBy: bindingLimits(item, criterion, free, best) };
}

export function regimeOf({ psi }: Policy): Regime {
  if (psi === 0) return "no shortage";
  return psi === Infinity ? "unbounded" : "planned shortage";
}
