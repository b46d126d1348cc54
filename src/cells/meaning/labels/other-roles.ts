import { IDENTIFIERS, NAMED_THINGS } from "../../text/languages/english";
import { OTHER_WORDINGS } from "../../text/phrases";
import { inEnglish, translations } from "../../text/translate";
import { splitLabel } from "../../text/units";
import { LONGEST_LABEL, wordsOf } from "../../text/words";
import { type Matcher, matcherFor } from "./match-phrases";

/* Labels that name no figure: names, dates and the like. */

type Role = keyof typeof OTHER_WORDINGS;

const MATCHERS = Object.fromEntries(
  Object.entries(OTHER_WORDINGS).map(([role, wording]) => [role, matcherFor(wording)]),
) as Record<Role, Matcher>;

/** 2 if the label plainly says this in any language, 1 if it hints at it, and otherwise 0. */
export function rankAs(role: Role, label: string): number {
  if (label.length > LONGEST_LABEL) return 0;
  return Math.max(...[label, ...translations(label)].map((english) => englishRankAs(role, english)));
}

export function englishRankAs(role: Role, english: string): number {
  const match = MATCHERS[role](splitLabel(english));
  return match?.left.length !== 0 ? 0 : match.isHint ? 1 : 2;
}

/** What a column of a sales history holds. "Date" and "Quantity" have rank 2, "Ship date" and "Sales" rank 1. */
export function lineRoleOf(label: string): { role: "date" | "quantity" | "document"; rank: number } | undefined {
  const { currencies, percent } = splitLabel(label);
  if (currencies.length > 0 || percent) return undefined;
  // "Order date" holds a document's word, and "Weekly sales" a date's.
  const ranked = (["quantity", "date", "document"] as const).map((role) => ({ role, rank: rankAs(role, label) }));
  return ranked.find(({ rank }) => rank === 2) ?? ranked.find(({ rank }) => rank === 1);
}

/** How well a label names items: "SKU" better than "Description", English better than a translation, and 0 not at all. */
export function nameRank(label: string): number {
  if (label.length > LONGEST_LABEL) return 0;
  const rank = englishNameRank(label);
  return rank > 0 ? rank + 2 : Math.max(0, ...translations(label).map(englishNameRank));
}

export function englishNameRank(english: string): number {
  const words = wordsOf(english).filter((word) => word !== "per");
  const things = words.filter((word) => NAMED_THINGS.includes(word) || word === "stock");
  const identifiers = words.filter((word) => IDENTIFIERS.includes(word));
  if (things.length + identifiers.length !== words.length) return 0;
  // "Stock" alone is a quantity, and "No." a row number.
  if (words.every((word) => word === "stock") || words.join() === "number") return 0;
  return things.length > 0 && !words.includes("description") ? 2 : 1;
}

/** "Sales" may be units or money, unless the label also says which. */
export function mayBeMoney(label: string): boolean {
  const { words } = splitLabel(inEnglish(label));
  return words.includes("sale") && !words.some((word) => /^(?:qty|unit|sold)$/.test(word));
}
