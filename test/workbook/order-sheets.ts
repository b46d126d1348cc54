import { area } from "../../src/sheets/address";
import type { SheetPlan } from "../../src/sheets/plan";
import { SheetBuilder } from "../../src/sheets/drawing/sheet-builder";

export const SET = "roi_plan";
export type Line = [item: string, quantity: number];
export const LINES: Line[] = [
  ["Bolt", 480],
  ["00123", 60],
  ["=Nut", 125],
];
export const MORE: Line[] = [["Washer", 8], ...LINES, ["Pin", 12]];

/** A title, a header in row 3, a line for each item from row 4, a merged note under them, and a chart. */
export function ordersSheet(lines: readonly Line[]): SheetPlan {
  const sheet = new SheetBuilder("Orders", [20, 10, 10]);
  sheet.title("Orders", "What to order");
  const table = sheet.put(2, 0, [["Item", "Quantity", "Value"], ...lines.map((line) => [...line, line[1] / 4])]);
  sheet.table(table, [undefined, "0", "0.00"]);
  sheet.paragraph(area(table.row + table.rows + 1, 0, 1, 3), `${lines.length} lines`);
  sheet.define("roi_orders", table);
  const series = { name: "Quantity", x: area(3, 0, lines.length), y: area(3, 1, lines.length), colour: "#0072B2" };
  const axes = { xAxis: { title: "Item" }, yAxis: { title: "Units", min: 0 } };
  sheet.chart({ kind: "column", title: "To order", area: area(2, 6, 12, 6), ...axes, series: [series] });
  return {
    ...sheet.finish({ landscape: true, frozen: { rows: 3, columns: 0 } }),
    refresh: { key: "orders" },
    opensFirst: true,
  };
}

/** Its labels and values, A3:B6, are the user's to edit. */
export function settingsSheet(rate: number): SheetPlan {
  const sheet = new SheetBuilder("Settings", [20, 10, 30]);
  sheet.title("Settings", "Edit these");
  sheet.put(2, 0, [["rate", rate, "A year's cost of stock"]]);
  sheet.define("roi_settings", area(2, 0, 4, 2));
  sheet.validate({ area: area(2, 1), rule: { kind: "above", min: 0 }, title: "Rate", message: "Above 0." });
  return { ...sheet.finish({ landscape: false }), refresh: { key: "settings", editable: "roi_settings" } };
}

export function sheetsFor(lines: readonly Line[], rate = 0.25): SheetPlan[] {
  return [ordersSheet(lines), settingsSheet(rate)];
}
