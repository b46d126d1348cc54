import type { InputKey } from "../../../model/inputs";
import { makeItem } from "../../../model/item";
import type { Period } from "../../../model/period";
import { isProblem, type Problem } from "../../../model/problem";
import type { Scenario } from "../../../sheets/order/sheet-order";
import type { FoundModel } from "../../../workbook/models/find-models";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import type { GoalChoice } from "../answer/goal";
import { borrowedInputs, leftovers } from "./borrowed";
import { convertPeriod, formOf, type ItemForm } from "./item-form";
import { type Preset, PRESETS, USUAL_FILL_RATE, WORKED_EXAMPLE } from "./presets";

/** The form, and the Model sheet that it last agreed with. */
export interface Draft {
  form: ItemForm;
  /** The entry of the "Start from" list that the form still shows unchanged. */
  origin?: string;
  /** The inputs that still hold an example's numbers, which must not pass unnoticed for the user's own. */
  borrowed?: readonly InputKey[];
  link?: { inputsName: string; scenario: Scenario | Problem };
}

/** What just happened to the form. `before` allows taking it back until the next keystroke. */
export type News =
  | { kind: "loaded"; lines: readonly string[]; doubts?: readonly string[]; before?: Draft }
  | { kind: "converted"; from: Period; before?: ItemForm };

export interface ItemState extends Draft {
  goal: GoalChoice;
  models: readonly FoundModel[];
  news?: News;
  /** Whether the user has yet to touch the form, so that a Model sheet found late may still fill it. */
  pristine: boolean;
}

export const BLANK_FORM = "A blank form";

const REPLACED = ["Replaced what was in the form."];

export function initialState(numbers: LocaleNumbers): ItemState {
  return { ...presetDraft(WORKED_EXAMPLE, numbers), goal: { kind: "roi", hurdle: "" }, models: [], pristine: true };
}

export function presetDraft({ label, scenario }: Preset, numbers: LocaleNumbers): Draft {
  return { form: formOf(scenario, numbers), origin: label, borrowed: borrowedInputs(scenario) };
}

export function blankDraft(period: Period, numbers: LocaleNumbers): Draft {
  const item = makeItem({ minFillRate: USUAL_FILL_RATE });
  return { form: formOf({ name: "", period, item }, numbers), origin: BLANK_FORM };
}

function edited(state: ItemState, form: ItemForm): ItemState {
  const isStale = state.news?.kind === "loaded" && state.news.lines === REPLACED;
  const news = state.news && !isStale ? { ...state.news, before: undefined } : undefined;
  return { ...state, form, news, origin: undefined, pristine: false };
}

export function typed(state: ItemState, key: InputKey, text: string): ItemState {
  const { form } = state;
  // A sheet of the user's own numbers must not be titled "Example 1".
  const name = PRESETS.some(({ scenario }) => scenario.name === form.name) ? "" : form.name;
  const borrowed = state.borrowed?.filter((other) => other !== key);
  return edited({ ...state, borrowed }, { ...form, name, fields: { ...form.fields, [key]: { text } } });
}

/** Changes something other than an input's number. */
export function changed(state: ItemState, changes: Partial<Omit<ItemForm, "fields" | "period">>): ItemState {
  return edited(state, { ...state.form, ...changes });
}

export function withFloor(state: ItemState, numbers: LocaleNumbers): ItemState {
  return typed(state, "min_fill_rate", numbers.format(100 * USUAL_FILL_RATE));
}

/** Leaves the form as if the user had started from a blank one. */
export function withoutLeftovers(state: ItemState, numbers: LocaleNumbers): ItemState {
  const cleared = leftovers(state).reduce((now, key) => typed(now, key, ""), state);
  return cleared.form.fields.min_fill_rate.text.trim() === "" ? withFloor(cleared, numbers) : cleared;
}

/** Takes what is left of the example for the user's own. */
export function withLeftovers(state: ItemState): ItemState {
  const kept = leftovers(state);
  return { ...state, borrowed: state.borrowed?.filter((key) => !kept.includes(key)) };
}

export function converted(state: ItemState, period: Period, numbers: LocaleNumbers): ItemState {
  // Arrow keys pass through other periods on the way, so start again from the numbers as typed.
  const before = (state.news?.kind === "converted" && state.news.before) || state.form;
  const form = period === before.period ? before : convertPeriod(before, period, numbers);
  const differs = Object.entries(form.fields).some(([key, { text }]) => text !== before.fields[key as InputKey].text);
  return { ...edited(state, form), news: differs ? { kind: "converted", from: before.period, before } : undefined };
}

/** Replaces the form. What the user typed can be had back, even after looking at several examples. */
export function loaded(
  state: ItemState,
  draft: Draft,
  lines: readonly string[] = [],
  doubts: readonly string[] = [],
): ItemState {
  const { form, origin, borrowed, link, news } = state;
  const before = origin === undefined ? { form, borrowed, link } : news?.kind === "loaded" ? news.before : undefined;
  const said = lines.length === 0 && before ? REPLACED : lines;
  return {
    ...draft,
    goal: state.goal,
    models: state.models,
    news: said.length > 0 ? { kind: "loaded", lines: said, doubts, before } : undefined,
    pristine: false,
  };
}

export function restored({ goal, models }: ItemState, draft: Draft): ItemState {
  return { ...draft, goal, models, pristine: false };
}

export function modelLoaded(state: ItemState, model: FoundModel, numbers: LocaleNumbers): ItemState {
  const { sheet, inputsName, scenario } = model;
  if (isProblem(scenario))
    return {
      ...state,
      news: { kind: "loaded", lines: [scenario.message] },
    };
  const draft = {
    form: formOf(scenario, numbers),
    origin: inputsName,
    borrowed: borrowedInputs(scenario),
    link: { inputsName, scenario },
  };
  return loaded(state, draft, [`The form shows the inputs on the sheet "${sheet}".`]);
}

/** Takes the form to agree with a Model sheet as that sheet now stands. */
export function linked(state: ItemState, inputsName: string, scenario: Scenario | Problem): ItemState {
  const models = state.models.map((model) => (model.inputsName === inputsName ? { ...model, scenario } : model));
  return { ...state, models, link: { inputsName, scenario }, pristine: false };
}
