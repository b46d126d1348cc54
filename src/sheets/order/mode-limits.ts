import { listOf } from "../../cells/wording";
import { INPUT, type InputKey } from "../../model/inputs";
import { effectiveDiscountRate, type Item } from "../../model/item";
import { SOURCES_OF_UNCERTAINTY } from "../model/held-inputs";
import type { SheetOrder, SheetRequest } from "./sheet-order";

export interface ModeLimits {
  /** Why the order cannot be built in its mode, and what to do instead. */
  refusal?: string;
  /** What will be left out, or written as values that do not update. */
  notes: string[];
}

export const NO_RATE = "NPV needs a rate to discount at. Enter a discount rate or a carrying rate.";
export const NO_UNCERTAIN_NPV =
  "NPV is defined only for steady demand, a fixed lead time and stock that is watched all the time.";

/** What the order's mode cannot express. */
export function modeLimits({ scenario: { item }, mode, requests }: SheetOrder): ModeLimits {
  const notes = requests.flatMap((request) => {
    const why = request.kind === "sweep" && request.withNpv && whyNoNpv(item, request);
    return why ? [`The sweep leaves out the NPV policy. ${why}`] : [];
  });
  if (mode !== "plain") return { notes };

  const uncertain = uncertaintyOf(item, requests.flatMap(variedInputs));
  if (uncertain.length > 0) {
    const named = listOf(uncertain.map((key) => `a ${INPUT[key].label.toLowerCase()}`));
    const refusal = `With ${named} the best policy has to be searched for, which plain Excel formulas cannot do. Choose live formulas or values.`;
    return { refusal, notes };
  }
  notes.push("NPV has no plain formula, so its figures are written as values. They are flagged if an input changes.");
  return { notes };
}

/** Why a request's cases can have no NPV figures, if they cannot. */
export function whyNoNpv(item: Item, request: SheetRequest): string | undefined {
  if (isUncertainIn(item, request)) return NO_UNCERTAIN_NPV;
  const hasRate = effectiveDiscountRate(item) > 0 || variedInputs(request).some((key) => INPUT[key].allowed === "rate");
  return hasRate ? undefined : NO_RATE;
}

/** Whether a request's cases may be uncertain. */
export function isUncertainIn(item: Item, request: SheetRequest): boolean {
  return uncertaintyOf(item, variedInputs(request)).length > 0;
}

function uncertaintyOf(item: Item, varied: readonly InputKey[]): InputKey[] {
  return SOURCES_OF_UNCERTAINTY.filter((key) => item[INPUT[key].field] > 0 || varied.includes(key));
}

function variedInputs(request: SheetRequest): InputKey[] {
  if (request.kind === "sweep") return [request.parameter];
  return request.kind === "grid" ? [request.rowParameter, request.columnParameter] : [];
}
