import { listOf } from "../../../cells/wording";
import { INPUT, type InputKey, INPUTS } from "../../../model/inputs";
import { nearlyEqual } from "../../../sheets/order/same-scenario";
import type { Scenario } from "../../../sheets/order/sheet-order";
import type { Draft } from "./item-state";
import { FIVE_NUMBERS, nameOf } from "./plain-inputs";
import { PRESETS } from "./presets";

const SHORTAGE_INPUTS = INPUTS.filter(({ group }) => group === "shortage");

/** The inputs that hold an example's numbers. A Model sheet that began as an example is known by its name or its shortage costs. */
export function borrowedInputs({ name, item }: Scenario): InputKey[] {
  const examples = PRESETS.map(({ scenario }) => scenario);
  const example =
    examples.find((other) => other.name === name) ??
    examples.find((other) => SHORTAGE_INPUTS.every(({ field }) => nearlyEqual(item[field], other.item[field])));
  const kept = INPUTS.filter(({ field }) => item[field] > 0 && nearlyEqual(item[field], example?.item[field]));
  return kept.map(({ key }) => key);
}

/**
 * The example's numbers that could pass unseen, once the user has begun to make the item their own. Someone who varies
 * only a shortage cost is still exploring the example.
 */
export function leftovers({ form, borrowed = [] }: Draft): InputKey[] {
  const isNamed = form.name !== "" && !PRESETS.some(({ scenario }) => scenario.name === form.name);
  const isOwn = isNamed || FIVE_NUMBERS.some((key) => !borrowed.includes(key));
  return isOwn ? borrowed.filter((key) => !FIVE_NUMBERS.includes(key)) : [];
}

/** "holding cost and shortage costs". */
export function borrowedNames(keys: readonly InputKey[]): string {
  const isCost = (key: InputKey): boolean => INPUT[key].group === "shortage" && INPUT[key].measure === "money";
  const names = keys.map((key) =>
    key === "backorder_fraction" ? "share who wait" : isCost(key) ? "shortage costs" : nameOf(key),
  );
  return listOf([...new Set(names)]);
}
