import type { ItemSource } from "../../../analysis/budget/fundings";
import { type Steps, stretch } from "../../../analysis/steps";
import { ReturnSearch } from "../../../analysis/today/return-search";
import type { Item } from "../../../model/item";
import type { Problem } from "../../../model/problem";
import type { CurvePoint, Figures } from "../figures";
import { knownIn, sumOf } from "../ledger";
import { MEASURE } from "../measures";

type Source = ItemSource<Item | Problem>;

/** Every point solves each item several times, so a long list would spend most of its time on one chart. */
const LONGEST_EXACT = 5000;
const SAMPLE_SIZE = 1500;
const POINTS = 11;
/** Any point on the curve will do, so the search need only come near the value of stock that it is asked for. */
const NEAR_ENOUGH = 0.04;

/** The most profit for each value of stock, among the items of the plan that have a price. */
export function* curveSteps(
  figures: Figures,
  sources: readonly Source[],
): Steps<Pick<Figures, "curve" | "isCurveEstimated">> {
  const priced = knownIn(figures.proposed.profit);
  const sample = priced.length > LONGEST_EXACT ? sampleOf(figures, sources) : [];
  const isCurveEstimated = sample.length > 0;
  const search = new ReturnSearch(isCurveEstimated ? sample : priced.map((index) => sources[index]), NEAR_ENOUGH);
  const curve = yield* pointsSteps(search, sumOf(figures.proposed.average_stock_value, figures.proposed.profit).value);
  return { curve: isCurveEstimated ? anchored(curve, figures) : curve, isCurveEstimated };
}

/** From well below the proposal up to the profit policies. The losses near the least stock would flatten the rest. */
function* pointsSteps(search: ReturnSearch, proposed: number): Steps<CurvePoint[]> {
  const most = (yield* stretch(search.passSteps(0), 0, 0)).total.stock;
  const least = (yield* stretch(search.leastSteps(), 0, 0)).total.stock;
  const first = least + (Math.min(proposed, most) - least) / 4;
  const points = new Map<number, CurvePoint>();
  for (let at = 0; at < POINTS; at++) {
    const cap = most - ((most - first) * at) / (POINTS - 1);
    const { lean } = yield* stretch(search.sidesSteps(cap), at / POINTS, (at + 1) / POINTS);
    if (!lean) break;
    const { stock, profit, spend, served, asked } = lean.total;
    const point = { stock, profit, roi: profit / spend, fillRate: served / asked, marginalReturn: lean.rate };
    if (!points.has(stock)) points.set(stock, point);
  }
  return [...points.values()].sort((a, b) => a.stock - b.stock);
}

/** An item is drawn with a chance in proportion to its stock, and stands for as much stock as any other draw. */
function sampleOf({ rivals }: Figures, sources: readonly Source[]): Source[] {
  const stock = rivals.profit.average_stock_value;
  const step = sumOf(stock).value / SAMPLE_SIZE;
  const sample: Source[] = [];
  let passed = 0;
  for (let index = 0, draws = 0; index < stock.length; index++) {
    passed += stock[index] || 0;
    const before = draws;
    // The golden ratio moves each draw within its step, so that a pattern in the list cannot line up with them.
    while ((draws + (((draws + 1) * 0.618034) % 1)) * step < passed) draws++;
    if (draws > before)
      sample.push({ item: scaled(sources[index].item as Item, ((draws - before) * step) / stock[index]) });
  }
  return sample;
}

/** Has the same policy in time, and `times` as much of every quantity and every sum of money. */
function scaled(item: Item, times: number): Item {
  const copy = { ...item };
  for (const field of ["demand", "demandDeviation", "orderCost", "minOrder", "maxOrder", "packSize"] as const)
    copy[field] *= times;
  return copy;
}

/** The top of the curve is the profit policies' total, which is known exactly. The sample only gives the fall from it. */
function anchored(curve: readonly CurvePoint[], figures: Figures): CurvePoint[] {
  const top = curve[curve.length - 1];
  const [profit, roi, fillRate] = [MEASURE.profit, MEASURE.roi, MEASURE.fillRate].map(
    (measure) => measure.total(figures.rivals.profit, figures).value,
  );
  return curve.map((point) => ({
    ...point,
    profit: point.profit + profit - top.profit,
    roi: point.roi + roi - top.roi,
    fillRate: Math.min(1, Math.max(0, point.fillRate + fillRate - top.fillRate)),
  }));
}
