import { OBJECTIVE_LABEL, OUTPUT, type OutputKey, whyUnbounded } from "../analysis/outputs";
import type { Solution } from "../analysis/solve";
import type { ResultCell } from "../cells/cell";
import type { ItemTable } from "../cells/item-table";
import { type InputKey, unitOf } from "../model/inputs";
import type { Period } from "../model/period";
import type { Objective } from "../model/policy";
import { isProblem, type Problem } from "../model/problem";

/** "Profit per year" or "Time in stock (years)". */
export function headerOf(spec: { label: string; unit: string }, period: Period): string {
  const unit = unitOf(spec, period);
  if (unit === "" || unit.startsWith("of ")) return spec.label;
  return unit === `per ${period}` ? `${spec.label} ${unit}` : `${spec.label} (${unit})`;
}

export function outputHeaders(keys: readonly OutputKey[], period: Period): string[] {
  return keys.map((key) => headerOf(OUTPUT[key], period));
}

/** "ROI policy: time in stock (years)". */
export function policyHeader(objective: Objective, header: string): string {
  return `${OBJECTIVE_LABEL[objective]}: ${header.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
}

export function figure(solution: Solution | Problem, key: OutputKey): ResultCell {
  return isProblem(solution) ? solution : OUTPUT[key].of(solution);
}

export function figures(solution: Solution | Problem, keys: readonly OutputKey[]): ResultCell[] {
  return keys.map((key) => figure(solution, key));
}

/** What a reader must know about a row; "" when there is nothing. */
export function noteOf(solution: Solution | Problem): string {
  if (isProblem(solution)) return solution.message;
  if (solution.regime === "unbounded")
    return `${whyUnbounded(solution).message} The figures shown are limits that no real policy reaches.`;
  return solution.regime === "indifferent" ? "A stock-out of any length gains nothing, so none is planned." : "";
}

/** Backorder costs without a backorder fraction suggest a label that was not recognised, and they change nothing. */
export function rangeNote({ sources }: ItemTable): string {
  const has = (key: InputKey): boolean => sources.some((source) => source.key === key && source.from !== "absent");
  const unused = !has("backorder_fraction") && (has("backorder_fixed_cost") || has("backorder_time_cost"));
  return unused ? "No label was found for backorder_fraction, so nobody waits and the backorder costs are unused." : "";
}

export function joinNotes(...notes: string[]): string {
  return notes.filter((note, index) => note !== "" && notes.indexOf(note) === index).join(" ");
}
