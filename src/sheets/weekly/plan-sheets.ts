import { type Steps, stretch } from "../../analysis/steps";
import { uniqueSheetName } from "../names";
import type { SheetPlan } from "../plan";
import { staleHistory } from "./checks";
import type { Figures } from "./figures";
import { alertsOf } from "./findings/alerts";
import { sumOf } from "./ledger";
import { countedItems } from "./measures";
import { allocationSheetSteps, budgetSheet } from "./pages/budget-sheets";
import { checksSheet } from "./pages/checks-sheet";
import { curveSheetSteps } from "./pages/curve-sheet";
import { excessSheetSteps } from "./pages/excess-sheet";
import { ordersSheetSteps } from "./pages/orders-sheet";
import type { Page } from "./layout/page";
import { policiesSheetSteps } from "./pages/policies-sheet";
import { replaySheetSteps } from "./pages/replay-sheet";
import { settingsSheet } from "./pages/settings-sheet";
import { summarySheetSteps } from "./pages/summary-sheet";
import type { Goal } from "./settings";
import { placeOf, type PlanPart, SHEET_NAME, shortened } from "./wording";

/** What the plan's defined names start with, and what a refresh knows its sheets by. */
export const PLAN_SET = "roi_plan";

export interface SheetsOrder {
  date: Date;
  takenSheets?: readonly string[];
  /** What to call the list and the history, such as their files' names. Without it they go by their ranges. */
  source?: { items: string; history?: string };
}

const AIM: Readonly<Record<Goal, string>> = {
  roi: "best ROI",
  profit: "most profit",
  hurdle: "most profit above the hurdle",
  npv: "highest NPV",
};

type Draw = (page: Page) => SheetPlan | Steps<SheetPlan>;

/** The sheets that the list has the facts for, the summary first. They hold values, so they open without the add-in. */
export function* planSheetsSteps(undated: Figures, order: SheetsOrder): Steps<SheetPlan[]> {
  const figures = { ...undated, checks: [...undated.checks, ...staleHistory(undated, order.date)] };
  const { history, budget, curve, stock } = figures;
  const isCounted = countedItems(figures) > 0;
  const parts: [PlanPart, Draw | false | undefined][] = [
    ["summary", (page) => summarySheetSteps(figures, page)],
    ["orders", isCounted && ((page) => ordersSheetSteps(figures, page))],
    ["excess", (isCounted || sumOf(stock.unsoldValue).items > 0) && ((page) => excessSheetSteps(figures, page))],
    ["policies", (page) => policiesSheetSteps(figures, page)],
    ["curve", curve.length > 0 && ((page) => curveSheetSteps(figures, page))],
    ["replay", history && ((page) => replaySheetSteps(figures, history, page))],
    ["budget", budget && ((page) => budgetSheet(figures, budget, page))],
    ["allocation", budget && ((page) => allocationSheetSteps(figures, budget, page))],
    ["checks", (page) => checksSheet(figures, page)],
    ["settings", (page) => settingsSheet(figures.settings, page.name)],
  ];
  const nameOf = (part: PlanPart): string => uniqueSheetName(SHEET_NAME[part], order.takenSheets ?? []);
  const subtitle = subtitleOf(figures, order);
  const alerts = alertsOf(figures);
  const plans: SheetPlan[] = [];
  for (const [at, [key, draw]] of parts.entries()) {
    if (!draw) continue;
    yield at / parts.length;
    const drawn = draw({ name: nameOf(key), subtitle, alerts, nameOf });
    const plan = "blocks" in drawn ? drawn : yield* stretch(drawn, at / parts.length, (at + 1) / parts.length);
    plans.push({ ...plan, refresh: { labelColumns: plan.frozen.columns || 1, ...plan.refresh, key } });
  }
  return plans;
}

function subtitleOf({ settings, history, capReturn }: Figures, { date, source }: SheetsOrder): string {
  const { itemsRange, historyRange } = settings;
  const items = source?.items ?? (itemsRange ? placeOf(itemsRange) : "the item list");
  const sales = source?.history ?? (historyRange ? placeOf(historyRange) : "its sales history");
  const aim = capReturn === undefined ? AIM[settings.goal] : "most profit within the cap";
  const day = date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  return `Made on ${day} from ${shortened(items, 50)}${history ? ` and ${shortened(sales, 50)}` : ""}. Goal: ${aim}.`;
}
