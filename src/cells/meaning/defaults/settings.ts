import { type Cell, type Grid, isBlank, isBlankRow, labelText } from "../../cell";
import { holdsNumber, isText } from "../../text/number-text";
import { isUnit } from "../../text/units";
import { squeeze } from "../../text/words";
import { readLabel } from "../labels/read-label";

/** The keys of `defaults` that belong to a history or a plan. The reader of a list passes over them. */
export const OTHER_SETTINGS: readonly string[] = [
  "date",
  "quantity",
  "window",
  "history item",
  "goal",
  "min_roi",
  "stock_cap",
  "budget",
  "items_range",
  "history_range",
  "settings_format",
];

/** A label of `defaults` with the cell that goes with it. */
export interface Setting {
  label: string;
  value: Cell;
  /** The row that it stands in, or the column if the labels run along the top. */
  line: number;
  /** No other number stands in its line, so text in `value` is no symbol or unit. */
  isAlone: boolean;
}

export interface Settings {
  /** `defaults`, less whatever surrounds the two columns of a Settings sheet. */
  grid: Grid;
  isAcross: boolean;
  all: Setting[];
}

export function findSettings(defaults: Grid): Settings {
  const grid = settingsColumns(defaults) ?? defaults;
  const top = grid.findIndex((cells) => cells.some(isSettingLabel));
  if (top < 0) return { grid, isAcross: false, all: [] };
  const isAcross = grid === defaults && runsAcross(grid[top], grid[top + 1] ?? []);
  const below = isAcross ? grid.slice(top, top + 5) : [];
  const lines = isAcross ? grid[top].map((_, at) => below.map((cells) => cells[at] ?? null)) : grid;
  const all: Setting[] = [];
  lines.forEach((cells, line) => {
    const at = isBlankRow(cells) ? -1 : cells.findIndex(isText);
    if (at < 0) return;
    const isAlone = !cells.slice(at + 2).some(holdsNumber);
    all.push({ label: labelText(cells[at]), value: cells[at + 1] ?? null, line, isAlone });
  });
  return { grid, isAcross, all };
}

/** Every label of `defaults` with its value. */
export function allSettings(defaults: Grid): Setting[] {
  return findSettings(defaults).all;
}

export function settingOf(defaults: Grid, key: string): Cell | undefined {
  return allSettings(defaults).find(({ label, value }) => hasKey(label, key) && !isBlank(value))?.value;
}

export function isOtherSetting(label: string): boolean {
  return OTHER_SETTINGS.some((key) => hasKey(label, key)) && readLabel(label).role !== "input";
}

/** The key, alone or with a unit or a remark in brackets. */
export function hasKey(label: string, key: string): boolean {
  const [name, ...rest] = label.replace(/\(.*/, "").split(/ (?=per |in )/i);
  return squeeze(name).replace(/:$/, "") === squeeze(key) && (rest.length === 0 || isUnit(rest.join(" ")));
}

function isSettingLabel(cell: Cell | undefined): boolean {
  return isText(cell) && (readLabel(cell).role !== "ignored" || hasKey(cell, "ignore") || isOtherSetting(cell));
}

/** Whether the first row with a label is a header row, with the values in the next. */
function runsAcross(cells: readonly Cell[], next: readonly Cell[]): boolean {
  if (cells.some(holdsNumber)) return false;
  const at = cells.findIndex(isSettingLabel);
  const labels = cells.filter(isSettingLabel).length;
  if (isBlank(next[at])) return labels > 2 || (labels > 1 && next.some(holdsNumber));
  if (!isText(next[at])) return true;
  if (isSettingLabel(next[at])) return labels > 2 && cells.every((cell) => isBlank(cell) || isSettingLabel(cell));
  return labels > 1 || [cells, next].every((row) => row.filter((cell) => !isBlank(cell)).length === 1);
}

/** A Settings sheet starts with its format, and has titles above it and explanations beside it. */
function settingsColumns(grid: Grid): Grid | undefined {
  const isFormat = (cell: Cell): boolean => cell === "settings_format";
  const top = grid.findIndex((cells) => cells.some(isFormat));
  const at = grid[top]?.findIndex(isFormat);
  if (top < 0 || !holdsNumber(grid[top][at + 1])) return undefined;
  return grid.flatMap((cells, row) => (row < top || isBlank(cells[at]) ? [] : [[cells[at], cells[at + 1] ?? null]]));
}
