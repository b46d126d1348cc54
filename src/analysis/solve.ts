import { checkItem } from "../model/check";
import { INPUT, type InputKey } from "../model/inputs";
import type { Item } from "../model/item";
import { touchedLimits } from "../model/limits";
import { optimise, regimeOf } from "../model/optimise";
import { type Outcome, outcomeOf } from "../model/outcome";
import { type Objective, type Optimum, type Policy } from "../model/policy";
import { isProblem, type Problem } from "../model/problem";

/** A policy for an item, with all that it leads to. */
export interface Solution extends Outcome, Optimum {
  item: Item;
}

/** The item's best policy within its limits. The item must have passed `checkItem`. */
export function solve(item: Item, objective: Objective): Solution | Problem {
  const optimum = optimise(item, objective);
  return isProblem(optimum) ? optimum : solutionOf(item, optimum);
}

/** The item with some inputs changed, or why the change is not allowed. */
export function withInputs(item: Item, changes: Partial<Record<InputKey, number | Problem>>): Item | Problem {
  const changed = { ...item };
  for (const key of Object.keys(changes) as InputKey[]) {
    const value = changes[key] ?? 0;
    if (isProblem(value)) return value;
    changed[INPUT[key].field] = value;
  }
  return checkItem(changed) ?? changed;
}

export function solveWith(
  item: Item,
  changes: Partial<Record<InputKey, number | Problem>>,
  objective: Objective,
): Solution | Problem {
  const changed = withInputs(item, changes);
  return isProblem(changed) ? changed : solve(changed, objective);
}

/** What a given policy leads to, whether or not it is the best. `limitedBy` names the limits it stands against. */
export function evaluate(item: Item, policy: Policy): Solution {
  return solutionOf(item, {
    t: policy.t,
    psi: policy.psi,
    regime: regimeOf(policy),
    limitedBy: touchedLimits(item, policy),
  });
}

function solutionOf(item: Item, optimum: Optimum): Solution {
  // Extending the outcome in place is several times faster than copying it.
  const solution = outcomeOf(item, optimum) as Solution;
  solution.regime = optimum.regime;
  solution.limitedBy = optimum.limitedBy;
  solution.item = item;
  // A buyer's INT or >= must see 700 units, not 699.9999999999999.
  const packed = item.packSize > 0 ? item.packSize * Math.round(solution.lotSize / item.packSize) : 0;
  solution.lotSize = snap(snap(snap(solution.lotSize, packed), item.minOrder), item.maxOrder);
  solution.fillRate = snap(solution.fillRate, item.minFillRate);
  if (snap(solution.psi, item.maxStockout) === item.maxStockout) solution.psi = item.maxStockout;
  return solution;
}

function snap(value: number, limit: number): number {
  return Math.abs(value - limit) <= 1e-11 * limit ? limit : value;
}
