import { absoluteAddress } from "../address";
import { type Linked, phrase, when } from "../drawing/linked";
import { REGIME_REMARKS } from "../plain/note-steps";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { type GridFigures, putBeside } from "./grid-figures";

/**
 * An unbounded or indifferent optimum has figures that look like any other, so a grid's regimes are listed beside the
 * page. Returns a remark on each of the two, which is "" while no cell is in that regime.
 */
export function putRegimes(
  sheet: SheetBuilder,
  top: number,
  { cells, values }: GridFigures["regimes"],
): Record<keyof typeof REGIME_REMARKS, Linked<string>> {
  const filled = putBeside(sheet, top, "The regime of each cell", cells, values);
  const remark = (regime: keyof typeof REGIME_REMARKS): Linked<string> => {
    const count = values.flat().filter((cell) => cell === regime).length;
    const formula = `COUNTIF(${absoluteAddress(filled)},"${regime}")`;
    return when(
      { formula: `${formula}>0`, value: count > 0 },
      phrase`In ${{ formula, value: String(count) }} of these cases ${REGIME_REMARKS[regime]}. The table of regimes, to the right, marks them "${regime}".`,
      "",
    );
  };
  return { unbounded: remark("unbounded"), indifferent: remark("indifferent") };
}
