import type { Area, SheetPlan, Style } from "../sheets/plan";

/** The style that each cell ends up with once a plan's styles have been laid over one another. */
export class StyleGrid {
  /** The styled part of the sheet, from A1. */
  readonly rows: number;
  readonly columns: number;
  /** Every distinct result. The first is no style at all. */
  readonly styles: Style[] = [{}];
  readonly merges: Area[] = [];
  private readonly indices: Uint32Array;

  constructor(layers: SheetPlan["styles"]) {
    this.rows = layers.reduce((most, { area }) => Math.max(most, area.row + area.rows), 0);
    this.columns = layers.reduce((most, { area }) => Math.max(most, area.column + area.columns), 0);
    this.indices = new Uint32Array(this.rows * this.columns);
    const known = new Map([["{}", 0]]);
    for (const { area, style } of layers) {
      const { merge, ...look } = style;
      if (merge && area.rows * area.columns > 1) this.merges.push(area);
      this.paint(area, look, known);
    }
  }

  /** The position in `styles` of a cell's style. */
  indexAt(row: number, column: number): number {
    return row < this.rows && column < this.columns ? this.indices[row * this.columns + column] : 0;
  }

  private paint(area: Area, look: Style, known: Map<string, number>): void {
    const changes = Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
    const becomes: number[] = [];
    for (let row = area.row; row < area.row + area.rows; row++) {
      const start = row * this.columns + area.column;
      for (let at = start; at < start + area.columns; at++) {
        const before = this.indices[at];
        this.indices[at] = becomes[before] ??= this.indexOf({ ...this.styles[before], ...changes }, known);
      }
    }
  }

  private indexOf(style: Style, known: Map<string, number>): number {
    const key = JSON.stringify(style);
    const index = known.get(key) ?? this.styles.push(style) - 1;
    known.set(key, index);
    return index;
  }
}
