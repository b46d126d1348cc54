import { type Criterion, type Edge, pointOn } from "./criterion";
import { type Item, shortageFixedCost, shortageTimeCost, totalHoldingCost } from "./item";
import { NO_LIMITS, type Optimum, type Policy, type Regime } from "./policy";

/** Users type exact ties in decimals, which doubles miss by a few units in the last place. */
export const TIE = 1e-12;

/** (k + hT²/2 + aΨ + bΨ²/2) / (T + wΨ): the one form that both the ROI and the profit optimum minimise. */
class CostRatio implements Criterion {
  private readonly k: number;
  private readonly h: number;
  private readonly b: number;

  constructor(
    item: Item,
    private readonly a: number,
    private readonly w: number,
  ) {
    this.k = item.orderCost / item.demand;
    this.h = totalHoldingCost(item);
    this.b = shortageTimeCost(item);
  }

  cost({ t, psi }: Policy): number {
    if (psi === Infinity) return this.a / this.w;
    return this.numerator(t, psi) / (t + this.w * psi);
  }

  /** Theorems 1 and 2, rearranged so that no step subtracts nearly equal numbers. */
  free(): Optimum {
    const { k, h, a, b, w } = this;
    const z = Math.sqrt(2 * k * h);
    const threshold = w * z;
    if (b === 0 && Math.abs(a - threshold) <= TIE * threshold) return optimum(z / h, 0, "indifferent");
    if (a >= threshold) return optimum(z / h, 0, "no shortage");
    if (b === 0) return optimum(Math.max(a, 0) / (h * w), Infinity, "unbounded");
    if (a < 0 && a * a >= 2 * k * b) return optimum(0, Math.sqrt((2 * k) / b), "planned shortage");

    const d = b + h * w * w;
    const gap = (threshold - a) * (threshold + a);
    const root = w * Math.sqrt(h * b * (2 * k * b + gap));
    const psi = a >= 0 ? gap / (a * b + root) : (root - a * b) / (b * d);
    if (psi * h <= TIE * z) return optimum(z / h, 0, "no shortage");
    return optimum(Math.max(0, a + b * psi) / (h * w), psi, "planned shortage");
  }

  /** Along a line the ratio is a quadratic over a linear function, which falls and then rises. */
  minimaAlong(edge: Edge): Policy[] {
    const { h, a, b, w } = this;
    const { t, psi, dt, dPsi } = edge;
    const curvature = (h * dt * dt + b * dPsi * dPsi) / 2;
    const denominator = t + w * psi;
    const growth = dt + w * dPsi;
    const dilution = this.numerator(t, psi) * growth;
    const fall = dilution - (h * t * dt + (a + b * psi) * dPsi) * denominator;
    if (fall <= (curvature === 0 ? TIE * Math.abs(dilution) : 0)) return [pointOn(edge, 0)];
    const half = curvature * denominator;
    const turn = fall / (half + Math.sqrt(half * half + curvature * growth * fall));
    return [pointOn(edge, Math.min(turn, edge.length))];
  }

  private numerator(t: number, psi: number): number {
    return this.k + (this.h * t * t) / 2 + psi * (this.a + (this.b * psi) / 2);
  }
}

function optimum(t: number, psi: number, regime: Regime): Optimum {
  return { t, psi, regime, limitedBy: NO_LIMITS };
}

/** The overhead per unit sold. ROI is s/(c + this) − 1, so the best ROI policy ignores the price (Eq. 2). */
export function roiCriterion(item: Item): Criterion {
  return new CostRatio(item, shortageFixedCost(item), item.backorderFraction);
}

/** The overhead and lost margin per unit demanded. Profit is λ(s − c − this). */
export function profitCriterion(item: Item, price = item.price): Criterion {
  const lostMargin = (price - item.unitCost) * (1 - item.backorderFraction);
  return new CostRatio(item, shortageFixedCost(item) + lostMargin, 1);
}
