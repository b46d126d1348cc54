import type { Steps } from "../analysis/steps";
import { INPUT } from "../model/inputs";
import { invalid, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import { keyOf, type TableLayout } from "./layout";
import { parseNumberText } from "./number-text";
import { holdsNumber, isBlankRow, isText, labelText, subjectOf } from "./survey";

/** Rows between pauses: a few milliseconds' work when every cell is a number, and tens when every one is text. */
export const ROWS_PER_STEP = 2048;

const TOTAL = "(?:grand |sub ?-?)?totals?|totale|totaal|gesamt|summe";
const ONLY_TOTAL = new RegExp(`^[\\p{P}\\p{S} ]*(?:${TOTAL}|sum|average|avg|mean)[\\p{P}\\p{S} ]*$`, "iu");
const WITH_TOTAL = new RegExp(`^(?:${TOTAL}|sum|overall|all)\\b\\W*|\\W{0,3}\\b(?:${TOTAL})\\W{0,3}$`, "i");
/** A quick test that spares nearly every row the two above. */
const HINT_OF_TOTAL = /tota|gesamt|sum|av(?:era)?g|mean|all/i;

/** The rows that hold items: all but blank rows, headings, footnotes, totals and repeats of the header. */
export function* findItemRows(grid: Grid, layout: TableLayout): Steps<number[] | Problem> {
  const sorter = new RowSorter(grid, layout);
  for (let start = layout.firstRow; start < grid.length; start += ROWS_PER_STEP) {
    const problem = sorter.sort(start, Math.min(start + ROWS_PER_STEP, grid.length));
    if (problem) return problem;
    yield start / grid.length;
  }
  return sorter.items;
}

class RowSorter {
  readonly items: number[] = [];
  private readonly inputs: number[];
  private readonly required: number[];
  /** Its place in `inputs`, or -1. */
  private readonly demandIndex: number;
  private readonly nameAt: number;
  /** Running sums of each input column, brought up to date only when a row may be a total. */
  private readonly sums: number[];
  private summed = 0;
  private group: { start: number; sums: number[] };

  constructor(
    private readonly grid: Grid,
    private readonly layout: TableLayout,
  ) {
    const roles = layout.columns.map(({ meaning }) => meaning.role);
    this.inputs = roles.flatMap((role, at) => (role === "input" || role === "demand-part" ? [at] : []));
    const keys = layout.columns.map(({ meaning }) => keyOf(meaning));
    this.required = keys.flatMap((key, at) => (key && INPUT[key].allowed === "positive" ? [at] : []));
    this.demandIndex = this.inputs.indexOf(keys.indexOf("demand"));
    this.nameAt = roles.indexOf("name");
    this.sums = this.inputs.map(() => 0);
    this.group = { start: 0, sums: [...this.sums] };
  }

  sort(start: number, end: number): Problem | undefined {
    const { grid, inputs } = this;
    for (let row = start; row < end; row++) {
      const cells = grid[row];
      if (isBlankRow(cells)) continue;
      let hasNumber = false;
      for (let index = 0; index < inputs.length && !hasNumber; index++) hasNumber = holdsNumber(cells[inputs[index]]);
      if (!hasNumber && this.isHeader(cells)) {
        if (inputs.every((at) => labelText(cells[at]) === labelText(grid[this.layout.headerRow][at]))) continue;
        return invalid(
          `Row ${row + 1} of the range is a second header row with other columns. Select one table at a time.`,
        );
      }
      if (this.isTotal(cells)) this.startGroup();
      else if (hasNumber || !this.isHeading(cells)) this.items.push(row);
    }
    return undefined;
  }

  private isHeader(cells: readonly Cell[]): boolean {
    const labels = this.inputs.filter((at) => subjectOf(cells[at]));
    return labels.length >= Math.max(1, Math.min(2, this.inputs.length));
  }

  /** A row without numbers. It is an item that lacks them if it has a code, or more than a name. */
  private isHeading(cells: readonly Cell[]): boolean {
    const name = cells[this.nameAt];
    if (isBlank(name) && this.inputs.every((at) => isBlank(cells[at]))) return true;
    const filled = cells.filter((cell) => !isBlank(cell));
    if (filled.length > 1 || this.inputs.length < 2 || !isText(filled[0])) return false;
    return !/^[^\s]*\d[^\s]*$|^\p{L}$|^(?:item|sku|product|part) \S+$/iu.test(filled[0].trim());
  }

  private isTotal(cells: readonly Cell[]): boolean {
    const name = this.nameAt < 0 ? null : cells[this.nameAt];
    if (typeof name === "string" && !isBlank(name)) {
      if (!HINT_OF_TOTAL.test(name)) return false;
      const text = labelText(name);
      return ONLY_TOTAL.test(text) || (WITH_TOTAL.test(text) && this.addsUp(cells, text));
    }
    const caption = cells.find((cell) => typeof cell === "string" && HINT_OF_TOTAL.test(cell));
    const text = labelText(caption);
    // Outside the name column "Total" may be a brand, so the row must also lack a name or some figures.
    const lacksName = this.nameAt >= 0 && isBlank(name);
    if (ONLY_TOTAL.test(text) && (lacksName || !this.required.every((at) => holdsNumber(cells[at])))) return true;
    const followsName =
      lacksName && this.items.length > 0 && !isBlank(this.grid[this.items[this.items.length - 1]][this.nameAt]);
    return (followsName || ONLY_TOTAL.test(text) || WITH_TOTAL.test(text)) && this.addsUp(cells, text);
  }

  /** "Dairy total" and "Total Care Shampoo" are told apart by whether the row sums the rows above it. */
  private addsUp(cells: readonly Cell[], caption: string): boolean {
    this.catchUp();
    const { items, sums, group, demandIndex } = this;
    const groupName = caption.replace(WITH_TOTAL, "");
    const values = this.inputs.map((at) => roughValue(cells[at]));
    const matches = (totals: readonly number[], count: number): boolean => {
      const isSum = (value: number, index: number): boolean => value !== 0 && isClose(value, totals[index]);
      // Three demands do not add up to a fourth by chance, whatever weighted averages stand beside it.
      if (count > 2 && groupName !== caption && demandIndex >= 0 && isSum(values[demandIndex], demandIndex))
        return true;
      return (
        values.some(isSum) &&
        values.every((value, index) => value === 0 || isSum(value, index) || isClose(value, totals[index] / count))
      );
    };
    const size = items.length - group.start;
    // One item and its total have the same figures, so the total must also name the item's group.
    const isGroup =
      size > 1 ||
      (size === 1 && groupName !== "" && this.grid[items[group.start]].some((cell) => labelText(cell) === groupName));
    return (
      (items.length > 1 && matches(sums, items.length)) ||
      (isGroup &&
        matches(
          sums.map((sum, index) => sum - group.sums[index]),
          size,
        ))
    );
  }

  private startGroup(): void {
    this.catchUp();
    this.group = { start: this.items.length, sums: [...this.sums] };
  }

  private catchUp(): void {
    const { grid, items, inputs, sums } = this;
    for (; this.summed < items.length; this.summed++)
      for (let index = 0; index < inputs.length; index++)
        sums[index] += roughValue(grid[items[this.summed]][inputs[index]]);
  }
}

/** Text such as "1,234" is taken as the larger of its readings here, which is what it nearly always means. */
function roughValue(cell: Cell): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : 0;
  const parsed = parseNumberText(cell);
  return parsed ? Math.max(parsed.withPoint, parsed.withComma) : 0;
}

/** Loose enough for a total that was exported with its cents rounded. */
function isClose(value: number, total: number): boolean {
  return Math.abs(value - total) <= 0.0051 + 1e-9 * Math.abs(total);
}
