import { fixesIn } from "../../../cells/fixes";
import { ROLES } from "../../../cells/history/header/column-ranks";
import { FIGURE } from "../../../cells/meaning/figures";
import type { FigureKey, FigureMeaning, Meaning } from "../../../cells/reading";
import { INPUT, type InputKey } from "../../../model/inputs";
import { inPlainWords, THE_SETTINGS } from "../../../sheets/weekly/wording";
import { FORM_INPUT } from "../../item/form/plain-inputs";

const HISTORY_KEYS = [...ROLES, "history item"];

/** The card on which the column for this key is chosen. */
function cardOf(key: string): string {
  return HISTORY_KEYS.some((it) => key.startsWith(`"${it}"`)) ? "History columns" : "Columns";
}

const withPageFixes = fixesIn(
  {
    map: (key) => `say so under ${cardOf(key)}`,
    mapEach: () => "say so under Columns",
    giveUnit: () => "choose it under Columns",
    choose: (key) => `Choose under ${cardOf(key)}`,
    chooseRival: (key) => `choose under ${cardOf(key)}`,
    giveDateOrder: () => "say how they are written under History columns",
    separate: () => "Give each its own column under History columns",
    passBlock: () => "Enter its value on this page",
  },
  THE_SETTINGS,
);

/** A message of the readers or the model, for someone who has only this page. */
export function inPageWords(message: string): string {
  return withPageFixes(inPlainWords(message));
}

export function figureName(key: FigureKey): string {
  return key in INPUT ? FORM_INPUT[key as InputKey].label : FIGURE[key].label;
}

export const ROLE_NAME = {
  name: "Item",
  supplier: "Supplier",
  period: "The list's period",
  shape: "Shape of demand",
  ignored: "Not used",
  unclear: "Not used",
};

/** "per week", "in days" or "over 30 days"; "" if the meaning has no period. */
export function periodText({ key, period, window }: FigureMeaning): string {
  if (!period || FIGURE[key].timePower === 0) return "";
  return FIGURE[key].timePower > 0 ? `in ${period}s` : window ? `over ${window} ${period}s` : `per ${period}`;
}

/** Such as "Demand per week". */
export function meaningText(meaning: Meaning): string {
  return meaning.role === "input"
    ? `${figureName(meaning.key)} ${periodText(meaning)}`.trim()
    : ROLE_NAME[meaning.role];
}
