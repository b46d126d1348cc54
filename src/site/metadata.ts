import { FUNCTIONS } from "../functions/catalogue";
import { DEVELOPMENT_URL, helpFile } from "./addresses";

/** Excel never spreads a scalar parameter over a range, and it would convert typed values by its own rules. */
const ANY_RANGE = { type: "any", dimensionality: "matrix" };

/** The text of functions.json. It leaves out allowCustomDataForDataTypeAny, which is reported to crash Office 2021. */
export function functionsJson(): string {
  const functions = FUNCTIONS.map(({ id, description, parameters }) => ({
    id,
    name: id,
    description,
    helpUrl: `${DEVELOPMENT_URL}help/${helpFile(id)}`,
    parameters: parameters.map(({ name, description, optional }) => ({ name, description, optional, ...ANY_RANGE })),
    result: ANY_RANGE,
  }));
  return `${JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2)}\n`;
}
