import { readFileSync } from "node:fs";
import path from "node:path";

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

const functions = new Map<string, (...args: unknown[]) => unknown>();

// A vm context would slow every global look-up, so the script runs here, given the one global it needs.
new Function("CustomFunctions", readFileSync(path.join(__dirname, "../dist/functions.js"), "utf8"))({
  associate: (id: string, run: (...args: unknown[]) => unknown) => functions.set(id, run),
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
});

/** Calls ROI.<id> in the built dist/functions.js. A refused call would be fast and prove nothing, so it throws. */
export function callBuilt(id: string, args: readonly unknown[]): unknown[][] {
  const result = functions.get(id)?.(...args);
  if (!Array.isArray(result)) throw new Error(`ROI.${id} gave ${JSON.stringify(result)}`);
  return result;
}

export function checkNoErrors(id: string, result: readonly unknown[][]): void {
  const error = result.flat().find((cell) => cell instanceof CellError);
  if (error) throw new Error(`ROI.${id} gave ${JSON.stringify(error)}`);
}
