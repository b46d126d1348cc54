import { codeOf } from "../../../analysis/history/history";
import { type Grid, labelText } from "../../../cells/cell";
import { describeHistory } from "../../../cells/history/header/find-header";
import { listOf, quoteText } from "../../../cells/wording";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { area } from "../../../sheets/address";
import { SheetBuilder } from "../../../sheets/drawing/sheet-builder";
import { STYLE } from "../../../sheets/drawing/theme";
import { uniqueSheetName } from "../../../sheets/names";
import type { SheetPlan } from "../../../sheets/plan";
import { sentences } from "../../../sheets/weekly/wording";
import { partOf, runSteps } from "../../../workbook/job";
import type { Job, SheetRange, Workbook } from "../../../workbook/workbook";
import { overlap, type Source, wholeGrid } from "../state/sources";
import type { Understanding } from "../state/understanding";
import { inPageWords } from "../state/wording";
import type { Averaged } from "./money-columns";
import { type SoldItem, type SoldItems, soldItemsSteps } from "./sold-items";

/* For a user who has only a sales export: a stock list of its items, to fill in. */

const TABLE_ROW = 3;
const NO_ITEMS = invalid("No item codes were found in these sales. Choose their column under History columns.");

export async function writeStarterList(
  workbook: Workbook,
  history: Source,
  defaults: Grid,
  job: Job,
): Promise<SheetRange | Problem> {
  const reading = describeHistory(history.grid, defaults);
  if (isProblem(reading)) return NO_ITEMS;
  if (reading.question) return invalid(inPageWords(reading.question.message));
  const grid = await wholeGrid(workbook, history, partOf(job, 0, 0.5));
  const sold = await runSteps(soldItemsSteps(grid, reading), partOf(job, 0.5, 0.7));
  if (sold.items.length === 0) return NO_ITEMS;
  const { plan, range } = starterSheet(uniqueSheetName("Stock list", (await workbook.outline()).sheets), sold);
  await workbook.write([plan], partOf(job, 0.7, 1));
  return range;
}

interface StarterColumn {
  header: string;
  width: number;
  format?: string;
  of?(item: SoldItem): string | number | null;
  isToFill?: boolean;
}

export function starterSheet(name: string, { items, labels }: SoldItems): { plan: SheetPlan; range: SheetRange } {
  const average =
    (key: Averaged) =>
    ({ sums: { [key]: sum } }: SoldItem): number | null =>
      sum.units > 0 ? Number((sum.money / sum.units).toPrecision(6)) : null;
  const money = { width: 12, format: "#,##0.00", isToFill: true };
  const count = { width: 12, format: "#,##0", isToFill: true };
  const offered: (StarterColumn | false)[] = [
    { header: "Item", width: 14, of: (item) => item.name },
    items.some((item) => item.description) && { header: "Description", width: 36, of: (it) => it.description || null },
    { header: "Supplier", width: 16, isToFill: true, of: (item) => item.supplier || null },
    { header: "Unit cost", ...money, of: average("unit_cost") },
    { header: "On hand", ...count },
    { header: "On order", ...count },
    labels.price !== undefined && { header: "Price", ...money, of: average("price") },
  ];
  const columns = offered.filter((column) => column !== false);
  const sheet = new SheetBuilder(
    name,
    columns.map(({ width }) => width),
  );
  const averaged = Object.values(labels).map(quoteText);
  sheet.title("Stock list", "Every item in your sales. Delete the rows that you do not stock.");
  sheet.paragraph(
    area(2, 0, 1, columns.length),
    sentences(
      "Fill in the unit cost and the stock on hand: a blank count means none in stock. The rest is optional.",
      averaged.length > 0 && `From your sales, per unit sold: ${listOf(averaged)}. Take out any tax.`,
      !labels.price && 'For profit and ROI, add a column "Price".',
      'You may add columns such as "Lead time (days)" and "Pack size".',
    ),
    {},
  );
  const rows = items.map((item) => columns.map(({ of }) => of?.(item) ?? null));
  const table = sheet.put(TABLE_ROW, 0, [columns.map(({ header }) => header), ...rows]);
  sheet.table(
    table,
    columns.map(({ format }) => format),
    1,
  );
  const { colour, fill } = STYLE.input;
  for (const [at, { isToFill }] of columns.entries())
    if (isToFill) sheet.style(area(TABLE_ROW + 1, at, items.length), { colour, fill });
  const plan = sheet.finish({ landscape: true, frozen: { rows: TABLE_ROW + 1, columns: 0 } });
  return { plan, range: { sheet: name, area: table } };
}

/** Whether the list is only the sales lines themselves, or is of other items, as far as the tops of both show. */
export function needsOwnList(list: Source, history: Source, { reading, historyReading }: Understanding): boolean {
  if (!historyReading || isProblem(historyReading) || historyReading.item < 0) return false;
  if (historyReading.shape === "long" && overlap(list.range, history.range)) return true;
  const codesIn = ({ grid }: Source, column: number, from = 0): string[] =>
    grid.slice(from).map((cells) => codeOf(labelText(cells[column])));
  const names = reading.columns.findIndex(({ meaning }) => meaning.role === "name");
  const listed = new Set(codesIn(list, names, reading.header?.firstRow));
  return !codesIn(history, historyReading.item, historyReading.headerRow + 1).some((code) => code && listed.has(code));
}
