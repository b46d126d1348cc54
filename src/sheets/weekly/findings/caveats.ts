import { counted } from "../../../cells/wording";
import type { Figures } from "../figures";
import { difference, sumOf, where } from "../ledger";
import { compare, countedItems, isSame, MEASURE } from "../measures";
import { agree, amountText, capitalised } from "../wording";
import { LARGE_PART } from "./large-part";

const WORTH_TELLING = 1e-3;

/** Why the proposal lies below the curve, if it does. The curve is concave, so a chord never overstates it. */
export function betterUseOf({ curve, proposed, period }: Figures): string {
  const profit = sumOf(proposed.profit).value;
  const stock = sumOf(proposed.average_stock_value, proposed.profit).value;
  const next = curve.findIndex((point) => point.stock > stock);
  if (next === 0) return "";
  const [low, high] = next < 0 ? [curve.at(-1), curve.at(-1)] : [curve[next - 1], curve[next]];
  if (!low || !high) return "";
  const along = low === high ? 0 : (stock - low.stock) / (high.stock - low.stock);
  const more = low.profit + along * (high.profit - low.profit) - profit;
  if (!(more > WORTH_TELLING * Math.abs(profit))) return "";
  return `The proposal lies below the line because its goal is not the most profit: the profit goal with a cap of ${amountText(stock)} would earn about ${amountText(more)} more a ${period} from the same stock.`;
}

/** What would look like a mistake in the comparison with today unless it were said. */
export function caveatsOf(figures: Figures): string[] {
  const { counts, rows, proposed, today } = figures;
  const gain = difference(proposed.profit, today.profit);
  const doubtful = sumOf(
    gain,
    where(rows.length, (index) => rows[index].doubt !== ""),
  );
  const { breakingLimits, bestTriggers, lossMakers } = counts;
  return [
    notCompared(figures),
    Math.abs(doubtful.value) > LARGE_PART * Math.abs(sumOf(gain).value) &&
      `Of the change in profit, ${amountText(doubtful.value)} comes from ${counted(doubtful.items, "item")} with a doubt about ${agree(doubtful.items, "its", "their")} data.`,
    breakingLimits > 0 &&
      `Today's policy breaks a limit, such as the minimum fill rate, for ${counted(breakingLimits, "item")}: keeping to it can cost profit, ROI and stock.`,
    breakingLimits === 0 &&
      isRoiLower(figures) &&
      "A total ROI can fall though every item's rises: the items weigh differently in the two totals.",
    bestTriggers > 0 &&
      `Today's reorder point is not known for ${counted(bestTriggers, "item")}, so the best one for today's quantity is assumed.`,
    lossMakers > 0 &&
      `${counted(lossMakers, "item")} ${agree(lossMakers, "loses money however it is", "lose money however they are")} ordered.`,
  ].filter((line) => line !== false);
}

/** What ties the comparison's profit to the whole plan's. */
function notCompared(figures: Figures): string | false {
  const whole = sumOf(figures.proposed.profit);
  const { value: after, items } = sumOf(figures.proposed.profit, figures.today.profit);
  const others = whole.items - items;
  return (
    items > 0 &&
    others > 0 &&
    `The other ${amountText(whole.value - after)} of the plan's profit of ${amountText(whole.value)} is from ${counted(others, "item")} with no policy today.`
  );
}

function isRoiLower(figures: Figures): boolean {
  if (figures.rivals.roi !== figures.proposed) return false;
  const { before, after } = compare(figures, MEASURE.roi);
  return after < before && !isSame(before, after);
}

/** What the list lacks, and what it would add to the plan. */
export function gapsOf(figures: Figures): string[] {
  const { planned, proposed, today, rows, counts, history, given } = figures;
  const gap = (known: number, lacks: string, gives: string): string | false => {
    if (known >= planned) return false;
    const some = known === 0 ? "" : ` for ${counted(planned - known, "more item")}`;
    return `${capitalised(lacks)}${some} would give ${gives}.`;
  };
  const withCount = countedItems(figures);
  const isSupplied = rows.some(({ supplier }) => supplier !== "");
  return [
    gap(sumOf(proposed.average_stock_value).items, "a unit cost", "the value of stock and of orders"),
    gap(
      sumOf(proposed.revenue).items,
      history ? "a price in the list, not the history," : "a price",
      "profit, ROI and the curve of profit against stock",
    ),
    gap(
      sumOf(today.lot_size).items,
      counts.triggersOnly > 0 ? "today's order quantity" : "today's order quantity and reorder point",
      "the gain over today and the cash freed",
    ),
    gap(withCount, "a count of stock on hand", "today's orders and the excess stock"),
    !given.has("lead_time") && "A lead time would give the reorder points; without one, deliveries count as instant.",
    withCount > 0 && !given.has("on_order") && "A column of stock on order would keep you from ordering it twice.",
    withCount > 0 && !isSupplied && "A supplier column would group the orders by supplier.",
    !history &&
      `A sales history would ${counts.steady > 0 ? "size safety stock, and " : ""}test the plan on your own sales.`,
  ].filter((line) => line !== false);
}
