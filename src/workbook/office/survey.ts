import { area } from "../../sheets/address";
import { SHEET_COLUMNS, SHEET_ROWS } from "../areas";
import type { Outline, SheetRange } from "../workbook";

/** What a workbook holds. Sheets are known by id, which stays the same when the user renames one. */
export interface Survey {
  sheets: Excel.Worksheet[];
  names: { item: Excel.NamedItem; range: SheetRange | undefined }[];
}

/** One sync, which also sends whatever else is queued. */
export async function survey(context: Excel.RequestContext): Promise<Survey> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  const names = context.workbook.names.load("items/name,items/formula");
  await context.sync();
  const sheetNames = new Set(sheets.items.map((sheet) => sheet.name));
  return {
    sheets: sheets.items,
    names: names.items.map((item) => {
      const range = parseReference(String(item.formula));
      return { item, range: range && sheetNames.has(range.sheet) ? range : undefined };
    }),
  };
}

export function outlineOf({ sheets, names }: Survey): Outline {
  return {
    sheets: sheets.map((sheet) => sheet.name),
    names: names.map(({ item, range }) => ({ name: item.name, range })),
  };
}

const CORNER = String.raw`(?:\$([A-Z]{1,3}))?(?:\$(\d+))?`;
const REFERENCE = new RegExp(`^=(?:'((?:[^']|'')+)'|([^'!]+))!(?=\\$)${CORNER}(?::${CORNER})?$`);

/** Reading a name's formula saves asking Excel for each name's range, of which a workbook may have thousands. */
function parseReference(formula: string): SheetRange | undefined {
  const match = REFERENCE.exec(formula);
  if (!match) return undefined;
  const [, quoted, bare, left, top, right = left, bottom = top] = match as (string | undefined)[];
  const row = top ? Number(top) - 1 : 0;
  const column = left ? columnNumber(left) - 1 : 0;
  const rows = (bottom ? Number(bottom) : SHEET_ROWS) - row;
  const columns = (right ? columnNumber(right) : SHEET_COLUMNS) - column;
  return { sheet: bare ?? String(quoted).replaceAll("''", "'"), area: area(row, column, rows, columns) };
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}
