import { keyOf, type Reading } from "../../../cells/reading";
import { inEnglish } from "../../../cells/text/translate";
import { wordsOf } from "../../../cells/text/words";
import type { Source } from "./sources";

const MOST_OFFERED = 6;
const ROWS_LOOKED_AT = 50;
const MOSTLY = 0.8;

/** The unused columns that could be the stock on hand, if the list seems to have none: those of whole numbers. */
export function possibleCounts({ grid }: Source, { columns, header, questions }: Reading): number[] {
  const isAsked = questions.some(({ candidates }) => candidates.some(({ key }) => key === "on_hand"));
  if (!header || isAsked || columns.some(({ meaning }) => keyOf(meaning) === "on_hand")) return [];
  const sample = grid.slice(header.firstRow, header.firstRow + ROWS_LOOKED_AT);
  function holdsCounts(at: number): boolean {
    const filled = sample.map((cells) => cells[at]).filter((cell) => cell !== "");
    return filled.filter(Number.isInteger).length > MOSTLY * filled.length;
  }
  const found = columns.flatMap(({ label, meaning, isMapped }, at) =>
    label && meaning.role === "ignored" && !isMapped && !isCode(label) && holdsCounts(at) ? [at] : [],
  );
  // Among many, Columns is the better place to choose.
  return found.length <= MOST_OFFERED ? found : [];
}

function isCode(label: string): boolean {
  return wordsOf(inEnglish(label)).some((word) => word === "id" || word === "code");
}
