import type { Outline, SheetRange } from "../../workbook";
import { AREA_PROPERTIES, areaOf } from "../ranges";

/** What a workbook holds. Sheets are known by id, which stays the same when the user renames one. */
export interface Survey {
  sheets: Excel.Worksheet[];
  names: { item: Excel.NamedItem; range: SheetRange | undefined }[];
}

/** A workbook may have thousands of names, and Excel throws for the range of some, such as those that use OFFSET. */
export function isOurName(name: string): boolean {
  return /^roi_/i.test(name);
}

/**
 * Also sends whatever else is queued. A name's formula is in the user's language, so Excel is asked for the ranges of
 * our names and of `others`. That takes a second sync, unless all are `expected`; it fails if one of those is gone.
 */
export async function survey(
  context: Excel.RequestContext,
  expected: readonly string[] = [],
  others: readonly string[] = [],
): Promise<Survey> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  const names = context.workbook.names.load("items/name");
  const ask = (item: Excel.NamedItem): Excel.Range => item.getRangeOrNullObject().load([...AREA_PROPERTIES, "address"]);
  const ranges = new Map(expected.map((name) => [name, ask(context.workbook.names.getItem(name))]));
  await context.sync();
  const unasked = names.items.filter(({ name }) => (isOurName(name) || others.includes(name)) && !ranges.has(name));
  for (const item of unasked) ranges.set(item.name, ask(item));
  if (unasked.length > 0) await context.sync();
  const sheetNames = new Set(sheets.items.map((sheet) => sheet.name));
  return {
    sheets: sheets.items,
    names: names.items.map((item) => {
      const range = ranges.get(item.name);
      const place = range && !range.isNullObject ? { sheet: sheetOf(range.address), area: areaOf(range) } : undefined;
      return { item, range: place && sheetNames.has(place.sheet) ? place : undefined };
    }),
  };
}

export function outlineOf({ sheets, names }: Survey): Outline {
  return {
    sheets: sheets.map((sheet) => sheet.name),
    names: names.map(({ item, range }) => ({ name: item.name, range })),
  };
}

function sheetOf(address: string): string {
  const sheet = address.slice(0, address.lastIndexOf("!"));
  return sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet;
}
