import { type Format, Formula as XlsxFormula, type Worksheet } from "wasm-xlsxwriter";
import type { Cell } from "../cells/cell";
import { errorCode, isProblem } from "../model/problem";
import { callsAddIn, type Formula, isFormula, type SheetPlan } from "../sheets/plan";
import { subtitleWhenSaved } from "../sheets/drawing/subtitles";
import { formatOf } from "./formats";
import type { LongRows, SheetResults } from "./long-rows";
import { SUBTITLE_ROW } from "./reopening";
import type { StyleGrid } from "./style-grid";

// The library guesses a result's type from its spelling and stores 0 for none, so results carry one of these
// private-use characters until `finishCells` takes it off.
const TEXT_MARK = "\uE000";
const UNKNOWN_MARK = "\uE001";

/** Writes a plan's styles, merges and cells, down to its long rows, and then the row of samples that those need. */
export function writeCells(
  sheet: Worksheet,
  plan: SheetPlan,
  grid: StyleGrid,
  long: LongRows,
  results: SheetResults,
): void {
  const formats = grid.styles.map(formatOf);
  const formatAt = (row: number, column: number): Format => formats[grid.indexAt(row, column)];

  for (const { row, column, rows, columns } of grid.merges) {
    sheet.mergeRange(row, column, row + rows - 1, column + columns - 1, "", formatAt(row, column));
  }
  for (let row = 0; row < Math.min(grid.rows, long.first); row++) {
    for (let column = 0; column < grid.columns; column++) {
      if (grid.indexAt(row, column) !== 0) sheet.writeBlank(row, column, formatAt(row, column)).free();
    }
  }
  for (const block of plan.blocks) {
    block.cells.slice(0, Math.max(0, long.first - block.row)).forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const [row, column] = [block.row + down, block.column + across];
        if (isFormula(cell)) writeFormula(row, column, cell);
        else writeValue(row, column, row === SUBTITLE_ROW && typeof cell === "string" ? subtitleWhenSaved(cell) : cell);
      }),
    );
  }
  if (long.first < long.end)
    formats.forEach((format, index) => sheet.writeWithFormat(long.first, index, 0, format).free());

  function writeValue(row: number, column: number, value: Cell | undefined): void {
    if (value === null || value === undefined || value === "") return;
    const format = formatAt(row, column);
    // `writeWithFormat` would know a formula by its class's name, which the playground's minifier changes.
    const handle = isProblem(value)
      ? sheet.writeFormulaWithFormat(row, column, new XlsxFormula(errorCode(value)).setResult(errorCode(value)), format)
      : sheet.writeWithFormat(row, column, value, format);
    // Every call returns a new handle, and a long list would leave millions of them to the garbage collector.
    handle.free();
  }

  function writeFormula(row: number, column: number, { formula, spill }: Formula): void {
    const [lastRow, lastColumn] = [row + (spill?.rows ?? 1) - 1, column + (spill?.columns ?? 1) - 1];
    const result = results(row, column);
    if (callsAddIn(formula)) {
      if (result === undefined) throw new Error(`${formula} on ${plan.name} is saved as its result, but has none.`);
      writeValue(row, column, result);
    } else {
      const stored = new XlsxFormula(formula).setResult(storedResult(result));
      const format = formatAt(row, column);
      if (spill) sheet.writeDynamicArrayFormulaWithFormat(row, column, lastRow, lastColumn, stored, format);
      else sheet.writeFormulaWithFormat(row, column, stored, format);
    }
    for (let r = row; r <= lastRow && r < long.first; r++) {
      for (let c = r === row ? column + 1 : column; c <= lastColumn; c++) {
        // The library fills an array formula's cells with zeros.
        sheet.clearCell(r, c).free();
        sheet.writeBlank(r, c, formatAt(r, c)).free();
        writeValue(r, c, results(r, c));
      }
    }
  }
}

function storedResult(result: Cell | undefined): string {
  if (result === undefined) return UNKNOWN_MARK;
  if (isProblem(result)) return errorCode(result);
  return typeof result === "number" || typeof result === "boolean"
    ? String(result).toUpperCase()
    : TEXT_MARK + (result ?? "");
}

/** Takes the marks off results, and turns errors, which the library can only write as formulas, into values. */
export function finishCells(sheetXml: string): string {
  return sheetXml
    .replaceAll(`<v>${TEXT_MARK}`, "<v>")
    .replace(new RegExp(` t="str"(><f[^<]*</f>)<v>${UNKNOWN_MARK}</v>`, "g"), "$1")
    .replace(/<f>#(?:N\/A|VALUE!)<\/f>/g, "");
}
