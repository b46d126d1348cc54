import { TIE } from "../../model/cost-ratio";
import { lotSizeOf } from "../../model/lots";
import { spendOf } from "../../model/outcome";
import { policyAtCostOfMoney, policyBetween } from "../../model/trade-off";
import { type Candidate, costOfMoneySteps, fullSpendOf } from "./cost-of-money";
import { Fundings, total } from "./fundings";
import { ITEMS_PER_STEP, type Steps, stretch } from "../steps";

export interface Relaxation {
  fundings: Fundings;
  profit: number;
  /** The return on the last unit of budget, μ − 1. */
  marginalRoi: number;
  /** No allocation within the budget earns more. */
  bound: number;
  /** The item whose next step is a whole pack that the budget cannot pay for, and the smaller of its two orders. */
  split?: { index: number; lotSize: number };
}

/** Gives every item its own best choice at the one cost of money μ that uses up the budget (Lagrangian relaxation). */
export function* relaxSteps(candidates: readonly Candidate[], budget: number): Steps<Relaxation> {
  // Adding the spends in another order must not pass the budget either.
  const allowance = budget * (1 - Number.EPSILON * (4 + Math.sqrt(candidates.length)));
  const { below, above, undecided } =
    fullSpendOf(candidates) <= budget
      ? { below: 1, above: 1, undecided: new Uint32Array() }
      : yield* stretch(costOfMoneySteps(candidates, allowance), 0, 0.8);
  const fundings = new Fundings(candidates.length);
  for (let start = 0; start < candidates.length; start += ITEMS_PER_STEP) {
    yield 0.8 + (0.2 * start) / candidates.length;
    fundAt(above, candidates.slice(start, start + ITEMS_PER_STEP), fundings, start);
  }
  const marginalRoi = above - 1;
  const spend = total(fundings.spend);
  const bound = total(fundings.profit) + marginalRoi * (budget - spend);
  const split = yield* spendTheRest(candidates, undecided, fundings, below, allowance - spend, TIE * budget);
  const profit = total(fundings.profit);
  return { fundings, profit, marginalRoi, bound: Math.max(bound, profit), split };
}

function fundAt(mu: number, candidates: readonly Candidate[], fundings: Fundings, start: number): void {
  for (let at = 0; at < candidates.length; at++) {
    if (mu >= candidates[at].dropsAt) continue;
    const { item } = candidates[at].source;
    fundings.fund(start + at, item, policyAtCostOfMoney(item, mu));
  }
}

/** Moves items from their cheap choice to the one at `dearMu` while the budget lasts, the last of them part of the way. */
function* spendTheRest(
  candidates: readonly Candidate[],
  undecided: Uint32Array,
  fundings: Fundings,
  dearMu: number,
  unspent: number,
  sliver: number,
): Steps<Relaxation["split"]> {
  let spare = unspent;
  let split: Relaxation["split"];
  for (const [position, index] of undecided.entries()) {
    if (position % ITEMS_PER_STEP === ITEMS_PER_STEP - 1) yield 1;
    const { source, dropsAt } = candidates[index];
    if (dearMu >= dropsAt) continue;
    const { item } = source;
    const [from, to] = [fundings.at(index, source), policyAtCostOfMoney(item, dearMu)];
    const extra = spendOf(item, to) - from.spend;
    if (extra <= spare) {
      fundings.fund(index, item, to);
      spare -= extra;
      continue;
    }
    if (from.share === 0) {
      // A sliver left by rounding is no reason to start another item.
      if (spare > sliver) fundings.fund(index, item, to, spare / extra);
      break;
    }
    const lots = [lotSizeOf(item, from), lotSizeOf(item, to)];
    if (item.packSize > 0 && Math.abs(lots[0] - lots[1]) > item.packSize / 2) {
      split ??= { index, lotSize: Math.min(...lots) };
      continue;
    }
    const affordable = from.spend + Math.max(0, spare);
    fundings.fund(
      index,
      item,
      policyBetween(item, to, from, (policy) => affordable - spendOf(item, policy)),
    );
    break;
  }
  return split;
}
