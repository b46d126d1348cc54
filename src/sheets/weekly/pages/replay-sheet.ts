import type { Steps } from "../../../analysis/steps";
import { area } from "../../address";
import type { Series, SheetPlan } from "../../plan";
import type { SheetBuilder } from "../../drawing/sheet-builder";
import { PALETTE, STYLE } from "../../drawing/theme";
import { CLASSES, type Figures, type HistoryFigures } from "../figures";
import { difference, knownIn, sumOf, where } from "../ledger";
import { sortSteps } from "../sort-steps";
import { comparePromise, compareReplays } from "../measures";
import { inPlainWords, percentText, sentences, shareOf } from "../wording";
import { COUNT_FORMAT } from "../layout/figure-format";
import { GROUP } from "../layout/groups";
import {
  classColumn,
  cutNote,
  figureColumn,
  FLAGGED,
  itemColumn,
  type ListColumn,
  listSheetSteps,
  MOST_LISTED,
  spanOf,
} from "../layout/list-sheet";
import { figureOr, type Page, PERCENT_FORMAT } from "../layout/page";

const CHART_ROWS = 12;
const CHART_WIDTH = 50;
/** One item's replay is a small sample, so only a wide miss is pointed out. */
const WIDE_MISS = 0.1;

/** The fill rates that the model promises, against those that the user's own sales would have met. */
export function* replaySheetSteps(figures: Figures, history: HistoryFigures, page: Page): Steps<SheetPlan> {
  const { rows, proposed, weights } = figures;
  const { replay } = history;
  const size = (index: number): number => weights.column[index] || 0;
  const indices = yield* sortSteps(knownIn(replay.fillRate), (a, b) => size(b) - size(a));
  const overall = comparePromise(figures);
  const miss = difference(replay.fillRate, proposed.fill_rate);
  const stock = sumOf(replay.stockValue);
  const promisedStock = sumOf(proposed.average_stock_value, replay.stockValue).value;
  const withToday = sumOf(replay.todayFillRate).items;
  const hasToday = withToday > 0;
  const group = { group: GROUP.proposed };
  // A total for some of the items would invite a comparison with the total for all.
  const today = (total: number): Partial<ListColumn> => ({
    group: GROUP.today,
    total: withToday === indices.length ? total : undefined,
  });
  yield 0;
  return yield* listSheetSteps(figures, page, {
    title: "Promised against replayed fill rates",
    lead: sentences(
      `The policies of ${shareOf(indices.length, rows.length)} were run day by day through your own sales (${history.span}).`,
      overall.items > 0 &&
        `They promise to serve ${percentText(overall.before)} of demand from the shelf, and served ${percentText(overall.after)}, by ${weights.basis}.`,
      "The policies were fitted to these same sales, and sales miss the demand that found an empty shelf, so the future may be harder.",
      cutNote(indices.length, "largest items", "ROI.REPLAY"),
    ),
    above: { rows: CHART_ROWS + 2, draw: (sheet, top) => putClasses(sheet, top + 1, figures) },
    indices: indices.slice(0, MOST_LISTED),
    columns: [
      itemColumn(figures),
      classColumn(figures),
      figureColumn("Promised fill rate", "percent", proposed.fill_rate, { ...group, total: overall.before }),
      figureColumn("Replayed fill rate", "percent", replay.fillRate, { ...group, total: overall.after }),
      stock.items > 0 &&
        figureColumn("Promised stock value", "money", proposed.average_stock_value, { ...group, total: promisedStock }),
      stock.items > 0 &&
        figureColumn("Replayed stock value", "money", replay.stockValue, { ...group, total: stock.value }),
      hasToday &&
        figureColumn(
          "Today's replayed fill rate",
          "percent",
          replay.todayFillRate,
          today(compareReplays(figures).before),
        ),
      hasToday &&
        stock.items > 0 &&
        figureColumn(
          "Today's replayed stock value",
          "money",
          replay.todayStockValue,
          today(sumOf(replay.todayStockValue).value),
        ),
    ],
    noteOf: (index) =>
      inPlainWords(sentences(miss[index] < -WIDE_MISS && "Well short of its promise.", history.replayNotes[index])),
    styleOf: (index) => (miss[index] < -WIDE_MISS ? FLAGGED : undefined),
  });
}

function putClasses(sheet: SheetBuilder, top: number, figures: Figures): void {
  const lines = [...CLASSES, undefined].map((abc) => {
    const { before, after, items } = comparePromise(
      figures,
      where(figures.rows.length, (index) => !abc || figures.rows[index].abc === abc),
    );
    return [abc ? `Class ${abc}` : "All", items, figureOr(before, null), figureOr(after, null)];
  });
  const table = sheet.put(top, 0, [["Items", "Count", "Promised", "Replayed"], ...lines]);
  sheet.table(table, [undefined, COUNT_FORMAT, PERCENT_FORMAT, PERCENT_FORMAT], 1);
  sheet.style({ ...table, row: top + lines.length, rows: 1 }, STYLE.total);

  const series = (name: string, column: number, colour: string): Series => ({
    name,
    x: area(top + 1, 0, lines.length),
    y: area(top + 1, column, lines.length),
    colour,
  });
  sheet.chart({
    kind: "column",
    title: "Fill rate by class",
    area: spanOf(sheet, area(top, table.columns + 1, CHART_ROWS), CHART_WIDTH),
    xAxis: { title: "" },
    yAxis: { title: "Demand served from the shelf", numberFormat: "0%", min: 0, max: 1 },
    series: [series("Promised", 2, PALETTE.blue), series("Replayed", 3, PALETTE.orange)],
  });
}
