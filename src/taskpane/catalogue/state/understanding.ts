import { finish } from "../../../analysis/steps";
import { type Grid, labelText } from "../../../cells/cell";
import { describeHistory } from "../../../cells/history/header/find-header";
import type { HistoryReading } from "../../../cells/history/reading";
import { settingOf } from "../../../cells/meaning/defaults/settings";
import { optInMappings, readListSteps } from "../../../cells/read-items";
import { keyOf, type Reading } from "../../../cells/reading";
import { periodNamed } from "../../../cells/text/units";
import { listOf, quoteText } from "../../../cells/wording";
import type { InputKey } from "../../../model/inputs";
import type { Period } from "../../../model/period";
import { isProblem, type Problem } from "../../../model/problem";
import { defaultsOf, type SettingRow, type Settings } from "../../../sheets/weekly/settings";
import { nameOf } from "../../item/form/plain-inputs";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import { lostMappings } from "./corrections";
import { type Errors, type Field, type Form, readForm } from "./form";
import { rowAbout } from "./setting-rows";
import type { Source } from "./sources";
import { inPageWords } from "./wording";

/** What the page makes of its list, its history and its form. It is quick enough to redo at every keystroke. */
export interface Understanding {
  settings: Settings;
  errors: Errors;
  reading: Reading;
  historyReading: HistoryReading | Problem | undefined;
  lost: SettingRow[];
  /** What stands in the way of a plan, a sentence each. */
  toDo: string[];
}

const AMOUNT_NAME: Partial<Record<Field, string>> = {
  minRoi: "hurdle rate",
  stockCap: "cap on stock value",
  budget: "budget",
};

export function understand(
  form: Form,
  items: Source,
  history: Source | undefined,
  numbers: LocaleNumbers,
): Understanding {
  const { settings: typed, errors } = readForm(form, numbers);
  const settings = { ...typed, itemsRange: items.range, historyRange: history?.range };
  const defaults = defaultsOf(settings);
  const reading = readingOf(items.grid, defaults, history !== undefined);
  const historyReading = history && describeHistory(history.grid, defaults);
  const lost = lostMappings(settings.rows, reading.columns);

  const asked = reading.questions.filter(({ blocks }) => blocks);
  const unsettled = [
    ...asked.flatMap(({ columns }) => columns.map((at) => reading.columns[at].reference)),
    ...lost.map(([, column]) => String(column)),
  ];
  const needed = reading.missing.filter((key) => !errors[key] && key !== "demand").map((key) => `the ${nameOf(key)}`);
  if (settings.goal === "hurdle" && settings.minRoi === 0 && !errors.minRoi) needed.push("the hurdle rate");
  const wrong = (Object.keys(errors) as Field[]).map(
    (field) => `the ${AMOUNT_NAME[field] ?? nameOf(field as InputKey)}`,
  );
  const aboutHistory = isProblem(historyReading) ? historyReading : historyReading?.question;
  const toDo = [
    unsettled.length > 0 && `Answer the question about ${listOf([...new Set(unsettled)].map(quoteText))}.`,
    aboutHistory && inPageWords(aboutHistory.message),
    reading.missing.includes("demand") && "Add a sales history, or choose the column of demand.",
    needed.length > 0 && `Enter ${listOf(needed)}.`,
    wrong.length > 0 && `Correct ${listOf(wrong)}.`,
  ].filter((line) => typeof line === "string");
  return {
    settings,
    errors,
    reading,
    historyReading,
    lost,
    toDo: reading.columns.length === 0 && isProblem(reading.table) ? [inPageWords(reading.table.message)] : toDo,
  };
}

/** As the plan reads the list, but without the wait for a history's demand. */
export function readingOf(items: Grid, defaults: Grid = [], hasHistory = false): Reading {
  const options = hasHistory ? { demandOf: () => ({ demand: 1 }) } : {};
  return finish(readListSteps(items, [...defaults, ...optInMappings(items, defaults)], options));
}

/** Such as "Period" beside "month", in a row above the header. */
export function periodAbove(items: Grid): Period | undefined {
  const above = items.slice(0, readingOf(items).header?.row ?? 0);
  return periodNamed(labelText(settingOf(above, "period") ?? ""));
}

/** When waiting is free, the best policy keeps customers waiting for as long as it may. */
export function waitingAdvice({ reading, settings }: Understanding): string | undefined {
  const has = (key: InputKey): boolean =>
    rowAbout(settings.rows, key) !== undefined || reading.columns.some(({ meaning }) => keyOf(meaning) === key);
  const isChecked = ["backorder_time_cost", "min_fill_rate", "min_service_level", "max_stockout"] as const;
  return has("backorder_fraction") && !isChecked.some(has)
    ? "Some customers wait, but a longer wait costs nothing, so the plan may keep them waiting for ever. Set a minimum fill rate, such as 95%, or a backorder time cost."
    : undefined;
}
