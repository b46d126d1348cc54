import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Cell } from "../../cells/cell";
import { area } from "../../sheets/address";
import type { SheetPlan } from "../../sheets/plan";
import { cellCount } from "../../workbook/areas";
import { checkPlans } from "../../workbook/check-plans";
import { grownRange } from "../../workbook/grown-range";
import { runSteps } from "../../workbook/job";
import { MESSAGE } from "../../workbook/messages";
import { checkResults } from "../../workbook/read-back";
import { refreshSet } from "../../workbook/refresh/refresh-set";
import {
  type Edits,
  type Grown,
  type Host,
  type Job,
  type Outline,
  type Refreshed,
  type Refused,
  type Selection,
  type SheetRange,
  type Workbook,
  WorkbookError,
  type WriteReport,
} from "../../workbook/workbook";
import { reportSteps } from "../../workbook/write-report";
import { addFormulas, addRow, addSheet, finishSheet } from "./writing/add-sheet";
import { calculated, forgetUndo, type Grid, settle, upToDate, withoutDrawing } from "./create-grid";
import { blockAround, usedPart } from "./filled-area";
import { definedNames } from "./names";
import { type PreparedSheet, prepareSheet, stepsToWrite } from "./writing/prepare-sheet";
import { areaOf } from "./ranges";
import { SheetReader } from "./sheet-reader";
import { Slices } from "./writing/slices";
import { UniverEditor } from "./univer-editor";
import { watchSheet } from "./watch-sheet";

/** The pane's view of the playground's grid. */
export class UniverWorkbook implements Workbook {
  readonly host: Host = { description: "Playground", locale: navigator.language, dark: undefined };
  private readonly addedIds = new Set<string>();
  private readonly editor: UniverEditor;

  constructor(private readonly grid: Grid) {
    this.editor = new UniverEditor(grid);
  }

  async outline(): Promise<Outline> {
    const { book } = this.grid;
    return { sheets: book.getSheets().map((sheet) => sheet.getSheetName()), names: definedNames(book) };
  }

