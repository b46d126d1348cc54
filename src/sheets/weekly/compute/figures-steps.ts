import { describeSpan, indexOfItem } from "../../../analysis/history/history";
import { replaysPerStep } from "../../../analysis/history/replay";
import { ITEMS_PER_STEP, type Steps, stretch } from "../../../analysis/steps";

import type { ItemTable } from "../../../cells/item-table";
import { counted } from "../../../cells/wording";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { causesOf, toldOnce } from "../checks";
import {
  COMPARED_KEYS,
  type Figures,
  type HistoryFigures,
  type Policies,
  PROPOSED_KEYS,
  REPLAY_KEYS,
  STOCK_KEYS,
} from "../figures";
import { emptyLedger, emptyLedgerSteps, isKnown, sumOf } from "../ledger";
import type { Settings } from "../settings";
import { budgetSteps } from "./budget";
import { classifySteps, weightsOf } from "./classes";
import { curveSteps } from "./curve";
import { enterItem, type Planning } from "./enter-item";
import { type Proposal, proposalSteps } from "./proposal";
import { assumedIn, readingChecks, type ReadList } from "./reading-checks";
import type { Sales } from "./sales";

/** An item is solved several times over, so a step takes fewer of them. */
const ENTRIES_PER_STEP = ITEMS_PER_STEP / 5;

const NO_PRICES = invalid(
  "A budget goes to the items that earn most, so it needs prices and unit costs. Give them, or clear the budget.",
);

/** The plan for a list that has been read. */
export function* figuresSteps(list: ReadList, settings: Settings, sales: Sales | undefined): Steps<Figures | Problem> {
  const { table } = list;
  const { rows } = table;
  const [start, end] = [settings.stockCap > 0 ? 0.3 : 0, settings.budget > 0 ? 0.6 : 1];
  const entered = 0.9 * end;
  const proposal = yield* stretch(proposalSteps(rows, settings), 0, start);
  if (isProblem(proposal)) return proposal;
  const history = sales && (yield* stretch(historySteps(table, sales), start, start));
  const sizes = emptyLedger(["demand", "price"], rows.length);
  const figures: Figures = {
    ...(yield* stretch(ledgersSteps(rows.length, proposal), start, start)),
    settings,
    period: table.period,
    rows: [],
    planned: 0,
    leftOut: 0,
    salesLeftOut: 0,
    weights: { basis: "units sold", column: sizes.demand },
    counts: { steady: 0, uncertain: 0, lossMakers: 0, breakingLimits: 0, bestTriggers: 0, triggersOnly: 0 },
    given: new Set(
      [...table.sources, ...table.todaySources].flatMap(({ key, from }) => (from === "absent" ? [] : key)),
    ),
    assumed: assumedIn(table),
    checks: readingChecks(list, settings, sales?.history, history),
    causes: { "left out": new Map(), doubt: new Map() },
    curve: [],
    isCurveEstimated: false,
    capReturn: proposal.capReturn,
    history,
  };
  yield* stretch(entrySteps({ figures, proposal, sales, sizes }, table), start, entered);
  if (figures.planned === 0) return nothingPlanned(figures);
  figures.weights = weightsOf(sizes.demand, sizes.price, figures.stock.unitCost);
  yield* stretch(classifySteps(figures), entered, entered);

  const { profit } = figures.proposed;
  if (sumOf(profit).items === 0) return settings.budget > 0 ? NO_PRICES : figures;
  Object.assign(figures, yield* stretch(curveSteps(figures, rows), entered, end));
  if (settings.budget > 0) {
    const sources = rows.map((row, index) => (isKnown(profit[index]) ? row : { item: NO_PRICES }));
    figures.budget = yield* stretch(budgetSteps(sources, settings.budget), end, 1);
  }
  return figures;
}

function* ledgersSteps(
  items: number,
  { solves }: Proposal,
): Steps<Pick<Figures, "proposed" | "today" | "rivals" | "stock">> {
  const proposed = yield* emptyLedgerSteps(PROPOSED_KEYS, items);
  const compared = (): Steps<Policies> => emptyLedgerSteps(COMPARED_KEYS, items);
  return {
    proposed,
    today: yield* compared(),
    rivals: {
      roi: solves === "roi" ? proposed : yield* compared(),
      profit: solves === "profit" ? proposed : yield* compared(),
    },
    stock: yield* emptyLedgerSteps(STOCK_KEYS, items),
  };
}

function* entrySteps(planning: Planning, { rows, list }: ItemTable): Steps<void> {
  const { figures, sales } = planning;
  const firstRow = 1 + (figures.settings.itemsRange?.area.row ?? 0);
  const perStep = Math.min(ENTRIES_PER_STEP, sales ? Math.ceil(replaysPerStep(sales.history) / 2) : Infinity);
  for (let index = 0; index < rows.length; index++) {
    enterItem(planning, rows[index], firstRow + (list?.itemRows[index] ?? 0));
    if (index % perStep === 0) yield index / rows.length;
  }
}

function* historySteps({ rows }: ItemTable, { history, misreadings, againstList }: Sales): Steps<HistoryFigures> {
  const isListed = new Uint8Array(history.names.length);
  const repeats: number[] = [];
  let unsold = 0;
  for (let index = 0; index < rows.length; index++) {
    const place = indexOfItem(history, rows[index].name);
    if (place < 0) unsold++;
    else if (isListed[place]) repeats.push(index);
    else isListed[place] = 1;
    if (index % (10 * ITEMS_PER_STEP) === 0) yield 0;
  }
  return {
    span: describeSpan(history),
    end: history.calendar.dated ? history.calendar.starts.at(-1) : undefined,
    unsold,
    repeats,
    againstList,
    misreadings,
    unlisted: history.names.filter((_, place) => !isListed[place]),
    replay: emptyLedger(REPLAY_KEYS, rows.length),
    replayNotes: new Array<string>(rows.length).fill(""),
  };
}

function nothingPlanned(figures: Figures): Problem {
  const [cause] = causesOf(figures, "left out");
  if (!cause) return invalid("The list has no items. Put one in each row under its header.");
  const others = figures.leftOut - cause.count;
  const more = others > 0 ? ` ${counted(others, "more item")} failed for other reasons.` : "";
  return invalid(`No item could be planned. ${toldOnce(cause)}${more}`);
}
