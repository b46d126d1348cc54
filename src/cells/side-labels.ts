import { INPUT } from "../model/inputs";
import { invalid, isProblem, type Problem } from "../model/problem";
import { readAnnotatedLabel, underTitles } from "./annotations";
import { type Cell, type Grid, isBlank } from "./cell";
import { doubtEta, doubtHoldingTotal, doubtPence, dropOtherMeasures, noteCurrencies } from "./column-doubts";
import { rowsBesideTotals } from "./item-rows";
import { isUnit, periodNamed } from "./label-units";
import { readLabel } from "./labels";
import { IGNORED, keyOf, type TableColumn } from "./layout";
import { decimalMarkOf } from "./numbers";
import type { LabelledRange } from "./range-values";
import {
  holdsNumber,
  isLabelledValue,
  isSymbol,
  isText,
  labelText,
  loneTexts,
  subjectOf,
  SURVEYED_ROWS,
} from "./survey";
import { quoteText } from "./wording";

interface Line extends TableColumn {
  cells: readonly Cell[];
  values: Cell[];
}

const VALUE_HEADING = /^(?:input |model )?(?:values?|amounts?|inputs?)$/i;

/** Turns a range with its labels down the side into a table: a row of labels, then a row for each column of values. */
export function turnSideLabels(
  grid: Grid,
  rows: readonly number[],
  labelColumn: number,
  name: string,
): LabelledRange | Problem {
  if (rows.length > SURVEYED_ROWS)
    return invalid(
      `${name} has labels down the side and more than ${SURVEYED_ROWS} rows. Select just the labels and their values.`,
    );
  const filled = rows.map((row) => grid[row]);
  const valueColumns = secondBlock(filled, labelColumn, name) ?? findValueColumns(filled, labelColumn, name);
  if (isProblem(valueColumns)) return valueColumns;

  const titles = titlesOf(filled, labelColumn, valueColumns);
  const all = filled.map((cells): Line => {
    const notes = cells.filter((cell, at) => at !== labelColumn && !valueColumns.includes(at)).filter(isText);
    const label = labelText(cells[labelColumn]) || (notes.find(isSymbol) ?? "");
    const meaning = label ? underTitles(readAnnotatedLabel(label, notes), label, titles) : IGNORED;
    return { label, meaning, cells, values: valueColumns.map((at) => cells[at] ?? null) };
  });
  const lines = all.filter((line) => !isHeading(line, all));
  const turned = (): Cell[][] => valueColumns.map((_, item) => lines.map(({ values }) => values[item]));
  dropStrayLetters(lines);
  doubtEta(lines, turned());
  doubtHoldingTotal(lines);
  dropOtherMeasures(lines);
  noteCurrencies(lines, turned());
  doubtPence(lines);
  nameItems(lines, all, valueColumns.length);

  const columns = lines.map(({ label, meaning }) => ({ label, meaning }));
  const decimalMark = decimalMarkOf(lines.flatMap(({ meaning, values }) => (meaning.role === "input" ? values : [])));
  const table = [columns.map(({ label }) => label), ...turned()];
  const layout = { headerRow: 0, firstRow: 1, columns, decimalMark };
  return { grid: table, layout, rows: valueColumns.length > 1 ? rowsBesideTotals(table, layout) : [1] };
}

/** Lone cells of text, and the headings over the values. Either may say "per month". */
function titlesOf(rows: Grid, labelColumn: number, valueColumns: readonly number[]): string[] {
  const top = rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex((cells) => readLabel(labelText(cells[labelColumn])).role !== "ignored"),
    ),
  );
  return [...loneTexts(rows), ...top.flatMap((cells) => valueColumns.map((at) => cells[at]))].filter(isText);
}

/** Reading only one of two blocks that stand side by side would drop the other's inputs. */
function secondBlock(rows: Grid, labelColumn: number, name: string): Problem | undefined {
  for (const cells of rows)
    for (const [at, cell] of cells.entries()) {
      if (at === labelColumn || !isText(cell) || !subjectOf(cell) || isSymbol(cell) || isUnit(cell)) continue;
      const between = cells.slice(Math.min(at, labelColumn) + 1, Math.max(at, labelColumn));
      const isOwnRow = between.some(holdsNumber) || !isText(cells[labelColumn]);
      if (isOwnRow && isLabelledValue(cell, cells[at + 1]) && subjectOf(cell) !== subjectOf(cells[labelColumn]))
        return invalid(
          `${name} has labels in more than one column, such as ${quoteText(cell)}. Put them all in one column.`,
        );
    }
  return undefined;
}

