import { OUTPUT } from "../../analysis/outputs";
import { SENSITIVITY_ORDER } from "../../analysis/sensitivity";
import { solve } from "../../analysis/solve";
import type { ResultCell } from "../../cells/cell";
import { isProblem } from "../../model/problem";
import { area } from "../address";
import { type Linked, linked, phrase, says, when, type Words } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import { UNBOUNDED, unboundedCause } from "../model/unbounded";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { STYLE } from "../drawing/theme";

/** There is always room for this many letters, since an edit can bring a warning. */
const USUAL_WARNING = 230;

const LEFT_OUT = " An input that was 0 when this sheet was built now has a value. Build the sheet again to include it.";

/** A line across the page that says why a table has no ordinary figures, while that is so. */
export function putWarning(sheet: SheetBuilder, model: ModelLink, row: number, columns: number, words: Words): void {
  const [regime] = regimes(model);
  const badInput = { formula: `AND(ISERROR(${regime.formula}),NOT(ISNA(${regime.formula})))`, value: false };
  const warning = when(
    badInput,
    `An input on the sheet "${model.place.sheet}" is not allowed: that sheet says which.`,
    words,
  );
  const letters = Math.max(USUAL_WARNING, linked(words).value.length);
  sheet.paragraph(area(row, 0, 1, columns), model.cell(warning), STYLE.warning, letters);
}

/** Changes measured from an unbounded optimum are errors, or look like any others. */
export function whileUnbounded(model: ModelLink): Words {
  const tests = regimes(model).map((regime) => says(regime, "unbounded"));
  const either = {
    formula: `OR(${tests.map(({ formula }) => formula).join(",")})`,
    value: tests.some(({ value }) => value),
  };
  return when(either, phrase`${UNBOUNDED} ${unboundedCause(model.input("backorder_fraction"))}`, "");
}

/** The same, and that a sensitivity table lacks an input that has since been given a value. */
export function stepWarning(model: ModelLink): Words {
  const zeros = SENSITIVITY_ORDER.filter((key) => model.holds(key) && model.input(key).value === 0);
  if (zeros.length === 0) return whileUnbounded(model);
  const isSet = { formula: `IFERROR(SUM(${zeros.map((key) => model.name(key)).join(",")})>0,FALSE)`, value: false };
  return phrase`${whileUnbounded(model)}${when(isSet, LEFT_OUT, "")}`;
}

/** Those of the ROI and profit policies, as the Model sheet shows them. */
function regimes(model: ModelLink): Linked<ResultCell>[] {
  return (["roi", "profit"] as const).map((objective, index) => {
    const best = solve(model.scenario.item, objective);
    const formula = `VLOOKUP("${OUTPUT.regime.label}",${model.name("results")},${2 + index},FALSE)`;
    return { formula, value: isProblem(best) ? best : best.regime };
  });
}
