import type { Area, SheetPlan } from "../sheets/plan";

// Excel's sizes with its default font, Calibri 11.
export const DEFAULT_COLUMN_PIXELS = 64;
export const DEFAULT_ROW_PIXELS = 20;
export const PIXELS_PER_POINT = 4 / 3;
const CHARACTER_PIXELS = 7;
const PADDING_PIXELS = 5;

export function columnPixels(characters: number): number {
  return Math.round(characters * CHARACTER_PIXELS) + PADDING_PIXELS;
}

export function columnCharacters(pixels: number): number {
  return Math.max(0, pixels - PADDING_PIXELS) / CHARACTER_PIXELS;
}

export function pixelSize(plan: SheetPlan, area: Area): { width: number; height: number } {
  const widths = plan.columnWidths.slice(area.column, area.column + area.columns).map(columnPixels);
  const heights = [...new Map(plan.rowHeights.map(({ row, height }) => [row, height]))]
    .filter(([row]) => row >= area.row && row < area.row + area.rows)
    .map(([, height]) => Math.round(height * PIXELS_PER_POINT));
  return {
    width: sum(widths) + (area.columns - widths.length) * DEFAULT_COLUMN_PIXELS,
    height: sum(heights) + (area.rows - heights.length) * DEFAULT_ROW_PIXELS,
  };
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
