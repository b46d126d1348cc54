import type { Grid } from "../../cell";
import type { Shape } from "../../meaning/columns/list-shape";

/** A grid, and which of its columns hold what. */
export interface TableShape extends Pick<Shape, "inputs" | "basics" | "hasDemand" | "nameAt"> {
  grid: Grid;
}

/** Loose enough for a total that was exported with its cents rounded. */
export function isClose(value: number, total: number): boolean {
  return Math.abs(value - total) <= 0.0051 + 1e-9 * Math.abs(total);
}
