import type { OutputKey } from "../../analysis/outputs";
import { quoteText } from "../../cells/wording";
import { INPUT, type InputKey } from "../../model/inputs";
import type { Item } from "../../model/item";
import type { Period } from "../../model/period";
import type { Objective } from "../../model/policy";
import { invalid, isProblem, type Problem } from "../../model/problem";
import type { SheetRequest } from "../../sheets/order/sheet-order";
import type { GoalKind } from "../item/answer/goal";
import { readField, readTyped } from "../shared/field-text";
import type { LocaleNumbers } from "../shared/locale-numbers";
import { varies } from "./option-choices";

export type SheetKind = SheetRequest["kind"];

/** An input to vary and the values typed for it, if any. */
export interface Axis {
  key: InputKey;
  text: string;
  /** The period in force when the values were typed. */
  period?: Period;
}

export interface SheetOptions {
  sweep: Axis;
  withNpv: boolean;
  steps: string;
  rows: Axis;
  columns: Axis;
  output: OutputKey;
  objective: Objective;
}

export function defaultOptions(item: Item | undefined, goal: GoalKind = "roi"): SheetOptions {
  // Where waiting is free, a sweep of the share who wait is unbounded in nearly every row.
  const usual = item?.backorderTimeCost === 0 ? "demand" : "backorder_fraction";
  // What more service costs is the first question about safety stock.
  const swept = varies(item) && item?.minFillRate ? "min_fill_rate" : usual;
  const objective = goal === "hurdle" || (goal === "npv" && varies(item)) ? "profit" : goal;
  return {
    sweep: { key: swept, text: "" },
    withNpv: false,
    steps: "",
    rows: { key: "demand", text: "" },
    columns: { key: "order_cost", text: "" },
    output: objective === "npv" ? "annuity" : objective,
    objective,
  };
}

/** Values typed per year would mean something else per month, so they apply only under their own period. */
export function axisText({ key, text, period }: Axis, current: Period): string {
  return INPUT[key].timePower < 0 && period !== current ? "" : text;
}

/** Undefined for blank text. A comma separates only when a space follows, since it may be part of a number. */
function readList(text: string, read: (entry: string) => number | Problem): number[] | Problem | undefined {
  const entries = text
    .split(/;|,\s/)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== "");
  const values: number[] = [];
  for (const entry of entries) {
    const value = read(entry);
    if (isProblem(value)) return invalid(`${quoteText(entry)} cannot be used. ${value.message}`);
    values.push(value);
  }
  return values.length === 0 ? undefined : [...new Set(values)];
}

export function readAxis(axis: Axis, period: Period, numbers: LocaleNumbers): number[] | Problem | undefined {
  const values = readList(axisText(axis, period), (entry) => readField(INPUT[axis.key], entry, period, numbers));
  if (!Array.isArray(values)) return values;
  return values.length < 2
    ? invalid("Enter two or more values, separated by semicolons.")
    : values.sort((a, b) => a - b);
}

/** Relative changes, from percent points. */
export function readSteps(text: string, numbers: LocaleNumbers): number[] | Problem | undefined {
  return readList(text, (entry) => {
    const points = readTyped(entry, numbers, true);
    if (isProblem(points)) return points;
    return points === 0 || points < -100 ? invalid("Enter a change of -100 or more, other than 0.") : points / 100;
  });
}

export function sameInputProblem({ rows, columns }: SheetOptions): Problem | undefined {
  return rows.key === columns.key ? invalid("Choose different inputs for the rows and the columns.") : undefined;
}

/** The requests for some kinds of sheet, or the first thing wrong with their options. */
export function requestsFor(
  kinds: readonly SheetKind[],
  options: SheetOptions,
  period: Period,
  numbers: LocaleNumbers,
): SheetRequest[] | Problem {
  const requests: SheetRequest[] = [];
  for (const kind of kinds) {
    const request = requestFor(kind, options, period, numbers);
    if (isProblem(request)) return invalid(`Nothing was built. Check the ${kind} options: ${request.message}`);
    requests.push(request);
  }
  return requests;
}

function requestFor(
  kind: SheetKind,
  options: SheetOptions,
  period: Period,
  numbers: LocaleNumbers,
): SheetRequest | Problem {
  if (kind === "frontier") return { kind };
  if (kind === "sensitivity") {
    const changes = readSteps(options.steps, numbers);
    return isProblem(changes) ? changes : { kind, changes };
  }
  if (kind === "sweep") {
    const values = readAxis(options.sweep, period, numbers);
    return isProblem(values) ? values : { kind, parameter: options.sweep.key, values, withNpv: options.withNpv };
  }
  const { rows, columns, output, objective } = options;
  const rowValues = readAxis(rows, period, numbers);
  if (isProblem(rowValues)) return rowValues;
  const columnValues = readAxis(columns, period, numbers);
  if (isProblem(columnValues)) return columnValues;
  const inputs = { rowParameter: rows.key, rowValues, columnParameter: columns.key, columnValues };
  return sameInputProblem(options) ?? { kind, ...inputs, output, objective };
}
