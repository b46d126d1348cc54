import { counted } from "../../../cells/wording";
import { causesOf, toldOnce } from "../checks";
import type { Figures } from "../figures";
import { sumOf } from "../ledger";
import { compare, comparePromise, countedItems, gainFromSales, isDue, MEASURE } from "../measures";
import { agree, amountText, inPlainWords, percentText, shareOf, shortened } from "../wording";
import { LARGE_PART } from "./large-part";

const LOW_FILL_RATE = 0.9;
/** A replay that falls short of the promise by more than this is a finding, not noise. */
const BROKEN_PROMISE = 0.05;
/** The share of all sales that an accountant would not let pass. */
const MATERIAL = 0.01;

/** What must be read before any figure. A plan with one of these is no success. */
export function alertsOf(figures: Figures): string[] {
  const causes = [mostUnsold, countedTwice, unlikelyToday, emptyShelves, brokenPromise, noCushion]
    .map((it) => it(figures))
    .filter(Boolean);
  return [
    ...(figures.history?.misreadings.map(inPlainWords) ?? []),
    mostLeftOut(figures),
    // The commonest doubt is often another side of one of those.
    ...(causes.length > 0 ? causes : commonDoubt(figures)),
    ...blankCounts(figures),
  ].filter(Boolean);
}

/** A count that was left for later looks just like an empty shelf. */
function blankCounts({ rows, isCountBlank }: Figures): string[] {
  if (!isCountBlank) return [];
  let [due, blank, first] = [0, 0, 0];
  rows.forEach(({ status }, index) => {
    if (!isDue(status)) return;
    due++;
    if (isCountBlank(index) && blank++ === 0) first = index;
  });
  if (blank <= LARGE_PART * due) return [];
  return [
    `The stock count is blank for ${shareOf(blank, due)} to order, such as ${shortened(rows[first].name)}, and is taken as none in stock. Fill in the counts, with 0 for none.`,
  ];
}

/** What looks wrong in most items, such as a rate in the wrong period, is wrong in the totals too. */
function commonDoubt(figures: Figures): string[] {
  const [cause] = causesOf(figures, "doubt");
  if (!cause || cause.count <= figures.planned / 2) return [];
  return [`The same doubt touches most of the plan: ${toldOnce(cause)}`];
}

function mostLeftOut(figures: Figures): string {
  const { rows, leftOut } = figures;
  if (leftOut <= rows.length / 2) return salesLeftOut(figures);
  const [{ count, text }] = causesOf(figures, "left out");
  return `Most of the list is not in this plan: ${shareOf(leftOut, rows.length)} are left out. The cause for ${count === leftOut ? "all" : count.toLocaleString("en")} of them: ${text}`;
}

function salesLeftOut({ salesLeftOut: sales, weights, period }: Figures): string {
  if (weights.basis !== "sales value") return "";
  const share = sales / (sales + sumOf(weights.column).value);
  if (!(share > LARGE_PART)) return "";
  return `The plan leaves out sales of ${amountText(sales)} a ${period}, ${percentText(share)} of those known. Those items get no orders, and are in no total.`;
}

function mostUnsold({ history, rows }: Figures): string {
  if (!history || history.unsold <= rows.length / 2) return "";
  return `The history has no sales for ${shareOf(history.unsold, rows.length)}. Check that it names items by the same codes as the list.`;
}

function countedTwice({ history, rows, weights }: Figures): string {
  if (!history || history.repeats.length === 0) return "";
  const size = (index: number): number => weights.column[index] || 0;
  const share = history.repeats.reduce((sum, index) => sum + size(index), 0) / sumOf(weights.column).value;
  if (!(share > MATERIAL)) return "";
  const largest = history.repeats.reduce((most, index) => (size(index) > size(most) ? index : most));
  return `The list repeats item codes in ${counted(history.repeats.length, "row")}, such as ${shortened(rows[largest].name)}. Each is given all its code's sales, so ${percentText(share)} of the plan's ${weights.basis} is counted again. Give each item one row.`;
}

/** Demand comes from sales that were made, so policies that would miss much of it are probably not the ones in use. */
function unlikelyToday(figures: Figures): string {
  const { before } = compare(figures, MEASURE.fillRate);
  if (!(before < LOW_FILL_RATE)) return "";
  const { gain, fromSales } = gainFromSales(figures);
  if (!(gain > 0 && fromSales > gain / 2)) return "";
  const demand = figures.history ? "the sales that you really made" : "demand";
  return `Do not quote the gain yet: it rests on today's policies serving only ${percentText(before)} of ${demand}. If you do not run out that often, check today's order quantities, reorder points and lead times.`;
}

function emptyShelves(figures: Figures): string {
  const { value } = MEASURE.fillRate.total(figures.proposed, figures);
  if (!(value < LOW_FILL_RATE) || figures.given.has("min_fill_rate") || figures.given.has("min_service_level"))
    return "";
  const cause = figures.capReturn === undefined ? "nothing tells it to do better" : "the cap leaves too little stock";
  return `This plan serves only ${percentText(value)} of demand from the shelf, because ${cause}. Set a minimum fill rate, such as 95%.`;
}

function brokenPromise(figures: Figures): string {
  const { before, after } = comparePromise(figures);
  if (!(before - after > BROKEN_PROMISE)) return "";
  return `Replayed on past sales, the plan serves ${percentText(after)} of demand, not the ${percentText(before)} that it promises. Look at the items that fall short before you rely on it.`;
}

/** Without a lead time or a deviation, stock that is really needed would be reported as cash to be freed. */
function noCushion(figures: Figures): string {
  const { counts, planned, given, today } = figures;
  if (countedItems(figures) === 0 && sumOf(today.lot_size).items === 0) return "";
  if (!given.has("lead_time"))
    return "No lead time is given, so deliveries count as instant: orders would be placed too late, and stock that you need counts as spare. Give a lead time.";
  if (counts.steady <= planned / 2) return "";
  return `Demand counts as perfectly steady for ${shareOf(counts.steady, planned)}, so the plan holds no safety stock against swings in ${agree(counts.steady, "its", "their")} sales, and overstates how much stock is spare. Add a sales history or a demand deviation before you cut stock.`;
}
