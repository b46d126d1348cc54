import type { Cell, Grid } from "../cells/cell";
import type { FunctionSpec } from "./function-spec";

/** The function's example as a formula that works in any cell, in en-US syntax. */
export function exampleFormula({ id, example }: FunctionSpec): string {
  return `=ROI.${id}(${example.args.map(argumentText).join(",")})`;
}

function argumentText(argument: number | string | Grid): string {
  if (typeof argument !== "object") return constantText(argument);
  return `{${argument.map((row) => row.map(constantText).join(",")).join(";")}}`;
}

function constantText(cell: Cell): string {
  return typeof cell === "string" ? `"${cell.replaceAll('"', '""')}"` : String(cell);
}
