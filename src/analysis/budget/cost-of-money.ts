import { type Bracket, BracketSearch, tighten } from "../../model/bracket";
import { roiRatio } from "../../model/cost-ratio";
import { bestForRatio } from "../../model/optimise";
import { roiOf, spendOf } from "../../model/outcome";
import { policyAtCostOfMoney } from "../../model/trade-off";
import { type ItemSource, total } from "./fundings";
import { ITEMS_PER_STEP, type Steps } from "../steps";

/** An item competing for the budget. */
export interface Candidate {
  source: ItemSource;
  /** 1 + its best ROI: the cost of money at which it drops out. */
  dropsAt: number;
  /** Its spend on the profit policy, or 0 if even that loses money. */
  fullSpend: number;
}

export function candidateOf(source: ItemSource): Candidate {
  const { item } = source;
  const dropsAt = 1 + roiOf(item, bestForRatio(item, roiRatio(item)));
  return { source, dropsAt, fullSpend: dropsAt > 1 ? spendOf(item, policyAtCostOfMoney(item, 1)) : 0 };
}

export function fullSpendOf(candidates: readonly Candidate[]): number {
  return total(columnOf(candidates, "fullSpend"));
}

function columnOf(candidates: readonly Candidate[], figure: "dropsAt" | "fullSpend"): Float64Array {
  const column = new Float64Array(candidates.length);
  for (let index = 0; index < column.length; index++) column[index] = candidates[index][figure];
  return column;
}

const MU_TOLERANCE = 1e-13;
/** After so many rounds the crossing is not at a drop, and the search does better by itself. */
const GUIDED_ROUNDS = 4;

/** The items overspend at `below` and not at `above`. Only the undecided ones choose differently at the two. */
export function* costOfMoneySteps(
  candidates: readonly Candidate[],
  budget: number,
): Steps<Bracket & { undecided: Uint32Array }> {
  // Spends alone are kept, in typed arrays: objects that outlive a round would cost more in collection than the solving.
  const drops = columnOf(candidates, "dropsAt");
  const dear = columnOf(candidates, "fullSpend");
  const cheap = new Float64Array(candidates.length);
  const trial = new Float64Array(candidates.length);
  let undecided: Uint32Array = new Uint32Array(candidates.length).map((_, index) => index);
  const highest = drops.reduce((most, drop) => Math.max(most, drop), 1);
  const search = new BracketSearch(1, budget - total(dear), highest, budget, MU_TOLERANCE);

  for (let guess = search.next(), round = 0; guess !== undefined; guess = search.next(), round++) {
    yield 1 - 0.85 ** round;
    const likely = round < GUIDED_ROUNDS ? likelyCrossing(drops, dear, cheap, search, budget) : guess;
    const mu = nearestDrop(drops, likely, search) ?? guess;
    for (let start = 0; start < undecided.length; start += ITEMS_PER_STEP) {
      yield 1 - 0.85 ** (round + start / undecided.length);
      trySpends(candidates, undecided.subarray(start, start + ITEMS_PER_STEP), mu, trial);
    }
    const spare = budget - total(trial);
    search.report(mu, spare);
    (spare < 0 ? dear : cheap).set(trial);
    // An item that spends the same at both ends does so everywhere between.
    undecided = keepDiffering(undecided, dear, cheap);
  }
  return { below: search.below, above: search.above, undecided };
}

/** The loops of a round stand apart because V8 compiles them poorly inside a generator. */
function trySpends(candidates: readonly Candidate[], indices: Uint32Array, mu: number, spends: Float64Array): void {
  for (let at = 0; at < indices.length; at++) {
    const { source, dropsAt } = candidates[indices[at]];
    const item = mu < dropsAt ? source.item : undefined;
    spends[indices[at]] = item ? spendOf(item, policyAtCostOfMoney(item, mu)) : 0;
  }
}

/** Where the budget runs out if each spend is straight between the two ends until the item drops. It solves no item. */
function likelyCrossing(
  drops: Float64Array,
  dear: Float64Array,
  cheap: Float64Array,
  { below, above }: Bracket,
  budget: number,
): number {
  const spareAt = (mu: number): number => {
    const part = (mu - below) / (above - below);
    let spend = 0;
    for (let index = 0; index < drops.length; index++)
      if (mu < drops[index])
        spend += cheap[index] > 0 ? dear[index] + part * (cheap[index] - dear[index]) : dear[index];
    return budget - spend;
  };
  return tighten(spareAt, below, above, 0.1 / drops.length).above;
}

function keepDiffering(indices: Uint32Array, first: Float64Array, second: Float64Array): Uint32Array {
  let kept = 0;
  for (let at = 0; at < indices.length; at++)
    if (first[indices[at]] !== second[indices[at]]) indices[kept++] = indices[at];
  return indices.subarray(0, kept);
}

/** The budget usually runs out just where an item drops, so trying those points spares some forty halvings. */
function nearestDrop(drops: Float64Array, guess: number, { below, above }: Bracket): number | undefined {
  let nearest: number | undefined;
  for (let index = 0; index < drops.length; index++) {
    const drop = drops[index];
    if (drop > below && drop < above && (nearest === undefined || Math.abs(drop - guess) < Math.abs(nearest - guess)))
      nearest = drop;
  }
  return nearest ?? (drops.includes(above) ? above * (1 - MU_TOLERANCE / 2) : undefined);
}
