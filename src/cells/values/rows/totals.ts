import { type Cell, isBlank, labelText } from "../../cell";
import { holdsNumber, roughValue } from "../../text/number-text";
import { isClose, type TableShape } from "./table-shape";
import { HINT_OF_TOTAL, ONLY_AVERAGE, ONLY_TOTAL, WITH_TOTAL } from "../../text/total-names";

/** "unproven" is a row that is called a total and has every figure of an item, but does not add up. */
export type Verdict = "item" | "total" | "unproven";

/** Tells totals and subtotals from items. It must be shown a table's rows in order. */
export class TotalsFinder {
  /** Running sums of each input column, brought up to date only when a row may be a total. */
  private readonly sums: number[];
  private summed = 0;
  /** The first item after the last total, and the sums before it. */
  private group: { start: number; sums: readonly number[] };

  /** `items` are the rows found to hold items so far; the caller adds to it. */
  constructor(
    private readonly shape: TableShape,
    private readonly items: readonly number[],
  ) {
    this.sums = shape.inputs.map(() => 0);
    this.group = { start: 0, sums: [...this.sums] };
  }

  judge(cells: readonly Cell[], next: readonly Cell[]): Verdict {
    const name = this.shape.nameAt < 0 ? null : cells[this.shape.nameAt];
    const isNamed = typeof name === "string" && !isBlank(name);
    const verdict = isNamed ? this.judgeNamed(cells, name, next) : this.isUnnamedTotal(cells) ? "total" : "item";
    if (verdict !== "item") this.group = { start: this.items.length, sums: [...this.sumsSoFar()] };
    return verdict;
  }

  /** Whether a row's first figure is the sum of all the items', as that of a total on top is. */
  isGrandTotal(cells: readonly Cell[]): boolean {
    return isClose(roughValue(cells[this.shape.inputs[0]]), this.sumsSoFar()[0]);
  }

  private judgeNamed(cells: readonly Cell[], name: string, next: readonly Cell[]): Verdict {
    if (!HINT_OF_TOTAL.test(name)) return "item";
    const caption = labelText(name);
    if (ONLY_AVERAGE.test(caption)) return this.isScenario(cells) ? "item" : "total";
    if (!ONLY_TOTAL.test(caption)) return WITH_TOTAL.test(caption) && this.addsUp(cells, caption) ? "total" : "item";
    const { grid, inputs, basics } = this.shape;
    if (basics.length < 2 || !this.isComplete(cells) || /av|mean/i.test(caption)) return "total";
    const [value, sum] = [roughValue(cells[inputs[0]]), this.sumsSoFar()[0]];
    if (isClose(value, sum) || isClose(value, sum - this.group.sums[0])) return "total";
    // A total is never less than one of its parts, so this is a brand.
    const part = this.items.length > this.group.start ? grid[this.items[this.items.length - 1]] : next;
    return this.shape.hasDemand && value < roughValue(part[inputs[0]]) ? "item" : "unproven";
  }

  private isComplete(cells: readonly Cell[]): boolean {
    return this.shape.basics.every((at) => holdsNumber(cells[at]));
  }

  /** In "Low", "Average", "High" the middle row has every figure and is not the average of the rows above it. */
  private isScenario(cells: readonly Cell[]): boolean {
    const { grid, inputs } = this.shape;
    const { items } = this;
    if (items.length > 1 || !this.isComplete(cells)) return false;
    // A first row is held against those below it later.
    if (items.length === 0) return true;
    return inputs.some((at) => !isBlank(cells[at]) && !isClose(roughValue(cells[at]), roughValue(grid[items[0]][at])));
  }

  /** Outside the name column "Total" may be a brand, so the row must also lack a name or some figures, or add up. */
  private isUnnamedTotal(cells: readonly Cell[]): boolean {
    const { grid, nameAt } = this.shape;
    const { items } = this;
    const caption = labelText(cells.find((cell) => typeof cell === "string" && HINT_OF_TOTAL.test(cell)));
    const lacksName = nameAt >= 0 && isBlank(cells[nameAt]);
    const saysTotal = caption !== "" && ONLY_TOTAL.test(caption);
    if (saysTotal && (lacksName || !this.isComplete(cells))) return true;
    const followsName = lacksName && items.length > 0 && !isBlank(grid[items[items.length - 1]][nameAt]);
    return (followsName || saysTotal || (caption !== "" && WITH_TOTAL.test(caption))) && this.addsUp(cells, caption);
  }

  /** "Dairy total" and "Total Care Shampoo" are told apart by whether the row sums the rows above it. */
  private addsUp(cells: readonly Cell[], caption: string): boolean {
    const { grid, inputs, hasDemand } = this.shape;
    const { items, group } = this;
    if (items.length === 0) return false;
    const sums = this.sumsSoFar();
    const values = inputs.map((at) => roughValue(cells[at]));
    const isSummary = (of: readonly number[], count: number, isCaptioned: boolean): boolean => {
      const isSum = values.map((value, index) => value !== 0 && isClose(value, of[index]));
      // Three demands do not add up to a fourth by chance, whatever weighted averages stand beside it.
      if (isCaptioned && count > 2 && hasDemand && isSum[0]) return true;
      const fits = (value: number, index: number): boolean =>
        value === 0 || isSum[index] || isClose(value, of[index] / count);
      return isSum.includes(true) && values.every(fits);
    };
    const last = grid[items[items.length - 1]];
    const groupName = caption.replace(WITH_TOTAL, "");
    const groupSums = sums.map((sum, index) => sum - group.sums[index]);
    const size = items.length - group.start;
    // One item and its total have the same figures, so the total must also name the item's group or follow other totals.
    const around = [...last, ...(grid[items[items.length - 1] - 1] ?? [])];
    const hasGroup = groupName !== "" && (group.start > 0 || around.some((cell) => labelText(cell) === groupName));
    if (size === 1 && hasGroup && isSummary(groupSums, 1, true)) return true;
    // A row that repeats the costs of the item above is an item, even if its demand happens to be a sum.
    const costs = inputs.slice(Number(hasDemand));
    if (costs.length > 0 && costs.every((at) => cells[at] === last[at] && !isBlank(cells[at]))) return false;
    const isCaptioned = groupName !== caption;
    return (
      (items.length > 1 && isSummary(sums, items.length, isCaptioned)) ||
      (size > 1 && isSummary(groupSums, size, isCaptioned))
    );
  }

  private sumsSoFar(): readonly number[] {
    const { grid, inputs } = this.shape;
    const { items, sums } = this;
    for (; this.summed < items.length; this.summed++)
      for (let index = 0; index < inputs.length; index++)
        sums[index] += roughValue(grid[items[this.summed]][inputs[index]]);
    return sums;
  }
}
