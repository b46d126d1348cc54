import { INPUT } from "../model/inputs";
import { type Cell, type Grid, isBlank } from "./cell";
import { keyOf, nameColumnOf, type TableLayout, valueColumnsOf } from "./layout";
import { AVERAGE, isClose, ONLY_AVERAGE, roughValue } from "./summary-rows";
import { holdsNumber, labelText } from "./survey";

const TOTAL = "(?:grand |sub ?-?)?totals?|totale|totaal|gesamt|summe";
const COUNT = "(?:\\(\\d+ (?:items|skus|products|rows|lines))?";
const ONLY_TOTAL = new RegExp(
  `^[\\p{P}\\p{S} ]*(?:${TOTAL}|sum|Σ|∑|(?:weighted )?(?:${AVERAGE})) ?${COUNT}[\\p{P}\\p{S} ]*$`,
  "iu",
);
const WITH_TOTAL = new RegExp(`^(?:${TOTAL}|sum|overall|all)\\b\\W*|\\W{0,3}\\b(?:${TOTAL})\\W{0,3}$`, "i");
/** A quick test that spares nearly every row those above. */
const HINT_OF_TOTAL = /tota|gesamt|sum|av(?:era)?g|mean|all|Σ|∑/i;

/** Tells totals and subtotals from items. It must be shown a table's rows in order. */
export class TotalsFinder {
  private readonly inputs: number[];
  private readonly required: number[];
  /** Its place in `inputs`, or -1. */
  private readonly demandIndex: number;
  private readonly nameAt: number;
  /** Running sums of each input column, brought up to date only when a row may be a total. */
  private readonly sums: number[];
  private summed = 0;
  /** The first item after the last total, and the sums before it. */
  private group: { start: number; sums: number[] };

  /** `items` are the rows found to hold items so far; the caller adds to it. */
  constructor(
    private readonly grid: Grid,
    layout: TableLayout,
    private readonly items: readonly number[],
  ) {
    const keys = layout.columns.map(({ meaning }) => keyOf(meaning));
    this.inputs = valueColumnsOf(layout);
    this.required = keys.flatMap((key, at) => (key && INPUT[key].allowed === "positive" ? [at] : []));
    this.demandIndex = this.inputs.indexOf(keys.indexOf("demand"));
    this.nameAt = nameColumnOf(layout);
    this.sums = this.inputs.map(() => 0);
    this.group = { start: 0, sums: [...this.sums] };
  }

  isTotal(cells: readonly Cell[]): boolean {
    const name = this.nameAt < 0 ? null : cells[this.nameAt];
    const found =
      typeof name === "string" && !isBlank(name) ? this.isNamedTotal(cells, name) : this.isUnnamedTotal(cells);
    if (found) {
      this.catchUp();
      this.group = { start: this.items.length, sums: [...this.sums] };
    }
    return found;
  }

  private isNamedTotal(cells: readonly Cell[], name: string): boolean {
    if (!HINT_OF_TOTAL.test(name)) return false;
    const caption = labelText(name);
    if (ONLY_AVERAGE.test(caption)) return !this.isScenario(cells);
    return ONLY_TOTAL.test(caption) || (WITH_TOTAL.test(caption) && this.addsUp(cells, caption));
  }

  /** In "Low", "Average", "High" the middle row has every figure and is not the average of the rows above it. */
  private isScenario(cells: readonly Cell[]): boolean {
    const { grid, items, inputs } = this;
    if (items.length > 1 || !this.required.every((at) => holdsNumber(cells[at]))) return false;
    // A first row is held against those below it later.
    if (items.length === 0) return true;
    return inputs.some((at) => !isBlank(cells[at]) && !isClose(roughValue(cells[at]), roughValue(grid[items[0]][at])));
  }

  /** Outside the name column "Total" may be a brand, so the row must also lack a name or some figures, or add up. */
  private isUnnamedTotal(cells: readonly Cell[]): boolean {
    const { grid, items, nameAt } = this;
    const caption = labelText(cells.find((cell) => typeof cell === "string" && HINT_OF_TOTAL.test(cell)));
    const lacksName = nameAt >= 0 && isBlank(cells[nameAt]);
    const saysTotal = caption !== "" && ONLY_TOTAL.test(caption);
    if (saysTotal && (lacksName || !this.required.every((at) => holdsNumber(cells[at])))) return true;
    const followsName = lacksName && items.length > 0 && !isBlank(grid[items[items.length - 1]][nameAt]);
    return (followsName || saysTotal || WITH_TOTAL.test(caption)) && this.addsUp(cells, caption);
  }

  /** "Dairy total" and "Total Care Shampoo" are told apart by whether the row sums the rows above it. */
  private addsUp(cells: readonly Cell[], caption: string): boolean {
    const { grid, items, sums, group } = this;
    if (items.length === 0) return false;
    this.catchUp();
    const values = this.inputs.map((at) => roughValue(cells[at]));
    const last = grid[items[items.length - 1]];
    const groupName = caption.replace(WITH_TOTAL, "");
    const groupSums = sums.map((sum, index) => sum - group.sums[index]);
    const size = items.length - group.start;
    // One item and its total have the same figures, so the total must also name the item's group or follow other totals.
    const around = [...last, ...(grid[items[items.length - 1] - 1] ?? [])];
    const hasGroup = groupName !== "" && (group.start > 0 || around.some((cell) => labelText(cell) === groupName));
    if (size === 1 && hasGroup && this.isSummary(values, groupSums, 1, true)) return true;
    // A row that repeats the costs of the item above is an item, even if its demand happens to be a sum.
    const costs = this.inputs.filter((_, index) => index !== this.demandIndex);
    if (costs.length > 0 && costs.every((at) => cells[at] === last[at] && !isBlank(cells[at]))) return false;
    const isCaptioned = groupName !== caption;
    return (
      (items.length > 1 && this.isSummary(values, sums, items.length, isCaptioned)) ||
      (size > 1 && this.isSummary(values, groupSums, size, isCaptioned))
    );
  }

  private isSummary(values: readonly number[], sums: readonly number[], count: number, isCaptioned: boolean): boolean {
    const isSum = values.map((value, index) => value !== 0 && isClose(value, sums[index]));
    // Three demands do not add up to a fourth by chance, whatever weighted averages stand beside it.
    if (isCaptioned && count > 2 && isSum[this.demandIndex]) return true;
    return (
      isSum.includes(true) &&
      values.every((value, index) => value === 0 || isSum[index] || isClose(value, sums[index] / count))
    );
  }

  private catchUp(): void {
    const { grid, items, inputs, sums } = this;
    for (; this.summed < items.length; this.summed++)
      for (let index = 0; index < inputs.length; index++)
        sums[index] += roughValue(grid[items[this.summed]][inputs[index]]);
  }
}