function findValueColumns(rows: Grid, labelColumn: number, name: string): number[] | Problem {
  const labelled = rows.filter(
    (cells) => subjectOf(cells[labelColumn]) || cells.some((cell) => isText(cell) && isSymbol(cell)),
  );
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const others = Array.from({ length: width }, (_, at) => at).filter((at) => at !== labelColumn);
  const numeric = others.filter((at) => labelled.some((cells) => holdsNumber(cells[at])));
  // Numbers to the left of the labels are line numbers when there are others to the right.
  const right = numeric.filter((at) => at > labelColumn);
  const columns = right.length > 0 ? right : numeric;
  if (columns.length === 1) return columns;

  const headed = others.filter((at) => rows.some((cells) => VALUE_HEADING.test(labelText(cells[at]))));
  if (headed.length === 1) return headed;
  if (columns.length === 0) return [columnOfWords(labelled, labelColumn, others)];

  const required = labelled.filter((cells) => {
    const key = keyOf(readLabel(labelText(cells[labelColumn])));
    return key && INPUT[key].allowed === "positive";
  });
  const isItem = (at: number): boolean => required.filter((cells) => !isBlank(cells[at])).length > required.length / 2;
  if (columns.every(isItem)) return columns;
  return invalid(
    `${name} has numbers in columns ${columns[0] + 1} and ${columns[1] + 1} of the range. ` +
      'Select only one of them, or put the heading "Value" over the one to use.',
  );
}

/** With no numbers to go by: the column that holds the period's name, or else the first that is not symbols or units. */
function columnOfWords(labelled: Grid, labelColumn: number, others: readonly number[]): number {
  const periodRow = labelled.find((cells) => subjectOf(cells[labelColumn]) === "period") ?? [];
  const isNote = (cell: Cell): boolean => isText(cell) && (isSymbol(cell) || isUnit(cell));
  return (
    others.find((at) => periodNamed(labelText(periodRow[at]))) ??
    others.find((at) => at > labelColumn && !labelled.some((cells) => isNote(cells[at]))) ??
    labelColumn + 1
  );
}

/** A title, a row of column headings, or a section heading such as "Costs" above "Unit cost". */
function isHeading(line: Line, all: readonly Line[]): boolean {
  const { label, meaning, values } = line;
  if (label === "" || values.every((value) => VALUE_HEADING.test(labelText(value)))) return true;
  if (!values.every(isBlank)) return false;
  if (meaning.role !== "input") return true;
  const weight = ({ cells }: Line): number => cells.filter((cell) => !isBlank(cell)).length;
  const isSameInput = ({ meaning: other }: Line): boolean =>
    keyOf(other) === meaning.key || (other.role === "unclear" && other.keys.includes(meaning.key));
  return all.some(
    (other, at) =>
      isSameInput(other) &&
      (weight(other) > weight(line) ||
        !other.values.every(isBlank) ||
        (weight(other) === weight(line) && at > all.indexOf(line))),
  );
}

/** Textbooks reuse the letters: "Safety stock, s" is not a second price, and "Reorder point, r" is no rate. */
function dropStrayLetters(lines: readonly Line[]): void {
  const isByLetter = ({ label, meaning, cells }: Line): boolean =>
    meaning.role === "input" &&
    readLabel(label).role === "ignored" &&
    cells.some((cell) => /^[kcsir]$/i.test(labelText(cell)));
  const doubtful = lines.filter(isByLetter);
  for (const line of doubtful) {
    const key = keyOf(line.meaning);
    if (lines.some((other) => !doubtful.includes(other) && keyOf(other.meaning) === key)) line.meaning = IGNORED;
  }
}

/** Several items take their names from the headings over their columns, unless a row is labelled as the name. */
function nameItems(lines: Line[], all: readonly Line[], items: number): void {
  const [named, ...more] = lines.filter(({ meaning }) => meaning.role === "name");
  for (const line of more) line.meaning = IGNORED;
  if (named || items === 1) return;
  const top = all.slice(
    0,
    all.findIndex(({ meaning }) => meaning.role === "input"),
  );
  const headings = top.filter(({ meaning, values }) => meaning.role === "ignored" && !values.every(isBlank)).at(-1);
  if (!headings) return;
  headings.meaning = { role: "name" };
  if (!lines.includes(headings)) lines.push(headings);
}
