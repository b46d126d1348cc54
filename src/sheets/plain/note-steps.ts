import { quote } from "../linked";
import { caseProblem } from "./checks";
import type { PolicyCells } from "./optimum-steps";

const UNBOUNDED = "A longer stock-out is always better. The figures shown are limits that no real policy reaches. ";
const INDIFFERENT = "A stock-out of any length does equally well, so none is planned. ";

/** The formula of a row's note: why it has no figures, or what is unusual about its policies. */
export function noteFormula(policies: readonly PolicyCells[]): string {
  const problem = caseProblem(policies[0].on);
  const remarks = policies.map(({ label, regime, unbounded }) => {
    const indifferent = `IF(${regime}="indifferent",${quote(`${label}: ${INDIFFERENT}`)},"")`;
    return `IF(${unbounded},${quote(`${label}: ${UNBOUNDED}`)},${indifferent})`;
  });
  return `TRIM(IF(${problem}="",${remarks.join("&")},${problem}))`;
}
