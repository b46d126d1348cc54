import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import type { ResultCell } from "../../cells/cell";
import { policyHeader } from "../../functions/tables/columns";
import type { InputKey, InputSpec, Measure } from "../../model/inputs";
import type { Objective } from "../../model/policy";
import { address, area } from "../address";
import type { Linked } from "../drawing/linked";
import { withUnit } from "../model/held-inputs";
import type { ModelLink } from "../model/model-link";
import type { Area } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import { numberFormat, POLICY_HEADER, typicalSize } from "../drawing/theme";
import type { ValueList } from "./value-list";

export interface Sweep {
  sheet: SheetBuilder;
  model: ModelLink;
  spec: InputSpec;
  objectives: readonly Objective[];
  list: ValueList;
  /** The row of the first table's header. */
  top: number;
}

/** A policy's T and Ψ, in periods, for one of the values tried. */
export type Times = (objective: Objective, row: number) => Record<"t" | "psi", Linked<ResultCell>>;

interface Column {
  label: string;
  measure: Measure;
  cell(objective: Objective, row: number): Linked<ResultCell>;
}

/** The swept policies as a buyer would place them, in units and days. Returns the table's area, header included. */
export function putOrders(sweep: Sweep, corner: Area, times: Times, valueFormat: string, uncertain: boolean): Area {
  const { sheet, model, spec, objectives, list } = sweep;
  const each = columnsOf(sweep, times, uncertain);
  const columns = objectives.flatMap((objective) => each.map((column) => ({ objective, ...column })));
  const figures = list.cells.map((_, row) => columns.map(({ objective, cell }) => cell(objective, row)));
  const table = sheet.put(corner.row, corner.column, [
    [model.cell(model.labelWithUnit(spec)), ...columns.map(({ objective, label }) => policyHeader(objective, label))],
    ...figures.map((cells, row) => [list.cells[row], ...cells].map((cell) => model.cell(cell))),
  ]);
  sheet.table(table, [valueFormat, ...columns.map(() => "General")], 3);
  sheet.style({ ...table, rows: 1 }, { fontSize: 10 });
  sheet.style(area(table.row + 1, table.column, figures.length), { bold: true });
  const quantities = figures.map(([quantity]) => quantity.value);
  columns.forEach(({ objective, measure }, index) => {
    const like = figures.map((cells) => cells[index].value);
    const format = measure === "time" ? "#,##0.0" : numberFormat(measure, typicalSize(quantities));
    sheet.style(area(table.row, table.column + 1 + index), { fill: POLICY_HEADER[objective] });
    sheet.fit(area(table.row + 1, table.column + 1 + index, figures.length), format, like);
  });
  return table;
}

function columnsOf(sweep: Sweep, times: Times, uncertain: boolean): Column[] {
  const { model, spec, list } = sweep;
  const { days } = model;
  const input = (key: InputKey, row: number): Linked<number> => (key === spec.key ? list.cells[row] : model.input(key));
  /** Blank where the first table has no policy, and `endless` where the figure needs a Ψ that is infinite. */
  const fromTimes =
    (
      formula: (t: string, psi: string, row: number) => string,
      compute: (t: number, psi: number, row: number) => number,
      endless: string | number = "unbounded",
    ): Column["cell"] =>
    (objective, row) => {
      const { t, psi } = times(objective, row);
      const result = compute(Number(t.value), typeof psi.value === "number" ? psi.value : NaN, row);
      return {
        formula: `IF(ISNUMBER(${t.formula}),IFERROR(${formula(t.formula, psi.formula, row)},${JSON.stringify(endless)}),"")`,
        value: typeof t.value !== "number" ? "" : Number.isNaN(result) ? endless : result,
      };
    };
  const quantity = fromTimes(
    (t, psi, row) => {
      const waiting = input("backorder_fraction", row).formula;
      return `${input("demand", row).formula}*(${t}+IF(${waiting}=0,0,${waiting}*${psi}))`;
    },
    (t, psi, row) => {
      const waiting = input("backorder_fraction", row).value;
      return input("demand", row).value * (t + (waiting === 0 ? 0 : waiting * psi));
    },
  );
  const cycle = fromTimes(
    (t, psi) => `(${t}+${psi})*${days.formula}`,
    (t, psi) => (t + psi) * days.value,
  );
  const gap = fromTimes(
    (_, psi) => `${psi}*${days.formula}`,
    (_, psi) => psi * days.value,
  );
  const fill = fromTimes(
    (t, psi) => `${t}/(${t}+${psi})`,
    (t, psi) => t / (t + psi),
    0,
  );
  return [
    { label: "Order quantity (units)", measure: "units", cell: quantity },
    { label: "Days between orders", measure: "time", cell: cycle },
    uncertain
      ? { label: "Safety stock (units)", measure: "units", cell: putSafetyStocks(sweep) }
      : { label: "Days out of stock", measure: "time", cell: gap },
    { label: "Fill rate", measure: "percent", cell: fill },
  ];
}

/** ROI.SWEEP has no column for it, so each policy's comes from an ROI.GRID that is one column wide. */
function putSafetyStocks({ sheet, model, spec, objectives, list, top }: Sweep): Column["cell"] {
  const other = spec.key === "demand" ? "order_cost" : "demand";
  const grids = objectives.map((objective) => {
    const call = model.call("GRID", withUnit(spec), list.range, other, model.input(other), "safety_stock", objective);
    const caption = `${OBJECTIVE_LABEL[objective]}: safety stock`;
    const spilt =
      model.mode === "live" && putSideTable(sheet, top, caption, model.spill(call), [LABEL_WIDTH, SIDE_WIDTH]);
    return { call, column: spilt ? spilt.column + 1 : 0 };
  });
  return (objective, row) => {
    const { call, column } = grids[objectives.indexOf(objective)];
    const [cell, value] = [address(area(top + 1 + row, column)), call.value[row + 1][1]];
    return { formula: `IF(ISNUMBER(${cell}),${cell},"")`, value: typeof value === "number" ? value : "" };
  };
}
