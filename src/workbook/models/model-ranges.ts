import type { Cell } from "../../cells/cell";
import { area } from "../../sheets/address";
import type { ModelPlace } from "../../sheets/model/model-link";
import { modelName, type NamePart } from "../../sheets/model/model-names";
import { contains } from "../areas";
import type { Outline, SheetRange, Workbook } from "../workbook";

/** A name that reaches beyond this corner of its sheet has been pointed at something else. */
const CORNER = area(0, 0, 500, 50);

export function rangeOf(outline: Outline, part: NamePart, suffix: string): SheetRange | undefined {
  return outline.names.find(({ name }) => name.toLowerCase() === modelName(part, suffix))?.range;
}

/** The same named parts of each Model sheet, in one trip to the host. A part that is lost or has left its sheet is one blank cell. */
export async function readParts(
  workbook: Workbook,
  outline: Outline,
  places: readonly Pick<ModelPlace, "sheet" | "suffix">[],
  parts: readonly NamePart[],
): Promise<Cell[][][][]> {
  const wanted = places.map(({ sheet, suffix }) =>
    parts.map((part) => {
      const range = rangeOf(outline, part, suffix);
      return range?.sheet === sheet && contains(CORNER, range.area) ? range : undefined;
    }),
  );
  const ranges = wanted.flat().filter((range) => range !== undefined);
  const cells = ranges.length > 0 ? await workbook.readAll(ranges) : [];
  return wanted.map((own) => own.map((range) => (range ? cells[ranges.indexOf(range)] : [[""]])));
}
