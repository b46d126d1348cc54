import { dayOf, dayOfDate, isoDate } from "./days";

type Rows = (string | number)[][];

/** A made-up kitchen shop's stock count. Its demand is in `exampleSales`. */
export const EXAMPLE_STOCK: Rows = [
  [
    "Item",
    "Supplier",
    "Unit cost",
    "Price",
    "Lead time (days)",
    "On hand",
    "On order",
    "Current order",
    "Current reorder point",
  ],
  ["Kettle", "Northern Electric", 18, 35, 14, 38, 0, 400, 30],
  ["Toaster", "Northern Electric", 22, 39, 14, 160, 0, 400, 120],
  ["Blender", "Northern Electric", 34, 69, 14, 36, 0, 120, 15],
  ["Coffee grinder", "Northern Electric", 27, 55, 21, 190, 0, 100, 60],
  ["Frying pan", "Castle Cookware", 12, 26, 21, 110, 0, 500, 70],
  ["Saucepan", "Castle Cookware", 15, 32, 21, 70, 120, 300, 50],
  ["Casserole", "Castle Cookware", 41, 89, 28, 45, 0, 80, 40],
  ["Chef's knife", "Castle Cookware", 19, 45, 28, 48, 0, 200, 30],
  ["Mug", "Riverside Pottery", 2.2, 6.5, 7, 170, 0, 1500, 80],
  ["Dinner plate", "Riverside Pottery", 3.1, 8, 7, 420, 0, 1000, 400],
  ["Teapot", "Riverside Pottery", 9, 22, 7, 50, 0, 150, 10],
  ["Picnic set", "Riverside Pottery", 14, 30, 14, 240, 0, 200, 80],
];

export const EXAMPLE_SETTINGS: Rows = [
  ["order_cost", 30],
  ["carrying_rate", 0.25],
  ["review_interval (days)", 7],
  ["min_fill_rate", 0.95],
];

/** For each item of the list: the chance of a sale on a trading day, its mean size, and the summer's swing. */
const SELLING = [
  [0.95, 5, 0],
  [0.9, 3, 0],
  [0.6, 2.5, 0],
  [0.35, 2, 0],
  [0.95, 6, 0],
  [0.8, 4, 0],
  [0.25, 2, 0],
  [0.6, 3, 0],
  [0.98, 24, 0],
  [0.45, 22, 0],
  [0.5, 3, 0],
  [0.5, 3, 0.9],
];

/**
 * The shop's sales in 2025, a row for each item that sold on a day. It shuts on Sundays. Given today's date, the same
 * sales move on by whole weeks to end in the last one, so that a plan does not doubt them as old.
 */
export function exampleSales(today?: Date): Rows {
  let seed = 2025;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows: Rows = [["Date", "Item", "Quantity"]];
  const first = dayOf(2025, 1, 1);
  const shift = today ? 7 * Math.floor((dayOfDate(today) - first - 365) / 7) : 0;
  for (let day = first; day < first + 365; day++) {
    if (day % 7 === 1) continue;
    const summer = 1 - Math.abs(day - first - 182) / 91;
    SELLING.forEach(([chance, size, swing], item) => {
      if (day > first && random() > chance * (1 + swing * summer)) return;
      const units = 1 + Math.round(4 * (size - 1) * random() * random());
      rows.push([isoDate(day + shift), EXAMPLE_STOCK[item + 1][0], units]);
    });
  }
  return rows;
}
