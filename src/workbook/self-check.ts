import type { Grid } from "../cells/cell";
import { uniqueSheetName } from "../sheets/names";
import type { Area, SheetPlan } from "../sheets/plan";
import { drawingTrial } from "../sheets/self-check/drawing-trial";
import { formulaTrial } from "../sheets/self-check/formula-trial";
import { readWhenCalculated } from "./read-back";
import { type CheckResult, type SelfCheckReport, selfCheckReport } from "./self-check-report";
import { FORMULA_CHECKS, judgeText } from "./self-check-verdicts";
import { type Job, type Workbook, WorkbookError } from "./workbook";

interface Trial {
  /** The check that the sheet can be written at all. */
  writing: { name: string; success: string };
  plan: SheetPlan;
  judge(cellsAt: (cells: Area) => Grid): CheckResult[];
}

/**
 * Tries the add-in in the host it is running in, on scratch sheets that are removed again. Formulas and drawing get a
 * sheet each, so that a fault in one does not hide the state of the other. It rejects when cancelled, or when the host
 * will not even list its sheets.
 */
export async function runSelfCheck(workbook: Workbook, job?: Job): Promise<SelfCheckReport> {
  const { sheets } = await workbook.outline();
  const trials = [
    functionsTrial(uniqueSheetName("ROI self-check", sheets)),
    chartsTrial(uniqueSheetName("ROI chart check", sheets)),
  ];
  const checks: CheckResult[] = [];
  for (const [index, trial] of trials.entries()) {
    checks.push(...(await runTrial(workbook, trial, { signal: job?.signal })));
    job?.onProgress?.((index + 1) / trials.length);
  }
  return selfCheckReport(workbook.host.description, checks);
}

function functionsTrial(sheet: string): Trial {
  const { plan, results } = formulaTrial(sheet);
  return {
    writing: { name: "The ROI functions", success: "Formulas were written and calculated." },
    plan,
    judge: (cellsAt) => FORMULA_CHECKS.map(({ name, result, judge }) => ({ name, ...judge(cellsAt(results[result])) })),
  };
}

function chartsTrial(sheet: string): Trial {
  const { plan, text } = drawingTrial(sheet);
  return {
    writing: {
      name: "Charts and formats",
      success: "Two charts, a colour scale, validation and page set-up were accepted.",
    },
    plan,
    judge: (cellsAt) => [{ name: "Text stays text", ...judgeText(cellsAt(text)) }],
  };
}

async function runTrial(workbook: Workbook, { writing, plan, judge }: Trial, job: Job): Promise<CheckResult[]> {
  const checks: CheckResult[] = [];
  let written = false;
  try {
    await workbook.write([plan], job);
    written = true;
    // The print area is everything from A1 to the last cell written.
    const cells = await readWhenCalculated(() => workbook.read({ sheet: plan.name, area: plan.print.area }, job), job);
    const cellsAt = ({ row, column, rows, columns }: Area): Grid =>
      cells.slice(row, row + rows).map((line) => line.slice(column, column + columns));
    checks.push({ name: writing.name, passed: true, detail: writing.success }, ...judge(cellsAt));
  } catch (error) {
    checks.push(failure(writing.name, error));
  } finally {
    if (written)
      await workbook
        .discard(plan.name)
        .catch((error: unknown) => checks.push(failure(`Removing the sheet "${plan.name}"`, error)));
  }
  return checks;
}

function failure(name: string, error: unknown): CheckResult {
  if (!(error instanceof WorkbookError)) throw error;
  return { name, passed: false, detail: error.message };
}
