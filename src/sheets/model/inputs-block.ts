import { DEMAND_SHAPES } from "../../model/item";
import { PERIODS } from "../../model/period";
import { area } from "../address";
import { inputRule } from "../drawing/input-rule";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { INDENT, inputFormat, STYLE } from "../drawing/theme";
import { holdsShape } from "./held-inputs";
import { DAYS_LABEL, type ModelLink } from "./model-link";

const [LABEL, VALUE, UNIT] = [0, 1, 2];

export const SHAPE_HINT =
  "The curve that demand follows: gamma allows for rare large sales, and normal is the textbook's.";

/** The inputs under a header in row `top`, and below them what the add-in needs to know the sheet again. Returns the next free row. */
export function putInputs(sheet: SheetBuilder, model: ModelLink, top: number): number {
  sheet.put(top, LABEL, [["Input", "Value", `${INDENT}Unit`]]);
  const inputs = sheet.put(top + 1, LABEL, model.inputs);
  sheet.table(area(top, LABEL, inputs.rows + 1, 3), [undefined, "General", undefined], 1);
  sheet.define(model.name("inputs"), inputs);

  const [item, period] = [area(top + 1, VALUE), area(top + 2, VALUE)];
  if (model.mode !== "values") sheet.style(area(top + 1, VALUE, inputs.rows), STYLE.input);
  sheet.style(item, { align: "left" });
  sheet.define(model.name("item"), item);
  sheet.define(model.name("period"), period);
  sheet.validate({
    area: period,
    rule: { kind: "list", options: [...PERIODS] },
    title: "Period",
    message: "Choose year, quarter, month, week or day. The other inputs are not converted.",
  });
  model.specs.forEach((spec, index) => {
    const cell = area(top + 3 + index, VALUE);
    const values = [model.input(spec.key).value];
    sheet.fit(cell, inputFormat(spec.measure, values), values);
    sheet.define(model.name(spec.key), cell);
    sheet.validate({ area: cell, ...inputRule(spec) });
  });
  const units = model.specs.map(({ measure, unit }) => [measure === "time" ? `${INDENT}days` : model.unitCell(unit)]);
  sheet.put(top + 3, UNIT, units, STYLE.unit);
  if (holdsShape(model.scenario.item)) {
    const shape = area(top + inputs.rows, VALUE);
    sheet.define(model.name("demand_shape"), shape);
    const rule = { kind: "list" as const, options: [...DEMAND_SHAPES] };
    sheet.validate({ area: shape, rule, title: "Demand shape", message: SHAPE_HINT });
  }
  return putRecord(sheet, model, top + inputs.rows + 2);
}

function putRecord(sheet: SheetBuilder, model: ModelLink, row: number): number {
  const record = [
    [DAYS_LABEL, model.cell(model.daysOfPeriod)],
    ["Written as", model.mode],
    ["Sheet format", model.place.format],
  ];
  sheet.put(row, LABEL, record, STYLE.note);
  sheet.style(area(row, VALUE, record.length), { align: "right" });
  sheet.style(area(row, VALUE), { numberFormat: "0.0" });
  (["period_days", "mode", "format"] as const).forEach((part, down) =>
    sheet.define(model.name(part), area(row + down, VALUE)),
  );
  return row + record.length;
}
