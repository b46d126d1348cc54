import type { Steps } from "../../analysis/steps";
import type { Grid } from "../../cells/cell";
import type { TableLayout } from "../../cells/layout";
import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Catalogue, catalogueSteps } from "../../sheets/catalogue/catalogue";
import { planCatalogueSteps } from "../../sheets/catalogue/plan-catalogue";
import { inPlainWords } from "../../sheets/catalogue/wording";
import { checkpoint } from "../../workbook/job";
import type { Job, Workbook } from "../../workbook/workbook";
import { type ChosenList, readList } from "./chosen-list";

/** What the user has settled about a list. */
export interface Settings {
  layout: TableLayout;
  defaults: Grid;
  period: Period;
  /** Per `period`; 0 for none. */
  budget: number;
}

/** Milliseconds of work between pauses. */
const SLICE = 25;

/** Reads the list, solves it and writes its sheets, or leaves the workbook as it was. */
export async function buildCatalogue(
  workbook: Workbook,
  list: ChosenList,
  { layout, defaults, period, budget }: Settings,
  job?: Job,
): Promise<{ catalogue: Catalogue; sheets: string[] } | Problem> {
  const grid = await readList(workbook, list, partOf(job, 0, 0.2));
  if (isProblem(grid)) return grid;
  const source = { sheet: list.sheet, area: list.area, grid, layout, defaults };
  const catalogue = await runSteps(catalogueSteps(source), partOf(job, 0.2, 0.25));
  if (isProblem(catalogue)) return catalogue;
  const [first] = catalogue.rows;
  if (catalogue.leftOut.length === catalogue.rows.length && isProblem(first.item))
    return invalid(`No row could be solved. Row ${first.sourceRow}: ${inPlainWords(first.item)}`);

  const order = {
    // A list with a column of periods sets its own.
    budget: budget * (PERIODS_PER_YEAR[period] / PERIODS_PER_YEAR[catalogue.period]),
    date: new Date(),
    takenSheets: (await workbook.outline()).sheets,
  };
  const plans = await runSteps(planCatalogueSteps(catalogue, order), partOf(job, 0.25, 0.4));
  await workbook.write(plans, partOf(job, 0.4, 1));
  return { catalogue, sheets: plans.map(({ name }) => name) };
}

async function runSteps<Result>(steps: Steps<Result>, job: Job): Promise<Result> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (!step.done && performance.now() - since < SLICE) continue;
    await checkpoint(job, step.done ? 1 : step.value);
    if (step.done) return step.value;
    since = performance.now();
  }
}

function partOf(job: Job | undefined, from: number, to: number): Job {
  return { signal: job?.signal, onProgress: (done) => job?.onProgress?.(from + (to - from) * done) };
}
