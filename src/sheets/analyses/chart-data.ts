import type { ResultCell } from "../../cells/cell";
import type { Measure } from "../../model/inputs";
import { unavailable } from "../../model/problem";
import { area } from "../address";
import type { Linked } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import type { Area, Axis } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import { axisFormat } from "../drawing/theme";
import type { Table } from "./table";

const NOT_PLOTTED = unavailable("There is no figure to plot.");

export const ROI_AXIS = "ROI (profit over all costs)";

/** A chart draws text, an empty cell or #VALUE! as 0, and leaves out only #N/A. */
export function plottable({ formula, value }: Linked<ResultCell>, hidden?: Linked<boolean>): Linked<ResultCell> {
  const shown = hidden ? `AND(ISNUMBER(${formula}),NOT(${hidden.formula}))` : `ISNUMBER(${formula})`;
  return { formula: `IF(${shown},${formula},NA())`, value: typeof value === "number" ? value : NOT_PLOTTED };
}

export interface Plotted {
  cells: Area;
  values: ResultCell[];
}

/** Copies columns of a table to the right of the page, fit for a chart to draw. */
export function putChartData(
  sheet: SheetBuilder,
  model: ModelLink,
  table: Table,
  columns: readonly { label: string; column: number; hidden?: Linked<boolean> }[],
): Plotted[] {
  const rows = Array.from({ length: table.body.rows }, (_, row) =>
    columns.map(({ column, hidden }) => plottable(table.cell(row, column), hidden)),
  );
  const cells = [columns.map(({ label }) => label), ...rows.map((row) => row.map((cell) => model.cell(cell)))];
  const filled = putSideTable(
    sheet,
    table.body.row - 1,
    "Chart data",
    cells,
    columns.map(() => SIDE_WIDTH),
  );
  return columns.map((_, index) => ({
    cells: area(table.body.row, filled.column + index, rows.length),
    values: rows.map((row) => row[index].value),
  }));
}

export function axisOf(title: string, measure: Measure, plotted: readonly Plotted[]): Axis {
  return {
    title,
    numberFormat: axisFormat(
      measure,
      plotted.flatMap(({ values }) => values),
    ),
  };
}
