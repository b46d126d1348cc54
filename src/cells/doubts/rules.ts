import type { Solution } from "../../analysis/solve";
import { quoteNumber } from "../../model/check";
import { INPUT, type InputKey, INPUTS } from "../../model/inputs";
import { type Item, totalHoldingCost } from "../../model/item";
import { isProblem } from "../../model/problem";
import { isBlank } from "../cell";
import { FIXES } from "../fixes";
import type { LeftOut } from "../item-table";
import { toMap } from "../meaning/defaults/mapping-rows";
import { isInput } from "../meaning/figures";
import { mayBeMoney, rankAs } from "../meaning/labels/other-roles";
import type { Meanings } from "../meaning/meanings";
import { columnFor, IGNORED, type Question } from "../reading";
import type { Feed, Feeds } from "../values/feeds";
import type { Items } from "../values/items";
import { counted, listOf, quoteText } from "../wording";

/*
 * The table of doubts. No list of spellings can stop every misreading, so what was read is checked for sense, in
 * yearly terms. A doubt changes no figure: it says what looks wrong and how to mend it.
 */

type Doubt = string | false | undefined;

/** What is known of an item beside its inputs. */
export interface ItemFacts {
  perYear: number;
  isRepeated: boolean;
  currentOrder: number;
  /** The columns that have a default, which their blanks do not take. */
  displacing: readonly Feed[];
}

/** So many items show what is typical of a column. */
const MOST_SAMPLED = 1000;

const percent = (share: number): string => `${quoteNumber(100 * share, 3)}%`;
const years = (time: number): string => counted(quoteNumber(time, 3), "year");
const isNear = (first: number, second: number): boolean => first > 0 && Math.abs(first - second) <= 0.005 * first;
const isGiven = ({ all }: Feeds, key: InputKey): boolean => all[INPUTS.indexOf(INPUT[key])].from !== "absent";

/** About the labels, so they hold for every row. */
export const LABEL_RULES: readonly ((meanings: Meanings, feeds: Feeds) => Doubt | Doubt[])[] = [
  (meanings, feeds) => {
    const matters = ({ blocks, candidates, about, isAboutStock }: Question): boolean =>
      !blocks &&
      !isAboutStock &&
      ((candidates.length === 0 && about !== "rivals") ||
        candidates.some(({ key }) => isInput(key) && !(meanings.hasDemand && key === "demand")));
    return [...meanings.questions, ...feeds.questions].filter(matters).map(({ text }) => text);
  },
  ({ suggested, hasDemand }) =>
    suggested
      .filter(([label]) => !(hasDemand && label.startsWith("demand_deviation")))
      .map(
        ([label, column]) => `${quoteText(column)} is not used. To use it, ${FIXES.map(`"${label}"`, `"${column}"`)}.`,
      ),
  ({ columns }) =>
    columns
      .filter(
        ({ label, meaning, isMapped }) => meaning.role === "ignored" && !isMapped && rankAs("unusedLimit", label) > 0,
      )
      .map(
        (it) =>
          `${quoteText(it.label)} looks like a limit, and is not used. Give it in units as min_order or max_order, or ${toMap(IGNORED, it)}.`,
      ),
  ({ unmatched, shape }) =>
    unmatched
      // A block of assumptions may name its own item or supplier.
      .filter(({ meaning: { role }, setting }) =>
        role === "name" ? !shape.isTurned && (shape.nameAt < 0 || setting.label === "item") : role !== "supplier",
      )
      .map(
        ({ setting, text }) =>
          `In defaults, "${setting.label}" names ${quoteText(text)}, but no column has that label. Correct it.`,
      ),
  (_, feeds) =>
    !isGiven(feeds, "backorder_fraction") &&
    (isGiven(feeds, "backorder_fixed_cost") || isGiven(feeds, "backorder_time_cost")) &&
    "No label was found for backorder_fraction, so nobody waits and the backorder costs are unused.",
  ({ columns }) => {
    const demand = columns[columnFor(columns, "demand")];
    const isBare = demand && !demand.isMapped && /^forecasted.(?:qty|quantity)$/i.test(demand.label);
    return (
      isBare &&
      columnFor(columns, "on_hand") >= 0 &&
      `${quoteText(demand.label)} is read as demand, but in a stock export it is the stock after open orders. If so, ${toMap(IGNORED, demand)}.`
    );
  },
  (_, { all: [{ conversions }] }) => {
    const { column, meaning } = conversions.length > 1 ? conversions[0] : {};
    if (!column || !meaning || column.isMapped || !mayBeMoney(column.label)) return;
    const reference = `${column.reference} to ${conversions[conversions.length - 1].column.reference}`;
    return `${quoteText(column.label)} and the like are read as units, but may be money. If they are units, ${toMap(meaning, { reference })}.`;
  },
];

