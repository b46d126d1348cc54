import type { Cell } from "../src/cells/cell";

export const ITEM_KEYS = [
  "demand",
  "order_cost",
  "unit_cost",
  "price",
  "holding_cost",
  "carrying_rate",
  "backorder_fraction",
  "backorder_fixed_cost",
  "backorder_time_cost",
  "lost_sale_fixed_cost",
  "lost_sale_time_cost",
];
export const LIMIT_KEYS = ["min_order", "max_order", "pack_size", "max_stockout", "min_fill_rate"];

/** The same items in every run, with four significant digits as people type them: short numbers make JSON fast. */
export function randomRows(count: number, withLimits = false): number[][] {
  let state = 13038;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (low: number, high: number): number => low * (high / low) ** random();
  return Array.from({ length: count }, () => {
    const [demand, orderCost, cost, rate] = [
      between(50, 20000),
      between(20, 2000),
      between(2, 300),
      between(0.08, 0.4),
    ];
    const row = [
      demand,
      orderCost,
      cost,
      cost * between(1.05, 2.5),
      cost * between(0.01, 0.2),
      rate,
      1 - 0.7 * random() ** 2,
      cost * between(0.001, 0.05),
      cost * between(0.05, 1),
      cost * between(0.001, 0.05),
      cost * between(0.01, 0.3),
    ];
    if (withLimits) {
      const quantity = Math.sqrt((2 * demand * orderCost) / (rate * cost));
      const [least, pack] = [Math.round(quantity * between(0.3, 2)), Math.ceil(quantity * between(0.02, 0.3))];
      row.push(least, 2 * (least + pack), pack, between(0.01, 0.2), between(0.6, 0.99));
    }
    return row.map((value) => Number(value.toPrecision(4)));
  });
}

/** A cell function's arguments: a column for each input. */
export function cellArguments(rows: readonly number[][], objective: string): Cell[][][] {
  return [...ITEM_KEYS.map((_, column) => rows.map((row) => [row[column]])), [[objective]]];
}

/** A table function's `inputs`. */
export function itemList(rows: readonly number[][]): Cell[][] {
  const header = ["sku", ...ITEM_KEYS, ...LIMIT_KEYS].slice(0, rows[0].length + 1);
  return [header, ...rows.map((row, index) => [`SKU-${index}`, ...row])];
}

/** About half of what the items would spend unchecked, so that the budget binds. */
export function halfBudget(rows: readonly number[][]): number {
  return Math.round(rows.reduce((sum, [demand, , cost]) => sum + demand * cost, 0) / 2);
}
