import { type Steps, stretch } from "../../analysis/steps";
import type { Grid } from "../../cells/cell";
import { describeHistory } from "../../cells/history/header/find-header";
import { checkCanMatch } from "../../cells/history/match-list";
import { readHistorySteps } from "../../cells/history/read-history";
import type { HistoryReading } from "../../cells/history/reading";
import { optInMappings, readListSteps } from "../../cells/read-items";
import { columnFor, type Reading } from "../../cells/reading";
import { isProblem, type Problem } from "../../model/problem";
import { descriptionColumnOf, descriptionsIn } from "./compute/descriptions";
import { figuresSteps } from "./compute/figures-steps";
import { Sales } from "./compute/sales";
import type { Figures } from "./figures";
import { defaultsOf, readSettings } from "./settings";

export interface PlanInputs {
  items: Grid;
  history?: Grid;
  /** Labels beside values, or the whole Settings sheet. */
  defaults: Grid;
}

/** The readings are there even without figures, so that the user can be shown what to correct. */
export interface WeeklyPlan {
  reading: Reading | undefined;
  historyReading: HistoryReading | undefined;
  figures: Figures | Problem;
  /** Which input a Problem lies in. */
  fault?: "items" | "history" | "settings";
}

/** Stands in for a history that cannot be read yet, so that the list is not also faulted for having no demand. */
const ANY_DEMAND = (): { demand: number } => ({ demand: 1 });

/** The one way from a list, a history and settings to a plan: the pane's preview, its build and the command all take it. */
export function* weeklyPlanSteps({ items, history, defaults: given }: PlanInputs): Steps<WeeklyPlan> {
  const stated = readSettings(given);
  if (isProblem(stated)) return { reading: undefined, historyReading: undefined, figures: stated, fault: "settings" };
  const settings = { ...stated, rows: [...stated.rows, ...optInMappings(items, defaultsOf(stated))] };
  const defaults = defaultsOf(settings);

  const [listStart, listEnd] = history ? [0.25, 0.35] : [0, 0.15];
  const sales = history && (yield* stretch(salesSteps(history, defaults), 0, listStart));
  const described = history && describeHistory(history, defaults);
  const demandOf = isProblem(sales) ? ANY_DEMAND : sales?.demandOf;
  const reading = yield* stretch(readListSteps(items, defaults, demandOf && { demandOf }), listStart, listEnd);
  const readings = { reading, historyReading: isProblem(described) ? undefined : described };
  if (isProblem(sales)) return { ...readings, figures: sales, fault: "history" };
  if (isProblem(reading.table)) return { ...readings, figures: reading.table, fault: "items" };

  const { columns, table } = reading;
  const unmatched = readings.historyReading && checkCanMatch(table, readings.historyReading);
  if (unmatched) return { ...readings, figures: unmatched, fault: "items" };
  const list = { columns, table, describing: columns[descriptionColumnOf(items, reading)] };
  const figures = yield* stretch(figuresSteps(list, settings, sales), listEnd, 1);
  if (isProblem(figures)) return { ...readings, figures, fault: "items" };
  const cells = { descriptionOf: descriptionsIn(items, reading), isCountBlank: blankCountsIn(items, reading) };
  return { ...readings, figures: { ...figures, ...cells } };
}

function blankCountsIn(items: Grid, { columns, header, table }: Reading): Figures["isCountBlank"] {
  const rows = isProblem(table) ? undefined : table.list?.itemRows;
  const column = columnFor(columns, "on_hand");
  return header && rows && column >= 0 ? (index) => (items[rows[index]][column] ?? "") === "" : undefined;
}

function* salesSteps(history: Grid, defaults: Grid): Steps<Sales | Problem> {
  const table = yield* stretch(readHistorySteps(history, defaults), 0, 0.8);
  return isProblem(table) ? table : yield* stretch(Sales.measureSteps(table), 0.8, 1);
}
