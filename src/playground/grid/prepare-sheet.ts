import { BooleanNumber, type ICellData, type IWorksheetData, type Styles } from "@univerjs/presets";
import { isFormula, type SheetPlan } from "../../sheets/plan";
import { columnPixels, DEFAULT_COLUMN_PIXELS, DEFAULT_ROW_PIXELS, PIXELS_PER_POINT } from "../../xlsx/pixels";
import { StyleGrid } from "../../xlsx/style-grid";
import { cellDataOf } from "./cell-data";
import { rangeOf } from "./ranges";
import type { Slices } from "./slices";
import { toUniverStyle } from "./styles";

/** A Univer sheet has an edge, so leave room beyond the plan for the user's own work. */
const SPARE = { rows: 1000, columns: 20 };

export type Rows = Record<number, Record<number, ICellData>>;

/** A plan in Univer's terms, not yet in the workbook. */
export interface PreparedSheet {
  plan: SheetPlan;
  settings: Partial<IWorksheetData>;
  values: Rows;
  formulas: Rows;
}

/** How many steps `prepareSheet` takes. */
export function stepsToPrepare(plan: SheetPlan): number {
  const styledRows = plan.styles.reduce((most, { area }) => Math.max(most, area.row + area.rows), 0);
  return plan.blocks.reduce((total, block) => total + block.cells.length, styledRows);
}

export async function prepareSheet(plan: SheetPlan, styles: Styles, slices: Slices): Promise<PreparedSheet> {
  const grid = new StyleGrid(plan.styles);
  const styleIds = grid.styles.map((style, index) => (index > 0 ? styles.setValue(toUniverStyle(style)) : undefined));
  const values: Rows = {};
  const formulas: Rows = {};
  const size = { rows: grid.rows, columns: grid.columns };

  for (const block of plan.blocks) {
    await slices.each(block.cells.length, (down) => {
      const row = block.row + down;
      block.cells[down].forEach((cell, across) => {
        const column = block.column + across;
        if (isFormula(cell)) (formulas[row] ??= {})[column] = { f: cell.formula };
        else if (cell !== null && cell !== "") (values[row] ??= {})[column] = cellDataOf(cell);
        const spill = isFormula(cell) ? cell.spill : undefined;
        size.rows = Math.max(size.rows, row + (spill?.rows ?? 1));
        size.columns = Math.max(size.columns, column + (spill?.columns ?? 1));
      });
    });
  }
  await slices.each(grid.rows, (row) => {
    for (let column = 0; column < grid.columns; column++) {
      const id = styleIds[grid.indexAt(row, column)];
      if (id) ((values[row] ??= {})[column] ??= {}).s = id;
    }
  });

  const { rows, columns } = plan.frozen;
  const settings: Partial<IWorksheetData> = {
    rowCount: size.rows + SPARE.rows,
    columnCount: size.columns + SPARE.columns,
    showGridlines: BooleanNumber.FALSE,
    defaultColumnWidth: DEFAULT_COLUMN_PIXELS,
    defaultRowHeight: DEFAULT_ROW_PIXELS,
    columnData: { ...plan.columnWidths.map((width) => ({ w: columnPixels(width) })) },
    rowData: Object.fromEntries(
      plan.rowHeights.map(({ row, height }) => [
        row,
        { h: Math.round(height * PIXELS_PER_POINT), ia: BooleanNumber.FALSE },
      ]),
    ),
    mergeData: grid.merges.map(rangeOf),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
  };
  return { plan, settings, values, formulas };
}
