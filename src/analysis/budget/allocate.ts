import { missingMargin } from "../../model/check";
import { roiRatio } from "../../model/cost-ratio";
import type { Item } from "../../model/item";
import { bestForRatio, checkLimits } from "../../model/optimise";
import { isProblem, type Problem } from "../../model/problem";
import { type Candidate, candidateOf, fullSpendOf } from "./cost-of-money";
import { type Funding, type ItemSource, total } from "./fundings";
import { type Relaxation, relaxSteps } from "./relaxation";
import { finish, ITEMS_PER_STEP, type Steps, stretch } from "../steps";

export interface BudgetUse {
  budget: number;
  spend: number;
  profit: number;
  /** What one more unit of budget would return; 0 once the budget is more than the items can use. */
  marginalRoi: number;
  /** Counts the item that runs for part of the period too. */
  itemsFunded: number;
  /** The Lagrangian bound, which equals `profit` unless pack sizes leave a gap. */
  profitBound: number;
}

export interface Allocation extends BudgetUse {
  /** In the order of the items. A dropped item has its ROI policy. A bad item keeps its place and gets no money. */
  rows: (Funding | Problem)[];
}

/** Shares out budgets (spend per period) among one list of items for the most total profit. */
export interface Allocator {
  /** What the items spend with no budget: every profitable item on its profit policy. */
  fullSpend: number;
  shareSteps(budget: number): Steps<{ use: BudgetUse; fundingOf(index: number): Funding | Problem }>;
}

/** Closing the gap that packs leave re-solves the list many times, so it is for short lists, where the gap shows. */
const SEARCH_EFFORT = 4000;

export function allocate(sources: readonly ItemSource<Item | Problem>[], budget: number): Allocation {
  const { use, fundingOf } = finish(finish(allocatorSteps(sources)).shareSteps(budget));
  return { ...use, rows: sources.map((_, index) => withPolicy(fundingOf(index))) };
}

function withPolicy(row: Funding | Problem): Funding | Problem {
  if (isProblem(row) || row.share > 0) return row;
  const { item } = row.source;
  const { t, psi, safetyTime } = bestForRatio(item, roiRatio(item));
  return { ...row, t, psi, safetyTime };
}

export function* allocatorSteps(sources: readonly ItemSource<Item | Problem>[]): Steps<Allocator> {
  const candidates: Candidate[] = [];
  const places: (number | Problem)[] = [];
  for (const source of sources) {
    const { item } = source;
    const problem = isProblem(item) ? item : (missingMargin(item) ?? checkLimits(item));
    places.push(problem ?? candidates.push(candidateOf(source as ItemSource)) - 1);
    if (places.length % ITEMS_PER_STEP === 0) yield places.length / sources.length;
  }
  return {
    fullSpend: fullSpendOf(candidates),
    *shareSteps(budget) {
      const best = yield* bestSteps(candidates, budget);
      return {
        use: budgetUse(budget, best),
        fundingOf(index) {
          const place = places[index];
          return isProblem(place) ? place : best.fundings.at(place, candidates[place].source);
        },
      };
    },
  };
}

/** Branch and bound: where an item falls between two pack counts, tries the list with each side ruled out. */
function* bestSteps(candidates: readonly Candidate[], budget: number): Steps<Relaxation> {
  const root = yield* relaxSteps(candidates, budget);
  let best = root;
  const open = [{ candidates, relaxation: root }];
  for (let effort = candidates.length; open.length > 0 && effort <= SEARCH_EFFORT;) {
    const node = open.sort((first, second) => first.relaxation.bound - second.relaxation.bound).pop();
    if (!node?.relaxation.split || node.relaxation.bound <= best.profit * (1 + 1e-10)) continue;
    const { index, lotSize } = node.relaxation.split;
    const { item } = node.candidates[index].source;
    for (const side of [{ maxOrder: lotSize + item.packSize / 4 }, { minOrder: lotSize + (3 * item.packSize) / 4 }]) {
      const branch = node.candidates.map((candidate, other) =>
        other === index ? candidateOf({ item: { ...item, ...side } }) : candidate,
      );
      const relaxation = yield* stretch(relaxSteps(branch, budget), 1, 1);
      if (relaxation.profit > best.profit) best = relaxation;
      open.push({ candidates: branch, relaxation });
      effort += candidates.length;
      yield 1;
    }
  }
  return { ...best, marginalRoi: root.marginalRoi, bound: Math.max(root.bound, best.profit) };
}

function budgetUse(budget: number, { fundings, profit, marginalRoi, bound }: Relaxation): BudgetUse {
  const itemsFunded = fundings.share.reduce((count, share) => count + Math.ceil(share), 0);
  return { budget, spend: total(fundings.spend), profit, marginalRoi, itemsFunded, profitBound: bound };
}
