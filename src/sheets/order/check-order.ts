import { OUTPUT } from "../../analysis/outputs";
import { solve } from "../../analysis/solve";
import { checkInput, checkItem } from "../../model/check";
import { INPUT, type InputKey } from "../../model/inputs";
import type { Item } from "../../model/item";
import { isProblem } from "../../model/problem";
import { modeLimits, whyNoNpv } from "./mode-limits";
import type { SheetOrder, SheetRequest } from "./sheet-order";

/** An order that cannot be built. The message says why and what to change. */
export class OrderRefused extends Error {}

/** Beyond these a sheet is no longer one to read; the table functions take far more. */
const MOST_VALUES = { sweep: 101, grid: 25, sensitivity: 20 } as const;
const LONGEST_NAME = 255;

/** Throws OrderRefused for the first thing wrong with an order. */
export function checkOrder(order: SheetOrder): void {
  const { item, name } = order.scenario;
  const answer = checkItem(item) ?? solve(item, "roi");
  const refusal =
    (isProblem(answer) ? answer.message : undefined) ??
    (name.length > LONGEST_NAME ? `The item's name is too long. Use at most ${LONGEST_NAME} characters.` : undefined) ??
    modeLimits(order).refusal ??
    order.requests.map((request) => requestFault(item, request)).find(Boolean);
  if (refusal) throw new OrderRefused(refusal);
}

function requestFault(item: Item, request: SheetRequest): string | undefined {
  switch (request.kind) {
    case "sweep":
      return axisFault("sweep", request.parameter, request.values);
    case "sensitivity":
      if (request.changes?.length && !request.changes.some(Boolean))
        return "A step of 0% changes nothing. Give a step such as 10%.";
      return listFault("sensitivity", "steps", request.changes);
    case "grid":
      if (request.rowParameter === request.columnParameter)
        return `The grid has ${INPUT[request.rowParameter].label.toLowerCase()} both down and across. Choose two different inputs.`;
      if (OUTPUT[request.output].measure === "text")
        return `A heat map needs a number, and "${OUTPUT[request.output].label}" is text. Choose another result.`;
      if ((request.objective === "npv" || request.output === "annuity") && whyNoNpv(item, request))
        return `${whyNoNpv(item, request)} The grid can show another result or policy instead.`;
      return (
        axisFault("grid", request.rowParameter, request.rowValues) ??
        axisFault("grid", request.columnParameter, request.columnValues)
      );
    case "frontier":
      return undefined;
  }
}

function axisFault(sheet: "sweep" | "grid", key: InputKey, values?: readonly number[]): string | undefined {
  const fault = listFault(sheet, `values of ${INPUT[key].label.toLowerCase()}`, values);
  const problem = values?.map((value) => checkInput(INPUT[key], value)).find(Boolean);
  return fault ?? (problem && `One of the ${sheet}'s values is not allowed: ${problem.message}`);
}

function listFault(sheet: keyof typeof MOST_VALUES, what: string, values?: readonly number[]): string | undefined {
  if (values === undefined) return undefined;
  if (values.length === 0 || values.length > MOST_VALUES[sheet])
    return `The ${sheet} sheet has ${values.length} ${what}. Give from 1 to ${MOST_VALUES[sheet]}.`;
  return values.every(Number.isFinite) ? undefined : `One of the ${what} is not a number. Enter numbers only.`;
}
