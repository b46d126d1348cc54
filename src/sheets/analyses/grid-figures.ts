import type { ResultCell, ResultGrid } from "../../cells/cell";
import { INPUT } from "../../model/inputs";
import { address, area } from "../address";
import type { Linked } from "../drawing/linked";
import { withUnit } from "../model/held-inputs";
import type { ModelLink } from "../model/model-link";
import { optimum } from "../plain/optimum-steps";
import { figure, isPlainOutput } from "../plain/output-steps";
import { withWorkings } from "../plain/workings";
import type { Area, PlanCell } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import type { SheetRequest } from "../order/sheet-order";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import type { ValueList } from "./value-list";

export type GridRequest = Extract<SheetRequest, { kind: "grid" }>;

/** A colour scale stretches any difference across all its colours, so rounding noise must not reach it. */
const DIGITS = 10;

export interface GridFigures {
  /** The body of the grid, rounded. */
  cells: PlanCell[][];
  values: ResultCell[];
  /** The regime of each cell, under a header and beside the row values. */
  regimes: { cells: PlanCell[][]; values: ResultGrid };
  /** Whether a plain sheet has them as values. */
  stored: boolean;
}

/** Works a grid's figures out, to the right of the page if that takes cells. */
export function putGridFigures(
  sheet: SheetBuilder,
  model: ModelLink,
  top: number,
  { rowParameter, columnParameter, output, objective }: GridRequest,
  [rows, columns]: readonly ValueList[],
): GridFigures {
  const [down, across] = [INPUT[rowParameter], INPUT[columnParameter]];
  const [figures, regimes] = [output, "regime"].map((key) =>
    model.call("GRID", withUnit(down), rows.range, withUnit(across), columns.range, key, objective),
  );
  const body = figures.value.slice(1).map((line) => line.slice(1).map(rounded));
  const asValues: GridFigures = {
    cells: body,
    values: body.flat(),
    regimes: { cells: model.spill(regimes), values: regimes.value },
    stored: false,
  };
  if (model.mode === "values") return asValues;
  if (model.mode === "live") return { ...asValues, cells: putSpill(sheet, model, top, figures) };
  if (objective === "npv" || !isPlainOutput(output)) return { ...asValues, stored: true };

  return withWorkings(sheet, model, { top }, (addCase) => {
    const policies = rows.cells.map((row) =>
      columns.cells.map((column) => {
        const on = addCase(({ step }) => ({
          [down.key]: step(withUnit(down, down.label), () => row.formula),
          [across.key]: step(withUnit(across, across.label), () => column.formula),
        }));
        return optimum(on, objective);
      }),
    );
    const regimeCells = [
      ["Regime", ...columns.cells.map((cell) => model.cell(cell))],
      ...policies.map((line, row) => [
        model.cell(rows.cells[row]),
        ...line.map(({ regime }) => ({ formula: `=${regime}` })),
      ]),
    ];
    return {
      ...asValues,
      cells: policies.map((line) => line.map((policy) => ({ formula: `=${roundedFormula(figure(policy, output))}` }))),
      regimes: { cells: regimeCells, values: regimes.value },
    };
  });
}

/** Writes a table the shape of `values` to the right of the page. */
export function putBeside(
  sheet: SheetBuilder,
  top: number,
  caption: string,
  cells: PlanCell[][],
  values: ResultGrid,
): Area {
  const widths = values[0].map((_, column) => (column === 0 ? LABEL_WIDTH : SIDE_WIDTH));
  return putSideTable(sheet, top, caption, cells, widths);
}

function putSpill(sheet: SheetBuilder, model: ModelLink, top: number, call: Linked<ResultGrid>): PlanCell[][] {
  const spill = putBeside(sheet, top, "The figures before rounding", model.spill(call), call.value);
  const anchor = address(area(spill.row, spill.column));
  return call.value.slice(1).map((line, row) =>
    line.slice(1).map((_, column) => {
      const cell = address(area(spill.row + 1 + row, spill.column + 1 + column));
      // A call that fails spills nothing, and an empty cell would read as 0.
      return { formula: `=IF(ISERROR(${anchor}),${anchor},${roundedFormula(cell)})` };
    }),
  );
}

function rounded(cell: ResultCell): ResultCell {
  return typeof cell === "number" ? Number(cell.toPrecision(DIGITS)) : cell;
}

function roundedFormula(cell: string): string {
  return `IF(SIGN(${cell})=0,0,ROUND(${cell},${DIGITS - 1}-INT(LOG10(ABS(${cell})))))`;
}
