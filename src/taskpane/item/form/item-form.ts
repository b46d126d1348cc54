import { checkHolding } from "../../../model/check";
import { type InputKey, INPUTS, type InputSpec } from "../../../model/inputs";
import { type DemandShape, makeItem } from "../../../model/item";
import { type Period, PERIODS_PER_YEAR } from "../../../model/period";
import { isProblem, type Problem } from "../../../model/problem";
import { NOTHING_KNOWN } from "../../../model/today";
import type { Scenario } from "../../../sheets/order/sheet-order";
import { asTyped, checkField, fieldText, readField } from "../../shared/field-text";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import { type TodayForm, todayFormOf } from "./today-form";

export interface FormField {
  text: string;
  /** The input's value when the text was not typed and so may be rounded. */
  exact?: number;
}

export interface ItemForm {
  name: string;
  period: Period;
  fields: Readonly<Record<InputKey, FormField>>;
  /** The period whose demand the variation is typed for. Few know how much a whole year's demand varies. */
  deviationPeriod: Period;
  demandShape: DemandShape;
  today: TodayForm;
}

export type FieldErrors = Partial<Record<InputKey, string>>;

export interface FormReading {
  /** Undefined while any field has an error. */
  scenario: Scenario | undefined;
  errors: FieldErrors;
}

const NO_HOLDING_COST = "Enter a carrying rate, a holding cost or both.";

function mapFields(field: (spec: InputSpec) => FormField): ItemForm["fields"] {
  return Object.fromEntries(INPUTS.map((spec) => [spec.key, field(spec)])) as Record<InputKey, FormField>;
}

export function formOf({ name, period, item }: Scenario, numbers: LocaleNumbers, today = NOTHING_KNOWN): ItemForm {
  const fields = mapFields((spec) => ({
    text: fieldText(spec, item[spec.field], period, numbers),
    exact: item[spec.field],
  }));
  const deviationPeriod = item.demandDeviation > 0 || period !== "year" ? period : "week";
  return { name, period, fields, deviationPeriod, demandShape: item.demandShape, today: todayFormOf(today, numbers) };
}

function valueOf(form: ItemForm, spec: InputSpec, numbers: LocaleNumbers): number | Problem {
  const { text, exact } = form.fields[spec.key];
  return exact === undefined ? readField(spec, text, form.period, numbers) : checkField(spec, exact, numbers);
}

/** The variation in demand over the form's period. It grows with the square root of time. */
function deviationOf({ period, deviationPeriod }: ItemForm, typed: number): number {
  return typed * Math.sqrt(PERIODS_PER_YEAR[deviationPeriod] / PERIODS_PER_YEAR[period]);
}

export function readForm(form: ItemForm, numbers: LocaleNumbers): FormReading {
  const item = makeItem({ demandShape: form.demandShape });
  const errors: FieldErrors = {};
  for (const spec of INPUTS) {
    const value = valueOf(form, spec, numbers);
    if (isProblem(value)) errors[spec.key] = value.message;
    else item[spec.field] = value;
  }
  item.demandDeviation = deviationOf(form, item.demandDeviation);
  // A unit cost that is still missing must not be blamed on the holding costs.
  const holdsFree = checkHolding({ ...item, unitCost: 1 });
  if (holdsFree && !errors.holding_cost && !errors.carrying_rate) errors.carrying_rate = NO_HOLDING_COST;
  const complete = Object.keys(errors).length === 0;
  return { scenario: complete ? { name: form.name.trim(), period: form.period, item } : undefined, errors };
}

/** The variation in demand has a period of its own. */
function followsPeriod({ key, timePower }: InputSpec): boolean {
  return timePower !== 0 && key !== "demand_deviation";
}

/** The same item in another period: a demand of 1,200 a year becomes 100 a month. */
export function convertPeriod(form: ItemForm, period: Period, numbers: LocaleNumbers): ItemForm {
  const ratio = PERIODS_PER_YEAR[period] / PERIODS_PER_YEAR[form.period];
  const fields = mapFields((spec) => {
    const field = form.fields[spec.key];
    const value = field.exact ?? valueOf(form, spec, numbers);
    if (!followsPeriod(spec) || isProblem(value)) return field;
    const scaled = value * ratio ** spec.timePower;
    const exact = asTyped(scaled) ?? scaled;
    return { text: fieldText(spec, exact, period, numbers), exact };
  });
  return { ...form, period, fields };
}

/** The same numbers under another period, for a user who typed monthly figures before choosing "month". */
export function relabelPeriod(form: ItemForm, period: Period): ItemForm {
  const fields = mapFields((spec) => {
    const field = form.fields[spec.key];
    return followsPeriod(spec) && field.exact !== 0 ? { text: field.text } : field;
  });
  return { ...form, period, fields };
}
