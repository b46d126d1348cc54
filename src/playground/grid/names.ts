import { deserializeRangeWithSheet, type FWorkbook, isReferenceString } from "@univerjs/preset-sheets-core";
import type { Outline, SheetRange } from "../../workbook/workbook";
import { areaOf } from "./ranges";

/** The workbook-wide defined names. */
export function definedNames(book: FWorkbook): Outline["names"] {
  return book
    .getDefinedNames()
    .filter((name) => name.isWorkbookScope())
    .map((name) => ({ name: name.getName(), range: rangeNamed(book, name.getFormulaOrRefString()) }));
}

function rangeNamed(book: FWorkbook, definition: string): SheetRange | undefined {
  const reference = definition.replace(/^=/, "");
  if (!isReferenceString(reference)) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(reference);
  const sheet = book.getSheetByName(sheetName);
  if (!sheet) return undefined;
  // A whole column has no rows in its address, and a whole row no columns.
  const rows = Number.isNaN(range.startRow) && { startRow: 0, endRow: sheet.getMaxRows() - 1 };
  const columns = Number.isNaN(range.startColumn) && { startColumn: 0, endColumn: sheet.getMaxColumns() - 1 };
  return { sheet: sheetName, area: areaOf({ ...range, ...rows, ...columns }) };
}
