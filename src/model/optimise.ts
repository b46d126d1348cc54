import { profitCriterion, roiCriterion } from "./cost-ratio";
import type { Criterion } from "./criterion";
import type { Item } from "./item";
import { bestWithinLimits, bindingLimits, hasLimits } from "./limits";
import { checkLots } from "./lots";
import { checkDiscountRate, DiscountedCost } from "./npv";
import type { Objective, Optimum, Policy, Regime } from "./policy";
import type { Problem } from "./problem";

/** The best policy that keeps the item's limits. The item must have passed `checkItem`. */
export function optimise(item: Item, objective: Objective): Optimum | Problem {
  const problem = objective === "npv" ? checkDiscountRate(item) : undefined;
  if (problem) return problem;
  const criterion = criterionOf(item, objective);
  const free = criterion.free();
  if (!hasLimits(item)) return free;

  const conflict = checkLots(item);
  if (conflict) return conflict;
  const best = bestWithinLimits(item, criterion, free);
  if (best === free) return free;
  return { t: best.t, psi: best.psi, regime: regimeOf(best), limitedBy: bindingLimits(item, criterion, free, best) };
}

function criterionOf(item: Item, objective: Objective): Criterion {
  if (objective === "roi") return roiCriterion(item);
  return objective === "profit" ? profitCriterion(item) : new DiscountedCost(item);
}

export function regimeOf({ psi }: Policy): Regime {
  if (psi === 0) return "no shortage";
  return psi === Infinity ? "unbounded" : "planned shortage";
}
