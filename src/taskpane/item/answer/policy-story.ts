import { OUTPUT } from "../../../analysis/outputs";
import type { Solution } from "../../../analysis/solve";
import { listOf } from "../../../cells/wording";
import { isUncertain, shortageFixedCost } from "../../../model/item";
import { nameOf } from "../form/plain-inputs";
import type { AnswerWords } from "./answer-words";
import type { GoalKind } from "./goal";
import { SAME } from "./trade";

/** What to do, in one sentence. */
export function headline(best: Solution, goal: GoalKind, words: AnswerWords): string {
  if (best.lotSize === 0 || (best.psi === Infinity && best.item.backorderFraction === 0))
    return "Do not restock: this item does best if you stop buying it.";
  if (best.psi === Infinity)
    return `No order size is best: ${goal === "roi" ? "ROI" : goal === "npv" ? "NPV" : "profit"} keeps rising the longer you stay out of stock.`;
  const rule = `Order ${words.lot(best)} when ${words.trigger(best)}`;
  if (isUncertain(best.item)) return `${rule}: about every ${words.interval(best.cycle)}.`;
  if (best.psi === 0 && best.item.leadTime > 0) return `${rule}. This keeps no safety stock.`;
  const order = `Order ${words.lot(best)} every ${words.interval(best.cycle)}`;
  if (best.psi === 0) return `${order}, and never run out.`;
  if (best.t === 0) return `${order} for customers who are waiting, and hold no stock.`;
  return `${order}, and be out of stock for ${words.days(best.psi)} before each delivery.`;
}

/** How the policy runs, a paragraph for each thing worth saying. */
export function policyStory(best: Solution, goal: GoalKind, words: AnswerWords): string[] {
  if (best.psi === Infinity || best.lotSize === 0) return [];
  const paragraphs = isUncertain(best.item)
    ? [safetyStory(best, words), reviewStory(best, words), limitsStory(best)]
    : [cycleStory(best, words), goal === "roi" && whyIndifferent(best), limitsStory(best), reorderStory(best, words)];
  return paragraphs.filter((text) => typeof text === "string");
}

function cycleStory({ t, psi, item, maxBackorder }: Solution, words: AnswerWords): string {
  if (psi === 0) return `Each delivery lasts ${words.duration(t)}, and the next arrives as the shelf empties.`;
  const lost = item.demand * psi * (1 - item.backorderFraction);
  const gap = [
    ...(maxBackorder > 0 ? [`customers wait for ${words.units(maxBackorder)}`] : []),
    ...(lost > 0 ? [`you lose the sale of ${words.units(lost)}`] : []),
  ];
  const stock = t > 0 ? `Stock lasts ${words.duration(t)}. ` : "";
  return `${stock}In the ${words.duration(psi)} without any, ${listOf(gap)}.`;
}

function safetyStory({ safetyStock, serviceLevel, fillRate, item }: Solution, words: AnswerWords): string {
  const cushion =
    safetyStock > 0
      ? `This keeps a safety stock of ${words.units(safetyStock)}, or ${words.days(safetyStock / item.demand)} of demand.`
      : "This keeps no safety stock: the shelf is expected to empty before the delivery.";
  return `${cushion} ${words.share(fillRate)} of demand is served from the shelf, and ${words.share(serviceLevel)} of deliveries arrive before it is empty.`;
}

function reviewStory({ item }: Solution, words: AnswerWords): string | undefined {
  if (item.reviewInterval === 0) return undefined;
  return `Check the stock every ${words.interval(item.reviewInterval)}. If one order would not lift it above the reorder point, order as many as will.`;
}

function whyIndifferent({ regime, psi, item, profit }: Solution): string | undefined {
  // Whoever has set a floor does not want a stock-out of any length.
  if (regime !== "indifferent" || item.minFillRate > 0) return undefined;
  const cause =
    item.backorderFraction === 0 && shortageFixedCost(item) === 0
      ? "Nobody waits and no goodwill is lost"
      : "A unit delivered late costs exactly as much as one from stock";
  const shown = psi === 0 ? " This is the policy without one." : "";
  const less = item.backorderFraction < 1 && profit > 0 ? ", but less profit the longer it lasts" : "";
  return `${cause}, so a stock-out of any length gives the same ROI${less}.${shown}`;
}

function limitsStory({ limitedBy }: Solution): string | undefined {
  return limitedBy.length === 0 ? undefined : `This is the best policy within your ${listOf(limitedBy.map(nameOf))}.`;
}

function reorderStory(best: Solution, words: AnswerWords): string | undefined {
  const { leadTime } = best.item;
  const point = OUTPUT.reorder_point.of(best);
  const position = OUTPUT.reorder_position.of(best);
  if (leadTime === 0 || typeof point !== "number" || typeof position !== "number") return undefined;
  const order = `With a lead time of ${words.days(leadTime)}, order`;
  if (position > point)
    return `${order} when stock plus orders on their way, less backorders, falls to ${words.units(position)}.`;
  if (point > SAME * best.lotSize) return `${order} when stock falls to ${words.units(point)}.`;
  if (best.psi - leadTime < SAME * best.cycle) return `${order} as stock runs out.`;
  const backlog = point < 0 ? `, when customers are waiting for ${words.units(-point)}` : "";
  return `${order} ${words.days(best.psi - leadTime)} after stock runs out${backlog}.`;
}
