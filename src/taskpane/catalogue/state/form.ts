import { readLabel } from "../../../cells/meaning/labels/read-label";
import { mappingRow } from "../../../cells/meaning/defaults/mapping-rows";
import { readItems } from "../../../cells/read-items";
import type { FigureMeaning } from "../../../cells/reading";
import { periodNamed } from "../../../cells/text/units";
import { LARGEST_INPUT } from "../../../model/check";
import { INPUT, type InputKey, INPUTS } from "../../../model/inputs";
import { type Period, PERIODS_PER_YEAR } from "../../../model/period";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { ListRange, SettingRow, Settings } from "../../../sheets/weekly/settings";
import { USUAL_FILL_RATE } from "../../item/form/presets";
import { fieldText, readField, readTyped } from "../../shared/field-text";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import { isMapping, rowAbout, subjectOf, withRows } from "./setting-rows";

export const AMOUNTS = ["minRoi", "stockCap", "budget"] as const;
export type Amount = (typeof AMOUNTS)[number];
export type Field = InputKey | Amount;
export type Errors = Partial<Record<Field, string>>;

/** The settings, and what has been typed over them. A row that is not typed over stays just as the user wrote it. */
export interface Form {
  settings: Settings;
  typed: Partial<Record<Field, string>>;
}

const DAYS_BETWEEN_CHECKS = 7;
const AMOUNT_DIGITS = 12;

/** `period` is the one that the list states above its header, if it does. */
export function blankForm(itemsRange?: ListRange, period?: Period): Form {
  const rows: SettingRow[] = [
    ...(period ? [["period", period] as const] : []),
    ["min_fill_rate", USUAL_FILL_RATE],
    ["review_interval (days)", DAYS_BETWEEN_CHECKS],
  ];
  return { settings: { goal: "roi", minRoi: 0, stockCap: 0, budget: 0, itemsRange, rows }, typed: {} };
}

export function withSettings(form: Form, changes: Partial<Settings>): Form {
  return { ...form, settings: { ...form.settings, ...changes } };
}

export function periodOf({ rows }: Settings): Period {
  return periodNamed(String(rowAbout(rows, "period")?.[1] ?? "")) ?? "year";
}

/** What a field shows. */
export function textOf({ settings, typed }: Form, field: Field, numbers: LocaleNumbers): string {
  if (typed[field] !== undefined) return typed[field];
  if (isAmount(field))
    return settings[field] ? numbers.format(settings[field] * (field === "minRoi" ? 100 : 1), AMOUNT_DIGITS) : "";
  const row = rowAbout(settings.rows, field);
  if (!row) return "";
  const period = periodOf(settings);
  const value = valueOf(field, row, period);
  return isProblem(value) ? String(row[1]) : fieldText(INPUT[field], value, period, numbers);
}

function isAmount(field: Field): field is Amount {
  return AMOUNTS.some((amount) => amount === field);
}

/** The row may name any unit, so the reader is asked what it comes to, for a list that lacks only this input. */
function valueOf(key: InputKey, row: SettingRow, period: Period): number | Problem {
  const others = ["demand", "order_cost", "unit_cost", "price", "holding_cost"].filter((other) => other !== key);
  const table = readItems([others, others.map(() => 1)], [["period", period], row]);
  return isProblem(table) ? table : (table.sources.find((source) => source.key === key)?.firstValue ?? 0);
}

/** The settings with what was typed. A field in error is left blank. */
export function readForm(form: Form, numbers: LocaleNumbers): { settings: Settings; errors: Errors } {
  const settings = { ...form.settings };
  const period = periodOf(settings);
  const errors: Errors = {};
  for (const spec of INPUTS) {
    const text = form.typed[spec.key]?.trim();
    if (text === undefined) continue;
    const value = text === "" ? 0 : readField(spec, text, period, numbers);
    if (isProblem(value)) errors[spec.key] = value.message;
    const isTime = spec.measure === "time";
    const label = labelOf({ role: "input", key: spec.key, period: isTime ? "day" : period });
    const isSet = !isProblem(value) && value > 0;
    const rows: SettingRow[] = isSet ? [[label, isTime ? Number(readTyped(text, numbers)) : value]] : [];
    settings.rows = withRows(settings.rows, spec.key, rows);
  }
  for (const field of AMOUNTS) {
    const text = form.typed[field];
    if (text === undefined) continue;
    const value = readAmount(text, field === "minRoi", numbers);
    if (isProblem(value) && (field !== "minRoi" || settings.goal === "hurdle")) errors[field] = value.message;
    settings[field] = isProblem(value) ? 0 : value;
  }
  return { settings, errors };
}

function readAmount(text: string, isPercent: boolean, numbers: LocaleNumbers): number | Problem {
  if (text.trim() === "") return 0;
  const amount = readTyped(text, numbers, isPercent);
  if (isProblem(amount)) return amount;
  if (amount <= 0) return invalid("Enter a number above 0, or leave it blank.");
  if (amount > LARGEST_INPUT) return invalid("This is too large to work with.");
  return isPercent ? Number((amount / 100).toPrecision(15)) : amount;
}

function labelOf(meaning: FigureMeaning): string {
  return mappingRow(meaning, { reference: "" })[0];
}

/** Every value keeps its meaning: a carrying rate of 24% a year is shown as 2% a month. */
export function withPeriod(form: Form, period: Period, numbers: LocaleNumbers): Form {
  const { settings, errors } = readForm(form, numbers);
  const before = periodOf(settings);
  const rows = settings.rows.map((row): SettingRow => {
    const meaning = readLabel(row[0]);
    if (meaning.role !== "input" || meaning.period || isMapping(row) || subjectOf(row) !== meaning.key) return row;
    return typeof row[1] === "number" ? [labelOf({ ...meaning, period: before }), row[1]] : row;
  });
  return {
    settings: {
      ...settings,
      budget: (settings.budget * PERIODS_PER_YEAR[before]) / PERIODS_PER_YEAR[period],
      rows: withRows(rows, "period", [["period", period]]),
    },
    typed: Object.fromEntries(Object.entries(form.typed).filter(([field]) => field in errors)),
  };
}
