import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import type { Regime } from "../../model/policy";
import { quote } from "../drawing/linked";
import { caseProblem } from "./checks";
import type { PolicyCells } from "./optimum-steps";

export const REGIME_REMARKS = {
  unbounded:
    "the figures are limits that no real policy reaches, since a longer stock-out is always better (a backorder time cost or a minimum fill rate would end that)",
  indifferent: "a stock-out of any length gains nothing, so none is planned",
} as const satisfies Partial<Record<Regime, string>>;

/** About the most that a note of `noteFormula` holds. */
export const LONGEST_PLAIN_NOTE = 175;

/** The formula of a row's note: why it has no figures, or which of its ROI and profit policies are in one of these regimes. */
export function noteFormula(
  [first, second]: readonly PolicyCells[],
  regimes: readonly (keyof typeof REGIME_REMARKS)[],
): string {
  const problem = caseProblem(first.on);
  const remarks = regimes.map((regime) => {
    const [one, other] = [first, second].map((policy) => `${policy.regime}="${regime}"`);
    const who = `IF(AND(${one},${other}),"Both policies",IF(${one},${quote(OBJECTIVE_LABEL.roi)},${quote(OBJECTIVE_LABEL.profit)}))`;
    return `IF(OR(${one},${other}),${who}&${quote(`: ${REGIME_REMARKS[regime]}. `)},"")`;
  });
  return `TRIM(IF(${problem}="",${remarks.join("&")},${problem}))`;
}