/** About the values of whole columns and the rows that were left out. They hold for every row too. */
export const RANGE_RULES: readonly ((
  items: Items,
  leftOut: readonly LeftOut[],
  facts: ItemFacts,
) => Doubt | Doubt[])[] = [
  (_, leftOut) => {
    if (leftOut.length === 0) return;
    const names = (...reasons: LeftOut["reason"][]): string => {
      const rows = leftOut.filter(({ reason, isDoubtful }) => isDoubtful && reasons.includes(reason));
      const more = rows.length > 3 ? [`${rows.length - 3} more`] : [];
      return listOf([...rows.slice(0, 3).map(({ name }) => quoteText(name)), ...more]);
    };
    const [totals, headings, tables] = [names("total", "statistic"), names("heading"), names("another table")];
    return [
      totals &&
        `Left out as a total or summary of other rows: ${totals}. If it is an item, read it in a range of its own.`,
      headings && `Left out as a heading: ${headings}. If it is an item, enter its figures.`,
      tables && `The rows from ${tables} on were left out as another table. Select the list alone.`,
    ];
  },
  (items, _, { displacing }) =>
    displacing.map(({ figure, fallback, conversions }) => {
      const { field } = INPUT[figure.key as InputKey];
      const first = items.names.slice(0, MOST_SAMPLED).map((_, index) => items.peekAt(index));
      const values = first.flatMap((item) => (isProblem(item) || item[field] === 0 ? [] : [item[field]]));
      const ratio = values.sort((a, b) => a - b)[values.length >> 1] / (fallback as number);
      if (!(ratio >= 10 || ratio <= 0.1)) return undefined;
      const size = ratio > 1 ? `${quoteNumber(ratio, 2)} times` : `${percent(ratio)} of`;
      return `${conversions[0].name} is typically ${size} the default that it displaces. If the column is something else, ${toMap(IGNORED, conversions[0].column)}.`;
    }),
  ({ feeds, filled }) => {
    const { conversions } = feeds.all[0];
    if (conversions.length < 2 || filled.rows.length < 2) return;
    const isEmpty = (at: number): boolean => filled.rows.every((row) => isBlank(filled.grid[row][at]));
    const empty = conversions.filter(({ at }) => isEmpty(at)).map(({ column }) => column);
    return (
      empty.length > 0 &&
      `${counted(empty.length, "column")} of demand, from ${quoteText(empty[0].label)}, held nothing and counted as 0. For any still to come, ${toMap(IGNORED, empty[0], FIXES.mapEach)}.`
    );
  },
];

