import type { Grid } from "../../cells/cell";
import { headingFactor } from "../../cells/meaning/labels/stated-units";
import { isText } from "../../cells/text/number-text";
import { converted, readNumbers } from "../../cells/values/numbers";
import type { InputSpec } from "../../model/inputs";
import type { Period } from "../../model/period";
import type { Problem } from "../../model/problem";
import { need } from "../../model/problem-error";
import { listCells } from "./arguments";

/** Amounts of money in a table's period. The first cell may be a heading, such as "Budget per month ($k)", whose unit counts. */
export function headedAmounts(
  grid: Grid,
  argument: string,
  timePower: InputSpec["timePower"],
  period: Period,
): (number | Problem)[] {
  const cells = listCells(grid, argument);
  const heading = cells.length > 1 && isText(cells[0]) ? String(cells.shift()) : "";
  const factor = heading ? need(headingFactor(heading, { measure: "money", timePower }, period, argument)) : 1;
  return converted(readNumbers(cells, argument), cells, factor);
}
