// The library's callers may be untyped, so every argument is taken as unknown and checked.
import { nearestNames } from "../analysis/nearest";
import type { OutputKey } from "../analysis/outputs";
import { readLabel } from "../cells/meaning/labels/read-label";
import { countOf, quoteText } from "../cells/wording";
import { type NameReader, readObjective, readOutput, readParameter } from "../functions/arguments/names";
import type { InputKey } from "../model/inputs";
import { type Period, PERIODS } from "../model/period";
import type { Objective } from "../model/policy";
import { invalid, type Problem } from "../model/problem";
import { need, refuse } from "../model/problem-error";

/** As many as a sheet has rows. */
export const MOST_ITEMS = 1_048_576;
/** Each is a few hundred bytes, and all are held at once. */
export const MOST_POLICIES = 500_000;

/** Such as "null", "an array" or "a string". It never runs the caller's code. */
function kindOf(value: unknown): string {
  if (value === undefined) return "missing";
  if (value === null) return "null";
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}

export function numberOf(value: unknown, name: string): number {
  return Number.isFinite(value) ? (value as number) : refuse(`${name} is not a finite number. Give a number.`);
}

/** `example` shows the fields wanted, such as "{ t, psi }". */
export function recordOf(value: unknown, name: string, example: string): Record<string, unknown> | Problem {
  return kindOf(value) === "an object"
    ? (value as Record<string, unknown>)
    : invalid(`${name} is ${kindOf(value)}. Give an object such as ${example}.`);
}

/** A misspelt field would otherwise count as not given, and lead to a plausible wrong answer. */
export function checkFields(record: object, name: string, fields: readonly string[]): Problem | undefined {
  const stray = Object.keys(record).find((field) => !fields.includes(field));
  if (stray === undefined) return undefined;
  const meant = nearestNames(stray, fields).join(" or ") || `one of ${fields.join(", ")}`;
  return invalid(`${name} has no field ${quoteText(stray)}. Use ${meant}.`);
}

/** Reads each entry of an array, holes included. */
export function arrayOf<Entry>(
  value: unknown,
  name: string,
  most: number,
  read: (entry: unknown, name: string) => Entry,
): Entry[] {
  if (!Array.isArray(value)) refuse(`${name} is ${kindOf(value)}. Give an array.`);
  checkCount(value.length, name, most);
  return Array.from(value, (entry, index) => read(entry, `${name}[${index}]`));
}

export function checkCount(count: number, name: string, most: number): void {
  if (count > most) refuse(`${name} comes to ${countOf(count)}, and the limit is ${countOf(most)}. Ask for fewer.`);
}

function nameOf<Name>(value: unknown, name: string, example: Name, read: NameReader<Name>): Name {
  if (typeof value !== "string") refuse(`${name} is ${kindOf(value)}. Give a name, such as "${example}".`);
  return need(read(value, name));
}

export function objectiveOf(objective: unknown, name = "objective"): Objective {
  return nameOf(objective ?? "roi", name, "roi", readObjective);
}

export function objectivesOf(objectives: unknown): Objective[] {
  const chosen = arrayOf(objectives, "objectives", 100, objectiveOf);
  return chosen.length > 0 ? chosen : refuse('objectives is empty. Give at least one, such as "roi".');
}

export function outputOf(output: unknown, name: string): OutputKey {
  return nameOf(output, name, "roi", readOutput);
}

export function parameterOf(parameter: unknown, name = "parameter"): InputKey {
  const key = nameOf(parameter, name, "unit_cost", readParameter);
  const label = readLabel(parameter as string);
  // An item does not say what its period is, so values in another could not be converted.
  if (label.role === "input" && (label.period || label.scale))
    refuse(`${name} is ${quoteText(parameter as string)}, which names a unit. Use "${key}", in the item's own units.`);
  return key;
}

export function periodOf(period: unknown): Period {
  return (
    PERIODS.find((known) => known === period) ??
    refuse(`period is not one of ${PERIODS.map((known) => `"${known}"`).join(", ")}. Give the one that the item is in.`)
  );
}
