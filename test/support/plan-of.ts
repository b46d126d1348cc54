import { area } from "../../src/sheets/address";
import type { PlanCell, SheetPlan } from "../../src/sheets/plan";

/** A sheet with these cells from A1 and nothing else. */
export function planOf(name: string, cells: PlanCell[][]): SheetPlan {
  return {
    name,
    blocks: [{ row: 0, column: 0, cells }],
    styles: [],
    columnWidths: [],
    rowHeights: [],
    frozen: { rows: 0, columns: 0 },
    names: [],
    validations: [],
    colourScales: [],
    charts: [],
    print: { landscape: false, area: area(0, 0) },
  };
}
