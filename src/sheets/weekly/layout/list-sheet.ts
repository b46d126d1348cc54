import { ITEMS_PER_STEP, type Steps } from "../../../analysis/steps";
import { area } from "../../address";
import type { Area, PlanCell, SheetPlan, Style } from "../../plan";
import { SheetBuilder } from "../../drawing/sheet-builder";
import { PALETTE, STYLE } from "../../drawing/theme";
import { asStored } from "../../record/fingerprint";
import type { Figures } from "../figures";
import type { Column } from "../ledger";
import { FigureFormat } from "./figure-format";
import { ALERT_FILL, figureOr, type Page, PERCENT_FORMAT } from "./page";

/** A sheet that is one table, with a row for each of some items. */
export interface ListSheet {
  title: string;
  /** What the table comes to, and how to read it. */
  lead: string;
  /** Which items, in order. */
  indices: readonly number[];
  /** False stands for a column that this list cannot have. */
  columns: readonly (ListColumn | false)[];
  noteOf(index: number): string;
  /** For a row that should stand out. `at` is its place in the table. */
  styleOf?(index: number, at: number): Style | undefined;
  /** What goes between the lead and the table, which then scrolls with it. */
  above?: { rows: number; draw(sheet: SheetBuilder, top: number): void };
  frozenColumns?: number;
}

export interface ListColumn {
  header: string;
  kind: "text" | "letter" | "row" | "quantity" | "money" | "percent";
  of(index: number, at: number): string | number | null;
  total?: number;
  /** Neighbours in one group share a heading. */
  group?: ColumnGroup;
  /** For a cell that should stand out. */
  styleOf?(index: number): Style | undefined;
}

export interface ColumnGroup {
  heading: string;
  colour: string;
}

export const FLAGGED: Style = { fill: ALERT_FILL, colour: PALETTE.warning };

export function figureColumn(
  header: string,
  kind: ListColumn["kind"],
  column: Column,
  more?: Partial<ListColumn>,
): ListColumn {
  return { header, kind, of: (index) => figureOr(column[index], null), ...more };
}

export function itemColumn({ rows }: Figures): ListColumn {
  return { header: "Item", kind: "text", of: (index) => rows[index].name };
}

export function classColumn({ rows }: Figures): ListColumn {
  return { header: "Class", kind: "letter", of: (index) => rows[index].abc || null };
}

/** For a sheet that is read from the top rather than looked up in. Writing cells is most of a long plan's time. */
export const MOST_LISTED = 5000;

export function cutNote(count: number, which: string, formula: string, most = MOST_LISTED): string {
  if (count <= most) return "";
  return `The totals cover them all, but only the ${most.toLocaleString("en")} ${which} are listed: ${formula} gives every row.`;
}

const LEAD_ROW = 2;
const WIDTH = { leastText: 12, mostText: 40, letter: 8, lead: 115, leastFigure: 13, note: 60, noNote: 12 };
/** Each tint and each row height is a command to the host, so a table with more of them goes without. */
const MOST_DRESSED_ROWS = 400;

