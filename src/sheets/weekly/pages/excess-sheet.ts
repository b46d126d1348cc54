import type { Steps } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import type { SheetPlan } from "../../plan";
import type { Figures } from "../figures";
import { added, columnOf, difference, indicesWhere, sumOf, where } from "../ledger";
import { sortSteps } from "../sort-steps";
import { agree, inPlainWords, sentences } from "../wording";
import { cutNote, figureColumn, itemColumn, listSheetSteps, MOST_LISTED } from "../layout/list-sheet";
import { alertPointer, type Page } from "../layout/page";
import { aboutColumn } from "../layout/stock-lists";

/** The stock beyond what the policies would ever hold, the most valuable first. */
export function* excessSheetSteps(figures: Figures, page: Page): Steps<SheetPlan> {
  const { rows, stock, proposed } = figures;
  const isExcess = (index: number): boolean => rows[index].status === "excess";
  const needed = columnOf(rows.length, (at) =>
    rows[at].restocked ? proposed.lot_size[at] + proposed.reorder_position[at] : 0,
  );
  const units = difference(added(stock.onHand, stock.onOrder), needed);
  const worth = columnOf(rows.length, (at) => stock.excessValue[at] || stock.unsoldValue[at] || 0);
  const listed = indicesWhere(rows.length, (index) => isExcess(index) || stock.unsoldValue[index] > 0);
  const indices = yield* sortSteps(listed, (a, b) => worth[b] - worth[a] || units[b] - units[a]);
  const excess = listed.filter(isExcess).length;
  const needless = listed.filter((index) => isExcess(index) && stock.onOrder[index] > 0).length;
  const [value, unsold] = [sumOf(stock.excessValue), sumOf(stock.unsoldValue)];
  const uncosted = excess - sumOf(stock.excessValue, where(rows.length, isExcess)).items;
  return yield* listSheetSteps(figures, page, {
    title: "Excess stock",
    lead: sentences(
      alertPointer(page),
      excess === 0
        ? "No item has more on hand and on order than its policy needs."
        : `${counted(excess, "item")} ${agree(excess, "has", "have")} more on hand and on order than the policy ever needs, which is the reorder point plus one order. Hold back orders: the cash comes back as the stock sells.`,
      needless > 0 &&
        `For ${counted(needless, "item")}, more is on its way: ask the supplier to cancel or delay it, up to the excess units.`,
      value.items > 0 && uncosted > 0 && `The values leave out ${counted(uncosted, "item")} with no unit cost.`,
      unsold.items > 0 &&
        `${counted(unsold.items, "item")} ${agree(unsold.items, "has", "have")} stock but no sales in the history.`,
      cutNote(indices.length, "most valuable", "ROI.ORDERS"),
    ),
    indices: indices.slice(0, MOST_LISTED),
    columns: [
      itemColumn(figures),
      aboutColumn(figures),
      rows.some(({ supplier }) => supplier) && {
        header: "Supplier",
        kind: "text",
        of: (index) => rows[index].supplier || null,
      },
      figureColumn("On hand", "quantity", stock.onHand),
      figureColumn("On order", "quantity", stock.onOrder),
      figureColumn("Most that is needed", "quantity", needed),
      figureColumn("Excess units", "quantity", units),
      figureColumn("Days that stock on hand lasts", "quantity", stock.daysOfCover),
      value.items > 0 && figureColumn("Excess value", "money", stock.excessValue, { total: value.value }),
      unsold.items > 0 && figureColumn("Value with no sales", "money", stock.unsoldValue, { total: unsold.value }),
    ],
    noteOf: (index) =>
      isExcess(index)
        ? inPlainWords(sentences(rows[index].orderNote, rows[index].doubt))
        : "No sales in the history: it is new, has stopped selling, or has another code there.",
  });
}
