import { EXAMPLE_SETTINGS, EXAMPLE_STOCK, exampleSales } from "../../analysis/history/example";
import { uniqueSheetName } from "../names";
import type { SheetPlan } from "../plan";
import { SheetBuilder } from "../drawing/sheet-builder";
import type { ListRange, Settings } from "./settings";

const TABLE_ROW = 3;

/** A made-up shop's stock list and sales on two new sheets, and the settings that make a plan of them. */
export function exampleSheets(
  takenSheets: readonly string[],
  today?: Date,
): { plans: SheetPlan[]; settings: Settings } {
  const stock = tableSheet(uniqueSheetName("Example stock", takenSheets), "stock list", EXAMPLE_STOCK);
  const sales = tableSheet(uniqueSheetName("Example sales", takenSheets), "sales", exampleSales(today));
  return {
    plans: [{ ...stock.plan, opensFirst: true }, sales.plan],
    settings: {
      goal: "profit",
      minRoi: 0,
      stockCap: 0,
      budget: 0,
      itemsRange: stock.range,
      historyRange: sales.range,
      rows: EXAMPLE_SETTINGS.map(([label, value]) => [String(label), value]),
    },
  };
}

function tableSheet(name: string, what: string, cells: (string | number)[][]): { plan: SheetPlan; range: ListRange } {
  const isText = cells[1].map((cell) => typeof cell === "string");
  const sheet = new SheetBuilder(
    name,
    isText.map((text) => (text ? 19 : 13)),
  );
  sheet.title(`Example ${what}`, "A made-up kitchen shop. Change any figure, then refresh the plan.");
  const area = sheet.put(TABLE_ROW, 0, cells);
  const hasCents = (column: number): boolean => cells.slice(1).some((row) => !Number.isInteger(row[column]));
  sheet.table(
    area,
    isText.map((text, column) => (text ? undefined : hasCents(column) ? "#,##0.00" : "#,##0")),
  );
  const plan = sheet.finish({ landscape: true, frozen: { rows: TABLE_ROW + 1, columns: 0 } });
  return { plan, range: { sheet: name, area } };
}
