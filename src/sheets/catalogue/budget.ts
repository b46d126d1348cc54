import { type Allocation, allocatorSteps, type BudgetUse } from "../../analysis/allocate";
import { evaluate } from "../../analysis/solve";
import { ITEMS_PER_STEP, type Steps, stretch } from "../../analysis/steps";
import { isProblem } from "../../model/problem";
import type { Catalogue } from "./catalogue";
import { addTo, emptyTotals, type Totals } from "./totals";

/** A budget shared out among a catalogue's items. */
export interface Budget {
  allocation: Allocation;
  totals: Totals;
  /** What the items would spend with no budget. */
  fullSpend: number;
  /** Round budgets from 0 to past `fullSpend`, in order, with `allocation` among them. */
  curve: BudgetUse[];
}

/** Every point of the curve solves the whole list several times over, so a long list gets fewer. */
const LONG_LIST = 20_000;
const MOST_INTERVALS = { short: 10, long: 6 };

export function* budgetSteps(catalogue: Catalogue, amount: number): Steps<Budget> {
  const allocator = yield* stretch(allocatorSteps(catalogue.rows), 0, 0.1);
  const allocation = yield* stretch(allocator.allocateSteps(amount), 0.1, 0.2);
  const totals = emptyTotals();
  for (const [index, row] of allocation.rows.entries()) {
    if (!isProblem(row)) addTo(totals, evaluate(row.source.item, row), row.share);
    if (index % ITEMS_PER_STEP === 0) yield 0.2;
  }
  // The allocator's own sums are the ones that are sure to stay within the budget.
  Object.assign(totals, { spend: allocation.spend, profit: allocation.profit });

  const intervals = MOST_INTERVALS[catalogue.rows.length > LONG_LIST ? "long" : "short"];
  const others = roundBudgets(allocator.fullSpend, intervals).filter((budget) => budget !== amount);
  const curve: BudgetUse[] = [allocation];
  const doneAfter = (count: number): number => 0.2 + (0.8 * count) / others.length;
  for (const [index, budget] of others.entries())
    curve.push(yield* stretch(allocator.totalsSteps(budget), doneAfter(index), doneAfter(index + 1)));
  return { allocation, totals, fullSpend: allocator.fullSpend, curve: curve.sort((a, b) => a.budget - b.budget) };
}

/** Multiples of a round step, such as 0, 50,000, 100,000 …, up to the first that covers `most`. */
function roundBudgets(most: number, intervals: number): number[] {
  if (most === 0) return [0];
  const least = most / intervals;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, count) => Number((count * step).toPrecision(12)));
}
