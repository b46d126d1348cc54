import { type Cell, type Grid, labelText } from "../../../cells/cell";
import type { HistoryReading } from "../../../cells/history/reading";
import { readLabel } from "../../../cells/meaning/labels/read-label";
import { parseNumberText } from "../../../cells/text/number-text";
import { inEnglish } from "../../../cells/text/translate";
import { splitLabel } from "../../../cells/text/units";

const AVERAGED = ["unit_cost", "price"] as const;
export type Averaged = (typeof AVERAGED)[number];

/** A column of a sales history that gives a price or a cost. */
export interface MoneyColumn {
  key: Averaged;
  column: number;
  /** It is for the whole line, not for one unit. */
  isTotal: boolean;
}

/** The best first. A bare "Total" or "Amount" is not among them, since it may hold tax and shipping. */
const MONEY_WORDS: Record<Averaged, readonly string[]> = {
  unit_cost: ["cost", "cogs"],
  price: ["price", "sale", "revenue"],
};
const OTHER_WORDS = new Set("lineitem line item product net neto neta netto exvat total amount value".split(" "));

const ROWS_COMPARED = 20_000;
const FEWEST_COMPARISONS = 5;
const MOSTLY = 0.8;

export function moneyColumns(grid: Grid, reading: HistoryReading): MoneyColumn[] {
  if (reading.quantity < 0) return [];
  const labels = reading.labels.map((label, column) => (column === reading.quantity ? "" : label));
  return AVERAGED.flatMap((key) => {
    const plain = labels.flatMap((label, column) => (saysPerUnit(key, label) ? [column] : []));
    if (plain.length > 0) return plain.length === 1 ? [{ key, column: plain[0], isTotal: false }] : [];
    for (const column of columnsAbout(key, labels)) {
      const isTotal = growsWithQuantity(grid, reading, column);
      if (isTotal !== undefined) return [{ key, column, isTotal }];
    }
    return [];
  });
}

/** 0 unless the cell is a number, or text that can be only one. */
export function amountIn(cell: Cell | undefined): number {
  if (typeof cell === "number") return cell;
  const number = typeof cell === "string" ? parseNumberText(cell) : undefined;
  return number && number.unit !== "percent" && number.withPoint === number.withComma ? number.withPoint : 0;
}

function saysPerUnit(key: Averaged, label: string): boolean {
  const meaning = readLabel(label);
  const isPlain = meaning.role === "input" && meaning.key === key && !meaning.scale && !meaning.countedIn;
  return isPlain && /unit|each/i.test(label);
}

function columnsAbout(key: Averaged, labels: readonly string[]): number[] {
  const subjects = labels.map((label) => {
    const { words, percent, scales } = splitLabel(inEnglish(label));
    const own = words.filter((word) => !OTHER_WORDS.has(word));
    return !percent && scales.length === 0 && own.every((word) => MONEY_WORDS[key].includes(word)) ? own : [];
  });
  return MONEY_WORDS[key].flatMap((word) => subjects.flatMap((own, column) => (own.includes(word) ? [column] : [])));
}

/** "Price" may be for one unit or for the line. An item's lines of different sizes show which, or else it is undefined. */
function growsWithQuantity(grid: Grid, reading: HistoryReading, column: number): boolean | undefined {
  const before = new Map<string, { units: number; money: number }>();
  let [compared, growing] = [0, 0];
  let areAllSingle = grid.length <= ROWS_COMPARED;
  for (const cells of grid.slice(reading.headerRow + 1, reading.headerRow + 1 + ROWS_COMPARED)) {
    const [name, units, money] = [
      labelText(cells[reading.item]),
      amountIn(cells[reading.quantity]),
      amountIn(cells[column]),
    ];
    if (name === "" || units <= 0 || money <= 0) continue;
    areAllSingle &&= units === 1;
    const last = before.get(name);
    before.set(name, { units, money });
    if (!last || last.units === units) continue;
    compared++;
    if (Math.log(money / last.money) / Math.log(units / last.units) > 1 / 2) growing++;
  }
  // With one unit in every line, the two are the same.
  if (areAllSingle && before.size > 0) return false;
  const isClear = compared >= FEWEST_COMPARISONS && Math.max(growing, compared - growing) >= MOSTLY * compared;
  return isClear ? growing > compared / 2 : undefined;
}
