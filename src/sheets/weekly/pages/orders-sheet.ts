import { type Steps, stretch } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import type { SheetPlan, Style } from "../../plan";
import { PALETTE } from "../../drawing/theme";
import type { Figures } from "../figures";
import { indicesWhere, isKnown, sumOf } from "../ledger";
import { countedItems, isDue } from "../measures";
import { sortSteps } from "../sort-steps";
import { agree, amountText, inPlainWords, sentences, shareOf, someOf } from "../wording";
import { figureColumn, itemColumn, listSheetSteps } from "../layout/list-sheet";
import { alertPointer, ALERT_FILL, type Page } from "../layout/page";
import { aboutColumn } from "../layout/stock-lists";

const NO_SUPPLIER = "No supplier";
const DAYS_AHEAD = 7;
const MOST_NAMED = 5;
const URGENT: Style = { bold: true, colour: PALETTE.warning };
const DOUBTFUL: Style = { fill: ALERT_FILL };
const LAST_OF_SUPPLIER: Style = { ruled: PALETTE.navy };

/** What to order today: supplier by supplier, and for each the item that runs out first on top. */
export function* ordersSheetSteps(figures: Figures, page: Page): Steps<SheetPlan> {
  const { rows, stock, proposed } = figures;
  const due = indicesWhere(rows.length, (index) => isDue(rows[index].status));
  const suppliers = yield* suppliersSteps(figures, due);
  const supplierOf = (index: number | undefined): Supplier | undefined =>
    index === undefined ? undefined : suppliers.get(keyOf(rows[index].supplier));
  const rank = new Int32Array(rows.length);
  for (const index of due) rank[index] = 2 * (supplierOf(index)?.rank ?? 0) + Number(rows[index].status !== "urgent");
  const indices = yield* sortSteps(due, (a, b) => rank[a] - rank[b] || stock.daysOfCover[a] - stock.daysOfCover[b]);

  const hasSuppliers = rows.some(({ supplier }) => supplier !== "");
  const isCosted = sumOf(stock.unitCost).items > 0;
  const total = sumOf(stock.orderValue).value;
  const endsSupplier = (at: number): boolean => hasSuppliers && supplierOf(indices[at]) !== supplierOf(indices[at + 1]);
  const list = listSheetSteps(figures, page, {
    title: hasSuppliers ? "Orders to place, by supplier" : "Orders to place",
    lead: sentences(
      alertPointer(page),
      whatIsDue(figures, due, suppliers.size - Number(suppliers.has(""))),
      whatToCheck(figures, due),
    ),
    indices,
    frozenColumns: hasSuppliers ? 2 : 1,
    columns: [
      hasSuppliers && { header: "Supplier", kind: "text", of: (index) => supplierOf(index)?.name ?? null },
      itemColumn(figures),
      aboutColumn(figures),
      {
        header: "Status",
        kind: "text",
        of: (index) => (rows[index].status === "urgent" ? "Urgent" : "Due"),
        styleOf: (index) => (rows[index].status === "urgent" ? URGENT : undefined),
      },
      figureColumn("Quantity to order", "quantity", stock.orderQuantity),
      isCosted && figureColumn("Order value", "money", stock.orderValue, { total }),
      isCosted &&
        hasSuppliers && {
          header: "Total for the supplier",
          kind: "money",
          of: (index, at) => (endsSupplier(at) && supplierOf(index)?.value) || null,
          total,
        },
      figureColumn("On hand", "quantity", stock.onHand),
      figureColumn("Already on order", "quantity", stock.onOrder),
      figureColumn("Reorder point", "quantity", proposed.reorder_position),
      figureColumn("Days that stock on hand lasts", "quantity", stock.daysOfCover),
      figures.given.has("lead_time") && figureColumn("Days until a new order arrives", "quantity", stock.leadDays),
    ],
    noteOf: (index) => inPlainWords(sentences(rows[index].orderNote, rows[index].doubt)),
    styleOf(index, at) {
      const rule = endsSupplier(at) ? LAST_OF_SUPPLIER : undefined;
      return rows[index].doubt ? { ...rule, ...DOUBTFUL } : rule;
    },
  });
  return yield* stretch(list, 0, 1);
}

interface Supplier {
  name: string;
  value: number;
  rank: number;
}

/** "Acme" and "ACME " are one supplier. */
function keyOf(supplier: string): string {
  return supplier.trim().toLowerCase();
}

/** In the order of the alphabet, with the items that have none last. */
function* suppliersSteps({ rows, stock }: Figures, due: readonly number[]): Steps<Map<string, Supplier>> {
  const suppliers = new Map<string, Supplier>();
  for (const index of due) {
    const key = keyOf(rows[index].supplier);
    const supplier = suppliers.get(key) ?? { name: rows[index].supplier.trim() || NO_SUPPLIER, value: 0, rank: 0 };
    suppliers.set(key, supplier);
    supplier.value += stock.orderValue[index] || 0;
  }
  const collator = new Intl.Collator("en", { numeric: true });
  const keys = yield* sortSteps([...suppliers.keys()], (a, b) => Number(!a) - Number(!b) || collator.compare(a, b));
  keys.forEach((key, rank) => Object.assign(suppliers.get(key) ?? {}, { rank }));
  return suppliers;
}

function whatIsDue({ rows, stock, proposed }: Figures, due: readonly number[], suppliers: number): string {
  const urgent = due.filter((index) => rows[index].status === "urgent").length;
  const soon = indicesWhere(rows.length, (at) => !isDue(rows[at].status) && stock.daysToOrder[at] <= DAYS_AHEAD);
  const names = soon.slice(0, MOST_NAMED).map((index) => rows[index].name);
  return sentences(
    due.length === 0
      ? "Nothing is due today."
      : `${counted(due.length, "item")} ${agree(due.length, "is", "are")} at or below the reorder point${suppliers > 0 ? `, from ${counted(suppliers, "supplier")}` : ""}.`,
    urgent > 0 &&
      `${urgent.toLocaleString("en")} ${agree(urgent, "is", "are")} urgent: the stock on hand will not last until a new order arrives.`,
    due.some((index) => stock.orderQuantity[index] >= 2 * proposed.lot_size[index]) &&
      "An item far below it gets several of its usual orders at once.",
    soon.length > 0 &&
      `${counted(soon.length, due.length > 0 ? "more item" : "item")} will be due within ${DAYS_AHEAD} days: ${someOf(names, MOST_NAMED, soon.length)}.`,
  );
}

function whatToCheck(figures: Figures, due: readonly number[]): string {
  const { rows, stock } = figures;
  const doubtful = due.filter((index) => rows[index].doubt);
  const worth = doubtful.reduce((sum, index) => sum + stock.orderValue[index], 0);
  const uncosted = due.filter((index) => !isKnown(stock.orderValue[index])).length;
  const checked = countedItems(figures);
  return sentences(
    doubtful.length > 0 &&
      `Before you order, read the note at the right of ${counted(doubtful.length, "line")}${worth > 0 ? `, worth ${amountText(worth)},` : ""} whose data is in doubt.`,
    due.length > 0 &&
      !figures.given.has("on_order") &&
      "The list has no stock on order: take off what is already on its way.",
    uncosted > 0 && uncosted < due.length && `The values leave out ${counted(uncosted, "item")} with no unit cost.`,
    checked < rows.length &&
      `This covers ${shareOf(checked, rows.length)}: the rest have no stock count or are left out of the plan.`,
  );
}
