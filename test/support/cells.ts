import { callFunction } from "../../src/functions/catalogue";
import { answer } from "./items";

/** A fixture's inputs as labels beside values. */
export const labelled = (inputs: Record<string, unknown>) => Object.entries(inputs);

/** Items as a header row and an item a row. */
export const listed = (...items: Record<string, unknown>[]) => [
  Object.keys(items[0]),
  ...items.map((item) => Object.values(item)),
];

/** The grid that a formula spills, failing the test if the whole call is refused. */
export const spill = (id: string, ...args) => answer(callFunction(id, args));

/** The rows under the header. */
export const body = (id: string, ...args) => spill(id, ...args).slice(1);

export const valueError = (message: RegExp) => ({ kind: "invalid", message: expect.stringMatching(message) });
export const notAvailable = (message: RegExp) => ({ kind: "unavailable", message: expect.stringMatching(message) });
