import { codeOf, type ItemName } from "../../../analysis/history/history";
import { ITEMS_PER_STEP, type Steps } from "../../../analysis/steps";
import { type Grid, labelText } from "../../../cells/cell";
import type { HistoryReading } from "../../../cells/history/reading";
import { isTotal, nameIn } from "../../../cells/history/rows/item-cells";
import { readLabel } from "../../../cells/meaning/labels/read-label";
import { describingColumn } from "../../../sheets/weekly/compute/descriptions";

export const AVERAGED = ["unit_cost", "price"] as const;
export type Averaged = (typeof AVERAGED)[number];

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
  const description = describingColumn(labels, grid, headerRow + 1);
  const supplier = labels.findIndex((label) => readLabel(label).role === "supplier");
  const figures = AVERAGED.flatMap((key) => columnFor(key, labels).map((column) => ({ key, column })));
  const items = new Map<string, SoldItem>();
  for (let row = headerRow + 1; row < grid.length; row++) {
    if (row % LINES_PER_STEP === 0) yield row / grid.length;
    const cells = grid[row];
    const name = nameIn(cells[item]);
    if (name === undefined || isTotal(name) || name === reading.labels[item]) continue;
    const sold = items.get(codeOf(name)) ?? unsold(name);
    items.set(codeOf(name), sold);
    const units = cells[quantity];
    voteFor(sold, labelText(cells[description]));
    sold.supplier = labelText(cells[supplier]) || sold.supplier;
    if (typeof units !== "number") continue;
    sold.units += units;
    if (units <= 0) continue;
    for (const { key, column } of figures) {
      const each = cells[column];
      if (typeof each !== "number" || each <= 0) continue;
      sold.sums[key].money += each * units;
      sold.sums[key].units += units;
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

/** The one column that plainly holds the figure for one unit, or none. On a sales line a bare "Cost" may be its total. */
function columnFor(key: Averaged, labels: readonly string[]): number[] {
  const columns = labels.flatMap((label, column) => {
    const meaning = readLabel(label);
    const isPlain = meaning.role === "input" && meaning.key === key && !meaning.scale && !meaning.countedIn;
    return isPlain && /unit|each/i.test(label) ? [column] : [];
  });
  return columns.length === 1 ? columns : [];
}
