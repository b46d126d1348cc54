import { INPUTS, type InputSpec, MAX_RATE } from "./inputs";
import { type Item, totalHoldingCost } from "./item";
import type { Policy } from "./policy";
import { invalid, type Problem } from "./problem";

/** Wide enough for any currency and period, and narrow enough that no product of inputs overflows. */
export const LARGEST_INPUT = 1e18;
export const SMALLEST_INPUT = 1e-18;

/** A number as a message quotes it: short, and free of binary noise such as 1.0800000000000001. */
export function quoteNumber(value: number, digits = 10): string {
  return String(Number(value.toPrecision(digits)));
}

export function largestAllowed(spec: InputSpec): number {
  return spec.allowed === "fraction" ? 1 : spec.allowed === "rate" ? MAX_RATE : LARGEST_INPUT;
}

/** What is wrong with one input's value, if anything. */
export function checkInput(spec: InputSpec, value: number): Problem | undefined {
  if (value >= SMALLEST_INPUT ? value <= largestAllowed(spec) : value === 0 && spec.allowed !== "positive")
    return undefined;
  return invalid(`${spec.key} ${complaint(spec, value)}`);
}

function complaint(spec: InputSpec, value: number): string {
  if (!Number.isFinite(value)) return "is not a number. Enter a number.";
  if (value === 0) return "is blank or 0. Enter a number above 0.";
  const shown = quoteNumber(value);
  if (value < 0) return `is ${shown}. Enter ${allowedRange(spec)}.`;
  if (value < SMALLEST_INPUT) return `is ${shown}, too small to work with. Enter at least 1E-18.`;
  if (spec.measure !== "percent" || value > LARGEST_INPUT)
    return `is ${shown}, too large to work with. Enter at most ${spec.measure === "percent" ? `${100 * largestAllowed(spec)}%` : "1E+18"}.`;
  const meant =
    value / 100 <= largestAllowed(spec)
      ? `; enter ${shown}% or ${quoteNumber(value / 100)} if that is what you meant`
      : "";
  return `is ${shown}, which means ${quoteNumber(value * 100)}%${meant}. It must be ${allowedRange(spec)}.`;
}

/** Such as "a number above 0". */
export function allowedRange(spec: InputSpec): string {
  if (spec.allowed === "positive") return "a number above 0";
  return spec.allowed === "non-negative" ? "0 or more" : `from 0% to ${100 * largestAllowed(spec)}%`;
}

/** The first thing wrong with an item, if anything. The solvers assume an item that has passed. */
export function checkItem(item: Item): Problem | undefined {
  for (const spec of INPUTS) {
    const problem = checkInput(spec, item[spec.field]);
    if (problem) return problem;
  }
  return checkHolding(item);
}

/** Free storage would make the best order infinitely large. */
export function checkHolding(item: Item): Problem | undefined {
  if (totalHoldingCost(item) > 0) return undefined;
  return invalid(
    "holding_cost and carrying_rate are both blank or 0. Enter at least one of them, such as a carrying_rate of 25%.",
  );
}

/** What is wrong with a policy that a user gives, if anything. */
export function checkPolicy({ t, psi }: Policy): Problem | undefined {
  for (const [name, value] of [
    ["t", t],
    ["psi", psi],
  ] as const) {
    if (!(value >= 0 && value <= LARGEST_INPUT))
      return invalid(`${name} is ${quoteNumber(value)}. Enter a time from 0 to 1E+18 periods.`);
  }
  return t + psi >= SMALLEST_INPUT
    ? undefined
    : invalid("t and psi are both blank or 0. Enter the time in stock as t, in periods.");
}

export function checkBudget(budget: number): Problem | undefined {
  return budget >= 0 && budget < Infinity
    ? undefined
    : invalid(`budget is ${quoteNumber(budget)}. Enter the most that may be spent per period, 0 or more.`);
}
