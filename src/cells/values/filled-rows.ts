import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, type Problem } from "../../model/problem";
import { type Cell, type Grid, isBlank, labelText } from "../cell";
import { type Column, columnFor, type FigureMeaning } from "../reading";
import { type DecimalMark, parseNumberText } from "../text/number-text";
import { listOf, quoteText } from "../wording";
import type { Magnitude } from "./conversion";
import { decimalMarkOf } from "./numbers";

/** The rows of a range that hold items, and what only a whole column of them can tell. */
export class FilledRows {
  private marks: Map<number, DecimalMark | undefined> | undefined;

  /** In a block of assumptions, `isBlock`, all the figures share one decimal mark. */
  constructor(
    readonly grid: Grid,
    readonly rows: readonly number[],
    private readonly columns: readonly Column[],
    private readonly isBlock: boolean,
  ) {}

  cellsOf(at: number): Cell[] {
    return this.rows.map((row) => this.grid[row][at]);
  }

  readonly markOf = (at: number): DecimalMark | undefined => {
    this.marks ??= new Map();
    if (!this.marks.has(at)) {
      const all = (): Cell[] =>
        this.columns.flatMap(({ meaning }, other) => (meaning.role === "input" ? this.cellsOf(other) : []));
      this.marks.set(at, decimalMarkOf(this.cellsOf(at)) ?? (this.isBlock ? decimalMarkOf(all()) : undefined));
    }
    return this.marks.get(at);
  };

  /** The one word, such as a period, that the column with this role holds in every row that has any. */
  wordFor<Word extends string>(
    role: "period" | "shape",
    name: string,
    words: readonly Word[],
    read: (text: string) => Word | undefined,
  ): Word | undefined | Problem {
    const at = columnFor(this.columns, role);
    if (at < 0) return undefined;
    const found = new Set<Word>();
    for (const cell of new Set(this.cellsOf(at))) {
      if (isBlank(cell)) continue;
      const word = read(labelText(cell));
      if (!word) return invalid(`${name} is ${quoteText(labelText(cell))}. Enter ${listOf(words, "or")}.`);
      found.add(word);
    }
    if (found.size <= 1) return [...found][0];
    return invalid(
      `The items have different ${name}s (${listOf([...found])}). Give them all one, or read each group separately.`,
    );
  }

  /** Under a percent label, one value above 1 puts the column in percent points, unless it is a slip among fractions. */
  percentMagnitude(at: number): Magnitude {
    const small = { count: 0, largest: 0 };
    const large = { count: 0, least: Infinity };
    for (const row of this.rows) {
      const value = this.bareNumber(row, at);
      if (value > 1) [large.count, large.least] = [large.count + 1, Math.min(large.least, value)];
      else if (value > 0) [small.count, small.largest] = [small.count + 1, Math.max(small.largest, value)];
    }
    if (large.count === 0) return "plain";
    return small.count >= large.count && large.least >= 10 * small.largest ? "mixed percentages" : "percent points";
  }

  /**
   * A time with no unit is in periods, but "14" is far more likely to be days than years. Under its own key, which
   * means periods, it is trusted further, and wholly when "year" is only a name for the user's own period.
   */
  timeMagnitude(at: number, { key }: FigureMeaning, stated: Period, isPeriodNamed: boolean): Magnitude {
    let largest = 0;
    for (const row of this.rows) largest = Math.max(largest, this.bareNumber(row, at));
    const years = largest / PERIODS_PER_YEAR[stated];
    return (this.columns[at].label === key ? isPeriodNamed && years > 2 : years >= 1) ? "no unit" : "plain";
  }

  /** "150%" says what it is, and nothing about the bare numbers beside it. */
  private bareNumber(row: number, at: number): number {
    const cell = this.grid[row][at];
    if (typeof cell !== "string" || cell === "") return typeof cell === "number" ? cell : 0;
    const parsed = parseNumberText(cell);
    if (!parsed || parsed.unit === "percent") return 0;
    return parsed.withPoint !== parsed.withComma && this.markOf(at) === "," ? parsed.withComma : parsed.withPoint;
  }
}
