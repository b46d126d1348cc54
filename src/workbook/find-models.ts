import type { Cell } from "../cells/cell";
import { readItems } from "../cells/read-items";
import { invalid, isProblem, type Problem } from "../model/problem";
import { FORMAT_VERSION, modelName, type NamePart, suffixOfInputs } from "../sheets/model/model-names";
import type { Scenario, SheetMode } from "../sheets/sheet-order";
import type { Outline, SheetRange, Workbook } from "./workbook";

export interface FoundModel {
  /** What the sheet is called now. */
  sheet: string;
  /** The defined name of its inputs, which stays the same when the sheet is renamed. */
  inputsName: string;
  /** "values" also stands for a mode that cannot be told; the scenario is then a Problem. */
  mode: SheetMode;
  /** The inputs as they are now, or why they cannot be used. */
  scenario: Scenario | Problem;
}

const MODES: readonly SheetMode[] = ["live", "plain", "values"];
/** A range of a Model sheet that has grown beyond this has been pointed at something else. */
const MOST_CELLS = 2000;

/** The workbook's Model sheets, oldest first. */
export async function findModels(workbook: Workbook): Promise<FoundModel[]> {
  return modelsIn(workbook, await workbook.outline());
}

export async function modelsIn(workbook: Workbook, outline: Outline): Promise<FoundModel[]> {
  const suffixes = outline.names.flatMap(({ name }) => suffixOfInputs(name) ?? []);
  const found: FoundModel[] = [];
  for (const suffix of suffixes.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)))) {
    const [inputs, format] = [rangeOf(outline, "inputs", suffix), rangeOf(outline, "format", suffix)];
    // Without both, the name is the user's own, or its sheet has been deleted.
    if (!inputs || !format) continue;
    const read = (part: NamePart): Promise<Cell[][]> => readPart(workbook, outline, part, suffix);
    found.push({
      sheet: inputs.sheet,
      inputsName: modelName("inputs", suffix),
      ...(await readModel(inputs.sheet, read)),
    });
  }
  return found;
}

export function rangeOf(outline: Outline, part: NamePart, suffix: string): SheetRange | undefined {
  return outline.names.find(({ name }) => name.toLowerCase() === modelName(part, suffix))?.range;
}

/** One blank cell if the name is lost. */
export async function readPart(
  workbook: Workbook,
  outline: Outline,
  part: NamePart,
  suffix: string,
): Promise<Cell[][]> {
  const range = rangeOf(outline, part, suffix);
  return range && range.area.rows * range.area.columns <= MOST_CELLS ? workbook.read(range) : [[""]];
}

async function readModel(
  sheet: string,
  read: (part: NamePart) => Promise<Cell[][]>,
): Promise<Pick<FoundModel, "mode" | "scenario">> {
  const [[[format]], [[written]], [[name]], inputs] = await Promise.all(
    (["format", "mode", "item", "inputs"] as const).map(read),
  );
  const mode = MODES.find((known) => known === written);
  const refuse = (why: string): Pick<FoundModel, "mode" | "scenario"> => ({
    mode: mode ?? "values",
    scenario: invalid(`The sheet "${sheet}" ${why}`),
  });
  if (typeof format === "number" && format > FORMAT_VERSION)
    return refuse(
      `was written by a newer version of ROI Inventory (sheet format ${format}; this version reads ${FORMAT_VERSION}). Update the add-in to use it.`,
    );
  if (format !== FORMAT_VERSION || !mode)
    return refuse('has had its "Sheet format" or "Written as" cell changed. Undo that, or build a new Model sheet.');

  const table = readItems(inputs);
  const item = isProblem(table) ? table : table.rows[0].item;
  if (isProblem(table) || isProblem(item)) return refuse(`has a bad input: ${(item as Problem).message}`);
  return { mode, scenario: { name: isProblem(name) ? "" : String(name ?? ""), period: table.period, item } };
}
