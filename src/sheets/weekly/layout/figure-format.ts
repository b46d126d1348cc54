import { numberFormat } from "../../drawing/theme";

export const COUNT_FORMAT = "#,##0";

/** Figures are shown without decimals from these sizes on. */
const WHOLE_MONEY = 100;
const WHOLE_QUANTITY = 50;

function moneyFormat(typical: number): string {
  return Math.abs(typical) >= WHOLE_MONEY ? COUNT_FORMAT : numberFormat("money", typical);
}

/** Watches the figures of a column go by, then gives a format that suits them and a width that never shows ####. */
export class FigureFormat {
  private largest = 0;
  private sum = 0;
  private count = 0;
  private allWhole = true;

  constructor(private readonly kind: "quantity" | "money" | "percent") {}

  see(figure: number): void {
    if (figure === 0) return;
    this.largest = Math.max(this.largest, Math.abs(figure));
    this.sum += Math.abs(figure);
    this.count++;
    this.allWhole &&= Number.isInteger(figure);
  }

  get format(): string {
    const typical = this.sum / Math.max(this.count, 1);
    if (this.kind === "percent") return numberFormat("percent");
    if (this.kind === "money") return this.largest >= 10 * WHOLE_MONEY ? COUNT_FORMAT : moneyFormat(typical);
    if (this.allWhole || typical >= WHOLE_QUANTITY) return COUNT_FORMAT;
    if (typical >= 1) return "#,##0.0";
    return typical >= 0.1 ? "#,##0.00" : numberFormat("units", typical);
  }

  /** In characters, with room for a minus sign, bold type and a total of this size. */
  width(total = 0): number {
    const largest = Math.max(this.largest, Math.abs(total)) * (this.kind === "percent" ? 100 : 1);
    const decimals = /\..*/.exec(this.format)?.[0] ?? "";
    return Math.round(largest).toLocaleString("en").length + decimals.length + 3;
  }
}
