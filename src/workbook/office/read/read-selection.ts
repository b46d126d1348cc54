import { area } from "../../../sheets/address";
import type { Area } from "../../../sheets/plan";
import { cellCount, contains } from "../../areas";
import type { Selection } from "../../workbook";
import { AREA_PROPERTIES, areaIfAny, areaOf } from "../ranges";

/** Loads positions only, so a whole column costs no more than one cell. */
export async function readSelection(context: Excel.RequestContext): Promise<Selection> {
  const active = context.workbook.getActiveCell().load(AREA_PROPERTIES);
  const sheet = active.worksheet.load("name");
  const selected = context.workbook.getSelectedRange().load(AREA_PROPERTIES);
  const tables = selected.getTables(false).load("items/showTotals");
  const usedPart = selected.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
  await context.sync();

  const table = tables.items.length === 1 ? await tableAround(areaOf(selected), tables.items[0]) : undefined;
  const data = table ?? (cellCount(areaOf(selected)) === 1 ? await blockAround(active) : areaIfAny(usedPart));
  return { activeCell: { sheet: sheet.name, area: areaOf(active) }, data: data && { sheet: sheet.name, area: data } };
}

/** A protected sheet may refuse to say, and then the cell stands for all that is filled on the sheet. */
async function blockAround(cell: Excel.Range): Promise<Area | undefined> {
  const filledPart = async (range: Excel.Range): Promise<Area | undefined> => {
    const used = range.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
    await cell.context.sync();
    return areaIfAny(used);
  };
  return filledPart(cell.getSurroundingRegion()).catch(async (error: unknown) => {
    const protection = cell.worksheet.protection.load("protected");
    await cell.context.sync();
    if (!protection.protected) throw error;
    return filledPart(cell.worksheet.getRange());
  });
}

/** The table without its totals row, which is no item whatever its label says. */
export async function tableAround(selected: Area, table: Excel.Table): Promise<Area | undefined> {
  const range = table.getRange().load(AREA_PROPERTIES);
  await table.context.sync();
  const whole = areaOf(range);
  if (!contains(whole, selected)) return undefined;
  return area(whole.row, whole.column, whole.rows - (table.showTotals ? 1 : 0), whole.columns);
}
