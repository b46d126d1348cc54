import { nearestNames } from "../../analysis/nearest";
import { OUTPUTS, type OutputKey } from "../../analysis/outputs";
import { type Cell, isBlank } from "../../cells/cell";
import { inputKeyOf } from "../../cells/meaning/labels/read-label";
import { listOf, quoteText } from "../../cells/wording";
import { INPUTS, type InputKey } from "../../model/inputs";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { invalid, isProblem, type Problem } from "../../model/problem";

export type ColumnKey = "item" | OutputKey | "note";

const OUTPUT_KEYS = OUTPUTS.map(({ key }) => key);
const INPUT_KEYS = INPUTS.map(({ key }) => key);
export const COLUMN_KEYS: readonly ColumnKey[] = ["item", ...OUTPUT_KEYS, "note"];

/** Reads one name from a cell. `argument` is what a message calls it. */
export type NameReader<Name> = (cell: Cell, argument: string) => Name | Problem;

export const readObjective: NameReader<Objective> = (cell, argument) =>
  isBlank(cell) ? "roi" : readName(cell, argument, OBJECTIVES);

export const readOutput: NameReader<OutputKey> = (cell, argument) =>
  isBlank(cell) ? "roi" : readName(cell, argument, OUTPUT_KEYS);

export const readColumn: NameReader<ColumnKey> = (cell, argument) => readName(cell, argument, COLUMN_KEYS);

/** Takes whatever labels an input in a range too, such as "ρ" or "Order cost". */
export const readParameter: NameReader<InputKey> = (cell, argument) =>
  (typeof cell === "string" ? inputKeyOf(cell) : undefined) ?? readName(cell, argument, INPUT_KEYS);

function readName<Name extends string>(cell: Cell, argument: string, names: readonly Name[]): Name | Problem {
  if (isProblem(cell)) return invalid(`${argument} comes from a cell with an error. ${cell.message}`);
  const text = isBlank(cell) ? "" : String(cell);
  const key = text
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  const name = names.find((candidate) => candidate === key);
  if (name) return name;

  const quoted = (some: readonly string[]): string =>
    listOf(
      some.map((each) => `"${each}"`),
      "or",
    );
  const nearest = nearestNames(text, names);
  const choices =
    names.length <= 3
      ? `Use ${quoted(names)}.`
      : `Use a name such as ${quoted(names.slice(0, 5))}; the function's help lists them all.`;
  const advice =
    nearest.length === 0 ? choices : `Did you mean ${quoted(nearest)}?${names.length <= 3 ? ` ${choices}` : ""}`;
  return invalid(
    `${argument} ${text === "" ? "is blank" : `has ${quoteText(text)}, which is not a name it knows`}. ${advice}`,
  );
}
