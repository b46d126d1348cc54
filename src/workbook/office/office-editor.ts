import { ErrorCell } from "../../cells/error-cell";
import { area, sheetAddress } from "../../sheets/address";
import type { Look } from "../../sheets/plan";
import type { Entry } from "../../sheets/record/fingerprint";
import { extentOf } from "../areas";
import type { Definition, Editor, OpenSheet, Patch, Redecoration, SheetLook } from "../editor";
import { MESSAGE } from "../messages";
import { type Job, type SheetRange, WorkbookError } from "../workbook";
import { Batches } from "./write/batches";
import { Decorations } from "./write/decorations";
import { codeOf, explained } from "./failures";
import { formatSheet, unformatSheet } from "./write/format-sheet";
import { AREA_PROPERTIES, areaIfAny, CELL_PROPERTIES, cellsOf, entryFor, rangeIn } from "./ranges";
import { tableAround } from "./read/read-selection";

type Context = Excel.RequestContext;

const looking = <Result>(task: (context: Context) => Promise<Result>): Promise<Result> =>
  explained(() => Excel.run(task));
/** Once writing has begun, a user who starts to edit a cell should hold it up rather than lose it. */
const changing = <Result>(task: (context: Context) => Promise<Result>, job?: Job): Promise<Result> =>
  explained(() => Excel.run({ delayForCellEdit: true }, task), job);

export const officeEditor: Editor = {
  open: (sheets) => looking((context) => open(context, sheets)),
  survey: (range) => looking((context) => survey(context, range)),
  entries: (ranges) => looking((context) => entries(context, ranges)),
  swap: (patches) => changing((context) => swap(context, patches)),
  undress: (sheets, job) => changing((context) => restyle(context, sheets, unformatSheet, job), job),
  dress: (sheets, job) => changing((context) => restyle(context, sheets, formatSheet, job), job),
  decorate: (sheets) => changing((context) => decorate(context, sheets)),
  define: (names) => changing((context) => define(context, names)),
  undefine: (names) => changing((context) => undefine(context, names)),
};

async function open(context: Context, names: readonly string[]): Promise<OpenSheet[]> {
  const workbook = context.workbook.load("readOnly");
  const found = names.map((name) => {
    const sheet = workbook.worksheets.getItem(name).load("id");
    const used = sheet.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
    return { name, sheet, used, protection: sheet.protection.load("protected") };
  });
  await context.sync();
  if (workbook.readOnly) throw new WorkbookError(MESSAGE.readOnly);
  return found.map(({ name, sheet, used, protection }) => {
    if (protection.protected) throw new WorkbookError(MESSAGE.protectedSheet(name));
    return { id: sheet.id, name, extent: extentOf([areaIfAny(used) ?? area(0, 0)]) };
  });
}

async function survey(context: Context, range: SheetRange): ReturnType<Editor["survey"]> {
  const corner = area(range.area.row, range.area.column);
  const tables = rangeIn(context, { ...range, area: corner })
    .getTables(false)
    .load("items/showTotals");
  const used = rangeIn(context, range).getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
  await context.sync().catch((error: unknown) => {
    throw codeOf(error) === "ItemNotFound" ? new WorkbookError(MESSAGE.missingSheet(range.sheet)) : error;
  });
  return { table: tables.items[0] && (await tableAround(corner, tables.items[0])), used: areaIfAny(used) };
}

/** Values are asked for only where they are needed, to tell text from the formulas and errors that it may look like. */
async function entries(context: Context, ranges: readonly SheetRange[]): Promise<Entry[][][]> {
  const parts = ranges.map((range) => rangeIn(context, range).load("formulas"));
  await context.sync();
  const unclear = parts.filter(({ formulas }) => formulas.some((row) => row.some(isUnclear)));
  for (const part of unclear) part.load(CELL_PROPERTIES);
  if (unclear.length > 0) await context.sync();
  return parts.map((part) => {
    if (!unclear.includes(part)) return part.formulas;
    const values = cellsOf(part);
    return part.formulas.map((row, down) =>
      row.map((cell, across) => (!isUnclear(cell) || cell === values[down][across] ? cell : asTyped(cell))),
    );
  });
}

async function swap(context: Context, patches: readonly Patch[]): Promise<Entry[][][]> {
  const held = patches.map(({ sheet, row, column, cells }) => {
    const range = { sheet, area: area(row, column, cells.length, cells[0].length) };
    // Two objects, since setting a property also changes what the same object says that it has loaded.
    const before = rangeIn(context, range).load("formulas");
    rangeIn(context, range).formulas = cells.map((line) => line.map(patchEntry));
    return before;
  });
  await context.sync();
  return held.map(({ formulas }) => formulas.map((row) => row.map((cell) => (isUnclear(cell) ? asTyped(cell) : cell))));
}

function isUnclear(cell: unknown): cell is string {
  return typeof cell === "string" && (cell[0] === "=" || cell[0] === "#");
}

function asTyped(text: string): Entry {
  return text[0] === "=" ? { formula: text } : new ErrorCell(text);
}

function patchEntry(entry: Entry): string | number | boolean | null {
  if (entry === "" || typeof entry === "boolean") return entry;
  return entry instanceof ErrorCell ? entry.code : entryFor(entry);
}

async function restyle(
  context: Context,
  sheets: readonly SheetLook[],
  features: (sheet: Excel.Worksheet, look: Look) => Generator<void>,
  job?: Job,
): Promise<void> {
  const batches = new Batches(context, job);
  for (const { sheet, look } of sheets) await batches.queue(features(context.workbook.worksheets.getItem(sheet), look));
  await context.sync();
}

async function decorate(context: Context, sheets: readonly Redecoration[]): Promise<string[]> {
  const { worksheets } = context.workbook;
  const decorated = sheets.map((it) => ({ ...it, sheet: worksheets.getItem(it.sheet) }));
  const active = worksheets.getActiveWorksheet().load("id");
  const shown = await context.sync().then(
    () => worksheets.getItem(active.id),
    () => undefined,
  );
  const decorations = new Decorations(context, decorated, shown);
  try {
    await decorations.removeCharts();
    decorations.start();
    await context.sync();
    decorations.finish();
    await context.sync();
    return [];
  } catch {
    return decorations.oneByOne();
  }
}

async function define(context: Context, definitions: readonly Definition[]): Promise<void> {
  const { names, worksheets } = context.workbook;
  const found = definitions.map(({ name, range }) => ({
    item: names.getItemOrNullObject(name).load("name"),
    sheet: range && worksheets.getItem(range.sheet).load("name"),
  }));
  await context.sync();
  definitions.forEach(({ name, range }, index) => {
    const { item, sheet } = found[index];
    if (!item.isNullObject) item.formula = range && sheet ? `=${sheetAddress(sheet.name, range.area)}` : "=NA()";
    else if (range) names.add(name, rangeIn(context, range));
  });
  await context.sync();
}

async function undefine(context: Context, names: readonly string[]): Promise<void> {
  const items = names.map((name) => context.workbook.names.getItemOrNullObject(name).load("name"));
  await context.sync();
  for (const item of items) if (!item.isNullObject) item.delete();
  await context.sync();
}
