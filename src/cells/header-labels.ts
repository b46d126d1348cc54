import { readAnnotatedLabel, underTitles } from "./annotations";
import { type Cell, type Grid, isBlank } from "./cell";
import { isUnit } from "./label-units";
import { inputKeyOf } from "./labels";
import { IGNORED, type TableColumn } from "./layout";
import { holdsNumber, isBlankRow, isSymbol, isText, labelText, subjectOf } from "./survey";

/** Reads a header row with what surrounds it: titles, the top half of two-line labels, and rows of units or symbols. */
export function readHeader(grid: Grid, headerRow: number, above: Grid): { columns: TableColumn[]; firstRow: number } {
  const header = grid[headerRow];
  const { under, firstRow } = notesUnder(grid, headerRow);
  // A lone cell at the start of the row above is a title, not the top half of the first column's label.
  const over = grid[headerRow - 1]?.some((cell, at) => at > 0 && isText(cell)) ? grid[headerRow - 1] : [];
  // One "Monthly" may be merged across several columns, so only units among other text keep to their own columns.
  const ownUnits = over.filter(isText).length > 1 ? over.filter(isText).filter(isUnit) : [];
  const titles = above.flatMap((cells) => cells.filter(isText)).filter((text) => !ownUnits.includes(text));

  const columns = header.map((cell, at): TableColumn => {
    if (!isText(cell)) return { label: labelText(cell), meaning: IGNORED };
    const top = labelText(over[at]);
    const twoLines = `${top} ${labelText(cell)}`;
    // "Holding" over "cost" is one label, but "Costs" over "Price" is a heading over a label.
    const isTwoLines = isText(over[at]) && !subjectOf(top) && inputKeyOf(twoLines) !== undefined;
    const label = isTwoLines ? twoLines : labelText(cell);
    const notes = [!isTwoLines && isUnit(top) ? top : null, ...under.map((cells) => cells[at])].filter(isText);
    return { label, meaning: underTitles(readAnnotatedLabel(label, notes), label, titles) };
  });
  return { columns, firstRow };
}

/** A row of symbols, a row of units and a gap before each. */
const MOST_NOTE_ROWS = 4;

function notesUnder(grid: Grid, headerRow: number): { under: Grid; firstRow: number } {
  const under: (readonly Cell[])[] = [];
  let firstRow = headerRow + 1;
  for (let row = firstRow; row < grid.length && row <= headerRow + MOST_NOTE_ROWS; row++) {
    if (isBlankRow(grid[row])) continue;
    if (!isNoteRow(grid[row], grid[headerRow])) break;
    under.push(grid[row]);
    firstRow = row + 1;
  }
  return { under, firstRow };
}

function isNoteRow(cells: readonly Cell[], header: readonly Cell[]): boolean {
  const underInputs = cells.filter((cell, at) => !isBlank(cell) && (subjectOf(header[at]) ?? "period") !== "period");
  const texts = underInputs.filter(isText);
  return !underInputs.some(holdsNumber) && (texts.some(isUnit) || (texts.length > 1 && texts.every(isSymbol)));
}
