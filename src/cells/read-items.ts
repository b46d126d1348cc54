import { finish } from "../analysis/steps";
import { invalid, isProblem, type Problem } from "../model/problem";
import type { Grid } from "./cell";
import { describeUnderHeader } from "./describe-table";
import type { ItemTable } from "./item-table";
import { readRangeSteps, readTableSteps } from "./read-table";
import { turnSideLabels } from "./side-labels";
import { checkSize, survey } from "./survey";
import { quoteText } from "./wording";

export interface RangeTable extends ItemTable {
  /** Where things are in a range with a header row, counting from 0. Absent when the labels are down the side. */
  list?: { height: number; headerRow: number; itemRows: readonly number[] };
}

/** The items of a labelled range: labels beside values, or a header row with an item in each row below it. */
export function readItems(inputs: Grid, defaults?: Grid): RangeTable | Problem {
  const tooLarge = checkSize(inputs, "inputs") ?? checkSize(defaults ?? [], "defaults");
  if (tooLarge) return tooLarge;
  const { rows, headerRow, labelColumn } = survey(inputs);
  if (labelColumn !== undefined) {
    const turned = turnSideLabels(inputs, rows, labelColumn, "inputs");
    return isProblem(turned) ? turned : finish(readRangeSteps(turned, defaults));
  }
  if (headerRow === undefined)
    return invalid(
      `inputs ${rows.length === 0 ? "is empty" : "has no labels that name an input"}. Select the values with their labels: ` +
        "demand, order_cost, unit_cost, price, and holding_cost or carrying_rate.",
    );

  const layout = describeUnderHeader(inputs, headerRow);
  const parts = layout.columns.flatMap(({ label, meaning }) =>
    meaning.role === "demand-part" ? [{ label, ...meaning }] : [],
  );
  if (parts.length === 0) {
    const table = finish(readTableSteps(inputs, layout, defaults));
    if (isProblem(table)) return table;
    return { ...table, list: { height: inputs.length, headerRow: layout.headerRow, itemRows: table.sourceRows } };
  }
  // The columns may be sales in money, or only part of a year: adding them up is the user's decision.
  const [first, last] = [parts[0], parts[parts.length - 1]];
  return invalid(
    `demand is spread over ${parts.length} ${first.period} columns, ${quoteText(first.label)} to ${quoteText(last.label)}. ` +
      'Add an "Annual demand" column with the total for a year, or use the Catalogue page of the task pane, which adds them up.',
  );
}
