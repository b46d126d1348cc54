import { OBJECTIVE_LABEL, type OutputKey, OUTPUTS } from "../../analysis/outputs";
import type { ResultCell, ResultGrid } from "../../cells/cell";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { address, area } from "../address";
import { type Linked, quote } from "../linked";
import { addModelProblem, caseProblem } from "../plain/checks";
import { optimum } from "../plain/optimum-steps";
import { figure, isPlainOutput } from "../plain/output-steps";
import { withWorkings } from "../plain/workings";
import type { SheetBuilder } from "../sheet-builder";
import { STYLE } from "../theme";
import type { ModelLink } from "./model-link";

const SPILL_WIDTH = 19;
const NO_SPILL = "No figures. Check the labels of the inputs, and that the ROI Inventory add-in is installed.";
const KEYS = [...OUTPUTS.map(({ key }) => key), "note"] as const;

/** A figure of a policy. One that is `stored` has no formula in this mode. The note says why figures are missing. */
export type Figure = Linked<ResultCell> & { stored: boolean };
export type Figures = (objective: Objective, key: OutputKey | "note") => Figure;

/** The three policies as ROI.POLICY gives them. */
function policyCalls(model: ModelLink): Linked<ResultGrid>[] {
  return OBJECTIVES.map((objective) => model.call("POLICY", objective, KEYS.join(",")));
}

/** Hands `use` every figure of the three policies, and writes what they are worked out in to the right of the page. */
export function withFigures<T>(sheet: SheetBuilder, model: ModelLink, top: number, use: (figures: Figures) => T): T {
  const calls = policyCalls(model);
  const figures =
    (formulaOf: (objective: Objective, key: OutputKey | "note") => string | undefined): Figures =>
    (objective, key) => {
      const formula = formulaOf(objective, key);
      const value = calls[OBJECTIVES.indexOf(objective)].value[1][KEYS.indexOf(key)];
      return { formula: formula ?? "", value, stored: formula === undefined };
    };

  if (model.mode === "values") return use(figures(() => undefined));
  if (model.mode === "live") return use(figures(putSpills(sheet, model, top, calls)));
  return withWorkings(sheet, model, { top, single: true }, (addCase) => {
    const on = addCase(() => ({}));
    addModelProblem(on);
    return use(
      figures((objective, key) => {
        if (objective === "npv") return undefined;
        if (key === "note") return caseProblem(on);
        return isPlainOutput(key) ? figure(optimum(on, objective), key) : undefined;
      }),
    );
  });
}

/** One ROI.POLICY spill for each policy. Returns the formula that picks a figure out of them. */
function putSpills(
  sheet: SheetBuilder,
  model: ModelLink,
  top: number,
  calls: readonly Linked<ResultGrid>[],
): (objective: Objective, key: OutputKey | "note") => string {
  const left = sheet.addColumns(KEYS.map(() => SPILL_WIDTH));
  const anchors = calls.map((call, index) => {
    const row = top + 1 + 4 * index;
    sheet.put(row - 1, left, [[`Workings: ${OBJECTIVE_LABEL[OBJECTIVES[index]]}`]], STYLE.note, { bold: true });
    sheet.put(row, left, model.spill(call), STYLE.body, STYLE.note, { align: "right" });
    sheet.style(area(row, left, 1, KEYS.length), STYLE.band);
    sheet.style(area(row, left + KEYS.length - 1, 2), { align: "left" });
    return area(row, left);
  });
  return (objective, key) => {
    const anchor = anchors[OBJECTIVES.indexOf(objective)];
    const cell = address(area(anchor.row + 1, left + KEYS.indexOf(key)));
    // A call that fails spills nothing, and an empty cell would read as 0.
    return `IF(ISERROR(${address(anchor)}),${key === "note" ? quote(NO_SPILL) : address(anchor)},${cell})`;
  };
}
