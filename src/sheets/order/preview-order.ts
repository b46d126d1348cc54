import { solve } from "../../analysis/solve";
import { listOf } from "../../cells/wording";
import { isProblem, type Problem } from "../../model/problem";
import { checkOrder, OrderRefused } from "./check-order";
import { type ModeLimits, modeLimits } from "./mode-limits";
import { UNBOUNDED, unboundedCause } from "../model/unbounded";
import type { PlanCell, SheetPlan } from "../plan";
import { planSheets } from "../plan-sheets";
import type { SheetOrder } from "./sheet-order";

export interface OrderPreview extends ModeLimits {
  /** Why sheets that can be built would be of little use, and what to change. */
  warning?: string;
}

/** A few errors are ordinary, such as a step that takes a share past 100%. */
const TOO_MANY_ERRORS = 1 / 3;

/** What the user should know about an order before it is built. */
export function previewOrder(order: SheetOrder): OrderPreview {
  const { notes } = modeLimits(order);
  try {
    checkOrder(order);
    return { notes, warning: endlessStockout(order) ?? manyErrors(planSheets({ ...order, mode: "values" }).plans) };
  } catch (error) {
    if (error instanceof OrderRefused) return { notes, refusal: error.message };
    throw error;
  }
}

function endlessStockout({ scenario: { item } }: SheetOrder): string | undefined {
  const unbounded = [solve(item, "roi"), solve(item, "profit")].some(
    (best) => !isProblem(best) && best.regime === "unbounded",
  );
  return unbounded ? `${UNBOUNDED} ${unboundedCause({ formula: "", value: item.backorderFraction }).value}` : undefined;
}

function manyErrors(plans: readonly SheetPlan[]): string | undefined {
  const spoilt = plans.flatMap((plan) => {
    const results = printedCells(plan).filter((cell) => typeof cell === "number" || isProblem(cell));
    const errors = results.filter(isProblem);
    return errors.length > TOO_MANY_ERRORS * results.length ? [{ name: plan.name, errors }] : [];
  });
  if (spoilt.length === 0) return undefined;
  const errors = spoilt.flatMap((sheet) => sheet.errors);
  const sheets = `${listOf(spoilt.map(({ name }) => name))} ${spoilt.length === 1 ? "sheet" : "sheets"}`;
  return `${errors.length} figures on the ${sheets} have no answer. ${commonestMessage(errors)}`;
}

function printedCells({ blocks, print }: SheetPlan): PlanCell[] {
  return blocks.filter(({ column }) => column < print.area.columns).flatMap(({ cells }) => cells.flat());
}

function commonestMessage(errors: readonly Problem[]): string {
  const counts = new Map<string, number>();
  for (const { message } of errors) counts.set(message, (counts.get(message) ?? 0) + 1);
  return [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}
