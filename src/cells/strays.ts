import { type Cell, type Grid, isBlank } from "./cell";
import { readLabel } from "./labels";
import { IGNORED, type TableColumn } from "./layout";
import { holdsNumber, isLabelledValue, isText, labelText, subjectOf } from "./survey";

/* Labelled values that stand outside a table. They are not read, so they must be found to be refused. */

/** In a block above or below the table: a value beside its label, under it, or after it as in "MOQ: 500". */
export function straysInBlock(rows: Grid): TableColumn[] {
  return rows.flatMap((cells, row) => {
    const overValue = cells.filter((cell, at) => isLabelledValue(cell, rows[row + 1]?.[at]));
    const inText = cells.filter(isText).flatMap((text) => {
      const [label, value] = text.split(/[:=]/);
      // "Period: week" is a title, which the period that is set must agree with.
      return isLabelledValue(label, value) && subjectOf(label) !== "period" ? [label] : [];
    });
    return [...straysIn(cells, () => true), ...[...overValue, ...inText].map(strayOf)];
  });
}

/** A block beside the table has its values under no header. Its first label, in the header row, heads no column. */
export function takeStraysBeside(header: readonly Cell[], columns: TableColumn[], sample: Grid): TableColumn[] {
  const inHeader = columns.filter((_, at) => {
    const isEmpty = sample.every((cells) => isBlank(cells[at]) || subjectOf(cells[at]));
    return isEmpty && isLabelledValue(header[at], header[at + 1]);
  });
  for (const column of inHeader) column.meaning = IGNORED;
  const isUnheaded = (at: number): boolean => !isText(header[at]) && columns[at]?.meaning.role === "ignored";
  return [...sample.flatMap((cells) => straysIn(cells, isUnheaded)), ...inHeader.map(({ label }) => strayOf(label))];
}

/** Whether a row under the header holds too little to be an item: a label, a value and a unit at most. */
export function isSparse(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  // An item may be called "I" or "R".
  return filled.length <= 3 && filled.filter(holdsNumber).length <= 1 && !/^[a-z]$/i.test(labelText(filled[0]));
}

function straysIn(cells: readonly Cell[], canHoldValue: (at: number) => boolean): TableColumn[] {
  const filled = cells.flatMap((cell, at) => (isBlank(cell) ? [] : [at]));
  return filled.slice(1).flatMap((at, index) => {
    const label = cells[filled[index]];
    return canHoldValue(at) && isLabelledValue(label, cells[at]) ? [strayOf(label)] : [];
  });
}

function strayOf(cell: Cell): TableColumn {
  const label = labelText(cell);
  return { label, meaning: readLabel(label) };
}
