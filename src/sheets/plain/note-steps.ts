import { quote } from "../linked";
import { caseProblem } from "./checks";
import type { PolicyCells } from "./optimum-steps";

const UNBOUNDED = "unbounded. A longer stock-out is always better, so these are limits that no real policy reaches. ";
const INDIFFERENT = "indifferent. Any time out of stock does equally well; 0 is shown. ";

/** The formula of a row's note: why it has no figures, or what is unusual about its policies. */
export function noteFormula(policies: readonly PolicyCells[]): string {
  const problem = caseProblem(policies[0].on);
  const remarks = policies.map(({ label, regime, unbounded }) => {
    const indifferent = `IF(${regime}="indifferent",${quote(`${label}: ${INDIFFERENT}`)},"")`;
    return `IF(${unbounded},${quote(`${label}: ${UNBOUNDED}`)},${indifferent})`;
  });
  return `TRIM(IF(${problem}="",${remarks.join("&")},${problem}))`;
}
