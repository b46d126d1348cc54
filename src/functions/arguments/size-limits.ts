import { type Grid, isBlank } from "../../cells/cell";
import { countOf } from "../../cells/wording";
import { invalid, type Problem } from "../../model/problem";

const MAX_RESULT_CELLS = 2_000_000;

/** Refuses a result that Excel would leave at #BUSY!, before any of it is worked out. */
export function checkResultSize(rows: number, columns: number): Problem | undefined {
  if (rows * columns <= MAX_RESULT_CELLS) return undefined;
  return invalid(
    `The result would have ${countOf(rows)} rows of ${countOf(columns)} columns, and the limit is ${countOf(MAX_RESULT_CELLS)} cells. Ask for fewer rows or columns.`,
  );
}

/** Titles, headers and totals are filled rows too, so a list within this many of the limit is read and counted exactly. */
const ROWS_THAT_MAY_NOT_BE_ITEMS = 1000;

/** The same for a row per item, judged without reading the items. */
export function checkListSize(inputs: Grid, columns: number): Problem | undefined {
  if (inputs.length * columns <= MAX_RESULT_CELLS) return undefined;
  let filled = 0;
  for (const row of inputs) if (!row.every(isBlank)) filled++;
  return (filled - ROWS_THAT_MAY_NOT_BE_ITEMS) * columns > MAX_RESULT_CELLS
    ? checkResultSize(filled, columns)
    : undefined;
}
