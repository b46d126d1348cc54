import { BracketSearch } from "../model/bracket";
import { TIE } from "../model/cost-ratio";
import type { Item } from "../model/item";
import { lotSizeOf } from "../model/lots";
import { outcomeOf } from "../model/outcome";
import type { Policy } from "../model/policy";
import { policyAtCostOfMoney, policyBetween } from "../model/trade-off";
import { ITEMS_PER_STEP, type Steps } from "./steps";

/** How an item is run, and what that brings in and costs per period. A share of 0 is an item dropped. */
export interface Funding {
  policy: Policy;
  share: number;
  profit: number;
  spend: number;
}

/** An item competing for the budget, with the two ends of its path. */
export interface Candidate {
  item: Item;
  /** The profit policy, or dropped if even that loses money. */
  unconstrained: Funding;
  dropped: Funding;
  /** 1 + its best ROI: the cost of money at which it drops out. */
  dropsAt: number;
}

export interface Relaxation {
  fundings: Funding[];
  profit: number;
  /** The return on the last unit of budget, μ − 1. */
  marginalRoi: number;
  /** No allocation within the budget earns more. */
  bound: number;
  /** The item whose next step is a whole pack that the budget cannot pay for, and the smaller of its two orders. */
  split?: { index: number; lotSize: number };
}

export function fundingOf(item: Item, policy: Policy): Funding {
  const { profit, spend } = outcomeOf(item, policy);
  return { policy, share: 1, profit, spend };
}

/** Finds the one cost of money μ at which the items' own best choices use up the budget (Lagrangian relaxation). */
export function* relaxSteps(candidates: readonly Candidate[], budget: number): Steps<Relaxation> {
  // Each item's choice at the two ends of the bracket: together, `dear` overspend and `cheap` do not.
  const dear = candidates.map(({ unconstrained }) => unconstrained);
  const fullSpend = total(dear, "spend");
  if (fullSpend <= budget)
    return { fundings: dear, profit: total(dear, "profit"), marginalRoi: 0, bound: total(dear, "profit") };
  const cheap = candidates.map(({ dropped }) => dropped);
  const highest = candidates.reduce((most, { dropsAt }) => Math.max(most, dropsAt), 1);
  // Adding the spends in another order must not pass the budget either.
  const allowance = budget * (1 - Number.EPSILON * (2 + Math.sqrt(candidates.length)));

  const search = new BracketSearch(1, allowance - fullSpend, highest, allowance, 1e-13);
  let undecided = candidates.map((_, index) => index);
  let settledSpend = 0;
  let round = 0;
  for (let mu = search.next(); mu !== undefined; mu = search.next(), round++) {
    const trial: Funding[] = [];
    for (const index of undecided) {
      const { item, dropsAt, dropped } = candidates[index];
      trial.push(mu >= dropsAt ? dropped : fundingOf(item, policyAtCostOfMoney(item, mu)));
      if (trial.length % ITEMS_PER_STEP === 0) yield 1 - 0.9 ** (round + trial.length / undecided.length);
    }
    const spare = allowance - settledSpend - total(trial, "spend");
    search.report(mu, spare);
    const side = spare < 0 ? dear : cheap;
    undecided = undecided.filter((index, position) => {
      side[index] = trial[position];
      // An item that spends the same at both ends does so everywhere between.
      if (dear[index].spend !== cheap[index].spend) return true;
      settledSpend += cheap[index].spend;
      return false;
    });
  }
  const marginalRoi = search.above - 1;
  const bound = total(cheap, "profit") + marginalRoi * (budget - total(cheap, "spend"));
  const split = yield* spendTheRest(candidates, undecided, cheap, dear, allowance);
  const profit = total(cheap, "profit");
  return { fundings: cheap, profit, marginalRoi, bound: Math.max(bound, profit), split };
}

/** Moves items from their cheap choice to their dear one while the budget lasts, the last of them part of the way. */
function* spendTheRest(
  candidates: readonly Candidate[],
  undecided: readonly number[],
  cheap: Funding[],
  dear: readonly Funding[],
  budget: number,
): Steps<Relaxation["split"]> {
  let spare = budget - total(cheap, "spend");
  let split: Relaxation["split"];
  for (const [position, index] of undecided.entries()) {
    if (position % ITEMS_PER_STEP === ITEMS_PER_STEP - 1) yield 1;
    const { item } = candidates[index];
    const [from, to] = [cheap[index], dear[index]];
    if (to.spend - from.spend <= spare) {
      cheap[index] = to;
      spare -= to.spend - from.spend;
      continue;
    }
    if (from.share === 0) {
      // A sliver left by rounding is no reason to start another item.
      if (spare > TIE * budget)
        cheap[index] = {
          policy: to.policy,
          share: spare / to.spend,
          profit: (to.profit * spare) / to.spend,
          spend: spare,
        };
      break;
    }
    const lots = [lotSizeOf(item, from.policy), lotSizeOf(item, to.policy)];
    if (item.packSize > 0 && Math.abs(lots[0] - lots[1]) > item.packSize / 2) {
      split ??= { index, lotSize: Math.min(...lots) };
      continue;
    }
    const affordable = from.spend + Math.max(0, spare);
    cheap[index] = fundingOf(
      item,
      policyBetween(to.policy, from.policy, (policy) => affordable - outcomeOf(item, policy).spend),
    );
    break;
  }
  return split;
}

/** Kahan's sum, so that 100,000 spends add up to the last digit. */
export function total(fundings: readonly Funding[], figure: "profit" | "spend"): number {
  let sum = 0;
  let lost = 0;
  for (const funding of fundings) {
    const term = (figure === "profit" ? funding.profit : funding.spend) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}
