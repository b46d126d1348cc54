import { area } from "../address";
import type { Area, PlanCell, Style } from "../plan";
import { SheetBuilder } from "../sheet-builder";
import { STYLE } from "../theme";

const LABEL_WIDTH = 34;
const FIGURE_COLUMNS = 5;
const GAP_HEIGHT = 8;

/** A sheet that is written from top to bottom: a column of labels and five of figures. */
export class Report {
  readonly sheet: SheetBuilder;
  private row = 2;

  constructor(name: string, title: string, subtitle: string, figureWidth: number) {
    this.sheet = new SheetBuilder(name, [LABEL_WIDTH, ...Array<number>(FIGURE_COLUMNS).fill(figureWidth)]);
    this.sheet.title(title, subtitle);
  }

  /** The next rows, across the whole report. */
  take(rows = 1): Area {
    this.row += rows;
    return area(this.row - rows, 0, rows, 1 + FIGURE_COLUMNS);
  }

  gap(): void {
    this.sheet.height(this.take().row, GAP_HEIGHT);
  }

  heading(text: string): void {
    this.gap();
    this.sheet.heading(this.take().row, text);
  }

  paragraph(text: string, style: Style = {}): void {
    this.sheet.paragraph(this.take(), text, style);
  }

  /** The first row is the header. Returns where the table lies. */
  table(cells: PlanCell[][], formats: readonly (string | undefined)[], headerLines = 1): Area {
    const table = this.sheet.put(this.take(cells.length).row, 0, cells);
    this.sheet.table(table, formats, headerLines);
    return table;
  }

  /** A table of words, whose columns each span some of the report's and whose rows grow to fit. */
  textTable(cells: PlanCell[][], spans: readonly number[]): Area {
    const table = this.take(cells.length);
    cells.forEach((line, offset) => {
      const row = table.row + offset;
      const places = spans.map((span, at) =>
        area(
          row,
          spans.slice(0, at).reduce((a, b) => a + b, 0),
          1,
          span,
        ),
      );
      const spread = line.flatMap((cell, at) => [cell, ...Array<null>(spans[at] - 1).fill(null)]);
      this.sheet.put(row, 0, [spread]);
      for (const place of places) if (place.columns > 1) this.sheet.style(place, { merge: true });
      const letters = line.map((cell) => (typeof cell === "string" ? cell.length : 0));
      this.sheet.height(row, Math.max(...places.map((place, at) => this.sheet.heightFor(place, letters[at]))));
    });
    this.sheet.table(table, [], 1);
    this.sheet.style(table, { align: "left", wrap: true });
    return table;
  }

  note(text: string): void {
    this.paragraph(text, STYLE.note);
  }
}
