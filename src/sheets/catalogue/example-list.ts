import type { Area, SheetPlan } from "../plan";
import { SheetBuilder } from "../sheet-builder";

const COLUMNS = [
  { label: "Item", width: 26, format: undefined },
  { label: "Category", width: 12, format: undefined },
  { label: "Monthly demand", width: 11, format: "#,##0" },
  { label: "Unit cost", width: 10, format: "#,##0.00" },
  { label: "Price", width: 10, format: "#,##0.00" },
  { label: "Order cost", width: 10, format: "#,##0" },
  { label: "Annual carrying rate", width: 13, format: "0%" },
  { label: "Backorder fraction", width: 12, format: "0%" },
  { label: "Annual backorder time cost", width: 17, format: "#,##0.00" },
  { label: "Case pack", width: 8, format: "#,##0" },
  { label: "Minimum order", width: 11, format: "#,##0" },
  { label: "Lead time (days)", width: 11, format: "0" },
];

const ITEMS = [
  ["Steel spade", "Tools", 140, 14.2, 27.5, 180, 0.28, 0.6, 9, 6, null, 21],
  ["Bypass secateurs", "Tools", 260, 8.4, 18.9, 120, 0.28, 0.5, 6, 12, null, 21],
  ["Wheelbarrow, 90 l", "Tools", 45, 46, 69, 420, 0.4, 0.95, 22, 1, 20, 35],
  ["Cordless hedge trimmer", "Machines", 38, 88, 129, 350, 0.32, 0.95, 30, 2, null, 45],
  ["Electric mower", "Machines", 30, 172, 219, 600, 0.32, 0.98, 45, 1, 25, 60],
  ["Pressure washer", "Machines", 24, 131, 155, 450, 0.32, 0.97, 40, 1, null, 45],
  ["Hose reel, 25 m", "Watering", 110, 21.5, 39, 220, 0.28, 0.8, 12, 4, null, 28],
  ["Watering can, 10 l", "Watering", 320, 3.1, 7.5, 90, 0.35, 0.3, 3, 24, 600, 14],
  ["Water butt, 200 l", "Watering", 55, 27, 44, 380, 0.45, 0.92, 14, 1, null, 28],
  ["Peat-free compost, 50 l", "Growing", 1500, 4.6, 6.2, 260, 0.4, 0.4, 4, 60, 600, 7],
  ["Tomato feed, 1 l", "Growing", 480, 1.9, 4.8, 60, 0.25, 0.2, 2, 12, null, 10],
  ["Cold frame", "Growing", 22, 39, 78, 300, 0.35, 0.9, 16, 1, null, 42],
  ["Terracotta pot, 30 cm", "Pots", 380, 4.3, 9.9, 520, 0.35, 0.5, 4, 48, null, 56],
  ["Oak half barrel", "Pots", 34, 31, 52, 340, 0.35, 0.94, 12, 1, 30, 30],
  ["Teak bench", "Furniture", 12, 210, 389, 900, 0.35, 0.97, 60, 1, null, 75],
  ["Parasol, 3 m", "Furniture", 40, 42, 58, 480, 0.35, 0.9, 18, 2, null, 60],
];

/** Per year: about three quarters of what the whole list would spend, so that some items must be dropped. */
export const EXAMPLE_BUDGET = 400_000;

/** A made-up garden shop's item list on a sheet of the given name, and where on it the list lies. */
export function exampleList(name: string): { plan: SheetPlan; list: Area } {
  const sheet = new SheetBuilder(
    name,
    COLUMNS.map((column) => column.width),
  );
  sheet.title("Example catalogue", "A made-up garden shop. Change any figure, then build the sheets again.");
  const list = sheet.put(3, 0, [COLUMNS.map((column) => column.label), ...ITEMS]);
  sheet.table(
    list,
    COLUMNS.map((column) => column.format),
  );
  return { plan: sheet.finish({ landscape: true }), list };
}
