import type { Item } from "../../model/item";
import { overheadsOf, profitOf, spendOf } from "../../model/outcome";
import type { Policy } from "../../model/policy";

/** Gives an item on request, so that a long list can stay packed: collecting its objects costs more than making them. */
export interface ItemSource<Held = Item> {
  readonly item: Held;
}

/** How an item is run, and what that brings in and costs per period. */
export interface Funding extends Policy {
  source: ItemSource;
  /** 1 (funded), 0 (dropped) or the part of the period for which the marginal item is run. */
  share: number;
  /** These two include the share. */
  profit: number;
  spend: number;
}

/** A funding for each item of a list, in columns: objects that outlive a round cost more to collect than to solve. */
export class Fundings {
  private readonly t: Float64Array;
  private readonly psi: Float64Array;
  /** NaN for a steady policy. */
  private readonly safetyTime: Float64Array;
  readonly share: Float64Array;
  readonly profit: Float64Array;
  readonly spend: Float64Array;

  constructor(items: number) {
    const column = (): Float64Array => new Float64Array(items);
    [this.t, this.psi, this.safetyTime] = [column(), column(), column()];
    [this.share, this.profit, this.spend] = [column(), column(), column()];
  }

  /** A dropped item has no policy here: its times are 0. */
  at(index: number, source: ItemSource): Funding {
    const safetyTime = this.safetyTime[index];
    return {
      source,
      t: this.t[index],
      psi: this.psi[index],
      safetyTime: Number.isNaN(safetyTime) ? undefined : safetyTime,
      share: this.share[index],
      profit: this.profit[index],
      spend: this.spend[index],
    };
  }

  fund(index: number, item: Item, policy: Policy, share = 1): void {
    this.t[index] = policy.t;
    this.psi[index] = policy.psi;
    this.safetyTime[index] = policy.safetyTime ?? NaN;
    this.share[index] = share;
    const overheads = overheadsOf(item, policy);
    this.profit[index] = share * profitOf(item, policy, overheads);
    this.spend[index] = share * spendOf(item, policy, overheads);
  }
}

/** Kahan's sum, so that 100,000 spends add up to the last digit. */
export function total(column: Float64Array): number {
  let result = 0;
  let lost = 0;
  for (let index = 0; index < column.length; index++) {
    const term = column[index] - lost;
    const next = result + term;
    lost = next - result - term;
    result = next;
  }
  return result;
}
