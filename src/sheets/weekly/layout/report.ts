import { area } from "../../address";
import type { Area, PlanCell, Style } from "../../plan";
import { SheetBuilder } from "../../drawing/sheet-builder";
import { STYLE } from "../../drawing/theme";
import type { Page } from "./page";

const GAP_HEIGHT = 6;
/** A row that has nothing to say this time keeps its place, so that no figure below it moves. */
const UNUSED_HEIGHT = 2;
/** A row can be 409 points tall. */
const MOST_LETTERS = 2400;

/** A row of a table whose rows, not its columns, each have a format. */
export interface Line {
  cells: PlanCell[];
  /** For the cells after the first. */
  formats: readonly string[];
  style?: Style;
}

/** A sheet that is written from top to bottom: a column of labels and some of figures. */
export class Report {
  readonly sheet: SheetBuilder;
  private row = 2;

  constructor(
    page: Page,
    title: string,
    private readonly widths: readonly number[],
  ) {
    this.sheet = new SheetBuilder(page.name, widths);
    this.sheet.title(title, page.subtitle);
  }

  /** The next rows, across the whole report. */
  take(rows = 1): Area {
    this.row += rows;
    return area(this.row - rows, 0, rows, this.widths.length);
  }

  gap(): void {
    this.sheet.height(this.take().row, GAP_HEIGHT);
  }

  heading(text: string): void {
    const { row } = this.take();
    this.sheet.heading(row, text);
    this.sheet.height(row, 28);
  }

  paragraph(text: string, style: Style = {}): void {
    const cells = this.take();
    if (text === "") return this.sheet.height(cells.row, UNUSED_HEIGHT);
    this.sheet.paragraph(cells, text, style, Math.min(text.length * (style.bold ? 1.1 : 1), MOST_LETTERS));
  }

  note(text: string): void {
    this.paragraph(text, STYLE.note);
  }

  /** The first row is the header. It takes `room` rows below that, however many are filled. Returns what is filled. */
  table(cells: PlanCell[][], formats: readonly (string | undefined)[], headerLines = 1, room = cells.length - 1): Area {
    const table = this.sheet.put(this.take(room + 1).row, 0, cells);
    this.sheet.table(table, formats, headerLines);
    for (let row = cells.length; row <= room; row++) this.sheet.height(table.row + row, UNUSED_HEIGHT);
    return table;
  }

  lines(header: PlanCell[], lines: readonly Line[]): Area {
    const formats = header.map((_, column) => (column > 0 ? lines[0].formats[column - 1] : undefined));
    const table = this.table([header, ...lines.map(({ cells }) => cells)], formats);
    lines.forEach(({ formats: own, style }, index) => {
      const row = table.row + 1 + index;
      own.forEach((numberFormat, at) => {
        if (numberFormat !== formats[at + 1]) this.sheet.style(area(row, at + 1), { numberFormat });
      });
      if (style) this.sheet.style(area(row, 0, 1, table.columns), style);
    });
    return table;
  }

  /** A label in the first column, and words across the rest. */
  entry(label: string, text: string, style: Style = {}): void {
    const { row, columns } = this.take();
    const words = area(row, 1, 1, columns - 1);
    const look = { fontSize: STYLE.note.fontSize, ruled: STYLE.body.ruled, ...style };
    const first = this.sheet.put(row, 0, [[label]], look, { bold: true, wrap: true, verticalAlign: "top" });
    this.sheet.paragraph(words, text, look);
    const heightOf = (cells: Area, letters: number): number => this.sheet.heightFor(cells, letters, look.fontSize);
    this.sheet.height(
      row,
      Math.max(heightOf(first, 1.1 * label.length), heightOf(words, Math.min(text.length, MOST_LETTERS))),
    );
  }
}
