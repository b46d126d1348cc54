import { area } from "../address";
import type { Area, SheetPlan } from "../plan";
import { PALETTE } from "../drawing/theme";
import { TRICKY_TEXT } from "./drawing-trial";
import { scratchSheet } from "./scratch-sheet";

/** A scratch sheet to be refreshed, with a named and charted table of this many rows. Its figures need all their digits. */
export function refreshTrial(name: string, tableName: string, rows: number): { plan: SheetPlan; table: Area } {
  const sheet = scratchSheet(name);
  const table = sheet.put(
    3,
    0,
    TRICKY_TEXT.slice(0, rows).map((text, row) => [text, (rows + row) / 7]),
    { numberFormat: "0.00" },
  );
  sheet.paragraph(area(table.row + rows, 0, 1, 2), "A note that moves with the table's end.");
  sheet.define(tableName, table);
  const series = [{ name: "y", x: area(3, 0, rows), y: area(3, 1, rows), colour: PALETTE.blue }];
  sheet.chart({
    kind: "column",
    title: "Bars",
    area: area(3, 4, 14, 7),
    xAxis: { title: "x" },
    yAxis: { title: "y" },
    series,
  });
  return { plan: { ...sheet.finish({ landscape: true }), refresh: { key: "table" } }, table };
}
