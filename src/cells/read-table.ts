import { finish, type Steps } from "../analysis/steps";
import { checkHolding, checkInput } from "../model/check";
import { type InputKey, INPUTS, type InputSpec } from "../model/inputs";
import { type Item, makeItem } from "../model/item";
import type { Period } from "../model/period";
import { invalid, isProblem, type Problem } from "../model/problem";
import { type Cell, type Grid, isBlank } from "./cell";
import {
  checkDoubled,
  checkMentions,
  checkMissing,
  checkStrays,
  checkUnclear,
  checkUnitsAgree,
  inputColumns,
  keysGiven,
} from "./check-labels";
import type { ColumnValues } from "./column-values";
import { findItemRows, ROWS_PER_STEP } from "./item-rows";
import type { InputSource, ItemRow, ItemTable } from "./item-table";
import { keyOf, type TableColumn, type TableLayout } from "./layout";
import { type LabelledRange, learnColumns, readValue, statedPeriod } from "./range-values";
import { readDefaults } from "./read-defaults";
import { checkSize } from "./survey";

export interface SourcedTable extends ItemTable {
  /** For each item, its row of the grid, from 0. */
  sourceRows: readonly number[];
}

/** Reads a table as `layout` describes it, pausing every few thousand rows. */
export function* readTableSteps(grid: Grid, layout: TableLayout, defaults?: Grid): Steps<SourcedTable | Problem> {
  const rows = checkSize(grid, "The list") ?? (yield* within(findItemRows(grid, layout), 0, 0.2));
  return isProblem(rows) ? rows : yield* within(readRangeSteps({ grid, layout, rows }, defaults), 0.2, 1);
}

function* within<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** Where one input's values come from. */
interface Feed {
  spec: InputSpec;
  from: InputSource["from"];
  columns: ColumnValues[];
  /** The value of every row, unless the input has columns of its own. */
  constant: number | Problem;
}

export function* readRangeSteps(range: LabelledRange, defaultsGrid?: Grid): Steps<SourcedTable | Problem> {
  const defaults = defaultsGrid && readDefaults(defaultsGrid);
  if (isProblem(defaults)) return defaults;
  const ownPeriod = statedPeriod(range);
  if (isProblem(ownPeriod)) return ownPeriod;
  const defaultsPeriod = defaults && statedPeriod(defaults);
  if (isProblem(defaultsPeriod)) return defaultsPeriod;
  const period = ownPeriod ?? defaultsPeriod ?? "year";
  const problem = checkLabels(range.layout, defaults?.layout.columns ?? [], ownPeriod, defaultsPeriod);
  if (problem) return problem;
  if (range.rows.length === 0)
    return invalid("There are no items under the header row. Select the labels and the rows below them.");

  const own = yield* within(learnColumns(range, period, period), 0, 0.3);
  const fallback = defaults && finish(learnColumns(defaults, defaultsPeriod ?? period, period));
  const feeds = INPUTS.map((spec): Feed => {
    const columns = own.get(spec.key) ?? fallback?.get(spec.key) ?? [];
    if (own.has(spec.key)) return { spec, from: "inputs", columns, constant: 0 };
    if (!defaults || columns.length === 0) return { spec, from: "absent", columns, constant: 0 };
    return { spec, from: "defaults", columns, constant: readValue(columns, defaults.grid[defaults.rows[0]]) };
  });

  const rows: ItemRow[] = [];
  const readRow = rowReader(feeds);
  const nameAt = range.layout.columns.findIndex(({ meaning }) => meaning.role === "name");
  for (let start = 0; start < range.rows.length; start += ROWS_PER_STEP) {
    for (const row of range.rows.slice(start, start + ROWS_PER_STEP)) {
      const cells = range.grid[row];
      rows.push({ name: nameOf(nameAt < 0 ? null : cells[nameAt]) ?? rows.length + 1, item: readRow(cells) });
    }
    yield 0.3 + (0.7 * rows.length) / range.rows.length;
  }
  const sources = feeds.map((feed) => sourceOf(feed, range.grid[range.rows[0]]));
  const ignored = ignoredLabels([...range.layout.columns, ...(defaults?.layout.columns ?? [])]);
  return { period, rows, sources, ignored, sourceRows: range.rows };
}

