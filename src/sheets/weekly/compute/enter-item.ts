import { replayRule } from "../../../analysis/history/replay";
import { OUTPUT, type OutputKey } from "../../../analysis/outputs";
import { type Solution, solve } from "../../../analysis/solve";
import { currentOf } from "../../../analysis/today/gain";
import { onHandOf, onOrderOf } from "../../../analysis/today/known";
import { orderOf } from "../../../analysis/today/orders";
import { policyDoubts } from "../../../cells/doubts/notes";
import type { ItemRow } from "../../../cells/item-table";
import { missingMargin } from "../../../model/check";
import { isUncertain, type Item } from "../../../model/item";
import { PERIODS_PER_YEAR } from "../../../model/period";
import { isProblem } from "../../../model/problem";
import type { Today } from "../../../model/today";
import { tally } from "../checks";
import { COMPARED_KEYS, type Figures, type PlanRow, PROPOSED_KEYS, RIVALS } from "../figures";
import { entryOf, type Ledger } from "../ledger";
import { sentences } from "../wording";
import { type Proposal, waitsForEver } from "./proposal";
import type { Sales } from "./sales";

export interface Planning {
  figures: Figures;
  proposal: Proposal;
  sales: Sales | undefined;
  /** What the items' weights are made from. */
  sizes: Ledger<"demand" | "price">;
}

/** Works out all that the plan says of the next item, so that no solution need be kept. */
export function enterItem(planning: Planning, source: ItemRow, sourceRow: number): void {
  const { figures, proposal, sales, sizes } = planning;
  const { name, item, today } = source;
  const index = figures.rows.length;
  const row = emptyRow(name, sourceRow, today.supplier);
  figures.rows.push(row);
  const policy = isProblem(item) ? item : proposal.policyOf(item, index);
  if (isProblem(policy)) {
    row.problem = policy;
    figures.leftOut++;
    if (!isProblem(item)) figures.salesLeftOut += item.demand * item.price || 0;
    enterUnsold(figures, index, today, sales?.unsoldCostOf(name));
    return tally(figures, row, []);
  }

  const { solution, advice } = policy;
  figures.planned++;
  Object.assign(row, { regime: solution.regime, restocked: solution.regime !== "unbounded", advice });
  if (isUncertain(solution.item)) figures.counts.uncertain++;
  if (isSteady(solution.item)) figures.counts.steady++;
  sizes.demand[index] = solution.item.demand;
  sizes.price[index] = solution.item.price || NaN;
  enter(figures.proposed, PROPOSED_KEYS, index, solution);
  enterRivals(planning, index, solution);
  const { current, complaint } = enterToday(planning, index, solution, today);
  enterStock(figures, index, solution, today);
  if (sales) enterReplay(figures, sales, index, solution, current);

  const doubts = [source.ownNote, sales?.noteOn(name) ?? "", policyDoubts(solution, figures.period)];
  row.doubt = sentences(...doubts);
  if (isProblem(row.status)) row.todayNote = sentences(row.todayNote, row.status.message);
  tally(figures, row, [...doubts, complaint, isProblem(row.status) ? row.status.message : ""]);
}

function isSteady(item: Item): boolean {
  return !isUncertain(item) || (item.demandDeviation === 0 && item.leadTimeDeviation === 0);
}

function emptyRow(name: PlanRow["name"], sourceRow: number, supplier: string): PlanRow {
  const notes = { doubt: "", advice: "", todayNote: "", orderNote: "" };
  return {
    name,
    sourceRow,
    supplier,
    problem: undefined,
    regime: "",
    restocked: false,
    abc: "",
    status: undefined,
    ...notes,
  };
}

function enter<Key extends OutputKey>(
  ledger: Ledger<Key>,
  keys: readonly Key[],
  index: number,
  policy: Solution,
): void {
  for (const key of keys) ledger[key][index] = entryOf(OUTPUT[key].of(policy));
}

