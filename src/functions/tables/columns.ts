import { adviceOn } from "../../analysis/advice";
import { OBJECTIVE_LABEL, OUTPUT, type OutputKey } from "../../analysis/outputs";
import type { Solution } from "../../analysis/solve";
import type { ResultCell } from "../../cells/cell";
import { joined, policyDoubts } from "../../cells/doubts/notes";
import type { ItemRow } from "../../cells/item-table";
import { unitOf } from "../../model/inputs";
import type { Period } from "../../model/period";
import type { Objective } from "../../model/policy";
import { isProblem, type Problem } from "../../model/problem";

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
  return `${OBJECTIVE_LABEL[objective]}: ${uncapitalised(header)}`;
}

/** "ROI" stays as it is. */
export function uncapitalised(header: string): string {
  return header.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

export function figure(solution: Solution | Problem, key: OutputKey, period?: Period): ResultCell {
  return isProblem(solution) ? solution : OUTPUT[key].of(solution, period);
}

export function figures(solution: Solution | Problem, keys: readonly OutputKey[], period?: Period): ResultCell[] {
  return keys.map((key) => figure(solution, key, period));
}

/** What a reader must know about a policy; "" when there is nothing. With `period`, its doubts are included. */
export function noteOf(solution: Solution | Problem, period?: Period): string {
  if (isProblem(solution)) return solution.message;
  return period ? joined(adviceOn(solution), policyDoubts(solution, period)) : adviceOn(solution);
}

/** The same, with the doubts about the row's inputs. They come first, as the likely cause, unless there is no policy. */
export function rowNote(row: ItemRow, solution: Solution | Problem, period: Period): string {
  return isProblem(solution) ? joined(solution.message, row.note) : joined(row.note, noteOf(solution, period));
}

export function joinNotes(...notes: string[]): string {
  return notes.filter((note, index) => note !== "" && notes.indexOf(note) === index).join(" ");
}
