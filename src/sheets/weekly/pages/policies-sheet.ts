import type { Steps } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import { PERIODS_PER_YEAR } from "../../../model/period";
import type { SheetPlan } from "../../plan";
import type { Figures, PlanRow } from "../figures";
import { added, type Column, columnOf, difference, sumOf, where } from "../ledger";
import { MEASURE } from "../measures";
import { inPlainWords, sentences, shareOf } from "../wording";
import { GROUP } from "../layout/groups";
import { classColumn, figureColumn, FLAGGED, itemColumn, type ListColumn, listSheetSteps } from "../layout/list-sheet";
import { alertPointer, type Page } from "../layout/page";

/** Each item's proposed policy beside today's, in the order of the list. */
export function policiesSheetSteps(figures: Figures, page: Page): Steps<SheetPlan> {
  const { rows, proposed, today, period, counts, planned, weights } = figures;
  const days = PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[period];
  const restocked = where(rows.length, (index) => rows[index].restocked);
  const has = (column: Column): boolean => sumOf(column).items > 0;
  const money = (header: string, column: Column, more: Partial<ListColumn>): ListColumn | false =>
    has(column) && figureColumn(header, "money", column, { total: sumOf(column).value, ...more });
  const ordering = (header: string, column: Column): ListColumn =>
    figureColumn(header, "quantity", added(column, restocked), { group: GROUP.proposed });
  const percent = (header: string, column: Column, total: number): ListColumn | false =>
    has(column) && figureColumn(header, "percent", column, { total, group: GROUP.proposed });
  const compared = sumOf(today.lot_size).items;
  const shared = sharedNotes(figures);
  return listSheetSteps(figures, page, {
    title: "Policies by item",
    lead: sentences(
      alertPointer(page),
      "When stock on hand plus stock on order falls to the reorder point, order the quantity shown, as many times over as lifts it above that point.",
      `Class A items make up the first 80% of ${weights.basis}, B the next 15% and C the rest.`,
      proposed.safety_stock.some((units) => units < 0) &&
        counts.uncertain > 0 &&
        "Safety stock is negative where the reorder point is below the demand expected before the delivery.",
      figures.leftOut > 0 && `The totals leave out ${counted(figures.leftOut, "item")}, each with its cause beside it.`,
      compared > 0 && compared < planned && `The change covers ${shareOf(compared, planned)} in the plan.`,
      shared.length > 0 && `For every item: ${inPlainWords(shared.join(" "))}`,
    ),
    indices: rows.map((_, index) => index),
    columns: [
      itemColumn(figures),
      classColumn(figures),
      ordering("Order quantity", proposed.lot_size),
      ordering("Reorder point", proposed.reorder_position),
      counts.uncertain > 0 && ordering("Safety stock", proposed.safety_stock),
      ordering(
        "Days between orders",
        columnOf(rows.length, (index) => proposed.cycle[index] * days),
      ),
      percent("Fill rate", proposed.fill_rate, MEASURE.fillRate.total(proposed, figures).value),
      money("Average stock value", proposed.average_stock_value, { group: GROUP.proposed }),
      money(`Profit per ${period}`, proposed.profit, { group: GROUP.proposed }),
      percent("ROI", proposed.roi, MEASURE.roi.total(proposed, figures).value),
      compared > 0 && figureColumn("Today's order quantity", "quantity", today.lot_size, { group: GROUP.today }),
      compared > 0 && figureColumn("Today's reorder point", "quantity", today.reorder_position, { group: GROUP.today }),
      compared > 0 &&
        figureColumn("Today's fill rate", "percent", today.fill_rate, {
          group: GROUP.today,
          total: compared === planned ? MEASURE.fillRate.total(today, figures).value : undefined,
        }),
      money(`Profit gain per ${period}`, difference(proposed.profit, today.profit), { group: GROUP.change }),
      money("Cash freed", difference(today.average_stock_value, proposed.average_stock_value), { group: GROUP.change }),
    ],
    noteOf: (index) => noteOn(rows[index], shared),
    styleOf: (index) => rows[index].problem && FLAGGED,
  });
}

const NOTES = ["doubt", "advice", "todayNote"] as const;

/** What is said of every item is said once, above the table. */
function sharedNotes({ rows, planned }: Figures): string[] {
  const first = rows.find(({ problem }) => !problem);
  if (!first || planned < 2) return [];
  return NOTES.map((key) => first[key]).filter(
    (note, at) => note && rows.every((row) => row.problem || row[NOTES[at]] === note),
  );
}

function noteOn(row: PlanRow, shared: readonly string[]): string {
  if (row.problem) return `Left out.  ${inPlainWords(row.problem.message)}`;
  const note = sentences(...NOTES.map((key) => !shared.includes(row[key]) && row[key]));
  return note && inPlainWords(note);
}
