import { readAnnotatedLabel, underTitles } from "./annotations";
import { type Cell, type Grid, isBlank } from "./cell";
import { isUnit } from "./label-units";
import { inputKeyOf } from "./labels";
import { IGNORED, type TableColumn } from "./layout";
import { holdsNumber, isText, labelText, subjectOf } from "./survey";

/** Reads a header row with what surrounds it: titles, the top half of two-line labels, and a row of units. */
export function readHeader(grid: Grid, headerRow: number, above: Grid): { columns: TableColumn[]; firstRow: number } {
  const header = grid[headerRow];
  const under = isUnitRow(grid[headerRow + 1] ?? [], header) ? grid[headerRow + 1] : undefined;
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
    const notes = [!isTwoLines && isUnit(top) ? top : null, under?.[at]].filter(isText);
    return { label, meaning: underTitles(readAnnotatedLabel(label, notes), label, titles) };
  });
  return { columns, firstRow: headerRow + (under ? 2 : 1) };
}

function isUnitRow(cells: readonly Cell[], header: readonly Cell[]): boolean {
  const underInputs = cells.filter((cell, at) => !isBlank(cell) && (subjectOf(header[at]) ?? "period") !== "period");
  return !underInputs.some(holdsNumber) && underInputs.filter(isText).some(isUnit);
}
