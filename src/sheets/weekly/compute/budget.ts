import { allocatorSteps, type BudgetUse } from "../../../analysis/budget/allocate";
import { OUTPUT } from "../../../analysis/outputs";
import type { ItemSource } from "../../../analysis/budget/fundings";
import { evaluate } from "../../../analysis/solve";
import { ITEMS_PER_STEP, type Steps, stretch } from "../../../analysis/steps";
import type { Item } from "../../../model/item";
import { isProblem, type Problem } from "../../../model/problem";
import { type BudgetFigures, FUNDING_KEYS } from "../figures";
import { emptyLedger, entryOf } from "../ledger";

/** Every point of the curve solves the whole list several times over, so a long list gets fewer. */
const LONG_LIST = 20_000;
const MOST_INTERVALS = { short: 10, long: 4 };

export function* budgetSteps(sources: readonly ItemSource<Item | Problem>[], amount: number): Steps<BudgetFigures> {
  const allocator = yield* stretch(allocatorSteps(sources), 0, 0.1);
  const { use, fundingOf } = yield* stretch(allocator.shareSteps(amount), 0.1, 0.2);
  const funding = emptyLedger(FUNDING_KEYS, sources.length);
  for (let index = 0; index < sources.length; index++) {
    if (index % ITEMS_PER_STEP === 0) yield 0.2;
    const row = fundingOf(index);
    if (isProblem(row)) continue;
    for (const key of ["share", "profit", "spend"] as const) funding[key][index] = row[key];
    if (row.share === 0) continue;
    const solution = evaluate(row.source.item, row);
    funding.lotSize[index] = entryOf(solution.lotSize);
    funding.reorderPosition[index] = entryOf(OUTPUT.reorder_position.of(solution));
  }
  const intervals = MOST_INTERVALS[sources.length > LONG_LIST ? "long" : "short"];
  const others = roundBudgets(allocator.fullSpend, intervals).filter((budget) => budget !== amount);
  const curve: BudgetUse[] = [use];
  const doneAfter = (count: number): number => 0.2 + (0.8 * count) / others.length;
  for (const [index, budget] of others.entries())
    curve.push((yield* stretch(allocator.shareSteps(budget), doneAfter(index), doneAfter(index + 1))).use);
  return { use, funding, fullSpend: allocator.fullSpend, curve: curve.sort((a, b) => a.budget - b.budget) };
}

/** Multiples of a round step, such as 0, 50,000, 100,000 …, up to the first that covers `most`. */
function roundBudgets(most: number, intervals: number): number[] {
  if (most === 0) return [0];
  const least = most / intervals;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, count) => Number((count * step).toPrecision(12)));
}
