import { invalid, isProblem, type Problem } from "../../../model/problem";
import { PLAN_SET } from "../../../sheets/weekly/plan-sheets";
import { SETTINGS_NAME } from "../../../sheets/record/names";
import { readSettings, type SettingRow, type Settings } from "../../../sheets/weekly/settings";
import { definitionOf, sheetsOfSet } from "../../../workbook/refresh/set-sheets";
import type { Outline, SheetRange, Workbook } from "../../../workbook/workbook";
import { AMOUNTS, type Field, type Form } from "./form";
import { subjectOf, withRows } from "./setting-rows";
import { overlap } from "./sources";

/** Unlike the addresses on the Settings sheet, these names follow their cells when they move. */
export const RANGE_NAME = { itemsRange: "roi_plan_items", historyRange: "roi_plan_history" } as const;
export const RANGES = ["itemsRange", "historyRange"] as const;

/** What the workbook holds of a plan. */
export interface Stored {
  sheets: readonly string[];
  planSheets: readonly string[];
  settingsSheet: string | undefined;
  settings: Settings | Problem | undefined;
}

export async function readStored(workbook: Workbook): Promise<Stored> {
  const outline = await workbook.outline();
  const place = definitionOf(outline, SETTINGS_NAME)?.range;
  const found = {
    sheets: outline.sheets,
    planSheets: Object.values(sheetsOfSet(outline, PLAN_SET)),
    settingsSheet: place?.sheet,
  };
  if (!place) return { ...found, settings: undefined };
  const settings = readSettings(await workbook.read(place));
  if (isProblem(settings)) return { ...found, settings: invalid(`On the sheet "${place.sheet}": ${settings.message}`) };
  for (const key of RANGES) settings[key] &&= followed(settings[key], outline, RANGE_NAME[key]);
  return { ...found, settings };
}

/** The name, where it only tells of a renamed sheet or inserted rows. Any other address is one that the user typed. */
function followed(stated: SheetRange, outline: Outline, name: string): SheetRange {
  const named = definitionOf(outline, name)?.range;
  const sheet = outline.sheets.find((it) => it.toLowerCase() === stated.sheet.toLowerCase());
  const typed = { ...stated, sheet: sheet ?? stated.sheet };
  if (named?.area.columns !== stated.area.columns) return typed;
  const isRenamed = !sheet && overlap({ ...stated, sheet: named.sheet }, named);
  return isRenamed || overlap(typed, named) ? named : typed;
}

/** The list of the workbook's plan, if the page has since been given another. */
export function otherList(stored: Stored | undefined, range: SheetRange): SheetRange | undefined {
  const planned = isProblem(stored?.settings) ? undefined : stored?.settings?.itemsRange;
  return planned && !overlap(planned, range) ? planned : undefined;
}

export function areSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** Takes in what has changed on the Settings sheet since `before`, and keeps the page's other changes. */
export function withSheetEdits(form: Form, before: Settings, now: Settings): Form {
  if (areSame(before, now)) return form;
  const [settings, typed] = [{ ...form.settings }, { ...form.typed }];
  if (now.goal !== before.goal) settings.goal = now.goal;
  for (const field of AMOUNTS.filter((it) => now[it] !== before[it])) {
    settings[field] = now[field];
    delete typed[field];
  }
  for (const key of RANGES)
    if (!areSame(now[key], before[key]) && settings[key]?.sheet === before[key]?.sheet) settings[key] = now[key];
  for (const subject of new Set([...before.rows, ...now.rows].map(subjectOf))) {
    const about = ({ rows }: Settings): SettingRow[] => rows.filter((row) => subjectOf(row) === subject);
    if (areSame(about(before), about(now))) continue;
    settings.rows = withRows(settings.rows, subject, about(now));
    delete typed[subject as Field];
  }
  return { settings, typed };
}
