import { finish } from "../../analysis/steps";
import { OrderRefused } from "../../sheets/order/check-order";
import { modeLimits } from "../../sheets/order/mode-limits";
import { modelName } from "../../sheets/model/model-names";
import type { SheetPlan } from "../../sheets/plan";
import { planSheets } from "../../sheets/plan-sheets";
import type { SheetOrder } from "../../sheets/order/sheet-order";
import { type Findings, findModels, type FoundModel } from "./find-models";
import { reusableModel } from "./reusable-model";
import { type Job, type Workbook, WorkbookError, type WriteReport } from "../workbook";
import { emptyReport, reportSteps } from "../write-report";

export interface BuiltSheets {
  /** The sheets that were added. A Model sheet that was there already is not among them. */
  sheets: string[];
  notes: string[];
  report: WriteReport;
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
    const report = plans.length > 0 ? await workbook.write(plans, job, outline) : emptyReport();
    const reused = existing ? [`The sheet "${existing.sheet}" already holds these inputs, so it was kept.`] : [];
    return {
      sheets: plans.map(({ name }) => name),
      notes: [...reused, ...modeLimits(order).notes],
      report: withCause(report, order, plans),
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

/** Excel does not hand a formula's message back, but the same sheet written as values has it. */
function withCause(report: WriteReport, order: SheetOrder, written: readonly SheetPlan[]): WriteReport {
  const { firstError } = report;
  if (!firstError || firstError.cause) return report;
  const fromEnd = written.findIndex(({ name }) => name === firstError.cell.sheet) - written.length;
  const twin = planSheets({ ...order, mode: "values" }).plans.at(fromEnd);
  const expected = twin && finish(reportSteps([twin], () => undefined, [])).firstError;
  return expected?.code === firstError.code
    ? { ...report, firstError: { ...firstError, cause: expected.cause } }
    : report;
}
