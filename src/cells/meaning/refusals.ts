import type { InputKey } from "../../model/inputs";
import { invalid, type Problem } from "../../model/problem";
import { FIXES } from "../fixes";
import { type Column, type FigureKey, keyOf, type Question } from "../reading";
import { canBeSameCurrency } from "../text/currencies";
import { PACKAGING } from "../text/languages/english";
import { listOf, quoteText } from "../wording";
import type { Mapping } from "./defaults/mappings";
import { isInput } from "./figures";
import { readLabel } from "./labels/read-label";

/* What refuses a whole range, and no answer to a question could settle. */

export const WHAT_TO_SELECT =
  "Select the values with their labels, such as demand, order_cost, unit_cost, price and carrying_rate, or map the columns in defaults.";

export function unmatchedRefusal(unmatched: readonly Mapping[], own: ReadonlySet<FigureKey>): Problem | undefined {
  const lost = unmatched.find(({ meaning }) => {
    const key = keyOf(meaning);
    return key && isInput(key) && !own.has(key);
  });
  return (
    lost &&
    invalid(
      `In defaults, ${lost.setting.label} is ${quoteText(lost.text)}, which is not a number or the label of a column of inputs. Correct it.`,
    )
  );
}

/** A value that stands outside the table is not read, so it must not look as if it had been. */
export function straysRefusal(
  strays: readonly string[],
  given: ReadonlySet<FigureKey>,
  columns: readonly Column[],
): Problem | undefined {
  const stray = strays.find((label) => {
    const meaning = readLabel(label);
    if (meaning.isSecondChoice) return false;
    if (meaning.role === "input") return !given.has(meaning.key);
    return meaning.role === "period" && !columns.some((column) => column.meaning.role === "period");
  });
  return stray === undefined
    ? undefined
    : invalid(`${quoteText(stray)} stands outside the table, where it is not read. ${FIXES.passBlock()}.`);
}

export function missingRefusal(missing: readonly InputKey[], hint: Question | undefined): Problem {
  const either = missing.length > 1 ? "either " : "";
  const names = missing.map((key) => (key === "carrying_rate" ? `${either}holding_cost or carrying_rate` : key));
  const them = missing.length > 1 ? "them" : "it";
  return invalid(
    `No label was found for ${listOf(names)}. Add ${them} to the range or to defaults.${hint ? ` ${hint.text}` : ""}`,
  );
}

/** Nothing converts currencies or cases to units, so inputs that differ in them cannot be combined. */
export function unitsRefusal(columns: readonly Column[]): Problem | undefined {
  const inputs = columns.flatMap(({ label, meaning }) =>
    meaning.role === "input" && isInput(meaning.key) ? [{ ...meaning, label: quoteText(label) }] : [],
  );
  for (const { label, currency } of inputs) {
    const other = currency && inputs.find((it) => !canBeSameCurrency(currency, it.currency ?? currency));
    if (other) return invalid(`${label} and ${other.label} are in different currencies. Convert one of them.`);
  }
  const counted = inputs.find(({ countedIn }) => countedIn);
  if (!counted?.countedIn) return undefined;
  const mustSay = PACKAGING.includes(counted.countedIn) ? ["demand", "unit_cost", "price"] : ["demand"];
  const other = inputs.find(
    ({ countedIn, key }) => (countedIn || mustSay.includes(key)) && countedIn !== counted.countedIn,
  );
  return (
    other &&
    invalid(
      `${counted.label} is by the ${counted.countedIn}, but ${other.label} does not say so. ` +
        "Use one unit for both, and name it in both labels or in neither.",
    )
  );
}
