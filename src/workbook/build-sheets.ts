import type { Cell } from "../cells/cell";
import { isProblem } from "../model/problem";
import { OrderRefused } from "../sheets/check-order";
import { modeLimits } from "../sheets/mode-limits";
import type { ModelPlace } from "../sheets/model/model-link";
import { modelName, namePartsOf, suffixOfInputs } from "../sheets/model/model-names";
import { planSheets } from "../sheets/plan-sheets";
import { nearlyEqual, sameScenario } from "../sheets/same-scenario";
import type { SheetOrder } from "../sheets/sheet-order";
import { type Findings, findModels, type FoundModel } from "./find-models";
import { rangeOf } from "./model-ranges";
import { type Job, type Workbook, WorkbookError } from "./workbook";

export interface BuiltSheets {
  /** The sheets that were added. A Model sheet that was there already is not among them. */
  sheets: string[];
  notes: string[];
  /** The Model sheet that they refer to. */
  model: FoundModel;
}

/** Writes an order's sheets, all or none. They refer to a Model sheet that already holds its inputs, or else to a new one. */
export async function buildSheets(
  workbook: Workbook,
  order: SheetOrder,
  job?: Job,
  known?: Findings,
): Promise<BuiltSheets> {
  try {
    const findings = known ?? (await findModels(workbook));
    const { outline } = findings;
    const existing = reusableModel(findings, order);
    const { plans, model } = planSheets(order, {
      sheets: outline.sheets,
      names: outline.names.map(({ name }) => name),
      model: existing,
      locale: workbook.host.locale,
    });
    job?.signal?.throwIfAborted();
    if (plans.length > 0) await workbook.write(plans, job, outline);
    const reused = existing ? [`The sheet "${existing.sheet}" already holds these inputs, so it was kept.`] : [];
    return {
      sheets: plans.map(({ name }) => name),
      notes: [...reused, ...modeLimits(order).notes],
      model: {
        sheet: model.sheet,
        inputsName: modelName("inputs", model.suffix),
        mode: order.mode,
        scenario: order.scenario,
      },
    };
  } catch (error) {
    throw error instanceof OrderRefused ? new WorkbookError(error.message) : error;
  }
}

/** The newest Model sheet that is whole and holds the order's inputs in the order's mode. */
function reusableModel({ outline, models, results }: Findings, order: SheetOrder): ModelPlace | undefined {
  // Values do not follow an edit. A plain sheet flags its stale NPV figures, and is built again to refresh them.
  const mayBeStale = order.mode === "values" || (order.mode === "plain" && order.requests.length === 0);
  for (const [index, { sheet, inputsName, mode, scenario }] of [...models.entries()].reverse()) {
    const suffix = suffixOfInputs(inputsName) ?? "";
    if (mode !== order.mode || isProblem(scenario) || !sameScenario(scenario, order.scenario)) continue;
    if (!namePartsOf(mode).every((part) => rangeOf(outline, part, suffix))) continue;
    if (!mayBeStale || isCurrent(results[index], order)) return { sheet, suffix };
  }
  return undefined;
}

/** Whether a table of results still holds every number that a new Model sheet would be given as a value. */
function isCurrent(shown: Cell[][], order: SheetOrder): boolean {
  const [fresh] = planSheets({ ...order, requests: [] }).plans;
  const results = fresh.names.find(({ name }) => name === modelName("results", ""))?.area;
  const table = fresh.blocks.find(({ row, column }) => row === results?.row && column === results.column);
  return (table?.cells ?? []).every((cells, row) =>
    cells.every((cell, column) => typeof cell !== "number" || nearlyEqual(cell, shown[row]?.[column])),
  );
}
