import type { Cell } from "../cells/cell";
import { readItems } from "../cells/read-items";
import { invalid, isProblem, type Problem } from "../model/problem";
import { FORMAT_VERSION, modelName, suffixOfInputs } from "../sheets/model/model-names";
import type { Scenario, SheetMode } from "../sheets/sheet-order";
import { rangeOf, readParts } from "./model-ranges";
import type { Outline, Workbook } from "./workbook";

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

/** The workbook's Model sheets, oldest first. Passing its outline saves a trip to the host. */
export async function findModels(workbook: Workbook, known?: Outline): Promise<FoundModel[]> {
  const outline = known ?? (await workbook.outline());
  const suffixes = outline.names.flatMap(({ name }) => suffixOfInputs(name) ?? []);
  const found: FoundModel[] = [];
  for (const suffix of suffixes.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)))) {
    const sheet = rangeOf(outline, "inputs", suffix)?.sheet;
    // Without both names, this one is the user's own, or its sheet has been deleted.
    if (sheet === undefined || !rangeOf(outline, "format", suffix)) continue;
    const parts = await readParts(workbook, outline, { sheet, suffix }, ["format", "mode", "item", "inputs"]);
    found.push({ sheet, inputsName: modelName("inputs", suffix), ...understand(sheet, parts) });
  }
  return found;
}

function understand(
  sheet: string,
  [[[format]], [[written]], [[name]], inputs]: Cell[][][],
): Pick<FoundModel, "mode" | "scenario"> {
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
  if (isProblem(table)) return refuse(`cannot be read: ${table.message}`);
  const { item } = table.rows[0];
  if (isProblem(item)) return refuse(`has a bad input: ${item.message}`);
  return { mode, scenario: { name: isProblem(name) ? "" : String(name ?? ""), period: table.period, item } };
}
