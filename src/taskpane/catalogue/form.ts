import type { Cell } from "../../cells/cell";
import { keysGiven } from "../../cells/check-labels";
import { keyOf, type TableColumn } from "../../cells/layout";
import { listOf, quoteText } from "../../cells/wording";
import { LARGEST_INPUT } from "../../model/check";
import type { InputKey, InputSpec } from "../../model/inputs";
import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { readField, readTyped } from "../shared/field-text";
import type { LocaleNumbers } from "../shared/locale-numbers";
import type { Settings } from "./build-catalogue";
import type { ChosenList } from "./chosen-list";
import { CATALOGUE_INPUTS, columnQuestions } from "./column-meanings";

/** What is on the page, as typed. */
export interface Form {
  columns: TableColumn[];
  period: Period;
  defaults: Partial<Record<InputKey, string>>;
  budget: string;
}

/** What a form comes to. */
export interface Reading {
  /** One for each column. */
  questions: (string | undefined)[];
  /** The inputs that have no column. */
  lacking: InputSpec[];
  errors: Partial<Record<InputKey | "budget", string>>;
  /** Or what is still to do, in a sentence or two. */
  settings: Settings | Problem;
}

/** Enough for 25% a year to be 25% again after a trip to months and back. */
const CONVERTED_DIGITS = 9;

export function blankForm(list: ChosenList): Form {
  return { columns: list.layout.columns, period: list.period ?? "year", defaults: {}, budget: "" };
}

/** What was typed keeps its meaning: a carrying rate of 24% a year becomes 2% a month. */
export function withPeriod(form: Form, period: Period, numbers: LocaleNumbers): Form {
  function convert(text: string, percent = false): string {
    const typed = readTyped(text, numbers, percent);
    if (isProblem(typed) || typed === 0) return text;
    return numbers.format((typed * PERIODS_PER_YEAR[form.period]) / PERIODS_PER_YEAR[period], CONVERTED_DIGITS);
  }
  const defaults = { ...form.defaults };
  for (const { key, timePower, measure } of CATALOGUE_INPUTS)
    if (timePower < 0) defaults[key] = convert(defaults[key] ?? "", measure === "percent");
  return { ...form, period, defaults, budget: convert(form.budget) };
}

export function readForm(list: ChosenList, form: Form, numbers: LocaleNumbers): Reading {
  const { columns, period } = form;
  const inColumns = keysGiven(columns);
  const lacking = CATALOGUE_INPUTS.filter(({ key }) => !inColumns.has(key));
  const errors: Reading["errors"] = {};
  const defaults: Cell[][] = [["period", period]];
  const defaulted: InputKey[] = [];
  for (const spec of lacking) {
    const text = form.defaults[spec.key]?.trim();
    if (!text) continue;
    const value = readField(spec, text, period, numbers);
    if (isProblem(value)) errors[spec.key] = value.message;
    else if (value > 0 || spec.group !== "holding") {
      defaults.push([spec.measure === "time" ? `${spec.key} (${period}s)` : spec.key, value]);
      defaulted.push(spec.key);
    }
  }
  const budget = readBudget(form.budget, numbers);
  if (isProblem(budget)) errors.budget = budget.message;

  const questions = columnQuestions(columns, defaulted, period, list.period);
  const unsettled = columns.filter((_, at) => questions[at]).map(({ label }) => quoteText(label));
  const needed = neededAmong(lacking.filter(({ key }) => !defaulted.includes(key) && !errors[key]));
  const wrong = [...lacking.filter(({ key }) => errors[key]).map(theInput), ...(errors.budget ? ["the budget"] : [])];
  // A value outside the list is not read, so it must not be passed over in silence.
  const strays = (list.layout.strays ?? []).filter(({ meaning }) =>
    lacking.some(({ key }) => key === keyOf(meaning) && !form.defaults[key]?.trim()),
  );
  const toDo = [
    strays.length > 0 &&
      `Values outside the list are not read: enter ${listOf(strays.map(({ label }) => quoteText(label)))} as a default.`,
    unsettled.length > 0 && `Settle the ${unsettled.length > 1 ? "columns" : "column"} ${listOf(unsettled)}.`,
    needed.length > 0 && `Choose a column or enter a default for ${listOf(needed)}.`,
    wrong.length > 0 && `Correct ${listOf(wrong)}.`,
  ].filter(Boolean);
  const layout = { ...list.layout, columns, strays: [] };
  const settings =
    toDo.length > 0 || isProblem(budget) ? invalid(toDo.join(" ")) : { layout, defaults, period, budget };
  return { questions, lacking, errors, settings };
}

/** Whether the list cannot be solved unless something in `lacking` gives this input, or its alternative. */
export function isNeeded(spec: InputSpec, lacking: readonly InputSpec[]): boolean {
  const holding = lacking.filter(({ group }) => group === "holding");
  return spec.allowed === "positive" || (spec.group === "holding" && holding.length === 2);
}

function neededAmong(lacking: readonly InputSpec[]): string[] {
  const needed = lacking.filter((spec) => isNeeded(spec, lacking) && spec.key !== "holding_cost");
  return needed.map((spec) => (spec.group === "holding" ? "the carrying rate or holding cost" : theInput(spec)));
}

function theInput({ label }: InputSpec): string {
  return `the ${label.toLowerCase()}`;
}

function readBudget(text: string, numbers: LocaleNumbers): number | Problem {
  if (text.trim() === "") return 0;
  const budget = readTyped(text, numbers);
  if (isProblem(budget)) return budget;
  if (budget <= 0) return invalid("Enter a number above 0, or leave it blank for no budget.");
  return budget > LARGEST_INPUT ? invalid("This is too large to work with.") : budget;
}
