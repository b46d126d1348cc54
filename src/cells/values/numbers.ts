import type { InputSpec, Measure } from "../../model/inputs";
import { invalid, isProblem, type Problem } from "../../model/problem";
import type { Cell } from "../cell";
import type { Units } from "../reading";
import { type DecimalMark, type NumberText, parseNumberText, roughValue } from "../text/number-text";
import { quoteText } from "../wording";

/**
 * One cell as a number; a blank is 0. A Problem's message starts with `name`.
 * `decimalMark`, where it is known, settles text such as "1,234".
 */
export function readNumber(cell: Cell, name: string, decimalMark?: DecimalMark): number | Problem {
  if (typeof cell === "number")
    return Number.isFinite(cell) ? cell : invalid(`${name} is not a number. Enter a number.`);
  if (typeof cell === "string") return settleText(cell, parseNumberText(cell), name, decimalMark);
  if (typeof cell === "boolean") return invalid(`${name} is ${cell ? "TRUE" : "FALSE"}. Enter a number.`);
  if (isProblem(cell)) return invalid(`${name} comes from a cell with an error. ${cell.message}`);
  return 0;
}

/** A column of cells, in which "0,25" or "1,234.50" in one cell settles "1,234" in another. */
export function readNumbers(cells: readonly Cell[], name: string): (number | Problem)[] {
  const decimalMark = decimalMarkOf(cells);
  return cells.map((cell) => readNumber(cell, name, decimalMark));
}

/** The decimal mark that the cells' text proves, unless it proves both. */
export function decimalMarkOf(cells: readonly Cell[]): DecimalMark | undefined {
  const proved = new Set<DecimalMark>();
  for (const cell of cells) {
    const mark = typeof cell === "string" && /[.,]/.test(cell) ? parseNumberText(cell)?.proves : undefined;
    if (mark) proved.add(mark);
  }
  return onlyMark(proved);
}

export function onlyMark(proved: ReadonlySet<DecimalMark>): DecimalMark | undefined {
  return proved.size === 1 ? [...proved][0] : undefined;
}

/** The value of text that has been through `parseNumberText`. */
export function settleText(
  text: string,
  parsed: NumberText | undefined,
  name: string,
  decimalMark: DecimalMark | undefined,
): number | Problem {
  if (!parsed) return invalid(`${name} is ${quoteText(text)}, which is not a number. Enter just a number.`);
  const { withPoint, withComma } = parsed;
  if (decimalMark === ",") return withComma;
  if (decimalMark === "." || withPoint === withComma) return withPoint;
  return invalid(
    `${name} is the text ${quoteText(text)}, which could mean ${withPoint} or ${withComma}. ` +
      "Enter it as a number, not as text.",
  );
}

/** As `readNumber`, for the value of an input: "30%" is no amount of money. */
export function readInputValue(cell: Cell, spec: InputSpec, decimalMark?: DecimalMark): number | Problem {
  const problem = typeof cell === "string" ? checkTextUnit(cell, parseNumberText(cell), spec, spec.key) : undefined;
  return problem ?? readNumber(cell, spec.key, decimalMark);
}

const WANTED = {
  money: "an amount of money",
  percent: "a percentage",
  units: "a number of units",
  time: "a length of time",
};

export function checkTextUnit(
  text: string,
  parsed: NumberText | undefined,
  { key, measure }: { key: string; measure: Measure },
  name: string,
): Problem | undefined {
  if (!parsed?.unit || parsed.unit === measure || parsed.withPoint === 0) return undefined;
  const fix =
    key === "holding_cost" ? 'Enter money per unit, or give it as the "Carrying rate"' : `Enter ${WANTED[measure]}`;
  return invalid(`${name} is ${quoteText(text)}, which is ${WANTED[parsed.unit]}. ${fix}.`);
}

/** An argument's values in a table's units. Under a percent label, a bare number above 1 makes them all percent points. */
export function converted(
  values: readonly (number | Problem)[],
  cells: readonly Cell[],
  factor: number,
  percent?: Units["percent"],
): (number | Problem)[] {
  const isBare = (cell: Cell): boolean => typeof cell !== "string" || !/[%％]/.test(cell);
  const inPoints =
    percent === "always" || (percent === "if-above-1" && cells.some((cell) => isBare(cell) && roughValue(cell) > 1));
  return values.map((value, at) =>
    isProblem(value) ? value : (value * factor) / (inPoints && isBare(cells[at]) ? 100 : 1),
  );
}
