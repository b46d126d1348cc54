import { allowedRange, largestAllowed } from "../../model/check";
import { INPUT, type InputKey, type InputSpec } from "../../model/inputs";
import { quote } from "../drawing/linked";
import { leastLot, LOT_LIMITS, mostLot, TIE_TEXT } from "./limit-bounds";
import type { Case } from "./workings";

const BAD_PERIOD = "Period must be year, quarter, month, week or day. ";
const CONFLICT = "No order keeps all the limits. Check the minimum order and the pack size against the maximums. ";

/** "" if the value is allowed, or else a sentence. Pasting gets past data validation, so the formulas check too. */
function complaint(spec: InputSpec, value: string): string {
  const required = spec.allowed === "positive";
  const most = spec.measure === "percent" ? largestAllowed(spec) : largestAllowed(spec).toExponential().toUpperCase();
  const inRange = `AND(${value}${required ? ">" : ">="}0,${value}<=${most})`;
  const allowed = `IF(ISNUMBER(${value}),${inRange},${required ? "FALSE" : `ISBLANK(${value})`})`;
  return `IF(${allowed},"",${quote(`${spec.label} must be ${allowedRange(spec)}. `)})`;
}

/** Adds the named cell that says what is wrong with the Model sheet's own inputs. */
export function addModelProblem(on: Case): void {
  const { specs, days } = on.model;
  const checks = [
    on.step("Check: period", () => `IF(ISNUMBER(${days.formula}),"",${quote(BAD_PERIOD)})`),
    ...specs.map((spec) =>
      on.step(`Check: ${spec.label.toLowerCase()}`, () => complaint(spec, on.model.name(spec.key))),
    ),
  ];
  on.step("All checks", () => checks.join("&"), on.model.name("problem"));
}

/** The cell that says why a case has no answer, or holds "". */
export function caseProblem(on: Case): string {
  return on.step("Problem, if any", () => {
    const varied = Object.entries(on.varied).map(([key, value]) => complaint(INPUT[key as InputKey], value));
    const stored = `IFERROR(${on.input("holding_cost")}+${on.input("carrying_rate")}>0,TRUE)`;
    const holding = `IF(${stored},"","Enter a holding cost or a carrying rate. ")`;
    const conflict = LOT_LIMITS.some(on.has)
      ? [`IF(IFERROR(${leastLot(on)}>${mostLot(on)}*(1+${TIE_TEXT}),FALSE),${quote(CONFLICT)},"")`]
      : [];
    return [on.model.name("problem"), ...varied, holding, ...conflict].join("&");
  });
}
