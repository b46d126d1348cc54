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
  ["Steel spade", "Tools", 140, 14.2, 27.5, 90, 0.28, 0, null, 6, null, 21],
  ["Bypass secateurs", "Tools", 260, 8.4, 18.9, 60, 0.28, 0, null, 12, null, 21],
  ["Wheelbarrow, 90 l", "Tools", 45, 46, 69, 220, 0.4, 0.8, 70, 1, 20, 35],
  ["Cordless hedge trimmer", "Machines", 38, 88, 129, 180, 0.32, 0.85, 120, 2, null, 45],
  ["Electric mower", "Machines", 30, 172, 219, 300, 0.32, 0.85, 200, 1, 25, 60],
  ["Pressure washer", "Machines", 24, 131, 155, 240, 0.32, 0.8, 150, 1, null, 45],
  ["Hose reel, 25 m", "Watering", 110, 21.5, 39, 110, 0.28, 0.5, 60, 4, null, 28],
  ["Watering can, 10 l", "Watering", 320, 3.1, 7.5, 45, 0.35, 0, null, 24, 720, 14],
  ["Water butt, 200 l", "Watering", 55, 27, 44, 190, 0.45, 0.85, 50, 1, null, 28],
  ["Peat-free compost, 50 l", "Growing", 1500, 4.6, 6.2, 130, 0.4, 0.4, 8, 60, 600, 7],
  ["Tomato feed, 1 l", "Growing", 480, 1.9, 4.8, 30, 0.25, 0, null, 12, null, 10],
  ["Cold frame", "Growing", 22, 39, 78, 150, 0.35, 0.9, 80, 1, null, 42],
  ["Terracotta pot, 30 cm", "Pots", 380, 4.3, 9.9, 260, 0.35, 0, null, 48, null, 56],
  ["Oak half barrel", "Pots", 34, 31, 52, 170, 0.35, 0.9, 60, 1, 120, 30],
  ["Teak bench", "Furniture", 12, 210, 389, 450, 0.35, 0.97, 380, 1, null, 75],
  ["Parasol, 3 m", "Furniture", 40, 42, 58, 240, 0.35, 0.7, 60, 2, null, 60],
];

/** Per year: less than the whole list would spend, so that some items must be dropped. */
export const EXAMPLE_BUDGET = 350_000;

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
