import type { Problem } from "../model/problem";

/** What a cell hands us. A blank is 0, null or "" depending on the platform; an error cell is a Problem. */
export type Cell = number | string | boolean | null | Problem;
export type Grid = readonly (readonly Cell[])[];

/** What we hand back: never null, NaN or Infinity, all of which Excel would show as 0. */
export type ResultCell = number | string | Problem;
export type ResultGrid = ResultCell[][];

export function isBlank(cell: Cell | undefined): boolean {
  return cell === 0 || cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}
