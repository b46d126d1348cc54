/** The library. Each function checks what it is given and throws a ProblemError if the call as a whole has no answer. */
import * as budgets from "./analysis/allocate";
import * as targets from "./analysis/break-even";
import * as comparisons from "./analysis/compare";
import * as tradeOffs from "./analysis/frontier";
import { nearestNames } from "./analysis/nearest";
import { OUTPUT, type OutputKey } from "./analysis/outputs";
import * as discounts from "./analysis/price-breaks";
import * as steps from "./analysis/sensitivity";
import * as solutions from "./analysis/solve";
import { readObjective, readOutput, readParameter } from "./functions/names";
import { checkBudget, checkItem, checkPolicy } from "./model/check";
import { type InputKey, INPUTS } from "./model/inputs";
import { type Item, makeItem } from "./model/item";
import type { Objective, Policy } from "./model/policy";
import { invalid, isProblem, type Problem } from "./model/problem";
import { need, refuse } from "./model/problem-error";

export type { Comparison } from "./analysis/compare";
export type { OutputKey } from "./analysis/outputs";
export type { PriceBreak, Tier } from "./analysis/price-breaks";
export type { SensitivityRow } from "./analysis/sensitivity";
export type { Solution } from "./analysis/solve";
export type { InputKey } from "./model/inputs";
export type { Item } from "./model/item";
export type { Objective, Policy, Regime } from "./model/policy";
export { isProblem, type Problem } from "./model/problem";
export { ProblemError } from "./model/problem-error";

/** An item needs these four, and a holding cost or a carrying rate. Whatever is left out is 0. */
export type ItemInputs = Pick<Item, "demand" | "orderCost" | "unitCost" | "price"> & Partial<Item>;

export interface Allocation extends budgets.BudgetUse {
  /** In the order of the items. A bad item keeps its place and gets no money. */
  rows: (AllocatedItem | Problem)[];
}

export interface AllocatedItem {
  /** 1 (funded), 0 (dropped) or the part of the period for which the marginal item is run. */
  share: number;
  /** The policy while the item is run; for a dropped item, its ROI policy. */
  solution: solutions.Solution;
  /** These two include the share. */
  profit: number;
  spend: number;
}

/** The item's best policy within its limits, with all that it leads to. */
export function optimise(item: ItemInputs, objective: Objective = "roi"): solutions.Solution {
  return need(solutions.solve(need(itemOf(item)), objectiveOf(objective)));
}

/** What a given policy leads to. */
export function evaluate(item: ItemInputs, { t, psi }: Policy): solutions.Solution {
  need(checkPolicy({ t: numberOf(t, "t"), psi: numberOf(psi, "psi") }));
  return solutions.evaluate(need(itemOf(item)), { t, psi });
}

/** Any column of the table functions, such as "annuity" or "reorder_point". */
export function figure(solution: solutions.Solution, key: OutputKey): number | string {
  return need(OUTPUT[need(readOutput(key, "key"))].raw(solution));
}

export function compare(
  item: ItemInputs,
  objectives: readonly Objective[] = ["roi", "profit"],
): comparisons.Comparison {
  return comparisons.compare(need(itemOf(item)), objectivesOf(objectives));
}

export function sweep(
  item: ItemInputs,
  parameter: InputKey,
  values: readonly number[],
  objectives: readonly Objective[] = ["roi", "profit"],
): comparisons.Comparison[] {
  return comparisons.sweep(
    need(itemOf(item)),
    parameterOf(parameter),
    values.map((value) => numberOf(value, "values")),
    objectivesOf(objectives),
  );
}

export function sensitivity(
  item: ItemInputs,
  parameters?: readonly InputKey[],
  changes?: readonly number[],
): steps.SensitivityRow[] {
  return steps.sensitivity(
    need(itemOf(item)),
    parameters?.map(parameterOf),
    changes?.map((change) => numberOf(change, "changes")),
  );
}

/** The value of one input, nearest the item's own, at which the re-optimised output meets the target. */
export function breakEven(
  item: ItemInputs,
  parameter: InputKey,
  target: number,
  output: OutputKey = "roi",
  objective: Objective = "roi",
): number {
  return need(
    targets.breakEven(
      need(itemOf(item)),
      parameterOf(parameter),
      numberOf(target, "target"),
      need(readOutput(output, "output")),
      objectiveOf(objective),
    ),
  );
}

/** The most profitable policy at each ROI, from the profit policy to the ROI policy. */
export function frontier(item: ItemInputs, points?: number): solutions.Solution[] {
  return need(tradeOffs.frontier(need(itemOf(item)), points)).map(need<solutions.Solution>);
}

/** The most profitable policy whose ROI is at least `minRoi`. */
export function hurdle(item: ItemInputs, minRoi: number): solutions.Solution {
  return need(tradeOffs.hurdle(need(itemOf(item)), numberOf(minRoi, "minRoi")));
}

/** The best policy in each tier of an all-units discount. */
export function priceBreaks(
  item: ItemInputs,
  breaks: readonly discounts.PriceBreak[],
  objective: Objective = "roi",
): discounts.Tier[] {
  const tiers = breaks.map((tier) => ({
    fromQuantity: numberOf(tier.fromQuantity, "fromQuantity"),
    unitCost: numberOf(tier.unitCost, "unitCost"),
  }));
  return need(discounts.priceBreaks(need(itemOf(item)), tiers, objectiveOf(objective)));
}

/** The most total profit with total spend per period within the budget. A bad item is a Problem in its own row. */
export function allocate(items: readonly ItemInputs[], budget: number): Allocation {
  need(checkBudget(numberOf(budget, "budget")));
  const allocation = budgets.allocate(
    items.map((inputs) => ({ item: itemOf(inputs) })),
    budget,
  );
  const rows = allocation.rows.map((row) =>
    isProblem(row)
      ? row
      : { share: row.share, solution: solutions.evaluate(row.source.item, row), profit: row.profit, spend: row.spend },
  );
  return { ...allocation, rows };
}

const FIELDS: readonly string[] = INPUTS.map(({ field }) => field);

/** A misspelt field would otherwise count as 0 and give a plausible wrong answer. */
function itemOf(inputs: ItemInputs): Item | Problem {
  for (const [field, value] of Object.entries(inputs)) {
    if (!FIELDS.includes(field))
      return invalid(
        `An item has no field "${field}". Use ${nearestNames(field, FIELDS).join(" or ") || `one of ${FIELDS.join(", ")}`}.`,
      );
    if (value !== undefined && typeof value !== "number") return invalid(`${field} is not a number. Give a number.`);
  }
  const item = makeItem(inputs);
  return checkItem(item) ?? item;
}

function numberOf(value: number, name: string): number {
  return Number.isFinite(value) ? value : refuse(`${name} is not a finite number. Give a number.`);
}

function objectiveOf(objective: Objective): Objective {
  return need(readObjective(objective, "objective"));
}

function objectivesOf(objectives: readonly Objective[]): Objective[] {
  return objectives.length > 0
    ? objectives.map(objectiveOf)
    : refuse('objectives is empty. Give at least one, such as "roi".');
}

function parameterOf(parameter: InputKey): InputKey {
  return need(readParameter(parameter, "parameter"));
}