function enterRivals({ figures, proposal }: Planning, index: number, proposed: Solution): void {
  if (missingMargin(proposed.item)) return;
  for (const goal of RIVALS) {
    const rival = goal === proposal.solves ? proposed : solve(proposed.item, goal);
    if (isProblem(rival)) continue;
    if (goal === "roi" && rival.roi < 0) figures.counts.lossMakers++;
    if (rival !== proposed && !waitsForEver(rival)) enter(figures.rivals[goal], COMPARED_KEYS, index, rival);
  }
}

function enterToday(
  { figures, proposal }: Planning,
  index: number,
  { item }: Solution,
  today: Today,
): { current?: Solution; complaint: string } {
  const { counts } = figures;
  if (!today.currentOrder) {
    if (today.currentReorderPoint || today.currentSafetyStock) counts.triggersOnly++;
    return { complaint: "" };
  }
  const { current, currentReorderPoint, trigger, brokenLimits, note } = currentOf(item, today, proposal.objective);
  figures.rows[index].todayNote = note;
  if (isProblem(current)) return { complaint: note };
  if (waitsForEver(current)) return { complaint: "" };
  enter(figures.today, COMPARED_KEYS, index, current);
  figures.today.reorder_position[index] = entryOf(currentReorderPoint);
  if (trigger === "best") counts.bestTriggers++;
  if (brokenLimits.some((key) => key !== "review_interval")) counts.breakingLimits++;
  return { current, complaint: "" };
}

function enterStock({ stock, rows, period }: Figures, index: number, solution: Solution, today: Today): void {
  const row = rows[index];
  const unitCost = solution.item.unitCost || NaN;
  stock.unitCost[index] = unitCost;
  if (today.onHand === undefined) return;
  const order = orderOf(solution, today, period);
  if (isProblem(order.position)) {
    row.status = order.position;
    return;
  }
  enterCount(stock, index, today);
  stock.countedValue[index] = Math.max(0, stock.onHand[index]) * unitCost;
  stock.daysOfCover[index] = entryOf(order.daysOfCover);
  stock.leadDays[index] = (solution.item.leadTime * PERIODS_PER_YEAR.day) / PERIODS_PER_YEAR[period];
  if (!row.restocked) {
    // What is left of an item that is given up sells off, and nothing is ever due.
    row.status = "ok";
    stock.orderValue[index] = stock.excessValue[index] = 0 * unitCost;
    return;
  }
  row.status = order.status;
  row.orderNote = isProblem(order.orderValue) ? order.note.replace(order.orderValue.message, "").trim() : order.note;
  for (const key of ["orderQuantity", "orderValue", "daysToOrder", "excessValue"] as const)
    stock[key][index] = entryOf(order[key]);
}

function enterCount(stock: Figures["stock"], index: number, today: Today): void {
  stock.onHand[index] = entryOf(onHandOf(today));
  stock.onOrder[index] = entryOf(onOrderOf(today));
}

/** An item that does not sell has no policy, but its stock is cash all the same. */
function enterUnsold({ stock }: Figures, index: number, today: Today, unitCost: number | undefined): void {
  if (!unitCost) return;
  enterCount(stock, index, today);
  const value = (stock.onHand[index] + stock.onOrder[index]) * unitCost;
  if (value > 0) stock.unsoldValue[index] = value;
}

function enterReplay(figures: Figures, sales: Sales, index: number, proposed: Solution, current?: Solution): void {
  const { history, rows, period, stock } = figures;
  if (!history) return;
  const sides = [
    [proposed, figures.proposed, history.replay.fillRate, history.replay.stockValue],
    [current, figures.today, history.replay.todayFillRate, history.replay.todayStockValue],
  ] as const;
  for (const [policy, ledger, fillRate, stockValue] of sides) {
    if (!policy || policy.regime === "unbounded") continue;
    const rule = { lotSize: ledger.lot_size[index], reorderPosition: ledger.reorder_position[index] };
    const replayed = replayRule(sales.history, rows[index].name, policy.item, period, rule);
    if (isProblem(replayed)) continue;
    fillRate[index] = replayed.fillRate;
    stockValue[index] = replayed.averageStock * stock.unitCost[index];
    if (policy === proposed) history.replayNotes[index] = replayed.note;
  }
}
