import { DEFAULT_DEMAND_OPTIONS, type DemandOptions } from "../../analysis/history/demand";
import { HISTORY_LIMITS } from "../../analysis/history/ledger";
import { nearestNames } from "../../analysis/nearest";
import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Grid, isBlank, isBlankRow, labelText } from "../cell";
import { allSettings, hasKey, isOtherSetting, type Setting } from "../meaning/defaults/settings";
import { inputKeyOf, readLabel } from "../meaning/labels/read-label";
import { DATE_ORDERS, type DateOrder } from "../text/date-text";
import { holdsNumber, isText } from "../text/number-text";
import { periodNamed } from "../text/units";
import { squeeze } from "../text/words";
import { readNumber } from "../values/numbers";
import { listOf, quoteText } from "../wording";

/** A column that defaults names. One that is not binding may be meant for the list instead. */
export interface NamedColumn {
  label: string;
  isBinding: boolean;
}

/** What defaults says about a history. The keys of a list are passed over. */
export interface HistorySettings {
  item?: NamedColumn;
  date?: NamedColumn;
  quantity?: NamedColumn;
  dateOrder?: DateOrder;
  ignored: string[];
  options: DemandOptions;
}

const KEYS = ["period", "window", "lead_time", "item", "date", "quantity"];

/** In years. A bare 12, 26 or 90 is far more likely to be months, weeks or days. */
const LONGEST_BARE_WINDOW = 5;

export function readHistorySettings(defaults: Grid): HistorySettings | Problem {
  const labelled = allSettings(defaults);
  if (labelled.length === 0 && !defaults.every(isBlankRow))
    return invalid(`defaults has no label that is known. Beside each value, put one of ${listOf(KEYS, "or")}.`);
  const all = labelled.filter(({ value }) => !isBlank(value));
  const unknown = all.map(checkKnown).find(isProblem);
  if (unknown) return unknown;
  const last = (test: (setting: Setting) => boolean): Setting | undefined => all.filter(test).pop();
  const keyed = (key: string): Setting | undefined => last(({ label }) => hasKey(label, key));
  const mapping = (setting: Setting | undefined, isBinding = true): NamedColumn | undefined =>
    setting && { label: labelText(setting.value), isBinding };

  const periodSetting = last(({ label }) => readLabel(label).role === "period");
  const period = periodSetting ? periodNamed(labelText(periodSetting.value)) : DEFAULT_DEMAND_OPTIONS.period;
  if (!period)
    return invalid('defaults has a period that is not known. Use "year", "quarter", "month", "week" or "day".');

  const window = windowOf(keyed("window"), period);
  if (isProblem(window)) return window;
  // Other text beside the lead time names a column of the list.
  const leadTime = leadTimeOf(
    last(({ label, value }) => inputKeyOf(label) === "lead_time" && (!isText(value) || /^\s*\d/.test(value))),
    period,
  );
  if (isProblem(leadTime)) return leadTime;

  const date = keyed("date");
  return {
    item: mapping(keyed("history item")) ?? mapping(keyed("item"), false),
    date: mapping(date),
    quantity: mapping(keyed("quantity")),
    dateOrder: DATE_ORDERS.find((order) => date && squeeze(date.label).includes(squeeze(order))),
    ignored: all.filter(({ label }) => hasKey(label, "ignore")).map(({ value }) => labelText(value)),
    options: { period, window, leadTime },
  };
}

/** A mistyped key would otherwise leave its default in force, unseen. */
function checkKnown({ label, value }: Setting): Problem | undefined {
  if (readLabel(label).role !== "ignored" || isOtherSetting(label) || hasKey(label, "ignore")) return undefined;
  const [nearest] = nearestNames(label, KEYS);
  if (!nearest && !holdsNumber(value)) return undefined;
  const fix = nearest ? `Did you mean ${nearest}?` : `A history takes ${listOf(KEYS)}.`;
  return invalid(`defaults has a value for ${quoteText(label)}, which is not a setting. ${fix}`);
}

function windowOf(setting: Setting | undefined, period: Period): number | Problem {
  if (!setting) return DEFAULT_DEMAND_OPTIONS.window;
  if (isText(setting.value) && squeeze(setting.value) === "all") return HISTORY_LIMITS.years + 1;
  const unit = periodNamed(setting.label.replace(/window/i, ""));
  return yearsOf(setting, unit, period, LONGEST_BARE_WINDOW);
}

function leadTimeOf(setting: Setting | undefined, period: Period): number | Problem {
  if (!setting) return DEFAULT_DEMAND_OPTIONS.leadTime;
  const meaning = readLabel(setting.label);
  return yearsOf(setting, meaning.role === "input" ? meaning.period : undefined, period, 1);
}

/** 26 under "window (weeks)", "26 weeks", or a bare number of periods, which is refused above `mostWithoutUnit` years. */
function yearsOf(
  { label, value }: Setting,
  labelUnit: Period | undefined,
  period: Period,
  mostWithoutUnit: number,
): number | Problem {
  const [, figure = "1", word] = (isText(value) && /^\s*(?:last|past)?\s*([\d.,]+)?\s*(\D+)$/i.exec(value)) || [];
  const ownUnit = word === undefined ? undefined : periodNamed(word);
  const name = `${quoteText(label)} in defaults`;
  const number = readNumber(ownUnit ? figure : value, name);
  if (isProblem(number)) return number;
  if (number < 0) return invalid(`${name} is negative. Enter a length of time, such as "26 weeks".`);
  const unit = ownUnit ?? labelUnit;
  const years = number / PERIODS_PER_YEAR[unit ?? period];
  if (unit || years <= mostWithoutUnit) return years;
  return invalid(
    `${name} has no unit, so it reads as ${number} ${period}s. Put the unit in its label: "${label} (days)", say.`,
  );
}
