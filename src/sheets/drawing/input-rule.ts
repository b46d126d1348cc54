import { allowedRange, largestAllowed } from "../../model/check";
import type { InputSpec } from "../../model/inputs";
import type { Validation } from "../plan";

/** The data validation of a cell that holds a value of this input. */
export function inputRule(spec: InputSpec): Omit<Validation, "area"> {
  const rule: Validation["rule"] =
    spec.measure === "percent"
      ? { kind: "between", min: 0, max: largestAllowed(spec) }
      : { kind: spec.allowed === "positive" ? "above" : "atLeast", min: 0 };
  return { rule, title: spec.label, message: `${spec.label} must be ${allowedRange(spec)}. ${spec.hint}` };
}
