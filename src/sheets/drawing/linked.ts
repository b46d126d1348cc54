import type { ResultCell } from "../../cells/cell";

/** A formula, without its "=", beside what it gives today. One description then serves sheets with and without formulas. */
export interface Linked<T> {
  formula: string;
  value: T;
}

export type Words = string | Linked<string>;

/** Excel refuses a formula that holds a longer piece of text. */
const LONGEST_LITERAL = 255;

/** Text as a formula spells it. */
export function quote(text: string): string {
  const literal = `"${text.slice(0, LONGEST_LITERAL).replaceAll('"', '""')}"`;
  return text.length > LONGEST_LITERAL ? `${literal}&${quote(text.slice(LONGEST_LITERAL))}` : literal;
}

export function linked(words: Words): Linked<string> {
  return typeof words === "string" ? { formula: quote(words), value: words } : words;
}

export function joined(parts: readonly Words[]): Linked<string> {
  const merged: Words[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === "string" && typeof last === "string") merged[merged.length - 1] = last + part;
    else if (part !== "") merged.push(part);
  }
  const pieces = merged.map(linked);
  return {
    formula: pieces.map(({ formula }) => formula).join("&") || '""',
    value: pieces.map(({ value }) => value).join(""),
  };
}

/** A template whose gaps follow the sheet: phrase`per ${period}`. */
export function phrase(text: TemplateStringsArray, ...gaps: Words[]): Linked<string> {
  return joined(text.flatMap((piece, index) => [piece, gaps[index] ?? ""]));
}

export function when(test: Linked<boolean>, yes: Words, no: Words): Linked<string> {
  const [ifYes, ifNo] = [linked(yes), linked(no)];
  return { formula: `IF(${test.formula},${ifYes.formula},${ifNo.formula})`, value: (test.value ? ifYes : ifNo).value };
}

export function isNumber(...cells: Linked<ResultCell>[]): Linked<boolean> {
  const tests = cells.map(({ formula }) => `ISNUMBER(${formula})`);
  return {
    formula: tests.length === 1 ? tests[0] : `AND(${tests.join(",")})`,
    value: cells.every(({ value }) => typeof value === "number"),
  };
}

/** For a cell that holds a number. */
export function isNegative({ formula, value }: Linked<ResultCell>): Linked<boolean> {
  return { formula: `${formula}<0`, value: typeof value === "number" && value < 0 };
}

/** Whether two rates differ by no more than rounding. */
export function isSame([first, second]: readonly Linked<ResultCell>[]): Linked<boolean> {
  return {
    formula: `ABS(${first.formula}-${second.formula})<1E-9`,
    value: Math.abs(Number(first.value) - Number(second.value)) < 1e-9,
  };
}

/** False, not an error, when the cell holds an error. */
export function says(cell: Linked<ResultCell>, text: string): Linked<boolean> {
  return { formula: `IFERROR(${cell.formula}=${quote(text)},FALSE)`, value: cell.value === text };
}

/** A figure worked out from others. `compute` is the formula's twin, and the first that is not a number stands in for it. */
export function derived(
  cells: readonly Linked<ResultCell>[],
  formula: (...references: string[]) => string,
  compute: (...values: number[]) => number,
): Linked<ResultCell> {
  const values = cells.map(({ value }) => value);
  return {
    formula: formula(...cells.map((cell) => cell.formula)),
    value: values.find((value) => typeof value !== "number") ?? compute(...(values as number[])),
  };
}
