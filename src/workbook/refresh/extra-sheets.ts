import { area } from "../../sheets/address";
import type { Refreshable, SheetPlan } from "../../sheets/plan";
import { SheetBuilder } from "../../sheets/drawing/sheet-builder";
import type { UserCell } from "../workbook";

export const SET_ASIDE_SHEET = "Your edits";
const TABLE_ROW = 3;

/** Lists cells of the user's before a refresh takes their place. A formula is listed as text. */
export function setAsideSheet(name: string, cells: readonly UserCell[]): SheetPlan {
  const sheet = new SheetBuilder(name, [24, 9, 36, 48]);
  sheet.title("Your edits", "What you had entered on the plan's sheets when they were refreshed.");
  const rows = cells.map(({ sheet: on, address, label, entry }) => [
    on,
    address,
    label,
    typeof entry === "boolean" ? String(entry).toUpperCase() : entry,
  ]);
  const table = sheet.put(TABLE_ROW, 0, [["Sheet", "Cell", "Row", "Your entry"], ...rows]);
  sheet.table(table, Array(table.columns).fill(undefined), 1);
  return sheet.finish({ landscape: true, frozen: { rows: TABLE_ROW + 1, columns: 0 } });
}

/** For a sheet that the plan has no figures for this time: old ones left on it would pass for new. */
export function emptiedSheet(name: string, refresh: Refreshable): SheetPlan {
  const sheet = new SheetBuilder(name, []);
  sheet.title(name, "The last refresh had nothing for this sheet. You may delete it.");
  return { ...sheet.finish({ landscape: false, printArea: area(0, 0, 2, 8) }), refresh };
}
