import { counted } from "../../cells/wording";
import { INPUT, type InputKey } from "../../model/inputs";
import type { Problem } from "../../model/problem";
import { address } from "../address";
import type { Catalogue, SourceList } from "./catalogue";

/** "1 item", "1,200 items". Text on a sheet is English whatever the user's locale. */
export function placeOf({ sheet, area }: Pick<SourceList, "sheet" | "area">): string {
  return `${sheet}, ${address(area)}`;
}

export function snapshotLine(source: SourceList, date: Date): string {
  const day = date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  return `A snapshot of ${placeOf(source)}, taken on ${day}. It does not update.`;
}

/** Which rows the totals cover. */
export function coverageLine({ rows, leftOut }: Catalogue): string {
  if (leftOut.length === 0)
    return `The totals cover ${rows.length === 1 ? "the" : "all"} ${counted(rows.length, "item")}.`;
  return `The totals cover ${counted(rows.length - leftOut.length, "item")} and leave out ${counted(leftOut.length, "row")} that could not be solved.`;
}

/** A Problem's message for a reader who has never seen a formula: "unit cost", not "unit_cost". Quotes are kept. */
export function inPlainWords({ message }: Problem): string {
  const plain = message
    .replace(/"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b/g, (word) => INPUT[word as InputKey]?.label.toLowerCase() ?? word)
    .replace(/^([a-z -]+) \("\1"\)/i, "$1");
  return plain[0].toUpperCase() + plain.slice(1);
}

const LONGEST_SHOWN = 80;

/** A user's text, cut to what a row of the summary can show. */
export function shortened(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_SHOWN ? `${letters.slice(0, LONGEST_SHOWN).join("")}…` : text;
}

/** 0.04123 is "4.12%". */
export function percentText(fraction: number): string {
  return fraction.toLocaleString("en", { style: "percent", minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}
