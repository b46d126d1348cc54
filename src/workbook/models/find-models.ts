import type { Cell } from "../../cells/cell";
import { readItems } from "../../cells/read-items";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { FORMAT_VERSION, modelName, suffixOfInputs } from "../../sheets/model/model-names";
import type { Scenario, SheetMode } from "../../sheets/order/sheet-order";
import { rangeOf, readParts } from "./model-ranges";
import type { Outline, Workbook } from "../workbook";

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

/** What a look at the workbook found. A build that follows at once can use it instead of looking again. */
export interface Findings {
  outline: Outline;
  /** Oldest first. */
  models: FoundModel[];
  /** Each model's table of results, with the format of its sheet, in the same order. */
  results: { format: number; table: Cell[][] }[];
}

const MODES: readonly SheetMode[] = ["live", "plain", "values"];

/** Finds the workbook's Model sheets. Passing its outline saves a trip to the host. */
export async function findModels(workbook: Workbook, known?: Outline): Promise<Findings> {
  const outline = known ?? (await workbook.outline());
  const places = outline.names
    .flatMap(({ name }) => suffixOfInputs(name) ?? [])
    .sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)))
    .flatMap((suffix) => {
      const sheet = rangeOf(outline, "inputs", suffix)?.sheet;
      // Without both names, this one is the user's own, or its sheet has been deleted.
      return sheet !== undefined && rangeOf(outline, "format", suffix) ? [{ sheet, suffix }] : [];
    });
  const parts = await readParts(workbook, outline, places, ["results", "format", "mode", "item", "inputs"]);
  const models = places.map(({ sheet, suffix }, index) => ({
    sheet,
    inputsName: modelName("inputs", suffix),
    ...understand(sheet, parts[index].slice(1)),
  }));
  return { outline, models, results: parts.map(([table, [[format]]]) => ({ format: Number(format), table })) };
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
      `was written by a newer version of ROI Inventory (sheet format ${format}; this version reads up to ${FORMAT_VERSION}). Update the add-in to use it.`,
    );
  if (!(Number.isInteger(format) && Number(format) >= 1) || !mode)
    return refuse('has had its "Sheet format" or "Written as" cell changed. Undo that, or build a new Model sheet.');

  const table = readItems(inputs);
  if (isProblem(table)) return refuse(`cannot be read: ${table.message}`);
  const { item } = table.rows[0];
  if (isProblem(item)) return refuse(`has a bad input: ${item.message}`);
  return { mode, scenario: { name: isProblem(name) ? "" : String(name ?? ""), period: table.period, item } };
}
