import { OBJECTIVE_LABEL, type OutputKey } from "../../analysis/outputs";
import type { ResultCell, ResultGrid } from "../../cells/cell";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { address, area } from "../address";
import { type Linked, quote } from "../drawing/linked";
import { limitedBy } from "../plain/binding-steps";
import { addModelProblem, caseProblem } from "../plain/checks";
import { LIMITS } from "../plain/limit-bounds";
import { optimum } from "../plain/optimum-steps";
import { figure, isPlainOutput } from "../plain/output-steps";
import { withWorkings } from "../plain/workings";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { STYLE } from "../drawing/theme";
import type { ModelLink } from "./model-link";
import { outputKeys } from "./result-lines";

const SPILL_WIDTH = 19;
const NO_SPILL = "No figures. Check the labels of the inputs, and that the ROI Inventory add-in is installed.";

type Column = OutputKey | "note";

/** A figure of a policy. One that is `stored` has no formula in this mode. The note says why figures are missing. */
export type Figure = Linked<ResultCell> & { stored: boolean };
export type Figures = (objective: Objective, key: Column) => Figure;

/** Hands `use` every figure of the policies, and writes what they are worked out in to the right of the page. */
export function withFigures<T>(sheet: SheetBuilder, model: ModelLink, top: number, use: (figures: Figures) => T): T {
  const columns: Column[] = [...outputKeys(model), "note"];
  const calls = model.objectives.map((objective) => model.call("POLICY", objective, columns.join(",")));
  const figures =
    (formulaOf: (objective: Objective, key: Column) => string | undefined): Figures =>
    (objective, key) => {
      const formula = formulaOf(objective, key);
      const value = calls[OBJECTIVES.indexOf(objective)].value[1][columns.indexOf(key)];
      return { formula: formula ?? "", value, stored: formula === undefined };
    };

  if (model.mode === "values") return use(figures(() => undefined));
  if (model.mode === "live") return use(figures(putSpills(sheet, model, top, calls, columns)));
  const limits = LIMITS.filter((key) => model.holds(key));
  const headings = ["As entered", ...limits.map((key) => `No ${key.replaceAll("_", " ")}`)];
  return withWorkings(sheet, model, { top, headings }, (addCase) => {
    const on = addCase(() => ({}));
    addModelProblem(on);
    const relaxed = limits.map((key) => ({ key, on: addCase(() => ({ [key]: "0" })) }));
    const [roi, profit] = (["roi", "profit"] as const).map((objective) => {
      const best = optimum(on, objective);
      const others = new Map(relaxed.map((without) => [without.key, optimum(without.on, objective)]));
      return { best, limits: limitedBy(best, others) };
    });
    return use(
      figures((objective, key) => {
        if (objective === "npv") return undefined;
        if (key === "note") return caseProblem(on);
        const policy = objective === "roi" ? roi : profit;
        if (key === "limited_by") return policy.limits;
        return isPlainOutput(key) ? figure(policy.best, key) : undefined;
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
  columns: readonly Column[],
): (objective: Objective, key: Column) => string {
  const left = sheet.addColumns(columns.map(() => SPILL_WIDTH));
  const anchors = calls.map((call, index) => {
    const row = top + 1 + 4 * index;
    sheet.put(row - 1, left, [[`Workings: ${OBJECTIVE_LABEL[OBJECTIVES[index]]}`]], STYLE.note, { bold: true });
    sheet.put(row, left, model.spill(call), STYLE.body, STYLE.note, { align: "right" });
    sheet.style(area(row, left, 1, columns.length), STYLE.band);
    sheet.style(area(row, left + columns.length - 1, 2), { align: "left" });
    return area(row, left);
  });
  return (objective, key) => {
    const anchor = anchors[OBJECTIVES.indexOf(objective)];
    const cell = address(area(anchor.row + 1, left + columns.indexOf(key)));
    // A call that fails spills nothing, and an empty cell would read as 0.
    return `IF(ISERROR(${address(anchor)}),${key === "note" ? quote(NO_SPILL) : address(anchor)},${cell})`;
  };
}
