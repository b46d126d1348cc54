import { type Formula, isFormula, type SheetPlan } from "../sheets/plan";
import { subtitleWhenSaved } from "../sheets/drawing/subtitles";

/*
 * A custom XML part, which Excel passes over, holds what the playground needs to open the file as it was: the ROI
 * formulas that were saved as values, and the formats and charts that the file's parser does not give back.
 */

export const REOPENING_PATH = "customXml/item1.xml";
const NAMESPACE = "urn:roi-inventory:reopening";
const ITEM_ID = "{6B0B6E0C-5D0B-4F6E-9A53-7A1C2E9D4F10}";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SUBTITLE_ROW = 1;

export interface Reopening {
  format: 1;
  /** The size of each sheet's part. Excel keeps this part when it saves, but not those sizes, so they show if it holds. */
  sizes: Record<string, number>;
  sheets: (Omit<SheetPlan, "blocks"> & { entries: Entry[] })[];
}

/** A cell whose value in the file is not what was entered. */
export type Entry = [row: number, column: number, entered: Formula | string];

/** The parts to add, by path. */
export function reopeningParts(plans: readonly SheetPlan[], sizes: Reopening["sizes"]): Record<string, string> {
  const sheets = plans.map(({ blocks, ...look }) => ({ ...look, entries: entriesOf(blocks) }));
  const json = JSON.stringify({ format: 1, sizes, sheets } satisfies Reopening).replace(
    /[&<>\uFFFE\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return {
    [REOPENING_PATH]: `${DECLARATION}<sheets xmlns="${NAMESPACE}">${json}</sheets>`,
    "customXml/itemProps1.xml": `${DECLARATION}<ds:datastoreItem ds:itemID="${ITEM_ID}" xmlns:ds="${OFFICE}/customXml"><ds:schemaRefs><ds:schemaRef ds:uri="${NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>`,
    "customXml/_rels/item1.xml.rels": `${DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="${OFFICE}/relationships/customXmlProps" Target="itemProps1.xml"/></Relationships>`,
  };
}

/** The edits, by path, that tie those parts to the workbook. */
export const REOPENING_LINKS: Record<string, (xml: string) => string> = {
  "[Content_Types].xml": (xml) =>
    xml.replace(
      "</Types>",
      '<Override PartName="/customXml/itemProps1.xml" ContentType="application/vnd.openxmlformats-officedocument.customXmlProperties+xml"/>$&',
    ),
  "xl/_rels/workbook.xml.rels": (xml) =>
    xml.replace(
      "</Relationships>",
      `<Relationship Id="rIdReopening" Type="${OFFICE}/relationships/customXml" Target="../${REOPENING_PATH}"/>$&`,
    ),
};

/** Undefined if the part is someone else's, of a later format, or out of date. */
export function parseReopening(xml: string, sizes: Reopening["sizes"]): Reopening | undefined {
  const opening = `<sheets xmlns="${NAMESPACE}">`;
  if (!xml.includes(opening)) return undefined;
  try {
    const kept: Reopening = JSON.parse(xml.slice(xml.indexOf(opening) + opening.length, xml.lastIndexOf("</sheets>")));
    const holds = kept.format === 1 && Object.entries(kept.sizes).every(([path, size]) => sizes[path] === size);
    return holds ? kept : undefined;
  } catch {
    // LibreOffice escapes the quotation marks when it saves.
    return undefined;
  }
}

function entriesOf(blocks: SheetPlan["blocks"]): Entry[] {
  const entries: Entry[] = [];
  for (const block of blocks) {
    block.cells.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const row = block.row + down;
        if (isFormula(cell) || (row === SUBTITLE_ROW && typeof cell === "string" && subtitleWhenSaved(cell) !== cell))
          entries.push([row, block.column + across, cell]);
      }),
    );
  }
  return entries;
}
