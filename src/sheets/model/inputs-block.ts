import type { InputSpec } from "../../model/inputs";
import { PERIODS, PERIODS_PER_YEAR } from "../../model/period";
import { absoluteAddress, area } from "../address";
import { inputRule } from "../input-rule";
import { type Linked, phrase, when } from "../linked";
import type { PlanCell } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import { INDENT, inputFormat, STYLE } from "../theme";
import type { ModelLink } from "./model-link";
import { FORMAT_VERSION, inputsOf } from "./model-names";

const [LABEL, VALUE, UNIT] = [0, 1, 2];
const DAYS_LABEL = "Days in a period";
const NO_LIMITS =
  "Plain formulas cannot honour order limits: a minimum or maximum order, a pack size, a longest stock-out or a " +
  "least fill rate. These policies assume none. To set one, build the sheets with live formulas or values.";

/** The inputs under a header in row `top`, and below them what the add-in needs to know the sheet again. Returns the days in a period. */
export function putInputs(sheet: SheetBuilder, model: ModelLink, top: number): Linked<number> & { label: string } {
  const specs = inputsOf(model.mode);
  sheet.put(top, LABEL, [["Input", "Value", `${INDENT}Unit`]]);
  const inputs = sheet.put(top + 1, LABEL, model.inputs);
  sheet.table(area(top, LABEL, inputs.rows + 1, 3), [undefined, "General", undefined], 1);
  sheet.define(model.name("inputs"), inputs);

  const [item, period] = [area(top + 1, VALUE), area(top + 2, VALUE)];
  const editable = model.mode !== "values";
  if (editable) sheet.style(area(top + 1, VALUE, inputs.rows), STYLE.input);
  sheet.style(item, { align: "left" });
  sheet.define(model.name("item"), item);
  sheet.define(model.name("period"), period);
  sheet.validate({
    area: period,
    rule: { kind: "list", options: [...PERIODS] },
    title: "Period",
    message: "Choose year, quarter, month, week or day. The other inputs are not converted.",
  });
  specs.forEach((spec, index) => {
    const cell = area(top + 3 + index, VALUE);
    const values = [model.input(spec.key).value];
    sheet.fit(cell, inputFormat(spec.measure, values), values);
    sheet.define(model.name(spec.key), cell);
    sheet.validate({ area: cell, ...inputRule(spec) });
  });

  let row = top + inputs.rows + 2;
  if (model.mode === "plain") {
    const box = area(row, LABEL, 4, 3);
    sheet.put(row, LABEL, [[NO_LIMITS]]);
    sheet.style(box, STYLE.warning, { merge: true, wrap: true, verticalAlign: "top" });
    row += box.rows;
  }
  const perYear = PERIODS.reduceRight(
    (otherwise, name) => `IF(${model.period.formula}="${name}",${PERIODS_PER_YEAR[name]},${otherwise})`,
    "NA()",
  );
  const days = PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[model.scenario.period];
  const record = [
    [DAYS_LABEL, model.cell({ formula: `${PERIODS_PER_YEAR.day}/${perYear}`, value: days })],
    ["Written as", model.mode],
    ["Sheet format", FORMAT_VERSION],
  ];
  sheet.put(row, LABEL, record, STYLE.note);
  sheet.style(area(row, VALUE, record.length), { align: "right" });
  sheet.style(area(row, VALUE), { numberFormat: "0.0" });
  sheet.define(model.name("mode"), area(row + 1, VALUE));
  sheet.define(model.name("format"), area(row + 2, VALUE));
  const daysCell = { label: DAYS_LABEL, formula: absoluteAddress(area(row, VALUE)), value: days };
  const units = specs.map((spec) => [unitOfInput(model, spec, daysCell)]);
  sheet.put(top + 3, UNIT, units, STYLE.unit);
  return daysCell;
}

/** A time is also given in days, so that 0.038 can be read and 14 typed for a fortnight is seen to be 14 years. */
function unitOfInput(model: ModelLink, spec: InputSpec, days: Linked<number>): PlanCell {
  if (spec.measure !== "time") return model.unitCell(spec.unit);
  const time = model.input(spec.key);
  const inDays = { formula: `${time.formula}*${days.formula}`, value: time.value * days.value };
  const isSet = {
    formula: `AND(ISNUMBER(${time.formula}),${days.formula}>1)`,
    value: time.value > 0 && days.value > 1,
  };
  const aside = when(isSet, phrase` (${model.figure(inDays, "units", 100)} days)`, "");
  return model.cell(phrase`${INDENT}${model.period}s${aside}`);
}
