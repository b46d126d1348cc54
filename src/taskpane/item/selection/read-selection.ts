import { finish } from "../../../analysis/steps";
import type { Grid } from "../../../cells/cell";
import type { InputSource, ItemTable } from "../../../cells/item-table";
import { FIGURE } from "../../../cells/meaning/figures";
import { mappingRow } from "../../../cells/meaning/defaults/mapping-rows";
import { readListSteps } from "../../../cells/read-items";
import { type FigureKey, IGNORED, keyOf, type Reading } from "../../../cells/reading";
import { listOf, quoteText } from "../../../cells/wording";
import { INPUT, type InputKey } from "../../../model/inputs";
import { type Item, makeItem, shortageFixedCost, shortageTimeCost } from "../../../model/item";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import type { Today } from "../../../model/today";
import { address } from "../../../sheets/address";
import type { Scenario } from "../../../sheets/order/sheet-order";
import type { Job, Workbook } from "../../../workbook/workbook";
import { inFormWords } from "./form-words";
import { USUAL_FILL_RATE } from "../form/presets";
import { listDownTo, withRowsAbove } from "./row-in-list";
import { TODAY_FIELDS } from "../form/today-form";

export interface SelectedItem {
  scenario: Scenario;
  today: Today;
  /** Which cells were read, and then how. */
  lines: string[];
  /** What the user should check. */
  doubts: string[];
  /** It is one row of a list, all of which the user may have meant. */
  isFromList?: boolean;
}

/** One item never takes this many rows, so a longer selection is not read at all. */
const MOST_ROWS = 200;
const MOST_IGNORED_SHOWN = 8;

const HOW_TO_SELECT = "Select labels beside their values, or an item's row in a list with a header.";

/** The item in the selected cells; "list" if they hold dated sales, or several items and the active cell is in none. */
export async function readSelection(workbook: Workbook, job: Job): Promise<SelectedItem | "list" | Problem> {
  const { data, activeCell } = await workbook.selection();
  if (!data) return invalid(`The selected cells are empty. ${HOW_TO_SELECT}`);
  const { sheet, area } = data;
  const found =
    area.rows > MOST_ROWS ? "list" : itemIn(await workbook.read(data, job), `${address(area)} on "${sheet}"`);
  const lacksHeader = isProblem(found) && area.rows === 1 && area.row > 0;
  if (found !== "list" && !lacksHeader) return found;

  const list = lacksHeader ? await withRowsAbove(workbook, data, job) : data;
  const { row } = activeCell.area;
  if (row <= list.area.row || row >= list.area.row + list.area.rows) return found;
  const inRow = itemIn(await listDownTo(workbook, list, row, job), `row ${row + 1} on "${sheet}"`, "last row");
  if (inRow === "list") return inRow;
  return isProblem(inRow) ? inRow : { ...inRow, isFromList: true };
}

export function itemIn(grid: Grid, where: string, part: "all" | "last row" = "all"): SelectedItem | "list" | Problem {
  const asItStands = finish(readListSteps(grid));
  if (asItStands.isHistory) return "list";
  const noInputs = invalid(`No inputs were found in ${where}. ${HOW_TO_SELECT}`);
  const refusal = ({ message }: Problem): Problem => invalid(`Nothing was read from ${where}. ${inFormWords(message)}`);
  const table = tableOf(grid, asItStands);
  if (isProblem(table)) return asItStands.columns.some(({ meaning }) => keyOf(meaning)) ? refusal(table) : noInputs;
  const found = table.sources.filter(({ from }) => from === "inputs");
  if (found.length === 0 || table.rows.length === 0) return noInputs;
  const isOneItem = part === "all" ? table.rows.length === 1 : table.list?.itemRows.at(-1) === grid.length - 1;
  if (!isOneItem) return "list";
  const { name, item, today, ownNote } = table.rows[table.rows.length - 1];
  if (isProblem(item)) return refusal(item);

  const fields = Object.fromEntries(found.map(({ key }) => [INPUT[key].field, item[INPUT[key].field]]));
  const own = makeItem({ ...fields, demandShape: item.demandShape });
  const needsFloor = !found.some(({ key }) => key === "min_fill_rate") && !guardsStockouts(own);
  if (needsFloor) own.minFillRate = USUAL_FILL_RATE;
  const rest = needsFloor
    ? `The minimum fill rate starts at ${100 * USUAL_FILL_RATE}%.`
    : "What they do not give is blank.";
  const hasCodes = asItStands.columns.some(({ meaning }) => meaning.role === "name");
  const badToday = TODAY_FIELDS.map(({ field }) => today[field]).filter(isProblem);
  return {
    scenario: { name: typeof name === "string" || hasCodes ? String(name) : "", period: table.period, item: own },
    today,
    lines: account(table, where, rest),
    doubts: [...unsettled(asItStands), ...table.doubts, ownNote, ...badToday.map(({ message }) => message)]
      .filter(Boolean)
      .map(inFormWords),
  };
}

