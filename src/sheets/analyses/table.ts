import type { ResultCell, ResultGrid } from "../../cells/cell";
import type { Measure } from "../../model/inputs";
import { address, area } from "../address";
import type { Linked, Words } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import { LONGEST_PLAIN_NOTE } from "../plain/note-steps";
import type { Area, PlanCell } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { numberFormat, STYLE, typicalSize } from "../drawing/theme";

const NOTE_FONT = 9;
/** A column widens, up to a point, to keep its notes within about this many lines. */
const [NOTE_LINES, WIDEST_NOTES] = [2, 70];

/** The figures of a table function, once they are on a sheet. */
export interface Table {
  /** Without the header. */
  body: Area;
  /** Counted from the body's corner. */
  cell(row: number, column: number): Linked<ResultCell>;
}

export interface TableSpec {
  call: Linked<ResultGrid>;
  /** One for each column; undefined for text. */
  formats: readonly (string | undefined)[];
  headerLines: number;
  /** Stands for the first header in plain mode. */
  firstHeader?: Words;
  /** The rows under the header in plain mode. */
  plainRows(): PlanCell[][];
}

/** Writes a table function's result with its header at `corner`. */
export function putTable(sheet: SheetBuilder, model: ModelLink, corner: Area, spec: TableSpec): Table {
  const { call, formats, headerLines, firstHeader, plainRows } = spec;
  const cells =
    model.mode === "plain"
      ? [
          call.value[0].map((header, column) =>
            model.cell((column === 0 && firstHeader) || model.inPeriod(String(header))),
          ),
          ...plainRows(),
        ]
      : model.spill(call);
  const filled = sheet.put(corner.row, corner.column, cells);
  sheet.table(filled, formats, headerLines);
  sheet.style({ ...filled, rows: 1 }, { fontSize: 10 });
  const body = { ...filled, row: filled.row + 1, rows: filled.rows - 1 };
  formats.forEach((format, column) => {
    const values = call.value.map((row) => row[column]);
    if (format) sheet.fit(area(body.row, body.column + column, body.rows), format, values);
  });
  return {
    body,
    cell: (row, column) => ({
      formula: address(area(body.row + row, body.column + column)),
      value: call.value[row + 1][column],
    }),
  };
}

/** The format that suits these columns of a table taken together. */
export function formatOf(measure: Measure, values: ResultGrid, columns: readonly number[]): string {
  return numberFormat(measure, typicalSize(values.slice(1).flatMap((row) => columns.map((column) => row[column]))));
}

/** Wraps a table's last column, its notes, and makes room for those it holds today. */
export function fitNotes(sheet: SheetBuilder, model: ModelLink, { body, cell }: Table): void {
  const notes = area(body.row, body.column + body.columns - 1, body.rows);
  sheet.style(notes, STYLE.note, { wrap: true, fontSize: NOTE_FONT, verticalAlign: "top" });
  sheet.style({ ...notes, row: body.row - 1, rows: body.rows + 1 }, { align: "center" });
  const longest = model.mode === "plain" ? LONGEST_PLAIN_NOTE : Infinity;
  const lengths = Array.from({ length: body.rows }, (_, row) =>
    Math.min(String(cell(row, body.columns - 1).value).length, longest),
  );
  sheet.widen(notes.column, Math.min(Math.ceil(Math.max(...lengths) / NOTE_LINES), WIDEST_NOTES));
  lengths.forEach((letters, row) => {
    if (letters > 0) sheet.height(body.row + row, sheet.heightFor(notes, letters, NOTE_FONT));
  });
}
