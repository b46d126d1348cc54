import { type Solution, solve } from "../../analysis/solve";
import { ITEMS_PER_STEP, type Steps, stretch } from "../../analysis/steps";
import type { Cell, Grid } from "../../cells/cell";
import type { InputSource } from "../../cells/item-table";
import type { TableLayout } from "../../cells/layout";
import { readTableSteps } from "../../cells/read-table";
import { isBlankRow } from "../../cells/survey";
import type { Item } from "../../model/item";
import type { Period } from "../../model/period";
import { isProblem, type Problem, unavailable } from "../../model/problem";
import type { Area } from "../plan";
import { addTo, emptyTotals, isStocked, type Totals } from "./totals";

export const COMPARED = ["roi", "profit"] as const;
export type ByPolicy<Value> = Record<(typeof COMPARED)[number], Value>;

/** An item list, where it lies, and how it is to be read. */
export interface SourceList {
  sheet: string;
  area: Area;
  grid: Grid;
  layout: TableLayout;
  /** Labels beside values, the period among them. */
  defaults: Grid;
}

export interface CatalogueRow {
  name: string;
  /** As the source sheet numbers it. */
  sourceRow: number;
  /** A row with a Problem is left out of every total, so that the policies are compared on the same items. */
  item: Item | Problem;
}

/** A list that has been solved and added up. Holding every solution would make collecting garbage stall the page. */
export interface Catalogue {
  source: SourceList;
  period: Period;
  inputs: InputSource[];
  rows: CatalogueRow[];
  leftOut: CatalogueRow[];
  /** The sheet's numbers for filled rows that were taken as headings or totals. */
  skippedRows: number[];
  totals: ByPolicy<Totals>;
  /** How many items lose money under any policy, and the totals without them. */
  lossMakers: number;
  profitableTotals: ByPolicy<Totals>;
}

const ENDLESS_WAIT = unavailable(
  "A long wait costs no more than a short one, so no policy is best. Give a backorder time cost or a maximum stock-out.",
);

export function* catalogueSteps(source: SourceList): Steps<Catalogue | Problem> {
  const { grid, layout, area } = source;
  const table = yield* stretch(readTableSteps(grid, layout, source.defaults), 0, 0.4);
  if (isProblem(table)) return table;
  const catalogue: Catalogue = {
    source,
    period: table.period,
    inputs: table.sources,
    rows: [],
    leftOut: [],
    skippedRows: [],
    totals: { roi: emptyTotals(), profit: emptyTotals() },
    lossMakers: 0,
    profitableTotals: { roi: emptyTotals(), profit: emptyTotals() },
  };
  const nameAt = layout.columns.findIndex(({ meaning }) => meaning.role === "name");
  for (let row = layout.firstRow; row < grid.length; row++) {
    const sourceRow = area.row + row + 1;
    const next = catalogue.rows.length;
    if (table.sourceRows[next] === row) {
      const name = nameIn(grid[row][nameAt]) || `Row ${sourceRow}`;
      addRow(catalogue, { name, sourceRow, item: table.rows[next].item });
    } else if (!isBlankRow(grid[row])) catalogue.skippedRows.push(sourceRow);
    if (row % ITEMS_PER_STEP === 0) yield 0.4 + (0.6 * row) / grid.length;
  }
  return catalogue;
}

export function losesMoney(policies: ByPolicy<Solution>): boolean {
  return policies.roi.roi < 0;
}

function nameIn(cell: Cell | undefined): string {
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  return typeof cell === "string" || typeof cell === "number" ? String(cell).trim() : "";
}

export function policiesOf(item: Item | Problem): ByPolicy<Solution> | Problem {
  if (isProblem(item)) return item;
  const roi = solve(item, "roi");
  if (isProblem(roi)) return roi;
  const profit = solve(item, "profit");
  if (isProblem(profit)) return profit;
  // Never restocking is a real policy if customers leave. If they wait, its figures count sales that never happen.
  if (item.backorderFraction > 0 && !(isStocked(roi) && isStocked(profit))) return ENDLESS_WAIT;
  return { roi, profit };
}

function addRow(catalogue: Catalogue, row: CatalogueRow): void {
  const policies = policiesOf(row.item);
  catalogue.rows.push(row);
  if (isProblem(policies)) {
    row.item = policies;
    catalogue.leftOut.push(row);
    return;
  }
  if (losesMoney(policies)) catalogue.lossMakers++;
  for (const policy of COMPARED) {
    addTo(catalogue.totals[policy], policies[policy]);
    if (!losesMoney(policies)) addTo(catalogue.profitableTotals[policy], policies[policy]);
  }
}
