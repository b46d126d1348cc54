import type { ResultGrid } from "../../cells/cell";
import type { Regime } from "../../model/policy";
import { absoluteAddress } from "../address";
import { type Linked, phrase, when } from "../linked";
import type { PlanCell } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../side-table";

const REMARKS = {
  unbounded: "the figure is a limit that no real policy reaches",
  indifferent: "a stock-out of any length does equally well, so none is planned",
} as const satisfies Partial<Record<Regime, string>>;

/**
 * An unbounded or indifferent optimum has figures that look like any other, so a grid's regimes are listed beside the
 * page. Returns a remark on each of the two, which is "" while no cell is in that regime.
 */
export function putRegimes(
  sheet: SheetBuilder,
  top: number,
  cells: PlanCell[][],
  values: ResultGrid,
): Record<keyof typeof REMARKS, Linked<string>> {
  const widths = values[0].map((_, column) => (column === 0 ? LABEL_WIDTH : SIDE_WIDTH));
  const filled = putSideTable(sheet, top, "The regime of each cell", cells, widths);
  const remark = (regime: keyof typeof REMARKS): Linked<string> => {
    const count = values.flat().filter((cell) => cell === regime).length;
    const formula = `COUNTIF(${absoluteAddress(filled)},"${regime}")`;
    return when(
      { formula: `${formula}>0`, value: count > 0 },
      phrase`In ${{ formula, value: String(count) }} of these cases ${REMARKS[regime]}: see "${regime}" among the regimes, to the right.`,
      "",
    );
  };
  return { unbounded: remark("unbounded"), indifferent: remark("indifferent") };
}
