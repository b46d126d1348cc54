import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Grid, isBlankRow } from "../../cell";
import { headerRowOf, WHAT_A_HISTORY_IS } from "./header-row";
import { readLongHeader } from "./long-header";
import type { HistoryReading } from "../reading";
import { ROLES } from "./column-ranks";
import { type HistorySettings, readHistorySettings } from "../settings";
import { readWideHeader } from "./wide-header";

/** A header is looked for in this many filled rows, and this many under it show what its columns hold. */
const ROWS_LOOKED_AT = 50;
/** Fewer rows of a very wide range, so that one with no header is refused quickly. */
const CELLS_LOOKED_AT = 20_000;
/** After this many empty rows, the rest is taken for the tail of whole columns. */
const LONGEST_GAP = 10_000;

/** Looks at the top rows only. */
export function describeHistory(grid: Grid, defaults: Grid = []): HistoryReading | Problem {
  const settings = readHistorySettings(defaults);
  return isProblem(settings) ? settings : findHeader(grid, settings);
}

/** The first row that reads as a header, or else the one that comes nearest, with its question. */
export function findHeader(grid: Grid, settings: HistorySettings): HistoryReading | Problem {
  const rows: number[] = [];
  for (let row = 0; row < grid.length && rows.length < 2 * ROWS_LOOKED_AT; row++) {
    if (!isBlankRow(grid[row])) rows.push(row);
    else if (row > (rows.at(-1) ?? 0) + LONGEST_GAP) break;
  }
  let best: { reading: HistoryReading; found: number } | undefined;
  const mostRows = Math.min(ROWS_LOOKED_AT, Math.max(5, CELLS_LOOKED_AT / (grid[rows[0]]?.length ?? 1)));
  for (const [at, row] of rows.slice(0, mostRows).entries()) {
    const sample = rows.slice(at + 1, at + 1 + ROWS_LOOKED_AT).map((below) => grid[below]);
    const header = headerRowOf(grid, row, sample, settings);
    const reading = readWideHeader(header, settings) ?? readLongHeader(header);
    if (!reading.question || reading.shape === "wide") return reading;
    // A title has fewer labels than the header under it.
    const found =
      ROLES.filter((role) => reading[role] >= 0).length + Number(header.labels.filter(Boolean).length > 2) / 2;
    if (found > (best?.found ?? -1)) best = { reading, found };
  }
  return best?.reading ?? invalid(`history is empty. ${WHAT_A_HISTORY_IS}`);
}
