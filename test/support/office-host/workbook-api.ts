import { type Book, type DefinedName, formulaOf } from "./book";
import { type Box, box, boxText, demand, LAST_COLUMN, LAST_ROW } from "./cells";
import { chartsApi } from "./chart-api";
import { between, flag, oneOf, optional, settable, shaped } from "./properties";
import { RangeApi } from "./range-api";
import type { Sheet } from "./sheet";

const PAGES = optional(between(0, 32_767));
const WORKSHEET = {
  Gridlines: flag,
  PageLayout: {
    Orientation: oneOf("Portrait", "Landscape"),
    Zoom: shaped({ horizontalFitToPages: PAGES, verticalFitToPages: PAGES, scale: optional(between(10, 400)) }),
  },
};

/** Excel.Workbook as the client addresses it. It has only members of ExcelApi 1.12 or lower. */
export function workbookApi(book: Book): object {
  const selected = (cells: Box): RangeApi => {
    demand(!book.oddSelection, "The current selection is invalid for this operation.", "InvalidSelection");
    return new RangeApi(book, worksheetApi(book, book.selection.sheet), cells);
  };
  return {
    ReadOnly: book.readOnly,
    Protection: { Protected: book.protected },
    Application: {
      CalculationMode: book.calculationMode,
      DecimalSeparator: book.culture.decimalSeparator,
      CultureInfo: { Name: book.culture.name },
    },
    Worksheets: {
      get Items() {
        return book.sheets.map((sheet) => worksheetApi(book, sheet));
      },
      GetItem: (key: string) => worksheetApi(book, book.sheet(key)),
      GetActiveWorksheet: () => worksheetApi(book, book.selection.sheet),
      Add(name: string) {
        checkStructure(book);
        return worksheetApi(book, book.addSheet(name));
      },
    },
    Names: {
      get Items() {
        return book.names.map((name) => nameApi(book, name));
      },
      Add: (name: string, range: RangeApi) => nameApi(book, book.addName(name, { sheet: range.sheet, box: range.box })),
    },
    Tables: {
      get Items() {
        const whole = box(0, 0, LAST_ROW, LAST_COLUMN);
        return book.sheets.flatMap((sheet) => new RangeApi(book, worksheetApi(book, sheet), whole).GetTables().Items);
      },
    },
    GetSelectedRange: () => selected(book.selection.box),
    GetActiveCell: () => selected(box(book.selection.box.row, book.selection.box.column)),
  };
}

function checkStructure(book: Book): void {
  demand(!book.protected && !book.readOnly, "You cannot perform the requested operation.", "AccessDenied");
}

function nameApi(book: Book, defined: DefinedName): object {
  return {
    _Id: defined.name,
    Name: defined.name,
    Formula: formulaOf(defined.target),
    Delete() {
      book.names = book.names.filter((other) => other !== defined);
      book.dirty = true;
    },
  };
}

function worksheetApi(book: Book, sheet: Sheet): { sheet: Sheet } {
  const { settings } = sheet;
  const api = settable(WORKSHEET, (path, value) => (settings[path] = value));
  Object.assign(api.PageLayout, {
    SetPrintArea: (range: RangeApi) => void (settings.PrintArea = boxText(range.box)),
    SetPrintTitleRows({ box: rows }: RangeApi) {
      demand(rows.columns === LAST_COLUMN, "Title rows must be entire rows.");
      settings.PrintTitleRows = `${rows.row + 1}:${rows.row + rows.rows}`;
    },
  });
  const freeze = (rows: number, columns: number): void => void (settings.Frozen = { rows, columns });
  const worksheet = Object.assign(api, {
    sheet,
    Id: sheet.id,
    Name: sheet.name,
    Protection: { Protected: sheet.protected },
    Charts: chartsApi(sheet),
    FreezePanes: {
      FreezeAt: (range: RangeApi) => freeze(range.RowIndex + range.RowCount, range.ColumnIndex + range.ColumnCount),
      FreezeRows: (rows: number) => freeze(rows, 0),
      FreezeColumns: (columns: number) => freeze(0, columns),
    },
    GetRangeByIndexes: (...at: Parameters<typeof box>): RangeApi => new RangeApi(book, worksheet, box(...at)),
    GetUsedRangeOrNullObject(): RangeApi | null {
      const used = sheet.used();
      return used ? new RangeApi(book, worksheet, used) : null;
    },
    Calculate: () => void (settings.CalculatedOnRequest = true),
    Activate() {
      if (book.selection.sheet !== sheet) book.selection = { sheet, box: box(0, 0) };
    },
    Delete() {
      checkStructure(book);
      book.deleteSheet(sheet);
    },
  });
  return worksheet;
}