/** The form takes what a formula would refuse: what is unclear or missing is left blank, for the user to type. */
function tableOf(grid: Grid, { suggested, questions, columns }: Reading): ItemTable | Problem {
  const unclear = questions.flatMap((question) => question.columns.map((index) => mappingRow(IGNORED, columns[index])));
  const mappings = [...suggested, ...unclear];
  const { table, missing } = finish(readListSteps(grid, mappings));
  if (missing.length === 0) return table;
  return finish(readListSteps(grid, [...mappings, ...missing.map((key) => [key, STAND_IN[key] ?? 1])])).table;
}

/** Ordinary enough to raise no doubt of their own. */
const STAND_IN: Partial<Record<InputKey, number>> = { carrying_rate: 0.25 };

function unsettled({ questions, columns }: Reading): string[] {
  return questions.map(({ about, columns: places, candidates }) => {
    const labels = listOf(places.map((index) => quoteText(columns[index].label)));
    const meanings = listOf([...new Set(candidates.map(({ key }) => nameOf(key)))], "or");
    const why = {
      meaning: `may be the ${meanings}`,
      rivals: `could each be the ${meanings}`,
      unit: "has no clear unit",
    };
    return `${labels} ${why[about]}, so ${places.length > 1 ? "none was" : "it was not"} read. Type the figure into the form.`;
  });
}

/** Whether something already keeps stock-outs short, as the paper's shortage costs do. */
function guardsStockouts(item: Item): boolean {
  return shortageFixedCost(item) + shortageTimeCost(item) + item.maxStockout + item.minServiceLevel > 0;
}

function nameOf(key: FigureKey): string {
  return FIGURE[key].label.toLowerCase();
}

function account({ sources, todaySources, ignored, period }: ItemTable, where: string, rest: string): string[] {
  const isPolicy = ({ key }: InputSource<FigureKey>): boolean => key.startsWith("current_");
  const given = ({ from }: InputSource<FigureKey>): boolean => from === "inputs";
  const found = [...sources, ...todaySources.filter(isPolicy)].filter(given);
  const read = found.map(({ key, label }) =>
    label.toLowerCase().replaceAll("_", " ") === nameOf(key) ? nameOf(key) : `${nameOf(key)} from ${quoteText(label)}`,
  );
  const converted = found
    // The form shows times in days, whatever they were converted to.
    .filter(({ key, conversion }) => conversion !== "" && FIGURE[key].measure !== "time")
    .map(({ label, conversion }) => `${quoteText(label)}, ${conversion}`);
  const unused = [
    ...ignored,
    ...todaySources.filter((source) => given(source) && !isPolicy(source)).map(({ label }) => label),
  ];
  const skipped = unused.slice(0, MOST_IGNORED_SHOWN).map((label) => quoteText(label));
  if (unused.length > skipped.length) skipped.push(`${unused.length - skipped.length} more`);
  return [
    `Read ${where}. ${rest}`,
    `Per ${period}: ${listOf(read)}.`,
    ...(converted.length > 0 ? [`Converted: ${converted.join("; ")}.`] : []),
    ...(skipped.length > 0 ? [`Ignored: ${listOf(skipped)}.`] : []),
  ];
}
