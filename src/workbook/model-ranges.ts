import type { Cell } from "../cells/cell";
import { area } from "../sheets/address";
import type { ModelPlace } from "../sheets/model/model-link";
import { modelName, type NamePart } from "../sheets/model/model-names";
import { contains } from "./areas";
import type { Outline, SheetRange, Workbook } from "./workbook";

/** A name that reaches beyond this corner of its sheet has been pointed at something else. */
const CORNER = area(0, 0, 500, 50);

export function rangeOf(outline: Outline, part: NamePart, suffix: string): SheetRange | undefined {
  return outline.names.find(({ name }) => name.toLowerCase() === modelName(part, suffix))?.range;
}

/** Named parts of a Model sheet, in one trip to the host. A part that is lost or has left the sheet is one blank cell. */
export async function readParts(
  workbook: Workbook,
  outline: Outline,
  { sheet, suffix }: ModelPlace,
  parts: readonly NamePart[],
): Promise<Cell[][][]> {
  const areas = parts.map((part) => {
    const range = rangeOf(outline, part, suffix);
    return range?.sheet === sheet && contains(CORNER, range.area) ? range.area : undefined;
  });
  const known = areas.filter((cells) => cells !== undefined);
  const rows = Math.max(1, ...known.map((cells) => cells.row + cells.rows));
  const columns = Math.max(1, ...known.map((cells) => cells.column + cells.columns));
  const all = await workbook.read({ sheet, area: area(0, 0, rows, columns) });
  return areas.map((cells) =>
    cells
      ? all.slice(cells.row, cells.row + cells.rows).map((row) => row.slice(cells.column, cells.column + cells.columns))
      : [[""]],
  );
}
