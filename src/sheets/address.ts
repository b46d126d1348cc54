import type { Area } from "./plan";

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

/** 0 is "A" and 26 is "AA". */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "B2" or "B2:C5". */
export function address(cells: Area): string {
  const first = `${columnLetters(cells.column)}${cells.row + 1}`;
  if (cells.rows === 1 && cells.columns === 1) return first;
  return `${first}:${columnLetters(cells.column + cells.columns - 1)}${cells.row + cells.rows}`;
}

/** "$B$2:$C$5". */
export function absoluteAddress(cells: Area): string {
  return address(cells).replace(/[A-Z]+|\d+/g, "$$$&");
}

/** "'Bob''s sheet'!$B$2:$C$5". */
export function sheetAddress(sheet: string, cells: Area): string {
  return `'${sheet.replaceAll("'", "''")}'!${absoluteAddress(cells)}`;
}
