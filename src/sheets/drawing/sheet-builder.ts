import { area } from "../address";
import type { Area, ChartPlan, ColourScale, PlanCell, SheetPlan, Style, Validation } from "../plan";
import { HEAT_COLOURS, longestIn, STYLE } from "./theme";

const DEFAULT_WIDTH = 9;
const DEFAULT_HEIGHT = 15;
const POINTS_PER_CHARACTER = 5.5;
const GAP_WIDTH = 3;
const BODY_FONT = 11;
const LINE_HEIGHT = 14.5;
/** A column's width counts digits, and prose is narrower; wrapping at words gives some of that back. */
const LETTERS_PER_WIDTH = 1.15;

export interface PageSetup {
  landscape: boolean;
  frozen?: SheetPlan["frozen"];
  /** Everything written or drawn, unless given. */
  printArea?: Area;
  repeatRows?: SheetPlan["print"]["repeatRows"];
  /** Shrinks what is printed to the height of one page too. */
  onePage?: boolean;
}

/** Collects a sheet's plan piece by piece, in the house style. */
export class SheetBuilder {
  private readonly parts: Omit<SheetPlan, "name" | "columnWidths" | "frozen" | "print"> = {
    blocks: [],
    styles: [],
    rowHeights: [],
    names: [],
    validations: [],
    colourScales: [],
    charts: [],
  };
  private readonly extent = area(0, 0);
  private readonly columnWidths: number[];

  constructor(
    readonly name: string,
    columnWidths: readonly number[],
  ) {
    this.columnWidths = [...columnWidths];
  }

  /** Where `addColumns` will put its first column. */
  get nextColumn(): number {
    return this.columnWidths.length + 1;
  }

  /** Adds columns on the right, after a narrow gap. Returns the first. */
  addColumns(widths: readonly number[]): number {
    const first = this.nextColumn;
    this.columnWidths.push(GAP_WIDTH, ...widths);
    return first;
  }

  /** Writes a rectangle of cells. Returns the area they fill, with whatever spills from them. */
  put(row: number, column: number, cells: PlanCell[][], ...styles: Style[]): Area {
    const filled = area(row, column, cells.length, cells[0].length);
    const first = cells[0][0];
    if (typeof first === "object" && first !== null && "spill" in first) Object.assign(filled, first.spill);
    this.parts.blocks.push({ row, column, cells });
    this.cover(filled);
    this.style(filled, ...styles);
    return filled;
  }

  style(cells: Area, ...styles: Style[]): void {
    if (styles.length > 0) this.parts.styles.push({ area: cells, style: Object.assign({}, ...styles) as Style });
  }

  /** Sets a number format, and widens the columns if one of these values would show as ####. */
  fit(cells: Area, numberFormat: string, values: readonly unknown[]): void {
    this.style(cells, { numberFormat });
    const width = longestIn(numberFormat, values) + 1;
    for (let offset = 0; offset < cells.columns; offset++) this.widen(cells.column + offset, width);
  }

  widen(column: number, least: number): void {
    this.columnWidths[column] = Math.max(this.columnWidths[column] ?? DEFAULT_WIDTH, least);
  }

  /** In characters. */
  widthOf({ column, columns }: Area): number {
    const widths = Array.from({ length: columns }, (_, offset) => this.columnWidths[column + offset] ?? DEFAULT_WIDTH);
    return widths.reduce((sum, width) => sum + width, 0);
  }

  /** Whether these cells are wider than tall, and so print larger on one landscape page than upright. */
  fitsLandscape(page: Area): boolean {
    const set = this.parts.rowHeights.filter(({ row }) => row < page.rows);
    const points = set.reduce((sum, { height }) => sum + height, (page.rows - set.length) * DEFAULT_HEIGHT);
    return points <= POINTS_PER_CHARACTER * this.widthOf(page);
  }

  height(row: number, height: number): void {
    this.parts.rowHeights = [...this.parts.rowHeights.filter((set) => set.row !== row), { row, height }];
  }

  /** Fills rows 0 and 1. */
  title(title: PlanCell, subtitle: PlanCell): void {
    this.put(0, 0, [[title]], STYLE.title);
    this.put(1, 0, [[subtitle]], STYLE.subtitle);
    this.height(0, 30);
    this.height(1, 20);
  }

  heading(row: number, text: PlanCell, column = 0): void {
    this.put(row, column, [[text]], STYLE.heading);
    this.height(row, 24);
  }

  /** Wraps text across one row of cells, tall enough for `letters`: give that for a formula, as its longest result. */
  paragraph(cells: Area, text: PlanCell, style: Style = STYLE.note, letters?: number): void {
    this.put(cells.row, cells.column, [[text]]);
    this.cover(cells);
    this.style(cells, style, { merge: true, wrap: true, align: "left", verticalAlign: "top" });
    this.height(
      cells.row,
      this.heightFor(cells, letters ?? (typeof text === "string" ? text.length : 0), style.fontSize),
    );
  }

  /** The height of a row in which this many letters wrap within these columns. */
  heightFor(cells: Area, letters: number, fontSize = BODY_FONT): number {
    const width = this.widthOf(cells);
    const scale = fontSize / BODY_FONT;
    return Math.ceil(Math.max(1, Math.ceil((letters * scale) / (width * LETTERS_PER_WIDTH))) * LINE_HEIGHT * scale + 3);
  }

  /** Styles a table whose first row is its header. A column with a number format is set right, and one without left. */
  table(cells: Area, formats: readonly (string | undefined)[], headerLines = 2): void {
    this.style({ ...cells, rows: 1 }, STYLE.header);
    this.height(cells.row, headerLines * LINE_HEIGHT + 6);
    if (cells.rows > 1) this.style({ ...cells, row: cells.row + 1, rows: cells.rows - 1 }, STYLE.body);
    formats.forEach((numberFormat, offset) => {
      const column = cells.column + offset;
      this.style(area(cells.row, column, cells.rows), { align: numberFormat ? "right" : "left" });
      if (numberFormat && cells.rows > 1) this.style(area(cells.row + 1, column, cells.rows - 1), { numberFormat });
    });
  }

  define(name: string, cells: Area): void {
    this.parts.names.push({ name, area: cells });
  }

  validate(validation: Validation): void {
    this.parts.validations.push(validation);
  }

  heatMap(cells: Area, colours: ColourScale["colours"] = HEAT_COLOURS): void {
    this.parts.colourScales.push({ area: cells, colours });
  }

  chart(chart: ChartPlan): void {
    this.parts.charts.push(chart);
    this.cover(chart.area);
  }

  finish({ landscape, frozen = { rows: 0, columns: 0 }, printArea, ...print }: PageSetup): SheetPlan {
    return {
      name: this.name,
      columnWidths: [...this.columnWidths],
      ...this.parts,
      frozen,
      print: { landscape, area: printArea ?? { ...this.extent }, ...print },
    };
  }

  private cover(cells: Area): void {
    this.extent.rows = Math.max(this.extent.rows, cells.row + cells.rows);
    this.extent.columns = Math.max(this.extent.columns, cells.column + cells.columns);
  }
}