/** The totals stand above the header, where they keep their place and are out of the way of a sort or a filter. */
export function* listSheetSteps({ rows }: Figures, page: Page, list: ListSheet): Steps<SheetPlan> {
  const source: ListColumn = { header: "Row in the list", kind: "row", of: (index) => rows[index].sourceRow };
  const columns = [...list.columns.filter((column) => column !== false), source];
  const looks = columns.map((column) => new ColumnLook(column));
  const cells: PlanCell[][] = [];
  const notes: { at: number; letters: number }[] = [];
  const styled: { at: number; style: Style; column?: number }[] = [];
  const marked = columns.findIndex((column) => column.styleOf);
  for (const [at, index] of list.indices.entries()) {
    const line = new Array<PlanCell>(columns.length + 1);
    for (let column = 0; column < columns.length; column++)
      line[column] = looks[column].see(columns[column].of(index, at));
    const note = list.noteOf(index);
    line[columns.length] = note || null;
    cells.push(line);
    if (note && notes.length <= MOST_DRESSED_ROWS) notes.push({ at, letters: note.length });
    if (styled.length <= MOST_DRESSED_ROWS) {
      const [style, mark] = [list.styleOf?.(index, at), columns[marked]?.styleOf?.(index)];
      if (style) styled.push({ at, style });
      if (mark) styled.push({ at, style: mark, column: marked });
    }
    if (at % ITEMS_PER_STEP === 0) yield at / list.indices.length;
  }

  const noteWidth = notes.length > 0 ? WIDTH.note : WIDTH.noNote;
  const sheet = new SheetBuilder(page.name, [...looks.map((look) => look.width), noteWidth]);
  const width = columns.length + 1;
  sheet.title(list.title, page.subtitle);
  sheet.paragraph(spanOf(sheet, area(LEAD_ROW, 0), WIDTH.lead), list.lead, {});
  list.above?.draw(sheet, LEAD_ROW + 1);
  const groupRow = LEAD_ROW + 1 + (list.above?.rows ?? 0);
  const [totalRow, headerRow, firstRow] = [groupRow + 1, groupRow + 2, groupRow + 3];
  putGroups(sheet, groupRow, columns);
  const totals = columns.slice(1).map(({ total }) => figureOr(total ?? NaN, null));
  sheet.put(totalRow, 0, [["Total", ...totals, null]], STYLE.total, { verticalAlign: "center" });
  sheet.height(totalRow, 20);
  const header = sheet.put(headerRow, 0, [[...columns.map((column) => column.header), "Note"]]);
  if (cells.length > 0) sheet.put(firstRow, 0, cells);
  sheet.table({ ...header, rows: cells.length + 1 }, [...looks.map((look) => look.format), undefined], 3);
  columns.forEach(({ kind, total }, column) => {
    if (total !== undefined) sheet.style(area(totalRow, column), { numberFormat: looks[column].format });
    if (kind === "letter" || kind === "row")
      sheet.style(area(headerRow, column, cells.length + 1), { align: "center" });
  });
  if (cells.length > 0) sheet.style(area(firstRow, columns.length, cells.length), STYLE.note);
  for (const { at, letters } of notes.length > MOST_DRESSED_ROWS ? [] : notes) {
    const note = area(firstRow + at, columns.length);
    if (letters <= WIDTH.note) continue;
    sheet.style(note, { wrap: true });
    sheet.height(note.row, sheet.heightFor(note, Math.min(letters, 1200), STYLE.note.fontSize));
  }
  for (const { at, style, column } of styled.length > MOST_DRESSED_ROWS ? [] : styled)
    sheet.style(area(firstRow + at, column ?? 0, 1, column === undefined ? width : 1), style);
  return sheet.finish({
    landscape: true,
    frozen: list.above ? undefined : { rows: firstRow, columns: list.frozenColumns ?? 1 },
    repeatRows: { row: headerRow, rows: 1 },
  });
}

/** Watches a column's cells go by, to find its format and width. */
class ColumnLook {
  private readonly figures: FigureFormat | undefined;
  private letters = 0;

  constructor(private readonly column: ListColumn) {
    const { kind } = column;
    if (kind === "quantity" || kind === "money") this.figures = new FigureFormat(kind);
  }

  see(cell: string | number | null): PlanCell {
    if (cell === null) return null;
    if (this.column.kind === "text") this.letters = Math.max(this.letters, String(cell).length);
    else if (typeof cell === "number") this.figures?.see(cell);
    return typeof cell === "number" ? asStored(cell) : cell;
  }

  get format(): string | undefined {
    const { kind } = this.column;
    return this.figures?.format ?? (kind === "percent" ? PERCENT_FORMAT : kind === "row" ? "0" : undefined);
  }

  get width(): number {
    const { kind, total } = this.column;
    if (kind === "text") return Math.min(Math.max(this.letters + 3, WIDTH.leastText), WIDTH.mostText);
    if (kind === "letter" || kind === "row") return WIDTH.letter;
    return Math.max(this.figures?.width(figureOr(total ?? 0, 0)) ?? 0, WIDTH.leastFigure);
  }
}

/** The cells, with as many more columns as make them this wide. */
export function spanOf(sheet: SheetBuilder, cells: Area, width: number): Area {
  return sheet.widthOf(cells) >= width ? cells : spanOf(sheet, { ...cells, columns: cells.columns + 1 }, width);
}

function putGroups(sheet: SheetBuilder, row: number, columns: readonly ListColumn[]): void {
  const groups = new Set(columns.flatMap(({ group }) => group ?? []));
  for (const group of groups) {
    const first = columns.findIndex((column) => column.group === group);
    const span = columns.filter((column) => column.group === group).length;
    sheet.put(row, first, [[group.heading]]);
    sheet.style(area(row, first, 1, span), STYLE.header, { fill: group.colour, merge: span > 1, align: "center" });
  }
  sheet.height(row, groups.size > 0 ? 20 : 6);
}
