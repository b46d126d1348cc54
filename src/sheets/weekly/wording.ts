import { FIGURES } from "../../cells/meaning/figures";
import { remember } from "../../cells/remember";
import { counted, listOf } from "../../cells/wording";
import { address } from "../address";
import type { ListRange } from "./settings";

// Text on a sheet is English whatever the user's locale.

export const SHEET_NAME = {
  summary: "Plan summary",
  orders: "Plan orders",
  excess: "Plan excess",
  policies: "Plan policies",
  curve: "Plan curve",
  replay: "Plan replay",
  budget: "Plan budget",
  allocation: "Plan allocation",
  checks: "Plan checks",
  settings: "Settings",
} as const;

export type PlanPart = keyof typeof SHEET_NAME;

export function placeOf({ sheet, area }: ListRange): string {
  return `${sheet}, ${address(area)}`;
}

export const THE_SETTINGS = "the settings";

/** What a plan calls the keys and the arguments that a formula's user types. */
const PLAIN_NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(FIGURES.map(({ key, label }) => [key, label.toLowerCase()])),
  on_hand: "stock on hand",
  on_order: "stock on order",
  current_order: "today's order quantity",
  current_reorder_point: "today's reorder point",
  current_safety_stock: "today's safety stock",
  min_roi: "hurdle rate",
  inputs: "the list",
  history: "the history",
  defaults: THE_SETTINGS,
  "defaults has": `${THE_SETTINGS} have`,
  "defaults gives": `${THE_SETTINGS} give`,
};

/** A quotation, which is passed over, or a name. "inputs" and "history" are names only where they open a message. */
const NAME = /"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b|^(?:inputs|history)\b|\bdefaults(?: has| gives)?\b/g;

/** A message for a reader who has never seen a formula: "unit cost", not "unit_cost". A long list repeats a few of them. */
export const inPlainWords = remember((message) => {
  const plain = message.replace(NAME, (name, at: number) => {
    const words = PLAIN_NAMES[name] ?? name;
    return words !== name && message.endsWith(". ", at) ? capitalised(words) : words;
  });
  // A label that only repeats the name before it goes.
  return capitalised(plain.replace(/^([a-z -]+) \("\1"\)/i, "$1"));
});

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** A user's text, cut to what a line of the summary can show. */
export function shortened(text: string | number, most = 40): string {
  const letters = [...String(text).slice(0, 4 * most)];
  return letters.length > most ? `${letters.slice(0, most).join("")}…` : String(text);
}

/** "A, B and 12 more", for a list of `count` of which these are the first. */
export function someOf(names: readonly (string | number)[], most: number, count = names.length): string {
  const named = names.slice(0, most).map((name) => shortened(name));
  const more = count - named.length;
  return listOf(more > 0 ? [...named, `${more.toLocaleString("en")} more`] : named);
}

/** "all 120 items" or "80 of the 120 items". */
export function shareOf(some: number, all: number): string {
  if (some < all) return `${some.toLocaleString("en")} of the ${counted(all, "item")}`;
  return all === 1 ? "the 1 item" : `all ${counted(all, "item")}`;
}

/** The form of a word that suits a count: `agree(n, "is", "are")`. */
export function agree(count: number, one: string, many: string): string {
  return count === 1 ? one : many;
}

/** 0.04123 is "4.1%". */
export function percentText(fraction: number): string {
  return fraction.toLocaleString("en", { style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

export function amountText(amount: number): string {
  const digits = Math.abs(amount) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return amount.toLocaleString("en", digits);
}
