import { readLabel } from "../../../cells/meaning/labels/read-label";
import { FIGURE } from "../../../cells/meaning/figures";
import { INPUT, type InputKey } from "../../../model/inputs";
import { area } from "../../address";
import type { SheetPlan } from "../../plan";
import { SETTINGS_NAME } from "../../record/names";
import { SheetBuilder } from "../../drawing/sheet-builder";
import { inputFormat, STYLE } from "../../drawing/theme";
import { defaultsOf, GOALS, OWN_KEYS, ownKeyOf, type SettingRow, type Settings, SETTINGS_HEADER } from "../settings";

import { COUNT_FORMAT } from "../layout/figure-format";

const HEADER_ROW = 3;
/** Room for the user to add settings within the defined name. */
const SPARE_ROWS = 6;

const PURPOSE: Readonly<Record<string, string>> = {
  settings_format: "The version of this sheet. Leave it as it is.",
  items_range: "Where the item list is.",
  history_range: "Where the sales history is, if there is one.",
  goal: "What each item is ordered for: roi, profit, hurdle or npv.",
  min_roi: "For the hurdle goal: the ROI that each item must reach.",
  stock_cap: "The most that the stock may be worth, on average and at cost.",
  budget: "A limit on all spending, to see which items deserve it.",
  carrying_rate: "What stock costs to keep, as a share of its cost. A yearly rate, unless a period is named.",
  period: "The time that figures are given in, unless a label names another.",
  window: "How much of the history is used to measure demand.",
  demand_shape: "The curve that demand is taken to follow.",
  ignore: "This column is not read.",
};

/** The assumptions and the mapping, laid out so that the whole sheet is valid as `defaults` in a formula. */
export function settingsSheet(settings: Settings, name: string): SheetPlan {
  const rows = defaultsOf(settings);
  const sheet = new SheetBuilder(name, [34, 32, 78]);
  sheet.title("Settings", "Change a cream cell or add a row, then refresh the plan from the task pane.");
  sheet.height(HEADER_ROW - 1, 6);
  const table = sheet.put(HEADER_ROW, 0, [
    SETTINGS_HEADER,
    ...rows.map((row) => [row[0], row[1] === "" ? null : row[1], purposeOf(row) || null]),
  ]);
  const body = area(HEADER_ROW + 1, 0, rows.length + SPARE_ROWS, table.columns);
  sheet.table({ ...table, rows: body.rows + 1 }, [undefined, undefined, undefined], 1);
  sheet.style(area(body.row + 1, 1, body.rows - 1), STYLE.input, { align: "left" });
  sheet.style(area(body.row + rows.length, 0, SPARE_ROWS), STYLE.input, { align: "left" });
  sheet.style({ ...body, column: 2, columns: 1 }, STYLE.note);
  rows.forEach(([label, value], at) => {
    const isLarge = Number.isInteger(value) && Number(value) >= 1000;
    const numberFormat = isShare(label, value) ? inputFormat("percent", [Number(value)]) : isLarge && COUNT_FORMAT;
    if (numberFormat) sheet.style(area(body.row + at, 1), { numberFormat });
  });
  sheet.validate({
    area: area(body.row + OWN_KEYS.indexOf("goal"), 1),
    rule: { kind: "list", options: [...GOALS] },
    title: "Goal",
    message: PURPOSE.goal,
  });
  sheet.define(SETTINGS_NAME, body);
  const plan = sheet.finish({ landscape: true, printArea: area(0, 0, body.row + body.rows, body.columns) });
  return { ...plan, refresh: { key: "settings", editable: SETTINGS_NAME } };
}

function isShare(label: string, value: string | number): boolean {
  if (ownKeyOf(label)) return ownKeyOf(label) === "min_roi";
  const meaning = readLabel(label);
  const isPercent = meaning.role === "input" && FIGURE[meaning.key].measure === "percent";
  return isPercent && typeof value === "number" && value <= 1 && meaning.percent !== "always";
}

function purposeOf([label, value]: SettingRow): string {
  const known = Object.keys(PURPOSE).find((key) => label.trim().toLowerCase().startsWith(key));
  if (known) return PURPOSE[known];
  if (typeof value === "string" && !/^\W*\d/.test(value)) return "Read from the column that has this label.";
  const meaning = readLabel(label);
  return (meaning.role === "input" && INPUT[meaning.key as InputKey]?.hint) || "";
}