function checkLabels(
  layout: TableLayout,
  allDefaults: readonly TableColumn[],
  ownPeriod?: Period,
  defaultsPeriod?: Period,
): Problem | undefined {
  const { columns, strays = [] } = layout;
  const own = keysGiven(columns);
  const defaults = allDefaults.filter(({ meaning }) => !own.has(keyOf(meaning) as InputKey));
  const given = keysGiven([...columns, ...defaults]);
  return (
    checkDoubled(columns, "The range") ??
    checkUnclear(columns, given) ??
    checkUnclear(allDefaults, own) ??
    checkStrays(strays, given, Boolean(ownPeriod ?? defaultsPeriod)) ??
    checkMissing(given, ignoredLabels(columns)) ??
    checkUnitsAgree(inputColumns([...columns, ...defaults])) ??
    checkMentions(columns, ownPeriod ?? defaultsPeriod ?? "year") ??
    checkMentions(defaults, defaultsPeriod ?? ownPeriod ?? "year")
  );
}

function ignoredLabels(columns: readonly TableColumn[]): string[] {
  return columns
    .filter(({ label, meaning }) => label && (meaning.role === "ignored" || meaning.role === "unclear"))
    .map(({ label }) => label);
}

/** Does what `checkItem` does, but only for the inputs that have a column, and quotes the user's label. */
function rowReader(feeds: readonly Feed[]): (cells: readonly Cell[]) => Item | Problem {
  const values = new Float64Array(feeds.length);
  const varying = feeds.flatMap((feed, index) => (feed.from === "inputs" ? [{ ...feed, index }] : []));
  let badDefault: Problem | undefined;
  feeds.forEach((feed, index) => {
    if (feed.from !== "defaults") return;
    if (!isProblem(feed.constant)) values[index] = feed.constant;
    const problem = isProblem(feed.constant) ? feed.constant : checkValue(feed, feed.constant);
    badDefault ??= problem && invalid(`In defaults, ${problem.message}`);
  });
  return (cells) => {
    for (const feed of varying) {
      const value = readValue(feed.columns, cells);
      if (typeof value !== "number") return value;
      const problem = checkValue(feed, value);
      if (problem) return problem;
      values[feed.index] = value;
    }
    const item = badDefault ?? itemOf(values);
    return isProblem(item) ? item : (checkHolding(item) ?? item);
  };
}

function checkValue({ spec, columns }: Feed, value: number): Problem | undefined {
  const problem = checkInput(spec, value);
  if (!problem) return undefined;
  const [{ name, conversion }] = columns;
  const converted = /[×÷]/.test(conversion) && value !== 0 ? `, converted from ${conversion},` : "";
  return invalid(`${columns.length > 1 ? spec.key : name}${converted}${problem.message.slice(spec.key.length)}`);
}

/** The values are in the order of INPUTS. Spelling the fields out is several times faster than setting each by name. */
function itemOf(values: Float64Array): Item {
  return makeItem({
    demand: values[0],
    orderCost: values[1],
    unitCost: values[2],
    price: values[3],
    holdingCost: values[4],
    carryingRate: values[5],
    backorderFraction: values[6],
    backorderFixedCost: values[7],
    backorderTimeCost: values[8],
    lostSaleFixedCost: values[9],
    lostSaleTimeCost: values[10],
    discountRate: values[11],
    minOrder: values[12],
    maxOrder: values[13],
    packSize: values[14],
    maxStockout: values[15],
    minFillRate: values[16],
    leadTime: values[17],
  });
}

function nameOf(cell: Cell | undefined): string | number | undefined {
  if (isBlank(cell)) return undefined;
  return typeof cell === "string" ? cell.trim() : typeof cell === "number" ? cell : undefined;
}

function sourceOf({ spec: { key }, from, columns, constant }: Feed, firstRow: readonly Cell[]): InputSource {
  const firstValue = from === "inputs" ? readValue(columns, firstRow) : constant;
  const { label = "", conversion = "" } = columns[0] ?? {};
  if (columns.length < 2) return { key, from, label, conversion, firstValue };
  const steps = [`average of ${columns.length} columns`, conversion].filter(Boolean);
  return {
    key,
    from,
    label: `${label} to ${columns[columns.length - 1].label}`,
    conversion: steps.join("; "),
    firstValue,
  };
}
