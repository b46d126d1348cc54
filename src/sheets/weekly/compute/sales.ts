import { type DemandEstimate, demandSteps } from "../../../analysis/history/demand";
import { codeOf, type History, indexOfItem, type ItemName } from "../../../analysis/history/history";
import type { Steps } from "../../../analysis/steps";
import type { HistoryTable } from "../../../cells/history/read-history";
import type { ReadOptions } from "../../../cells/read-items";
import { PERIODS_PER_YEAR } from "../../../model/period";
import { isProblem, type Problem, unavailable } from "../../../model/problem";

const NOT_IN_HISTORY = unavailable(
  "It is not in the history. Check that its code is written the same way there, or give its demand in the list.",
);
const OWN_DEMAND = "It is not in the history, so the list's own demand is used.";

/** A history, as the source of the list's demand. */
export class Sales {
  /** By code: the unit cost of each listed item that is left out for want of sales. */
  private readonly unsoldCosts = new Map<string, number>();

  /** Yearly units, over the items that have a demand in both. */
  private readonly totals = { measured: 0, listed: 0 };

  private constructor(
    readonly history: History,
    readonly misreadings: readonly string[],
    /** Per year, in the order of the history's names. */
    private readonly estimates: readonly (DemandEstimate | Problem)[],
  ) {}

  static *measureSteps({ history, misreadings, options }: HistoryTable): Steps<Sales> {
    return new Sales(history, misreadings, yield* demandSteps(history, history.names, { ...options, period: "year" }));
  }

  /** The history overrules the list. Only an item that it has never heard of, such as a new one, keeps its own demand. */
  readonly demandOf: NonNullable<ReadOptions["demandOf"]> = (name, rest, period) => {
    const estimate = this.estimateOf(name);
    if (isProblem(estimate)) return estimate;
    if (estimate && estimate.demand > 0) {
      this.totals.measured += rest.demand > 0 ? estimate.demand : 0;
      this.totals.listed += rest.demand * PERIODS_PER_YEAR[period];
      return { demand: estimate.demand, deviation: estimate.demandDeviation };
    }
    if (!estimate && rest.demand > 0) return undefined;
    this.unsoldCosts.set(codeOf(name), rest.unitCost);
    return estimate ? unavailable(estimate.note) : NOT_IN_HISTORY;
  };

  /** NaN unless the list has a demand of its own. */
  get againstList(): number {
    return this.totals.measured / this.totals.listed;
  }

  noteOn(name: ItemName): string {
    const estimate = this.estimateOf(name);
    return isProblem(estimate) ? "" : (estimate?.note ?? OWN_DEMAND);
  }

  unsoldCostOf(name: ItemName): number | undefined {
    return this.unsoldCosts.get(codeOf(name));
  }

  private estimateOf(name: ItemName): DemandEstimate | Problem | undefined {
    const index = indexOfItem(this.history, name);
    return index < 0 ? undefined : this.estimates[index];
  }
}