  async selection(): Promise<Selection> {
    await settle(this.grid);
    const sheet = this.grid.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length > 1) throw new WorkbookError(MESSAGE.noSelection);
    const { actualRow: row = 0, actualColumn: column = 0 } = sheet.getSelection()?.getCurrentCell() ?? {};
    const reader = new SheetReader(sheet);
    const isEmpty = reader.isEmpty.bind(reader);
    const selected = ranges.length > 0 ? areaOf(ranges[0].getRange()) : area(row, column);
    const oneCell = cellCount(selected) === 1;
    const used = usedPart(oneCell ? blockAround(row, column, isEmpty) : selected, isEmpty);
    const name = sheet.getSheetName();
    return { activeCell: { sheet: name, area: area(row, column) }, data: used && { sheet: name, area: used } };
  }

  async read({ sheet, area: cells }: SheetRange, job?: Job): Promise<Cell[][]> {
    await upToDate(this.grid);
    const reader = new SheetReader(this.sheetNamed(sheet));
    const rows: Cell[][] = [];
    await new Slices(cells.rows, job).each(cells.rows, (down) => {
      rows.push(...reader.values(area(cells.row + down, cells.column, 1, cells.columns)));
    });
    job?.onProgress?.(1);
    return rows;
  }

  readAll(ranges: readonly SheetRange[]): Promise<Cell[][][]> {
    return Promise.all(ranges.map((range) => this.read(range)));
  }

  async write(plans: readonly SheetPlan[], job?: Job): Promise<WriteReport> {
    await settle(this.grid);
    const { book } = this.grid;
    checkPlans(plans, await this.outline());
    const slices = new Slices(
      plans.reduce((total, plan) => total + stepsToWrite(plan), 0),
      job,
    );
    const prepared: PreparedSheet[] = [];
    for (const plan of plans) {
      await slices.pause();
      prepared.push(await prepareSheet(plan, book.getWorkbook().getStyles(), slices));
    }
    // The user may have added or renamed a sheet meanwhile.
    checkPlans(plans, await this.outline());

    // It goes at the end anyway, and after a long paste it is most of what a garbage collection must walk through.
    forgetUndo(this.grid);
    const shown = book.getActiveSheet();
    try {
      const report = await this.add(prepared, slices, job?.signal);
      job?.onProgress?.(1);
      return report;
    } catch (error) {
      for (const { name } of plans) this.remove(book.getSheetByName(name));
      book.setActiveSheet(shown);
      if (error instanceof WorkbookError || error === job?.signal?.reason) throw error;
      throw new WorkbookError(`The sheets could not be written, so nothing was added. ${String(error)}`);
    } finally {
      forgetUndo(this.grid);
    }
  }

  async refresh(
    set: string,
    plans: readonly SheetPlan[],
    job?: Job,
    edits: Edits = "refuse",
  ): Promise<Refreshed | Refused> {
    await settle(this.grid);
    try {
      return await refreshSet(this, this.editor, { set, plans, edits }, job);
    } finally {
      await upToDate(this.grid);
    }
  }

  async watch(sheet: string, onChange: () => void): Promise<() => void> {
    return watchSheet(this.grid, this.sheetNamed(sheet), onChange);
  }

  remember(name: string, range: SheetRange): Promise<void> {
    return this.editor.define([{ name, range }]);
  }

  async grown(range: SheetRange, wider?: boolean): Promise<Grown | undefined> {
    await upToDate(this.grid);
    return grownRange(this, this.editor, range, wider);
  }

  async enterFormula(cell: SheetRange, formula: string, replace: boolean): Promise<"entered" | "occupied"> {
    await settle(this.grid);
    const sheet = this.sheetNamed(cell.sheet);
    const { row, column } = cell.area;
    const reader = new SheetReader(sheet);
    if (!replace && !reader.isEmpty(row, column)) return "occupied";
    sheet.getRange(row, column).setFormula(formula);
    await calculated(this.grid);
    try {
      checkResults([[reader.value(row, column)]]);
    } catch (error) {
      await this.grid.api.undo();
      await calculated(this.grid);
      throw error;
    }
    return "entered";
  }

  async discard(name: string): Promise<void> {
    const sheet = this.sheetNamed(name);
    if (!this.addedIds.has(sheet.getSheetId())) throw new WorkbookError(MESSAGE.notOurs(name));
    if (this.grid.book.getNumSheets() === 1) throw new WorkbookError("A workbook must keep at least one sheet.");
    this.remove(sheet);
    forgetUndo(this.grid);
  }

  private async add(prepared: PreparedSheet[], slices: Slices, signal: AbortSignal | undefined): Promise<WriteReport> {
    // Formulas must arrive together with the values they refer to. Other sheets give the page a turn.
    const isInert = prepared.every(({ formulas }) => Object.keys(formulas).length === 0);
    const sheets: FWorksheet[] = [];
    for (const from of prepared) {
      if (isInert) await slices.pause();
      const sheet = addSheet(this.grid, from);
      const { rows } = from.values;
      if (isInert) await slices.each(rows, (row) => addRow(sheet, from, row));
      else for (let row = 0; row < rows; row++) addRow(sheet, from, row);
      sheets.push(sheet);
    }
    if (!isInert) sheets.forEach((sheet, index) => addFormulas(this.grid, sheet, prepared[index]));
    await (isInert ? upToDate(this.grid) : calculated(this.grid));
    signal?.throwIfAborted();
    sheets.forEach((sheet, index) => checkResults(resultsOf(sheet, prepared[index])));
    const plans = prepared.map(({ plan }) => plan);
    const readers = sheets.map((sheet) => new SheetReader(sheet));
    const steps = reportSteps(plans, (plan, row, column) => readers[plans.indexOf(plan)].result(row, column), []);
    const report = await runSteps(steps, { signal });
    const visible = plans.filter(({ hidden }) => !hidden);
    const first = visible.find(({ opensFirst }) => opensFirst) ?? visible.at(-1);
    await withoutDrawing(this.grid, async () => {
      // The one that is to be shown comes last, which may spare a change of sheet.
      for (const plan of [...plans.filter((it) => it !== first), ...(first ? [first] : [])]) {
        if (isInert) await slices.pause();
        finishSheet(this.grid, this.sheetNamed(plan.name), plan);
      }
      if (first) this.sheetNamed(first.name).activate();
    });
    for (const sheet of sheets) this.addedIds.add(sheet.getSheetId());
    return report;
  }

  private remove(sheet: FWorksheet | null): void {
    if (!sheet) return;
    const { book } = this.grid;
    for (const { name, range } of definedNames(book)) {
      if (range?.sheet === sheet.getSheetName()) book.deleteDefinedName(name);
    }
    // Univer would copy every cell, for an undo that is forgotten.
    sheet.getSheet().getCellMatrix().reset();
    book.deleteSheet(sheet);
  }

  private sheetNamed(name: string): FWorksheet {
    const sheet = this.grid.book.getSheetByName(name);
    if (!sheet) throw new WorkbookError(MESSAGE.missingSheet(name));
    return sheet;
  }
}

function resultsOf(sheet: FWorksheet, { formulas }: PreparedSheet): Cell[][] {
  const reader = new SheetReader(sheet);
  return Object.entries(formulas).map(([row, cells]) =>
    Object.keys(cells).map((column) => reader.value(Number(row), Number(column))),
  );
}
