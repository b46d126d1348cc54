import { exampleFormula } from "../../functions/example-formula";
import type { FunctionSpec } from "../../functions/function-spec";

/** A table function's example, reading a Model sheet's defined name. The Model has every input, so needs no defaults. */
export function modelFormula(spec: FunctionSpec, inputsName: string): string {
  const args = spec.example.args.filter((_, index) => !["inputs", "defaults"].includes(spec.parameters[index].name));
  const withoutInputs = exampleFormula({ ...spec, example: { ...spec.example, args } });
  return withoutInputs.replace("(", () => `(${inputsName}${args.length > 0 ? "," : ""}`);
}
