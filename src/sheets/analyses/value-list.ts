import type { Grid } from "../../cells/cell";
import type { InputSpec } from "../../model/inputs";
import { absoluteAddress, area } from "../address";
import { axisValues } from "../order/axis-values";
import type { Linked } from "../drawing/linked";
import { onSheet } from "../model/held-inputs";
import type { ModelLink } from "../model/model-link";
import type { Area, Validation } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import { STYLE } from "../drawing/theme";

export interface ValueList {
  range: Linked<Grid>;
  cells: (Linked<number> & { label: string })[];
}

export interface ListSpec {
  label: string;
  values: readonly number[];
  format: string;
  rule: Omit<Validation, "area">;
}

/** The values of an input that were asked for, or else some around the item's own. Times are in days. */
export function valuesToTry(
  model: ModelLink,
  spec: InputSpec,
  use: "sweep" | "grid",
  asked?: readonly number[],
): number[] {
  const { item, period } = model.scenario;
  return (asked ?? axisValues(item, spec.key, use, period)).map((value) => onSheet(spec, value, period));
}

/**
 * The editable values that a table is worked out for. They fill `room`, a row above the table, with their label in
 * column A; a list too long for that goes beside the table, whose header is in row `tableTop`. A sheet of values has
 * nothing to edit.
 */
export function putValueList(
  sheet: SheetBuilder,
  model: ModelLink,
  room: Area,
  tableTop: number,
  { label, values, format, rule }: ListSpec,
): ValueList {
  let cells = { ...room, columns: values.length };
  if (model.mode === "values") {
    sheet.height(room.row, 3);
  } else {
    sheet.put(room.row, 0, [[label]], { bold: true });
    if (values.length <= room.columns) {
      sheet.put(room.row, room.column, [[...values]]);
    } else {
      sheet.put(room.row, room.column, [["Change them in the cream cells to the right of the table."]], STYLE.note);
      const list = putSideTable(
        sheet,
        tableTop,
        "To change",
        [[label], ...values.map((value) => [value])],
        [SIDE_WIDTH],
      );
      cells = area(tableTop + 1, list.column, values.length);
    }
    sheet.style(cells, STYLE.input);
    sheet.fit(cells, format, values);
    sheet.validate({ area: cells, ...rule });
  }
  const across = cells.rows === 1;
  return {
    range: { formula: absoluteAddress(cells), value: [values] },
    cells: values.map((value, index) => ({
      label,
      formula: absoluteAddress(area(cells.row + (across ? 0 : index), cells.column + (across ? index : 0))),
      value,
    })),
  };
}
