import { codeOf, type ItemName } from "../../../analysis/history/history";
import { ITEMS_PER_STEP, type Steps } from "../../../analysis/steps";
import { type Grid, labelText } from "../../../cells/cell";
import { AMBIGUOUS_ITEM, rankOf } from "../../../cells/history/header/column-ranks";
import type { HistoryReading } from "../../../cells/history/reading";
import { isTotal, nameIn } from "../../../cells/history/rows/item-cells";
import { readLabel } from "../../../cells/meaning/labels/read-label";
import { inEnglish } from "../../../cells/text/translate";
import { wordsOf } from "../../../cells/text/words";
import { wordiestColumn } from "../../../sheets/weekly/compute/descriptions";
import { amountIn, type Averaged, moneyColumns } from "./money-columns";

/** What the lines of a sales history say of one item. */
export interface SoldItem {
  name: ItemName;
  description: string;
  /** How many more lines have that description than another. */
  lead: number;
  supplier: string;
  /** After returns. */
  units: number;
  /** Over the lines that give the figure, so that its average is per unit sold. */
  sums: Record<Averaged, { money: number; units: number }>;
}

export interface SoldItems {
  /** The best sellers first. */
  items: SoldItem[];
  /** The history's label for each figure that it has. */
  labels: Partial<Record<Averaged, string>>;
}

const LINES_PER_STEP = 20 * ITEMS_PER_STEP;

export function* soldItemsSteps(grid: Grid, reading: HistoryReading): Steps<SoldItems> {
  const { headerRow, item, quantity } = reading;
  const labels = reading.labels.map((label, column) => (column === item ? "" : label));
  const description = wordiestColumn(labels.map(isOfItem), grid, headerRow + 1);
  const supplier = labels.findIndex((label) => readLabel(label).role === "supplier");
  const figures = moneyColumns(grid, reading);
  const items = new Map<string, SoldItem>();
  for (let row = headerRow + 1; row < grid.length; row++) {
    if (row % LINES_PER_STEP === 0) yield row / grid.length;
    const cells = grid[row];
    const name = nameIn(cells[item]);
    if (name === undefined || isTotal(name) || name === reading.labels[item]) continue;
    const sold = items.get(codeOf(name)) ?? unsold(name);
    items.set(codeOf(name), sold);
    const units = amountIn(cells[quantity]);
    voteFor(sold, labelText(cells[description]));
    sold.supplier = labelText(cells[supplier]) || sold.supplier;
    sold.units += units;
    if (units <= 0) continue;
    for (const figure of figures) {
      const money = amountIn(cells[figure.column]);
      if (money <= 0) continue;
      sold.sums[figure.key].money += figure.isTotal ? money : money * units;
      sold.sums[figure.key].units += units;
    }
  }
  return {
    items: [...items.values()].sort((first, second) => second.units - first.units),
    labels: Object.fromEntries(figures.map(({ key, column }) => [key, labels[column]])),
  };
}

/** Boyer and Moore's majority vote, since the odd line has a remark such as "damaged" for its description. */
function voteFor(sold: SoldItem, description: string): void {
  if (description === "") return;
  if (sold.lead === 0) sold.description = description;
  sold.lead += description === sold.description ? 1 : -1;
}

function unsold(name: ItemName): SoldItem {
  const sums = { unit_cost: { money: 0, units: 0 }, price: { money: 0, units: 0 } };
  return { name, description: "", lead: 0, supplier: "", units: 0, sums };
}

/** On a sales line, a bare "Name" or "Ref" is the order's or the customer's. */
function isOfItem(label: string): boolean {
  return rankOf("item", label, () => [label]) > AMBIGUOUS_ITEM || wordsOf(inEnglish(label)).includes("description");
}
