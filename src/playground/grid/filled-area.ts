import { area } from "../../sheets/address";
import type { Area } from "../../sheets/plan";

export type IsEmpty = (row: number, column: number) => boolean;

/** The area without its empty outer rows and columns, or undefined if it is all empty. */
export function usedPart({ row, column, rows, columns }: Area, isEmpty: IsEmpty): Area | undefined {
  let [top, left, bottom, right] = [row, column, row + rows - 1, column + columns - 1];
  while (top <= bottom && allEmpty(top, left, top, right, isEmpty)) top++;
  if (top > bottom) return undefined;
  while (allEmpty(bottom, left, bottom, right, isEmpty)) bottom--;
  while (allEmpty(top, left, bottom, left, isEmpty)) left++;
  while (allEmpty(top, right, bottom, right, isEmpty)) right--;
  return area(top, left, bottom - top + 1, right - left + 1);
}

/** The block around a cell that empty rows and columns close in, as Excel's Ctrl+* finds it. */
export function blockAround(row: number, column: number, isEmpty: IsEmpty): Area {
  let [top, left, bottom, right] = [row, column, row, column];
  for (let size = 0; size !== bottom - top + right - left + 1;) {
    size = bottom - top + right - left + 1;
    while (left > 0 && !allEmpty(top - 1, left - 1, bottom + 1, left - 1, isEmpty)) left--;
    while (!allEmpty(top - 1, right + 1, bottom + 1, right + 1, isEmpty)) right++;
    while (top > 0 && !allEmpty(top - 1, left - 1, top - 1, right + 1, isEmpty)) top--;
    while (!allEmpty(bottom + 1, left - 1, bottom + 1, right + 1, isEmpty)) bottom++;
  }
  return area(top, left, bottom - top + 1, right - left + 1);
}

function allEmpty(top: number, left: number, bottom: number, right: number, isEmpty: IsEmpty): boolean {
  for (let row = Math.max(top, 0); row <= bottom; row++) {
    for (let column = Math.max(left, 0); column <= right; column++) if (!isEmpty(row, column)) return false;
  }
  return true;
}
