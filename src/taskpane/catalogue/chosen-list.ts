import type { Cell, Grid } from "../../cells/cell";
import { findDemandParts } from "../../cells/demand-parts";
import { describeTable } from "../../cells/describe-table";
import { periodNamed } from "../../cells/label-units";
import { IGNORED, keyOf, type TableLayout } from "../../cells/layout";
import { labelText } from "../../cells/survey";
import type { Period } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { area } from "../../sheets/address";
import { placeOf } from "../../sheets/catalogue/wording";
import { fitsSheet } from "../../workbook/areas";
import type { Job, SheetRange, Workbook } from "../../workbook/workbook";

/** Few enough to solve again at every keystroke. */
export const SAMPLE_ROWS = 500;
/** The pane holds every row and both its policies in memory, and shows a control for every column. */
const MOST = { rows: 250_000, columns: 200 };

/** A list of which only the top has been read: the rest is read when the sheets are built, so they are never stale. */
export interface ChosenList extends SheetRange {
  sample: Grid;
  /** As first understood, before any correction. */
  layout: TableLayout;
  /** Columns that look like demand by month, week or quarter. They are offered, not assumed. */
  demandParts: { period: Period; columns: number[] } | undefined;
  /** The period that the list states, in a column or beside a label outside it. */
  period: Period | undefined;
  /** If this changes, rows were added and the range no longer holds the whole list. */
  rowBelow: readonly Cell[];
}

export async function chooseList(workbook: Workbook, range: SheetRange, job?: Job): Promise<ChosenList | Problem> {
  for (const side of ["rows", "columns"] as const) {
    if (range.area[side] <= MOST[side]) continue;
    const [size, most] = [range.area[side], MOST[side]].map((count) => count.toLocaleString("en"));
    return invalid(`${placeOf(range)} has ${size} ${side}, and a catalogue can have ${most}. Select a part of it.`);
  }
  const top = { ...range.area, rows: Math.min(range.area.rows, SAMPLE_ROWS) };
  const sample = await workbook.read({ sheet: range.sheet, area: top }, job);
  const described = describeTable(sample);
  if (isProblem(described)) return described;
  if (described.firstRow >= range.area.rows)
    return invalid(`${placeOf(range)} has no rows under its header. Select the header row and the items below it.`);
  const header = sample[described.headerRow];
  const demandParts = findDemandParts(header);
  // No NPV is worked out, so a bad discount rate must not cost a row its place.
  const columns = described.columns.map(({ label, meaning }, at) => ({
    label: demandParts?.columns.includes(at) ? (dateLabel(header[at]) ?? label) : label,
    meaning: meaning.role === "demand-part" || keyOf(meaning) === "discount_rate" ? IGNORED : meaning,
  }));
  return {
    ...range,
    sample,
    layout: { ...described, columns },
    demandParts,
    period: periodStated(sample, described),
    rowBelow: await readRowBelow(workbook, range),
  };
}

/** The whole list as it is now, unless its columns have moved or it has outgrown its range. */
export async function readList(workbook: Workbook, list: ChosenList, job?: Job): Promise<Grid | Problem> {
  const grid = await workbook.read({ sheet: list.sheet, area: list.area }, job);
  if (!hasSameLabels(list, { ...list, sample: grid }))
    return invalid("The list's header row has changed. Select the list and choose Use selection again.");
  if (!isSame([await readRowBelow(workbook, list)], [list.rowBelow]))
    return invalid("Rows have been added to the list or moved. Select it and choose Use selection again.");
  return grid;
}

export function hasSameLabels(first: ChosenList, second: ChosenList): boolean {
  const labels = ({ sample, layout }: ChosenList): Grid => sample.slice(layout.headerRow, layout.firstRow);
  return first.sheet === second.sheet && isSame(labels(first), labels(second));
}

function periodStated(sample: Grid, { columns, strays = [], firstRow }: TableLayout): Period | undefined {
  const at = columns.findIndex(({ meaning }) => meaning.role === "period");
  const label = strays.find(({ meaning }) => meaning.role === "period")?.label;
  const beside = sample.find((cells) => cells.some((cell) => labelText(cell) === label)) ?? [];
  const cells = at < 0 ? beside : sample.slice(firstRow).map((row) => row[at]);
  for (const text of new Set(cells.map(labelText))) if (periodNamed(text)) return periodNamed(text);
  return undefined;
}

/** A header that is a date reaches us as Excel's count of days, such as 45292 for 2024-01-01. */
function dateLabel(cell: Cell): string | undefined {
  return typeof cell === "number" ? new Date(Date.UTC(1899, 11, 30 + cell)).toISOString().slice(0, 10) : undefined;
}

async function readRowBelow(workbook: Workbook, { sheet, area: list }: SheetRange): Promise<Cell[]> {
  const below = area(list.row + list.rows, list.column, 1, list.columns);
  return fitsSheet(below) ? (await workbook.read({ sheet, area: below }))[0] : [];
}

function isSame(first: Grid, second: Grid): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
