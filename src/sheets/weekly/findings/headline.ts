import type { Figures } from "../figures";
import { added, isKnown, sumOf } from "../ledger";
import { compare, type Comparison, gainFromSales, isForMostProfit, isSame, MEASURE } from "../measures";
import { amountText, percentText, sentences, shareOf } from "../wording";
import { LARGE_PART } from "./large-part";

const MOST_OF_IT = 0.8;

/** What the plan comes to, in a few sentences. */
export function headlineOf(figures: Figures): string[] {
  return [
    againstToday(figures) || onItsOwn(figures),
    lessInHand(figures),
    moreSales(figures),
    capEffect(figures),
    overBudget(figures),
    otherGoal(figures),
  ].filter(Boolean);
}

function againstToday(figures: Figures): string {
  const profit = compare(figures, MEASURE.profit);
  const cost = compare(figures, MEASURE.runningCost);
  const stock = compare(figures, MEASURE.stockValue);
  const fill = compare(figures, MEASURE.fillRate);
  if (!isKnown(cost.before)) return "";
  const per = `a ${figures.period}`;
  const isPriced = isKnown(profit.before);
  const { items } = isPriced ? profit : cost;
  const money = isPriced
    ? `earns ${moreOrLess(profit)} profit ${per}`
    : `spends ${moreOrLess(cost)} ${per} on ordering and holding`;
  const cash = isKnown(stock.before) && stock.items === items ? ` and ${cashText(stock)}` : "";
  const scope = items < figures.rows.length ? ` for ${shareOf(items, figures.rows.length)}` : "";
  const [from, to] = [fill.before, fill.after].map(percentText);
  return sentences(
    `Against today's policies${scope}, this plan ${money}${cash}.`,
    isKnown(fill.before) && `The fill rate ${from === to ? `stays at ${to}` : `goes from ${from} to ${to}`}.`,
  );
}

function cashText({ before, after }: Comparison): string {
  if (isSame(before, after)) return "holds the same stock";
  return after < before
    ? `frees ${amountText(before - after)} of cash from stock`
    : `ties up ${amountText(after - before)} more cash in stock`;
}

/** Cash cannot be freed from stock that today's policies would hold on average, but that is not there. */
function lessInHand(figures: Figures): string {
  const { today, proposed, stock } = figures;
  const { before, after, items } = compare(figures, MEASURE.stockValue);
  const inHand = sumOf(stock.countedValue, added(today.average_stock_value, proposed.average_stock_value));
  if (inHand.items < items || !(before > after && inHand.value - after < MOST_OF_IT * (before - after))) return "";
  return inHand.value > after
    ? `Stock on hand is below today's average, so only ${amountText(inHand.value - after)} of that cash is there to free now.`
    : "Stock on hand is already below the plan's average, so none of that cash is there to free now.";
}

function moreOrLess({ before, after }: Pick<Comparison, "before" | "after">): string {
  return isSame(before, after)
    ? "the same"
    : `${amountText(Math.abs(after - before))} ${after > before ? "more" : "less"}`;
}

/** A saving can be budgeted for. Sales that are won back are only as sure as today's fill rate. */
function moreSales(figures: Figures): string {
  const { gain, fromSales, goodwill } = gainFromSales(figures);
  if (!(gain > 0 && fromSales > 0 && fromSales + goodwill > LARGE_PART * gain)) return "";
  const notional = goodwill > 0 ? `, and ${amountText(goodwill)} of goodwill that no ledger will show` : "";
  const [part, less] = fromSales + goodwill <= gain ? ["Part", ""] : ["All", ", before higher costs"];
  return `${part} of the gain comes from sales that are missed today: ${amountText(fromSales)} of margin${notional}${less}.`;
}

function onItsOwn(figures: Figures): string {
  const [profit, cost, fill] = [MEASURE.profit, MEASURE.runningCost, MEASURE.fillRate].map((measure) =>
    measure.total(figures.proposed, figures),
  );
  const per = `a ${figures.period}`;
  const money =
    profit.items > 0
      ? `${profit.value < 0 ? "loses" : "earns"} ${amountText(Math.abs(profit.value))} ${per} on ${shareOf(profit.items, figures.rows.length)}`
      : `spends ${amountText(cost.value)} ${per} on ordering and holding ${shareOf(cost.items, figures.rows.length)}`;
  return `This plan ${money}, and serves ${percentText(fill.value)} of demand from the shelf.`;
}

function capEffect({ settings: { stockCap }, capReturn, period }: Figures): string {
  if (stockCap === 0) return "";
  const cap = `the cap of ${amountText(stockCap)}`;
  if (capReturn === undefined) return `The plan's stock is within ${cap}.`;
  return `The plan earns the most that ${cap} on stock allows; a little more stock would return ${percentText(capReturn)} a ${period}.`;
}

function overBudget({ budget, proposed, period }: Figures): string {
  if (!budget) return "";
  const { value: spend } = sumOf(proposed.spend, proposed.profit);
  const limit = `the budget of ${amountText(budget.use.budget)}`;
  return spend <= budget.use.budget
    ? `The plan spends ${amountText(spend)} a ${period}, within ${limit}.`
    : `The plan spends ${amountText(spend)} a ${period}, and does not keep to ${limit}, which could earn ${amountText(budget.use.profit)} at most.`;
}

/** The goal that was not chosen, so that the trade between profit and ROI is never out of sight. */
function otherGoal(figures: Figures): string {
  const isForProfit = isForMostProfit(figures);
  const rival = figures.rivals[isForProfit ? "roi" : "profit"];
  const among = added(rival.profit, figures.proposed.profit);
  const [profit, stock] = [MEASURE.profit, MEASURE.stockValue].map((measure) => {
    const [before, after] = [figures.proposed, rival].map((it) => measure.total(it, figures, among).value);
    return { before, after };
  });
  if (!isKnown(profit.after) || isSame(profit.before, profit.after)) return "";
  const goal = isForProfit ? "the best ROI" : `the most profit${figures.capReturn === undefined ? "" : " with no cap"}`;
  return `Ordering for ${goal} would earn ${moreOrLess(profit)} a ${figures.period} than this plan, and hold ${moreOrLess(stock)} stock.`;
}
