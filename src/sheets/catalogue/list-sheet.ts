import type { Solution } from "../../analysis/solve";
import { ITEMS_PER_STEP, type Steps } from "../../analysis/steps";
import { isProblem } from "../../model/problem";
import { area } from "../address";
import type { PlanCell, SheetPlan } from "../plan";
import { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLE } from "../theme";
import { type ByPolicy, type Catalogue, policiesOf } from "./catalogue";
import type { FigureColumn } from "./list-columns";
import type { Totals } from "./totals";
import { coverageLine, inPlainWords } from "./wording";

/** A sheet with a row for each item of a catalogue. */
export interface ListSheet {
  name: string;
  title: string;
  subtitle: string;
  groups: ColumnGroup[];
  /** Asked only about the rows that were solved. The figures are those of every group, in order. */
  lineOf(policies: ByPolicy<Solution>, index: number): Line;
}

export interface ColumnGroup {
  heading: string;
  colour: string;
  columns: readonly FigureColumn<never>[];
  totals: Totals;
}

export interface Line {
  status: string;
  figures: (number | null)[];
  note: string;
}

/** The totals stand above the header, where they stay in sight and out of the way of a sort or a filter. */
const ROW = { coverage: 2, groups: 4, totals: 5, header: 6, items: 7 };
const LEADING = ["Item", "Status"];
const TRAILING = ["Source row", "Note"];
const WIDTH = { leastName: 12, mostName: 40, sourceRow: 8.5, status: 13, leastFigure: 10, note: 46, noNote: 8 };
/** Each tint and each row height is a command to the host. Later rows keep their status and note, on one line. */
const MOST_DRESSED_ROWS = 300;
const LEFT_OUT_FILL = "#FDEFE3";

export function* listSheetSteps(catalogue: Catalogue, list: ListSheet): Steps<SheetPlan> {
  const columns = list.groups.flatMap((group) => group.columns);
  const totals = list.groups.flatMap((group) => group.columns.map((column) => column.total?.(group.totals) ?? null));
  const cells: PlanCell[][] = [];
  const noted: { index: number; letters: number }[] = [];
  let longestName = 0;
  for (const [index, { name, sourceRow, item }] of catalogue.rows.entries()) {
    const policies = policiesOf(item);
    const { status, figures, note }: Line = isProblem(policies)
      ? { status: "Left out", figures: columns.map(() => null), note: inPlainWords(policies) }
      : list.lineOf(policies, index);
    figures.forEach((figure, at) => columns[at].format.see(figure ?? 0));
    cells.push([name, status, ...figures, sourceRow, note || null]);
    longestName = Math.max(longestName, name.length);
    if (note && noted.length < MOST_DRESSED_ROWS) noted.push({ index, letters: note.length });
    if (index % ITEMS_PER_STEP === 0) yield index / catalogue.rows.length;
  }

  const sheet = new SheetBuilder(list.name, [
    Math.min(Math.max(longestName + 2, WIDTH.leastName), WIDTH.mostName),
    WIDTH.status,
    ...columns.map(({ format }, at) => Math.max(format.width(totals[at] ?? 0), WIDTH.leastFigure)),
    WIDTH.sourceRow,
    noted.length > 0 ? WIDTH.note : WIDTH.noNote,
  ]);
  sheet.title(list.title, list.subtitle);
  sheet.put(ROW.coverage, 0, [[coverageLine(catalogue)]], catalogue.leftOut.length > 0 ? STYLE.warning : STYLE.note);
  sheet.height(ROW.coverage + 1, 6);
  putGroups(sheet, list.groups);
  sheet.put(ROW.totals, 0, [["Total", null, ...totals, null, null]], STYLE.total, { verticalAlign: "center" });
  sheet.height(ROW.totals, 20);
  columns.forEach(({ format }, at) =>
    sheet.style(area(ROW.totals, LEADING.length + at), { numberFormat: format.format }),
  );
  const header = sheet.put(ROW.header, 0, [[...LEADING, ...columns.map((column) => column.header), ...TRAILING]]);
  sheet.put(ROW.items, 0, cells);
  const formats = [undefined, undefined, ...columns.map(({ format }) => format.format), "0", undefined];
  sheet.table({ ...header, rows: cells.length + 1 }, formats, 3);

  const noteColumn = header.columns - 1;
  sheet.style(area(ROW.header, noteColumn - 1, cells.length + 1), { align: "center" });
  sheet.style(area(ROW.items, noteColumn - 1, cells.length, TRAILING.length), STYLE.note);
  for (const { index, letters } of noted) {
    const note = area(ROW.items + index, noteColumn);
    if (letters > WIDTH.note) {
      sheet.style(note, { wrap: true });
      sheet.height(note.row, sheet.heightFor(note, letters));
    }
    if (isProblem(catalogue.rows[index].item))
      sheet.style({ ...header, row: note.row }, { fill: LEFT_OUT_FILL, colour: PALETTE.warning });
  }
  return sheet.finish({
    landscape: true,
    frozen: { rows: ROW.items, columns: 1 },
    repeatRows: { row: ROW.groups, rows: ROW.items - ROW.groups },
  });
}

function putGroups(sheet: SheetBuilder, groups: readonly ColumnGroup[]): void {
  let column = LEADING.length;
  for (const { heading, colour, columns } of groups) {
    sheet.put(ROW.groups, column, [[heading]]);
    sheet.style(area(ROW.groups, column, 1, columns.length), STYLE.header, {
      fill: colour,
      merge: true,
      align: "center",
    });
    column += columns.length;
  }
  sheet.height(ROW.groups, 20);
}