export const ITEM_RULES: readonly ((item: Item, facts: ItemFacts) => Doubt)[] = [
  (item, { perYear }) => {
    const share = (totalHoldingCost(item) * perYear) / item.unitCost;
    if (item.unitCost === 0 || (share >= 0.02 - 1e-12 && share <= 1 + 1e-12)) return;
    const fix =
      item.holdingCost === 0
        ? 'Check carrying_rate, and put its period in its label, as in "carrying_rate per year".'
        : share < 1
          ? "holding_cost is money per unit: if it is a share of the cost, label it carrying_rate."
          : "Check that holding_cost is for one unit, not a total or a percentage, and check its period.";
    return `The holding of a unit costs ${percent(share)} of its cost a year. ${fix}`;
  },
  ({ holdingCost, carryingRate, unitCost }) =>
    isNear(holdingCost, carryingRate * unitCost) &&
    "holding_cost equals carrying_rate × unit_cost, and the two are added. If that states one cost twice, remove one.",
  ({ unitCost, price }) =>
    price > 0 &&
    unitCost > 2 * price &&
    `unit_cost is ${quoteNumber(unitCost / price, 3)} times the price. Check that both are for one unit, in one currency.`,
  ({ unitCost, price }) =>
    unitCost > 0 &&
    price > 100 * unitCost &&
    `price is ${quoteNumber(price / unitCost, 3)} times the unit cost. Check that both are for one unit, in one currency.`,
  ({ orderCost, unitCost }, { currentOrder }) =>
    isNear(orderCost, currentOrder * unitCost) &&
    "order_cost equals the value of today's order. It should be the cost of placing one, without the goods.",
  ({ leadTime }, { perYear }) => leadTime > perYear && overAYear("lead_time", leadTime / perYear),
  ({ leadTimeDeviation }, { perYear }) =>
    leadTimeDeviation > perYear && overAYear("lead_time_deviation", leadTimeDeviation / perYear),
  ({ reviewInterval }, { perYear }) =>
    reviewInterval >= perYear && overAYear("review_interval", reviewInterval / perYear),
  ({ maxStockout }, { perYear }) => maxStockout > perYear && overAYear("max_stockout", maxStockout / perYear),
  ({ maxCover }, { perYear }) => maxCover > 10 * perYear && overAYear("max_cover", maxCover / perYear),
  (item, { displacing }) => {
    if (displacing.length === 0) return;
    const blank = displacing
      .map(({ figure }) => figure.key)
      .filter((key) => isInput(key) && item[INPUT[key].field] === 0);
    return (
      blank.length > 0 &&
      `${listOf(blank)} is blank or 0 here, and a default does not fill the blanks of a column. Enter it in this row.`
    );
  },
  (_, { isRepeated }) =>
    isRepeated && "Another row has the same name. Each is ordered on its own: add them up if they are one item.",
];

function overAYear(key: InputKey, time: number): string {
  return `${key} is ${years(time)}. If that is not meant, put its unit in its label, as in "${key} (days)".`;
}

/** About the policy that the inputs lead to. */
export const POLICY_RULES: readonly ((solution: Solution, perYear: number) => Doubt)[] = [
  ({ t }, perYear) => t > 2 * perYear && t < Infinity && longOrder(t / perYear),
  ({ psi }, perYear) => psi > perYear && psi < Infinity && longStockout(psi / perYear),
  ({ fillRate, regime, item }) =>
    fillRate < 0.8 &&
    regime !== "unbounded" &&
    item.minFillRate + item.minServiceLevel === 0 &&
    lowFill(100 * fillRate),
];

const longOrder = toATenth(
  (time) => `One order lasts ${years(time)}. Check the periods in the labels, or set a max_cover.`,
);
const longStockout = toATenth(
  (time) => `Each stock-out lasts ${years(time)}. Check the shortage costs, or set a max_stockout.`,
);
const lowFill = toATenth(
  (share) => `Only ${share}% of demand is served from the shelf. Set a min_fill_rate if customers expect more.`,
);

/** Most rows of a long list may share a doubt, and wording it takes longer than solving the row. */
function toATenth(word: (figure: number) => string): (figure: number) => string {
  const worded = new Array<string | undefined>(1000).fill(undefined);
  return (figure) => {
    const tenths = Math.round(10 * figure);
    return tenths < worded.length ? (worded[tenths] ??= word(tenths / 10)) : word(tenths / 10);
  };
}

/** The columns that have a default, which their blanks do not take. */
export function displacingFeeds({ all }: Feeds): Feed[] {
  return all.filter(
    ({ figure, from, fallback }) => from === "inputs" && isInput(figure.key) && !isProblem(fallback) && fallback > 0,
  );
}
