import { BooleanNumber, type ICellData, type IWorksheetData, type Nullable, type Styles } from "@univerjs/presets";
import { isFormula, type SheetPlan } from "../../../sheets/plan";
import { columnPixels, DEFAULT_COLUMN_PIXELS, DEFAULT_ROW_PIXELS, PIXELS_PER_POINT } from "../../../xlsx/pixels";
import { StyleGrid } from "../../../xlsx/style-grid";
import { cellDataOf } from "./cell-data";
import { rangeOf } from "../ranges";
import type { Slices } from "./slices";
import { toUniverStyle } from "./styles";

/** A Univer sheet has an edge, so leave room beyond the plan for the user's own work. */
export const SPARE = { rows: 1000, columns: 20 };

export type Rows = Record<number, Record<number, ICellData>>;

/** A plan in Univer's terms, not yet in the workbook. */
export interface PreparedSheet {
  plan: SheetPlan;
  settings: Partial<IWorksheetData>;
  /** How many rows have values or styles, and how to make one of them. */
  values: { rows: number; make(row: number): Rows[number] };
  formulas: Rows;
}

/** A step for each row of each block to prepare a sheet, and one for each of its rows to add it. */
export function stepsToWrite(plan: SheetPlan): number {
  return plan.blocks.reduce((total, block) => total + block.cells.length, rowCountOf(plan));
}

function rowCountOf({ blocks, styles }: SheetPlan): number {
  const styled = styles.reduce((most, { area }) => Math.max(most, area.row + area.rows), 0);
  return blocks.reduce((most, block) => Math.max(most, block.row + block.cells.length), styled);
}

/** Univer's id for each of a grid's styles. */
export function registerStyles(grid: StyleGrid, styles: Styles): Nullable<string>[] {
  return grid.styles.map((style, index) => (index > 0 ? styles.setValue(toUniverStyle(style)) : undefined));
}

export async function prepareSheet(plan: SheetPlan, styles: Styles, slices: Slices): Promise<PreparedSheet> {
  const grid = new StyleGrid(plan.styles);
  const styleIds = registerStyles(grid, styles);
  const formulas: Rows = {};
  const size = { rows: grid.rows, columns: grid.columns };
  const reach = (rows: number, columns: number): void => {
    size.rows = Math.max(size.rows, rows);
    size.columns = Math.max(size.columns, columns);
  };

  for (const block of plan.blocks) {
    await slices.each(block.cells.length, (down) => {
      const row = block.row + down;
      const cells = block.cells[down];
      reach(row + 1, block.column + cells.length);
      for (let across = 0; across < cells.length; across++) {
        const [cell, column] = [cells[across], block.column + across];
        if (!isFormula(cell)) continue;
        (formulas[row] ??= {})[column] = { f: cell.formula };
        if (cell.spill) reach(row + cell.spill.rows, column + cell.spill.columns);
      }
    });
  }
  const values = {
    rows: rowCountOf(plan),
    make(row: number): Rows[number] {
      const cells = valuesIn(plan, row);
      for (let column = 0; column < grid.columns; column++) {
        const id = styleIds[grid.indexAt(row, column)];
        if (id) (cells[column] ??= {}).s = id;
      }
      return cells;
    },
  };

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
    freeze: freezeOf(plan.frozen),
  };
  return { plan, settings, values, formulas };
}

export function freezeOf({ rows, columns }: SheetPlan["frozen"]): IWorksheetData["freeze"] {
  return { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 };
}

function valuesIn({ blocks }: SheetPlan, row: number): Rows[number] {
  const cells: Rows[number] = {};
  for (const block of blocks) {
    block.cells[row - block.row]?.forEach((cell, across) => {
      if (!isFormula(cell) && cell !== null && cell !== "") cells[block.column + across] = cellDataOf(cell);
    });
  }
  return cells;
}
