import { counted } from "../../../cells/wording";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { Figures } from "../../../sheets/weekly/figures";
import { alertsOf } from "../../../sheets/weekly/findings/alerts";
import { PLAN_SET, planSheetsSteps } from "../../../sheets/weekly/plan-sheets";
import { defaultsOf, type Settings } from "../../../sheets/weekly/settings";
import { weeklyPlanSteps } from "../../../sheets/weekly/weekly-plan";
import { partOf, runSteps } from "../../../workbook/job";
import { describeKept } from "../../../workbook/refresh/wording";
import type { Edits, Job, Refreshed, Refused, Workbook } from "../../../workbook/workbook";
import { describeErrors } from "../../../workbook/write-report";
import type { Done } from "../../shared/use-job";
import { type Source, wholeGrid } from "./sources";
import { areSame, RANGE_NAME, RANGES, readStored, type Stored } from "./stored";
import { todaysOrders } from "./todays-orders";
import { inPageWords } from "./wording";

export interface PlanOrder {
  settings: Settings;
  items: Source;
  history: Source | undefined;
  /** As the workbook was when the settings were taken. */
  stored: Stored;
  edits: Edits;
}

export interface Built {
  done: true;
  /** As the Settings sheet has them. */
  settings: Settings;
  sheets: Refreshed["sheets"];
  outcome: Done;
}

const NOT_FOLLOWED = "If you rename the sheet of the list or the history, choose it again on this page.";

/** Builds or refreshes the plan's sheets, or leaves the workbook as it was. */
export async function buildPlan(workbook: Workbook, order: PlanOrder, job?: Job): Promise<Built | Refused | Problem> {
  const { settings, stored } = order;
  const items = await wholeGrid(workbook, order.items, partOf(job, 0, 0.1));
  const history = order.history && (await wholeGrid(workbook, order.history, partOf(job, 0.1, 0.2)));
  const inputs = { items, history, defaults: defaultsOf(settings) };
  const { figures } = await runSteps(weeklyPlanSteps(inputs), partOf(job, 0.2, 0.4));
  if (isProblem(figures)) return invalid(inPageWords(figures.message));

  const takenSheets = stored.sheets.filter((sheet) => !stored.planSheets.includes(sheet));
  const plans = await runSteps(planSheetsSteps(figures, { date: new Date(), takenSheets }), partOf(job, 0.4, 0.5));
  // The refresh rewrites the Settings sheet without asking, so it must hold no edit that the plan has missed.
  if (stored.settings && !areSame((await readStored(workbook)).settings, stored.settings))
    return invalid("The Settings sheet was edited while the plan was worked out. Nothing was changed: refresh again.");
  const result = await workbook.refresh(PLAN_SET, plans, partOf(job, 0.5, 1), order.edits);
  if (!result.done) return result;

  const warnings = [...result.warnings];
  try {
    for (const key of RANGES) if (settings[key]) await workbook.remember(RANGE_NAME[key], settings[key]);
  } catch {
    warnings.push(NOT_FOLLOWED);
  }
  const outcome = outcomeOf(figures, { ...result, warnings }, stored.planSheets.length > 0);
  return { done: true, settings: figures.settings, sheets: result.sheets, outcome };
}

function outcomeOf(figures: Figures, result: Refreshed, isRefresh: boolean): Done {
  const { sheets, setAsideOn } = result;
  const errors = result.mostlyErrors ? describeErrors(result) : undefined;
  const flaws = [...alertsOf(figures).map(inPageWords), ...(errors ? [errors] : []), ...result.warnings];
  const notes = [
    figures.leftOut > 0 && `The totals leave out ${counted(figures.leftOut, "item")}: "${sheets.checks}" says why.`,
    describeKept(result.kept),
    setAsideOn && `Your cells are listed on "${setAsideOn}".`,
  ];
  const orders = todaysOrders(figures);
  const next = orders ? `${orders} See "${sheets.orders}".` : `Start at "${sheets.summary}".`;
  return {
    message: `${isRefresh ? "Refreshed" : "Built"} the plan for ${counted(figures.planned, "item")}. ${next}`,
    notes: [...flaws, ...notes.filter((note) => typeof note === "string")],
    flawed: flaws.length > 0,
  };
}
