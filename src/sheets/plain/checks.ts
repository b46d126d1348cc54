import { allowedRange, largestAllowed } from "../../model/check";
import { INPUT, type InputKey, type InputSpec } from "../../model/inputs";
import { quote } from "../linked";
import { inputsOf } from "../model/model-names";
import type { Case } from "./workings";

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
  const checks = inputsOf("plain").map((spec) =>
    on.step(`Check: ${spec.label.toLowerCase()}`, () => complaint(spec, on.input(spec.key))),
  );
  on.step("All checks", () => checks.join("&"), on.model.name("problem"));
}

/** The cell that says why a case has no answer, or holds "". */
export function caseProblem(on: Case): string {
  return on.step("Problem, if any", () => {
    const varied = (Object.keys(on.varied) as InputKey[]).map((key) => complaint(INPUT[key], on.input(key)));
    const stored = `IFERROR(${on.input("holding_cost")}+${on.input("carrying_rate")}>0,TRUE)`;
    const holding = `IF(${stored},"","Enter a holding cost or a carrying rate. ")`;
    return [on.model.name("problem"), ...varied, holding].join("&");
  });
}
