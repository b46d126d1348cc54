import type { Steps } from "../../../analysis/steps";
import { counted } from "../../../cells/wording";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Check, checksOf } from "../../../sheets/weekly/checks";
import { alertsOf } from "../../../sheets/weekly/findings/alerts";
import { caveatsOf, gapsOf } from "../../../sheets/weekly/findings/caveats";
import { headlineOf } from "../../../sheets/weekly/findings/headline";
import { compare, type Comparison, MEASURE } from "../../../sheets/weekly/measures";
import { defaultsOf, type Settings } from "../../../sheets/weekly/settings";
import { weeklyPlanSteps } from "../../../sheets/weekly/weekly-plan";
import type { Period } from "../../../model/period";
import { isWhole, type Source } from "./sources";
import { todaysOrders } from "./todays-orders";
import { inPageWords } from "./wording";

export const PREVIEW_MEASURES = ["profit", "stockValue", "fillRate"] as const;

/** What the plan will say. */
export interface Preview {
  /** How much of the list it covers. */
  scope: string;
  /** All of it in a sentence. */
  gist: string;
  period: Period;
  totals: Record<(typeof PREVIEW_MEASURES)[number], Comparison>;
  alerts: string[];
  /** "" without a stock count. */
  orders: string;
  headline: string[];
  /** The doubts, and what is left out. */
  checks: Check[];
  gaps: string[];
}

export function* previewSteps(settings: Settings, items: Source, history?: Source): Steps<Preview | Problem> {
  if (history && !isWhole(history))
    return invalid("The history is too long to preview. Build the plan, which reads all of it.");
  const isPart = !isWhole(items);
  // A cap or a budget is for the whole list, so on a part of it neither would mean anything.
  const defaults = defaultsOf(isPart ? { ...settings, stockCap: 0, budget: 0 } : settings);
  const { figures } = yield* weeklyPlanSteps({ items: items.grid, history: history?.grid, defaults });
  const top = `Only the first ${items.grid.length} of ${counted(items.range.area.rows, "row")} are previewed${
    settings.stockCap > 0 ? ", without the cap" : ""
  }. The plan covers them all.`;
  if (isProblem(figures)) return invalid(`${inPageWords(figures.message)}${isPart ? ` ${top}` : ""}`);
  const { planned, leftOut } = figures;
  const count = `${counted(planned, "item")} planned${leftOut > 0 ? `, ${leftOut.toLocaleString("en")} left out` : ""}.`;
  const [alerts, headline] = [alertsOf(figures).map(inPageWords), headlineOf(figures)];
  return {
    gist: alerts[0] ?? (isPart ? "The list is long, so the preview covers only its top." : headline[0]),
    scope: isPart ? `${top} ${count}` : count,
    period: figures.period,
    totals: {
      profit: compare(figures, MEASURE.profit),
      stockValue: compare(figures, MEASURE.stockValue),
      fillRate: compare(figures, MEASURE.fillRate),
    },
    alerts,
    orders: isPart ? "" : todaysOrders(figures),
    headline: [...headline, ...caveatsOf(figures)],
    checks: checksOf(figures)
      // What the top of a list lacks may be further down.
      .filter(({ kind, subject }) => kind !== "read" && !(isPart && subject.endsWith(" of the history")))
      .map((check) => ({ ...check, text: inPageWords(check.text) })),
    gaps: gapsOf(figures),
  };
}
