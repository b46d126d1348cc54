/** Made-up item lists in the shapes that exports really have, and what the textbook says about them. */
export type List = (string | number)[][];

/** Spread over the range without a pattern, and the same every time. */
const pick = (index: number, salt: number, low: number, high: number) =>
  Math.round(100 * (low + (high - low) * (((index + 1) * Math.sqrt(salt)) % 1))) / 100;

/** Weekly sales and a lead time in days, among columns that only look like inputs. It has no order or holding cost. */
export function weeklyList(items: number): List {
  const header = "SKU_ID Category Unit_Price_USD Unit_COGS_USD Gross_Margin_Pct Avg_Weekly_Units_Sold";
  const rows = Array.from({ length: items }, (_, index) => {
    const cost = pick(index, 2, 10, 400);
    const price = Math.round(cost * pick(index, 3, 130, 190)) / 100;
    const [sold, onHand, leadTime] = [pick(index, 5, 20, 300), pick(index, 7, 0, 900), pick(index, 11, 7, 60)];
    const name = `AB-${String(index + 1).padStart(6, "0")}`;
    return [name, "Audio", price, cost, 1 - cost / price, Math.round(sold), Math.round(onHand), Math.round(leadTime)];
  });
  return [[...header.split(" "), "Units_On_Hand", "Lead_Time_Days"], ...rows];
}

export const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** Demand in twelve columns, and a lead time with no unit. */
export function monthlyList(items: number): List {
  const rows = Array.from({ length: items }, (_, index) => {
    const cost = pick(index, 2, 20, 900);
    const demands = MONTHS.map((_, month) => Math.round(pick(12 * index + month, 3, 100, 3000)));
    return [`ZX-${index + 1}`, ...demands, cost, 1 + (index % 3), Math.round(cost * pick(index, 5, 1.5, 4)), 10];
  });
  return [["Sku", ...MONTHS, "unit cost", "lead-time", "retail_price", "backlog"], ...rows];
}

/** Harris's order quantity, which is both policies when no customer waits. */
export function eoq(demand: number, orderCost: number, unitCost: number, price: number, carryingRate: number) {
  const quantity = Math.sqrt((2 * orderCost * demand) / (carryingRate * unitCost));
  const spend = unitCost * demand + (orderCost * demand) / quantity + (carryingRate * unitCost * quantity) / 2;
  const profit = price * demand - spend;
  return { quantity, spend, profit, roi: profit / spend };
}

/** With no stock-outs an item's ROI does not depend on its share, so funding the best first is optimal. */
export function profitWithin(budget: number, items: { spend: number; roi: number }[]): number {
  let [left, profit] = [budget, 0];
  for (const { spend, roi } of items.filter(({ roi }) => roi > 0).sort((a, b) => b.roi - a.roi)) {
    profit += Math.min(left, spend) * roi;
    left -= Math.min(left, spend);
  }
  return profit;
}

export const sum = (values: unknown[]) => (values as number[]).reduce((total, value) => total + value, 0);

/** Equal to nine significant digits. */
export const near = (value: number) => expect.closeTo(value, 9 - Math.ceil(Math.log10(Math.abs(value) || 1)));

/** The cells after a label in the first column. */
export function lineOf(cells: unknown[][], label: unknown): unknown[] {
  const line = cells.find(([first]) => first === label);
  if (!line) throw new Error(`No row starts with ${label}.`);
  return line.slice(1).filter((cell) => cell !== "");
}

/** The rows of a policies or allocation sheet by header. The profit policy's headers start with "2 ". */
export function itemsOf(cells: unknown[][]): Record<string, unknown>[] {
  const at = cells.findIndex(([first]) => first === "Item");
  const keys = cells[at].map((header, column) => `${cells[at].indexOf(header) < column ? "2 " : ""}${header}`);
  return cells.slice(at + 1).map((row) => Object.fromEntries(keys.map((key, column) => [key, row[column]])));
}
