import { area } from "../address";
import type { Area, PlanCell } from "../plan";
import type { SheetBuilder } from "./sheet-builder";
import { STYLE } from "./theme";

export const SIDE_WIDTH = 15;
export const LABEL_WIDTH = 32;

/**
 * Writes supporting figures to the right of the printed page, with a caption in the row above `top`. The first row of
 * `cells` is a header. Returns the area they fill.
 */
export function putSideTable(
  sheet: SheetBuilder,
  top: number,
  caption: string,
  cells: PlanCell[][],
  widths: readonly number[],
): Area {
  const column = sheet.addColumns(widths);
  sheet.put(top - 1, column, [[caption]], STYLE.note, { bold: true, verticalAlign: "bottom" });
  const filled = sheet.put(top, column, cells, STYLE.body, STYLE.note, { align: "right" });
  sheet.style({ ...filled, rows: 1 }, STYLE.band, { wrap: true });
  if (widths[0] === LABEL_WIDTH) sheet.style(area(top, column, filled.rows), { align: "left" });
  return filled;
}
