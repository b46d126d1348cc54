import { quoteNumber } from "../../model/check";
import { INPUT } from "../../model/inputs";
import type { Item } from "../../model/item";
import { invalid, isProblem, type Problem, unavailable } from "../../model/problem";
import { type Solution, solve } from "../solve";
import { ITEMS_PER_STEP, type Steps, stretch } from "../steps";
import { type Holder, type Pass, solutionAt, type Sums } from "./at-return";
import type { Figure } from "./figure";
import { ReturnSearch } from "./return-search";
import { shareSteps, type Sharing } from "./share-stock";

/** What a list comes to under a cap on its average stock value. Money is per period, but for the stock. */
export interface StockTotals {
  cap: number;
  averageStockValue: number;
  profit: number;
  /** Total profit over total spend. */
  roi: Figure;
  /** Weighted by sales value: price times demand. */
  fillRate: number;
  /** What one more unit of stock value would earn per period, after its holding cost; 0 if the cap does not bind. */
  marginalReturn: number;
}

export interface CappedRow {
  /** Priced at the item's true carrying rate. */
  solution: Solution;
  /** Says so if the cap drops the item or runs out at it. */
  note: string;
}

export interface CappedStock extends StockTotals {
  /** In the order of the items. A bad item keeps its place and is left out of the totals. */
  rows: (CappedRow | Problem)[];
}

export interface StockCurve {
  points: (StockTotals | Problem)[];
  /** The bad items, which no point counts. */
  leftOut: { index: number; problem: Problem }[];
}

export const DEFAULT_CURVE_POINTS = 11;
/** Each cap is a search over every item, and Excel restarts an add-in that stays busy for long. */
export const MOST_CAPS = 200;
export const MOST_ITEMS_TIMES_CAPS = 2_500_000;

/** The policies with the most total profit whose total average stock value is within the cap. */
export function* stockCapSteps(sources: readonly Holder[], cap: number): Steps<CappedStock | Problem> {
  const sharing = yield* stretch(checkedShareSteps(new ReturnSearch(sources), cap), 0, 0.8);
  if (isProblem(sharing)) return sharing;
  const rows: CappedStock["rows"] = [];
  for (let index = 0; index < sources.length; index++) {
    if (rows.push(rowOf(sources[index], sharing, index)) % ITEMS_PER_STEP === 0)
      yield 0.8 + (0.2 * index) / sources.length;
  }
  return { ...totalsOf(cap, sharing.total, sharing.marginalReturn), rows };
}

/** The totals at each of the caps, or at so many caps evenly spread up to what the profit policies hold. */
export function* stockCurveSteps(
  sources: readonly Holder[],
  caps: readonly number[] | { points: number } = { points: DEFAULT_CURVE_POINTS },
): Steps<StockCurve | Problem> {
  const search = new ReturnSearch(sources);
  const count = "points" in caps ? caps.points : caps.length;
  const part = 1 / (count + 1);
  const full = yield* stretch(search.passSteps(0), 0, part);
  const leftOut = [...full.problems].map(([index, problem]) => ({ index, problem }));
  if (leftOut.length > 0 && leftOut.length === sources.length) return leftOut[0].problem;

  // A sample places a long list's own caps, so that each of them takes one pass.
  const guide = "points" in caps ? search.sample : undefined;
  const chosen = "points" in caps ? yield* stretch(evenCapsSteps(guide ?? search, count), part, part) : caps;
  const points: StockCurve["points"] = [];
  for (const [index, cap] of chosen.entries()) {
    const steps = guide ? guidedPointSteps(search, guide, cap) : pointSteps(search, cap);
    points.push(yield* stretch(steps, (index + 1) * part, (index + 2) * part));
  }
  return { points, leftOut };
}

function* pointSteps(search: ReturnSearch, cap: number): Steps<StockTotals | Problem> {
  const sharing = yield* checkedShareSteps(search, cap);
  return isProblem(sharing) ? sharing : totalsOf(cap, sharing.total, sharing.marginalReturn);
}

function* guidedPointSteps(search: ReturnSearch, guide: ReturnSearch, sampleCap: number): Steps<StockTotals> {
  const { lean } = yield* stretch(guide.sidesSteps(sampleCap), 0, 0);
  const { total, rate }: Pass = yield* search.passSteps(lean?.rate ?? 0);
  return totalsOf(roundedUp(total.stock), total, rate);
}

/** The least cap is left out: the orders that reach it are so small that its loss would flatten a chart of the rest. */
function* evenCapsSteps(search: ReturnSearch, count: number): Steps<number[]> {
  const most = (yield* search.passSteps(0)).total.stock;
  const least = (yield* search.leastSteps()).total.stock;
  const caps = Array.from({ length: count }, (_, index) => roundedUp(least + ((most - least) * (index + 1)) / count));
  return [...new Set(caps)].map((cap) => cap || 1);
}

function* checkedShareSteps(search: ReturnSearch, cap: number): Steps<Sharing | Problem> {
  if (!(cap > 0 && cap < Infinity))
    return invalid(
      `cap is ${cap === 0 ? "blank or 0" : quoteNumber(cap)}. Enter the most that the stock may be worth on average, above 0.`,
    );
  const sharing = yield* shareSteps(search, cap);
  if (!("least" in sharing)) return sharing;
  return unavailable(
    `A cap of ${quoteNumber(cap)} cannot be met: with the items' limits and service floors, the least stock possible is ${roundedUp(sharing.least)}. Raise the cap or ease those limits.`,
  );
}

/** To six digits, and never down, so that a cap typed from it can be met. */
function roundedUp(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 5);
  return Number((step * Math.ceil((value / step) * (1 - 1e-13))).toPrecision(6));
}

const NOTHING_SPENT = unavailable("Nothing is spent, so there is no ROI.");

function totalsOf(cap: number, { stock, profit, spend, served, asked }: Sums, marginalReturn: number): StockTotals {
  const roi = spend > 0 ? profit / spend : NOTHING_SPENT;
  return { cap, averageStockValue: stock, profit, roi, fillRate: asked > 0 ? served / asked : 0, marginalReturn };
}

const DROPPED =
  "Not stocked: within the cap, the money earns more in other items. Give it a min_fill_rate to keep it in stock.";
const RUNS_OUT = "The cap runs out here, so this item is out of stock for longer than it would otherwise be.";

function rowOf(source: Holder, sharing: Sharing, index: number): CappedRow | Problem {
  const holder = sharing.holders[index];
  const blended = sharing.blended?.index === index ? sharing.blended.solution : undefined;
  const found = blended ?? solutionAt(holder, (sharing.takesRich[index] ? sharing.rich : sharing.lean).rate);
  if (isProblem(found)) return found;
  const solution = holder === source ? found : withOwnLimits(found, source.item as Item);
  return { solution, note: blended ? RUNS_OUT : isDropped(solution) ? DROPPED : "" };
}

/** The limits that the search added to an item are not the user's. */
function withOwnLimits(solution: Solution, item: Item): Solution {
  const limitedBy = solution.limitedBy.filter((key) => solution.item[INPUT[key].field] === item[INPUT[key].field]);
  return { ...solution, item, limitedBy };
}

function isDropped({ regime, item }: Solution): boolean {
  if (regime !== "unbounded") return false;
  const uncapped = solve(item, "profit");
  return !isProblem(uncapped) && uncapped.regime !== "unbounded";
}
