import { tighten } from "../model/bracket";
import { largestAllowed, quoteNumber } from "../model/check";
import { INPUT, type InputKey, type InputSpec } from "../model/inputs";
import { effectiveDiscountRate, type Item } from "../model/item";
import type { Objective } from "../model/policy";
import { invalid, isProblem, type Problem, unavailable } from "../model/problem";
import { OUTPUT, type OutputKey } from "./outputs";
import { solveWith } from "./solve";

/** NaN where the input value has no answer. */
type Curve = (value: number) => number;

interface Sample {
  x: number;
  y: number;
}

/** The search covers this factor on either side of today's value. */
const REACH = 1e9;

/** The value of one input, nearest today's, at which the re-optimised output meets the target. */
export function breakEven(
  item: Item,
  parameter: InputKey,
  target: number,
  output: OutputKey = "roi",
  objective: Objective = "roi",
): number | Problem {
  if (OUTPUT[output].measure === "text")
    return invalid(`output is "${output}", which is text. Choose a figure, such as "roi" or "profit".`);
  const spec = INPUT[parameter];
  const today = parameter === "discount_rate" ? effectiveDiscountRate(item) : item[spec.field];
  const figureAt = (value: number): number | string | Problem => {
    const solution = solveWith(item, { [parameter]: value }, objective);
    return isProblem(solution) ? solution : OUTPUT[output].raw(solution);
  };
  const curve: Curve = (value) => {
    const figure = figureAt(value);
    return typeof figure === "number" ? figure : NaN;
  };
  if (Math.abs(curve(today) - target) <= 1e-13 * Math.abs(target)) return today;

  const samples = sampleCurve(curve, trialValues(spec, today));
  if (samples.every(({ y }) => Number.isNaN(y))) return figureAt(today) as Problem;
  const { roots, jumps } = crossings(curve, samples, target);
  const nearest = (values: number[]): number =>
    values.reduce((best, x) => (Math.abs(x - today) < Math.abs(best - today) ? x : best));
  if (roots.length > 0) return nearest(roots);

  const show = (y: number): string =>
    !Number.isFinite(y)
      ? "no bound"
      : OUTPUT[output].measure === "percent"
        ? `${quoteNumber(y * 100, 6)}%`
        : quoteNumber(y, 6);
  const reached = samples.map(({ y }) => y).filter((y) => !Number.isNaN(y));
  const [lowest, highest] = [Math.min(...reached), Math.max(...reached)];
  const missed = `No ${parameter} gives ${output} = ${show(target)}.`;
  if (lowest === highest) return unavailable(`${missed} ${output} stays at ${show(lowest)} whatever the ${parameter}.`);
  const range = `${output} can go from ${show(lowest)} to ${show(highest)}`;
  if (jumps.length === 0) return unavailable(`${missed} By changing it, ${range}.`);
  return unavailable(
    `${missed} ${range}, but it jumps past the target at ${parameter} = ${quoteNumber(nearest(jumps), 6)}, where the policy changes.`,
  );
}

/** Close steps near today's value and wider ones far from it, in order. */
function trialValues(spec: InputSpec, today: number): number[] {
  const largest = largestAllowed(spec);
  const centre = today || 1;
  const values = [centre, Math.min(largest, centre * REACH)];
  for (let factor = 1.02; factor < REACH; factor *= today === 0 ? 1.1 : factor < 100 ? 1.02 : 1.5)
    values.push(centre * factor, centre / factor);
  if (spec.allowed === "fraction") for (let step = 1; step < 200; step++) values.push(step / 200);
  // For a limit or the discount rate, 0 is not a small value but a way to say "none".
  if (
    spec.allowed !== "positive" &&
    spec.key !== "discount_rate" &&
    (spec.group !== "limits" || spec.key === "lead_time" || today === 0)
  )
    values.push(0);
  return [...new Set(values)].filter((value) => value <= largest).sort((first, second) => first - second);
}

/** The trial values, plus the peaks, troughs and ends of the curve between them, where a crossing could hide. */
function sampleCurve(curve: Curve, values: readonly number[]): Sample[] {
  const samples = values.map((x) => ({ x, y: curve(x) }));
  const extra: number[] = [];
  for (let index = 1; index < samples.length; index++) {
    const [left, middle, right] = [samples[index - 1], samples[index], samples.at(index + 1)];
    if (Number.isNaN(left.y) !== Number.isNaN(middle.y)) {
      const [without, within] = Number.isNaN(left.y) ? [left.x, middle.x] : [middle.x, left.x];
      extra.push(tighten((x) => (Number.isNaN(curve(x)) ? -Infinity : 1), without, within).above);
    }
    if (!right || (middle.y - left.y) * (right.y - middle.y) >= 0) continue;
    // Rounding makes a flat stretch wobble; those turns are not worth a search.
    if (Math.abs(middle.y - left.y) + Math.abs(middle.y - right.y) > 1e-11 * Math.abs(middle.y))
      extra.push(turningPoint(curve, left.x, right.x, Math.sign(middle.y - left.y)));
  }
  return [...samples, ...extra.map((x) => ({ x, y: curve(x) }))].sort((first, second) => first.x - second.x);
}

/** The peak (sign 1) or trough (sign −1) between two values, by ternary search. */
function turningPoint(curve: Curve, from: number, to: number, sign: number): number {
  let [low, high] = [from, to];
  for (let step = 0; step < 40; step++) {
    const third = (high - low) / 3;
    if (sign * curve(low + third) < sign * curve(high - third)) low += third;
    else high -= third;
  }
  return sign * curve(low) > sign * curve(high) ? low : high;
}

/** Where the curve meets the target, and where it only jumps across it. */
function crossings(curve: Curve, samples: readonly Sample[], target: number): { roots: number[]; jumps: number[] } {
  const roots: number[] = [];
  const jumps: number[] = [];
  for (let index = 1; index < samples.length; index++) {
    const pair = [samples[index - 1], samples[index]];
    const [off, other] = pair[0].y === target ? pair.reverse() : pair;
    const side = Math.sign(off.y - target);
    if (side === 0) roots.push(off.x, other.x);
    if (!(side * (other.y - target) <= 0) || side === 0) continue;
    const { below, above } = tighten((x) => side * (target - curve(x)), off.x, other.x);
    const scale = Math.max(Math.abs(target), Math.min(Math.abs(off.y), Math.abs(other.y)));
    const root = [above, below].find((x) => Math.abs(curve(x) - target) <= 1e-9 * scale);
    if (root === undefined) jumps.push(above);
    else roots.push(root);
  }
  return { roots, jumps };
}
