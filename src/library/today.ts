import { solve } from "../analysis/solve";
import { finish } from "../analysis/steps";
import { type Gain, gainOf } from "../analysis/today/gain";
import { type Order, orderOf } from "../analysis/today/orders";
import {
  type CappedStock,
  MOST_CAPS,
  MOST_ITEMS_TIMES_CAPS,
  stockCapSteps,
  type StockCurve,
  stockCurveSteps,
} from "../analysis/today/stock-cap";
import { checkUnpricedItem } from "../model/check";
import type { Period } from "../model/period";
import type { Objective } from "../model/policy";
import { isProblem } from "../model/problem";
import { need, refuse } from "../model/problem-error";
import { NOTHING_KNOWN, type Today, TODAY_FIGURES, type TodayFields } from "../model/today";
import { arrayOf, checkCount, checkFields, numberOf, objectiveOf, periodOf, recordOf } from "./arguments";
import { type ItemInputs, itemOf, itemsOf } from "./items";

/** How an item stands and is ordered today, in units. */
export type TodayInputs = Partial<TodayFields<number>>;

const FIELDS = TODAY_FIGURES.map(({ field }) => field);

export function todayOf(inputs: unknown): Today {
  const record = need(recordOf(inputs, "today", "{ onHand, onOrder, currentOrder, currentReorderPoint }"));
  need(checkFields(record, "today", FIELDS));
  const today = { ...NOTHING_KNOWN };
  for (const field of FIELDS) if (record[field] !== undefined) today[field] = numberOf(record[field], `today.${field}`);
  return today;
}

/** Today's policy beside the best, and what changing is worth. `today` needs `currentOrder`. */
export function gain(item: ItemInputs, today: TodayInputs, objective: Objective = "roi"): Gain {
  const [checked, known, goal] = [itemOf(item), todayOf(today), objectiveOf(objective)];
  const result = gainOf(need(solve(checked, goal)), known, goal);
  return isProblem(result.current) ? refuse(`today: ${result.current.message}`) : result;
}

/** What the best policy says to order today. `today` needs `onHand`, and `period` is the item's, for the figures in days. */
export function order(
  item: Partial<ItemInputs> & Pick<ItemInputs, "demand" | "orderCost">,
  today: TodayInputs,
  objective: Objective = "roi",
  period: Period = "year",
): Order {
  const [checked, known] = [itemOf(item, checkUnpricedItem), todayOf(today)];
  const result = orderOf(need(solve(checked, objectiveOf(objective))), known, periodOf(period));
  if (isProblem(result.position)) refuse(`today: ${result.position.message}`);
  need(result.status);
  return result;
}

/** The most total profit with total average stock value within the cap. A bad item is a Problem in its own row. */
export function stockCap(items: readonly ItemInputs[], cap: number): CappedStock {
  return need(finish(stockCapSteps(itemsOf(items), numberOf(cap, "cap"))));
}

/** The totals under each cap; by default, under caps evenly spread up to what the profit policies hold. */
export function stockCurve(items: readonly ItemInputs[], caps?: readonly number[]): StockCurve {
  const sources = itemsOf(items);
  const chosen = caps === undefined ? undefined : arrayOf(caps, "caps", MOST_CAPS, numberOf);
  checkCount(sources.length * (chosen?.length ?? 1), "items times caps", MOST_ITEMS_TIMES_CAPS);
  return need(finish(stockCurveSteps(sources, chosen)));
}
