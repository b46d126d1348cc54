import { inChunks, type Ledger } from "../../../analysis/history/ledger";
import type { Steps } from "../../../analysis/steps";
import { LARGEST_INPUT } from "../../../model/check";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { Cell } from "../../cell";
import { type DecimalMark, type NumberText, parseNumberText } from "../../text/number-text";
import { onlyMark, readNumber } from "../../values/numbers";
import { cellName } from "./item-cells";

const MOST_REMEMBERED = 100_000;

/** Enters quantities in a ledger. Text such as "1,234" waits until the other cells have shown their decimal mark. */
export class Quantities {
  private readonly known = new Map<string, NumberText | undefined>();
  private readonly marks = new Set<DecimalMark>();
  private readonly waiting: { line: number; text: string; row: number; column: number }[] = [];

  constructor(
    private readonly ledger: Ledger,
    private readonly labels: readonly string[],
  ) {}

  enter(item: number, day: number, cell: Cell | undefined, row: number, column: number): void {
    const { ledger } = this;
    if (typeof cell === "number" && Math.abs(cell) <= LARGEST_INPUT) return ledger.add(item, day, cell);
    if (cell === null || cell === undefined) return;
    const number = typeof cell === "string" ? this.parse(cell) : undefined;
    if (typeof cell !== "string" || !number || number.unit || !(Math.abs(number.withPoint) <= LARGEST_INPUT))
      return ledger.spoil(item, () => whyNoQuantity(cell, cellName(this.labels, row, column)));
    if (number.withPoint !== number.withComma) this.waiting.push({ line: ledger.lines, text: cell, row, column });
    ledger.add(item, day, number.withPoint);
  }

  *settle(): Steps<void> {
    const { ledger, waiting } = this;
    const mark = onlyMark(this.marks);
    yield* inChunks(waiting.length, 10_000, (from, to) => {
      for (const { line, text, row, column } of waiting.slice(from, to))
        if (mark === ",") ledger.units[line] = this.parse(text)?.withComma ?? 0;
        else if (!mark) ledger.spoil(ledger.items[line], () => whyNoQuantity(text, cellName(this.labels, row, column)));
    });
  }

  private parse(text: string): NumberText | undefined {
    let number = this.known.get(text);
    if (number) return number;
    number = parseNumberText(text);
    if (number?.proves) this.marks.add(number.proves);
    if (this.known.size < MOST_REMEMBERED) this.known.set(text, number);
    return number;
  }
}

function whyNoQuantity(cell: Cell, name: string): Problem {
  const number = readNumber(cell, name);
  if (isProblem(number)) return number;
  if (Math.abs(number) > LARGEST_INPUT) return invalid(`${name} is too large to be a number of units. Correct it.`);
  return invalid(`${name} is money or a percentage. Give the units sold.`);
}
