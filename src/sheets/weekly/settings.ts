import { type Cell, type Grid, isBlank, isBlankRow } from "../../cells/cell";
import { readLabel } from "../../cells/meaning/labels/read-label";
import { hasKey, isOtherSetting } from "../../cells/meaning/defaults/settings";
import { readNumber } from "../../cells/values/numbers";
import { listOf, quoteText } from "../../cells/wording";
import { LARGEST_INPUT, quoteNumber } from "../../model/check";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { sheetAddress } from "../address";
import type { Area } from "../plan";
import { parseSheetAddress } from "../references";

/** Raise it when the rows change in a way that an older add-in would misread. */
const SETTINGS_FORMAT = 1;

export const GOALS = ["roi", "profit", "hurdle", "npv"] as const;
export type Goal = (typeof GOALS)[number];

export type SettingRow = readonly [label: string, value: string | number];

export interface ListRange {
  sheet: string;
  area: Area;
}

/** All that a plan needs beside its list and its history. */
export interface Settings {
  goal: Goal;
  /** The ROI that each item must reach under the hurdle goal. */
  minRoi: number;
  /** On average stock value; 0 for none. */
  stockCap: number;
  /** On spend per period; 0 for none. */
  budget: number;
  itemsRange?: ListRange;
  historyRange?: ListRange;
  /** What the readers of the list and the history take: the period, defaults and mappings. */
  rows: SettingRow[];
}

export const OWN_KEYS = [
  "settings_format",
  "items_range",
  "history_range",
  "goal",
  "min_roi",
  "stock_cap",
  "budget",
] as const;
export type OwnKey = (typeof OWN_KEYS)[number];

export const SETTINGS_HEADER = ["Setting", "Value", "What it does"];

type Own = Partial<Record<OwnKey, Cell>>;

export function ownKeyOf(label: Cell | undefined): OwnKey | undefined {
  return typeof label === "string" ? OWN_KEYS.find((key) => hasKey(label, key)) : undefined;
}

/** The plan's own keys come first, filled or not, so that each keeps its cell on the Settings sheet. */
export function defaultsOf(settings: Settings): SettingRow[] {
  const place = (range: ListRange | undefined): string => (range ? sheetAddress(range.sheet, range.area) : "");
  const own: Record<OwnKey, string | number> = {
    settings_format: SETTINGS_FORMAT,
    items_range: place(settings.itemsRange),
    history_range: place(settings.historyRange),
    goal: settings.goal,
    min_roi: settings.minRoi || "",
    stock_cap: settings.stockCap || "",
    budget: settings.budget || "",
  };
  return [...OWN_KEYS.map((key): SettingRow => [key, own[key]]), ...settings.rows];
}

/** Labels in one column and their values in the next. On a Settings sheet they start at `settings_format`. */
export function readSettings(defaults: Grid): Settings | Problem {
  const pairs = pairsOf(defaults);
  if (isProblem(pairs)) return pairs;
  const own: Own = {};
  const rows: SettingRow[] = [];
  for (const [label, value] of pairs) {
    if (isBlank(value) && value !== 0) continue;
    if (typeof label !== "string" || label.trim() === "") {
      if (value === 0) continue;
      return invalid(`The setting ${quoteText(String(value))} has no label. Put its name in the cell on its left.`);
    }
    if (isProblem(value)) return invalid(`The setting ${quoteText(label)} is an error. ${value.message}`);
    const key = ownKeyOf(label);
    // A formula passes over words beside words as a caption. Here they would be a setting that has no effect.
    if (typeof value === "string" && !isSetting(label))
      return invalid(
        `${quoteText(label)} is not a setting. Use a name such as goal, order_cost or item, or leave it out.`,
      );
    if (key && /\(| per | in /i.test(label))
      return invalid(
        `The setting ${quoteText(label)} has a unit. Call it ${key}, and give it in the plan's own units.`,
      );
    if (key && own[key] !== undefined) return invalid(`${key} is set twice. Keep one of the two rows.`);
    if (key) own[key] = value;
    else rows.push([label, typeof value === "number" ? value : String(value)]);
  }
  const format = amountOf(own, "settings_format");
  if (isProblem(format)) return format;
  if (format > SETTINGS_FORMAT)
    return invalid("These settings were saved by a later version of ROI Inventory. Update it to use them.");
  const [minRoi, stockCap, budget] = [amountOf(own, "min_roi"), amountOf(own, "stock_cap"), amountOf(own, "budget")];
  const [itemsRange, historyRange] = [rangeOf(own, "items_range"), rangeOf(own, "history_range")];
  const settings = { goal: goalOf(own), minRoi, stockCap, budget, itemsRange, historyRange, rows };
  return Object.values(settings).find(isProblem) ?? (settings as Settings);
}

function isSetting(label: string): boolean {
  return isOtherSetting(label) || hasKey(label, "ignore") || readLabel(label).role !== "ignored";
}

/** A Settings sheet has its title and headings above the rows, and explanations beside them. */
function pairsOf(defaults: Grid): Cell[][] | Problem {
  const isFormat = (cell: Cell): boolean => ownKeyOf(cell) === "settings_format";
  const top = defaults.findIndex((cells) => cells.some(isFormat));
  if (top < 0 && defaults.some((cells) => !isBlankRow(cells.slice(2))))
    return invalid("The settings have more than two columns. Give a label, with its unit, and a value in each row.");
  const column = top < 0 ? 0 : defaults[top].findIndex(isFormat);
  const isHeaded = defaults.slice(0, top + 1).some((cells) => cells[column] === SETTINGS_HEADER[0]);
  return defaults.slice(isHeaded ? top : 0).map((cells) => [cells[column] ?? null, cells[column + 1] ?? null]);
}

function amountOf(own: Own, key: OwnKey): number | Problem {
  const amount = readNumber(own[key] ?? null, key);
  if (isProblem(amount) || (amount >= 0 && amount <= LARGEST_INPUT)) return amount;
  return invalid(`${key} is ${quoteNumber(amount)}. Enter a number above 0, or leave it blank.`);
}

function goalOf(own: Own): Goal | Problem {
  if (isBlank(own.goal)) return !isBlank(own.min_roi) ? "hurdle" : !isBlank(own.stock_cap) ? "profit" : "roi";
  const goal = GOALS.find((name) => name === String(own.goal).trim().toLowerCase());
  if (!goal) return invalid(`goal is ${quoteText(String(own.goal))}. Use ${listOf(GOALS, "or")}.`);
  if (goal === "hurdle" && isBlank(own.min_roi))
    return invalid("The hurdle goal needs a min_roi: the ROI that each item must reach, such as 20%.");
  return goal;
}

function rangeOf(own: Own, key: OwnKey): ListRange | Problem | undefined {
  if (isBlank(own[key])) return undefined;
  const text = String(own[key]);
  return parseSheetAddress(text) ?? invalid(`${key} is ${quoteText(text)}. Enter a range, such as Stock!A1:H200.`);
}
