import { buildHistorySteps } from "../analysis/history/build-history";
import { dayOf } from "../analysis/history/days";
import { DEFAULT_DEMAND_OPTIONS, type DemandEstimate, estimateDemand } from "../analysis/history/demand";
import { type History, type ItemName, joinSentences } from "../analysis/history/history";
import { HISTORY_LIMITS, Ledger } from "../analysis/history/ledger";
import type { Replayed } from "../analysis/history/replay";
import { replayPolicies } from "../analysis/history/replay-policies";
import { type Solution, solve } from "../analysis/solve";
import { finish } from "../analysis/steps";
import { isOpen } from "../cells/history/date-order";
import { dateOfCell } from "../cells/text/date-text";
import { remember } from "../cells/remember";
import { checkUnpricedItem, LARGEST_INPUT } from "../model/check";
import { type Period, PERIODS_PER_YEAR } from "../model/period";
import type { Objective } from "../model/policy";
import { invalid, isProblem, type Problem } from "../model/problem";
import { need, refuse } from "../model/problem-error";
import { arrayOf, checkFields, MOST_ITEMS, numberOf, objectiveOf, periodOf, recordOf } from "./arguments";
import { type ItemInputs, readItem } from "./items";
import { type TodayInputs, todayOf } from "./today";

export interface Sale {
  item: string | number;
  /** A Date (its day in UTC), text such as "2025-01-31", or a spreadsheet's serial number. */
  date: Date | string | number;
  /** Negative for a return. */
  quantity: number;
}

export interface DemandSettings {
  /** Gives a row for each of these, in order, in place of one for each item of the sales. */
  items?: readonly (string | number)[];
  /** The period of the result, and of the two times below. A year by default. */
  period?: Period;
  /** How far back to look; a year by default. */
  window?: number;
  /** The span over which the deviation should be right; four weeks by default. */
  leadTime?: number;
}

export interface DemandRow extends DemandEstimate {
  item: string | number;
}

/** Each item's demand and its deviation. An item with a bad sale, or none, is a Problem in its own row. */
export function demand(sales: readonly Sale[], settings: DemandSettings = {}): (DemandRow | Problem)[] {
  const given = need(recordOf(settings, "settings", "{ period, window, leadTime, items }"));
  need(checkFields(given, "settings", ["items", "period", "window", "leadTime"]));
  const period = periodOf(given.period ?? "year");
  const yearsOf = (field: "window" | "leadTime"): number => {
    if (given[field] === undefined) return DEFAULT_DEMAND_OPTIONS[field];
    const time = numberOf(given[field], `settings.${field}`);
    return time > 0 ? time / PERIODS_PER_YEAR[period] : refuse(`settings.${field} must be above 0, or be left out.`);
  };
  const options = { period, window: yearsOf("window"), leadTime: yearsOf("leadTime") };
  const history = historyOf(sales);
  const names = given.items === undefined ? history.names : arrayOf(given.items, "settings.items", MOST_ITEMS, nameOf);
  return names.map((item) => {
    const estimate = estimateDemand(history, item, options);
    if (isProblem(estimate)) return estimate;
    return { item, ...estimate, note: joinSentences(estimate.note, ...history.doubts) };
  });
}

export interface NamedItem {
  /** As the sales have it. */
  name: string | number;
  item: Partial<ItemInputs> & Pick<ItemInputs, "demand" | "orderCost">;
  today?: TodayInputs;
}

export interface ReplayRow {
  name: string | number;
  /** The best policy, with what it promises. */
  solution: Solution;
  replayed: Replayed;
  /** Undefined without `today.currentOrder`. */
  current: Replayed | Problem | undefined;
  note: string;
}

/** Each item's best policy, and today's, run through its sales. `period` is the one that the items are in. */
export function replay(
  items: readonly NamedItem[],
  sales: readonly Sale[],
  objective: Objective = "roi",
  period: Period = "year",
): (ReplayRow | Problem)[] {
  const shared = { objective: objectiveOf(objective), period: periodOf(period) };
  const history = historyOf(sales);
  return arrayOf(items, "items", MOST_ITEMS, (entry, at): ReplayRow | Problem => {
    const record = need(recordOf(entry, at, "{ name, item, today }"));
    need(checkFields(record, at, ["name", "item", "today"]));
    const name = nameOf(record.name, `${at}.name`);
    const item = readItem(record.item, `${at}.item`, checkUnpricedItem);
    const solution = isProblem(item) ? item : solve(item, shared.objective);
    if (isProblem(solution)) return solution;
    const policies = { ...shared, item: solution.item, proposed: solution, today: todayOf(record.today ?? {}) };
    const { proposed, current, note } = replayPolicies(history, name, policies);
    if (isProblem(proposed)) return proposed;
    return { name, solution, replayed: proposed, current, note: joinSentences(note, ...history.doubts) };
  });
}

function nameOf(name: unknown, at: string): ItemName {
  if (Number.isFinite(name) || (typeof name === "string" && name.trim() !== "")) return name as ItemName;
  return refuse(`${at} is not an item's code. Give text or a number.`);
}

function historyOf(sales: unknown): History {
  const lines = arrayOf(sales, "sales", HISTORY_LIMITS.rows, (sale, at) =>
    need(recordOf(sale, at, "{ item, date, quantity }")),
  );
  if (lines.length === 0) refuse("sales is empty. Give at least one sale.");
  const ledger = new Ledger(lines.length);
  lines.forEach(({ item, date, quantity }, at) => {
    const index = ledger.itemNamed(nameOf(item, `sales[${at}].item`));
    need(ledger.checkItemCount());
    const day = dayIn(date);
    if (Number.isNaN(day))
      return ledger.spoil(index, () => invalid(`sales[${at}].date is not a clear date. Write it like "2025-01-31".`));
    ledger.cover(day);
    if (typeof quantity === "number" && Math.abs(quantity) <= LARGEST_INPUT) ledger.add(index, day, quantity);
    else ledger.spoil(index, () => invalid(`sales[${at}].quantity is not a number of units. Give a number.`));
  });
  return need(finish(buildHistorySteps(ledger)));
}

const readDate = remember((text) => ({ date: dateOfCell(text) }));

function dayIn(value: unknown): number {
  if (value instanceof Date) return dayOf(value.getUTCFullYear(), value.getUTCMonth() + 1, value.getUTCDate());
  const date =
    typeof value === "string" ? readDate(value).date : typeof value === "number" ? dateOfCell(value) : undefined;
  return date && date.number === undefined && !isOpen(date) ? date.days[0] : NaN;
}
