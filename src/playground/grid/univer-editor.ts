import { type FWorksheet, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData } from "@univerjs/presets";
import { ErrorCell } from "../../cells/error-cell";
import { area, sheetAddress } from "../../sheets/address";
import { type Area, isFormula } from "../../sheets/plan";
import type { Entry } from "../../sheets/record/fingerprint";
import { overlap } from "../../workbook/areas";
import {
  type Definition,
  differs,
  type Editor,
  type OpenSheet,
  type Patch,
  type Redecoration,
  type SheetLook,
} from "../../workbook/editor";
import { pause } from "../../workbook/job";
import { MESSAGE } from "../../workbook/messages";
import { type Job, type SheetRange, WorkbookError } from "../../workbook/workbook";
import { placeCharts, removeCharts } from "../charts/place-charts";
import { cellDataOf } from "./writing/cell-data";
import { forgetUndo, type Grid } from "./create-grid";
import { keepLayout, layoutOf } from "./layout";
import { defineName } from "./names";
import { freezeOf, type Rows } from "./writing/prepare-sheet";
import { dressSheet, makeRoom, mutate, undressSheet } from "./writing/restyle-sheet";
import { SheetReader } from "./sheet-reader";
import { Slices } from "./writing/slices";

const CLEARED: ICellData = { v: null, t: null, f: null, si: null, p: null, custom: null };

/** Rewrites the playground's sheets in place. */
export class UniverEditor implements Editor {
  constructor(private readonly grid: Grid) {}

  async open(names: readonly string[]): Promise<OpenSheet[]> {
    const opened: OpenSheet[] = [];
    for (const name of names) {
      const sheet = this.sheet(name);
      const { row, column, rows, columns } = (await filledPart(sheet)) ?? area(0, 0);
      opened.push({ id: sheet.getSheetId(), name, extent: area(0, 0, row + rows, column + columns) });
    }
    return opened;
  }

  async survey(range: SheetRange): ReturnType<Editor["survey"]> {
    return { table: undefined, used: await filledPart(this.sheet(range.sheet), range.area) };
  }

  async entries(ranges: readonly SheetRange[]): Promise<Entry[][][]> {
    return ranges.map((range) => entriesOf(this.sheet(range.sheet), range.area));
  }

  async swap(patches: readonly Patch[]): Promise<Entry[][][]> {
    const held: Entry[][][] = [];
    await new Slices(patches.length).each(patches.length, (index) => {
      const { sheet: id, row, column, cells } = patches[index];
      const [sheet, target] = [this.sheet(id), area(row, column, cells.length, cells[0].length)];
      makeRoom(sheet, target);
      held.push(entriesOf(sheet, target));
      const cellValue: Rows = {};
      cells.forEach((entries, down) =>
        entries.forEach((entry, across) => {
          if (entry !== null) (cellValue[row + down] ??= {})[column + across] = { ...CLEARED, ...dataOf(entry) };
        }),
      );
      mutate(this.grid, sheet, SetRangeValuesMutation.id, { cellValue });
    });
    forgetUndo(this.grid);
    return held;
  }

  async undress(sheets: readonly SheetLook[], job?: Job): Promise<void> {
    for (const { sheet, look } of sheets) await undressSheet(this.grid, this.sheet(sheet), look, job);
  }

  async dress(sheets: readonly SheetLook[], job?: Job): Promise<void> {
    for (const { sheet, look } of sheets) await dressSheet(this.grid, this.sheet(sheet), look, job);
    forgetUndo(this.grid);
  }

  async decorate(sheets: readonly Redecoration[]): Promise<string[]> {
    const shown = this.grid.book.getActiveSheet();
    const warnings: string[] = [];
    for (const decoration of sheets)
      await this.redraw(decoration).catch(() =>
        warnings.push(`The charts of the sheet "${decoration.name}" could not be redrawn. The figures are complete.`),
      );
    shown.activate().refreshCanvas();
    forgetUndo(this.grid);
    return warnings;
  }

  async define(names: readonly Definition[]): Promise<void> {
    for (const { name, range } of names)
      defineName(this.grid, name, range ? sheetAddress(this.sheet(range.sheet).getSheetName(), range.area) : "=NA()");
  }

  async undefine(names: readonly string[]): Promise<void> {
    for (const name of names) this.grid.book.deleteDefinedName(name);
  }

  private async redraw({ sheet: id, name, look, before }: Redecoration): Promise<void> {
    const sheet = this.grid.book.getSheetBySheetId(id);
    if (!sheet) return;
    const drawn = layoutOf(sheet.getSheet())?.charts ?? [];
    keepLayout(sheet, look);
    if (differs(before?.frozen, look.frozen)) sheet.setFreeze(freezeOf(look.frozen));
    if (drawn.length + look.charts.length === 0) return;
    // Charts are placed in pixels, and the rows and columns under them may have changed size.
    removeCharts(this.grid, sheet.activate());
    placeCharts(sheet, { ...look, name, blocks: [] });
    await pause(0, undefined);
  }

  private sheet(idOrName: string): FWorksheet {
    const sheet = this.grid.book.getSheetBySheetId(idOrName) ?? this.grid.book.getSheetByName(idOrName);
    if (!sheet) throw new WorkbookError(MESSAGE.missingSheet(idOrName));
    return sheet;
  }
}

function entriesOf(sheet: FWorksheet, { row, column, rows, columns }: Area): Entry[][] {
  const reader = new SheetReader(sheet);
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => reader.entry(row + down, column + across)),
  );
}

function dataOf(entry: Exclude<Entry, null>): ICellData {
  if (entry === "") return {};
  if (isFormula(entry)) return { f: entry.formula };
  if (typeof entry === "boolean") return { v: Number(entry), t: CellValueType.BOOLEAN };
  return entry instanceof ErrorCell ? { v: entry.code, t: CellValueType.STRING } : cellDataOf(entry);
}

/** From the first cell of `within` to the last row and column in it that are filled. */
async function filledPart(sheet: FWorksheet, within?: Area): Promise<Area | undefined> {
  const whole = area(0, 0, sheet.getMaxRows(), sheet.getMaxColumns());
  const cells = overlap(whole, within ?? whole);
  if (!cells) return undefined;
  const reader = new SheetReader(sheet);
  const hasSpills = reader.hasSpills();
  const stored = sheet.getSheet().getCellMatrix().getMatrix();
  const used = area(cells.row, cells.column, 0, 0);
  await new Slices(cells.rows).each(cells.rows, (down) => {
    // A sheet without spills has nothing beyond the cells that its row stores.
    const end = hasSpills ? Infinity : Number(Object.keys(stored[cells.row + down] ?? {}).at(-1) ?? -1);
    let across = Math.min(cells.columns - 1, end - cells.column);
    while (across >= 0 && reader.isEmpty(cells.row + down, cells.column + across)) across--;
    if (across >= 0) Object.assign(used, { rows: down + 1, columns: Math.max(used.columns, across + 1) });
  });
  return used.rows > 0 ? used : undefined;
}
