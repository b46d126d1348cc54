import type { Cell, Grid, ResultGrid } from "../cells/cell";
import { invalid, type Problem } from "../model/problem";
import { ProblemError } from "../model/problem-error";
import { BUDGET_FUNCTIONS } from "./definitions/budget-functions";
import { CELL_FUNCTIONS } from "./definitions/cell-functions";
import { DISCOUNT_FUNCTIONS } from "./definitions/discount-functions";
import { HISTORY_FUNCTIONS } from "./definitions/history-functions";
import { LIST_FUNCTIONS } from "./definitions/list-functions";
import { READING_FUNCTIONS } from "./definitions/reading-functions";
import { STOCK_FUNCTIONS } from "./definitions/stock-functions";
import { TODAY_FUNCTIONS } from "./definitions/today-functions";
import { TRADE_OFF_FUNCTIONS } from "./definitions/trade-off-functions";
import { WHAT_IF_FUNCTIONS } from "./definitions/what-if-functions";
import type { FunctionSpec } from "./function-spec";

export const FUNCTIONS: readonly FunctionSpec[] = [
  ...CELL_FUNCTIONS,
  ...LIST_FUNCTIONS,
  ...WHAT_IF_FUNCTIONS,
  ...READING_FUNCTIONS,
  ...TRADE_OFF_FUNCTIONS,
  ...BUDGET_FUNCTIONS,
  ...DISCOUNT_FUNCTIONS,
  ...HISTORY_FUNCTIONS,
  ...TODAY_FUNCTIONS,
  ...STOCK_FUNCTIONS,
];

/** What the formula =ROI.<id>(…) gives. */
export function callFunction(id: string, args: readonly (Cell | Grid | undefined)[]): ResultGrid | Problem {
  const spec = FUNCTIONS.find((candidate) => candidate.id === id);
  if (!spec) return invalid(`There is no function ROI.${id}.`);
  try {
    return spec.run(spec.parameters.map((_, index) => asGrid(args[index])));
  } catch (error) {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  }
}

function asGrid(argument: Cell | Grid | undefined): Grid {
  if (!Array.isArray(argument)) return [[(argument as Cell | undefined) ?? null]];
  return argument[0]?.length > 0 ? argument : [[null]];
}
