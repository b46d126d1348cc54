import type { Cell } from "../../cells/cell";
import { CORE_INPUTS, INPUTS } from "../../model/inputs";
import { isProblem } from "../../model/problem";
import { inputsFor } from "../../sheets/model/held-inputs";
import type { ModelPlace } from "../../sheets/model/model-link";
import { modelName, type NamePart, SHARED_PARTS, suffixOfInputs } from "../../sheets/model/model-names";
import { planSheets } from "../../sheets/plan-sheets";
import { nearlyEqual, sameScenario } from "../../sheets/order/same-scenario";
import type { SheetOrder } from "../../sheets/order/sheet-order";
import type { Findings } from "./find-models";
import { rangeOf } from "./model-ranges";

/** The newest Model sheet that is whole and holds the order's inputs in the order's mode. */
export function reusableModel({ outline, models, results }: Findings, order: SheetOrder): ModelPlace | undefined {
  // Values do not follow an edit. A plain sheet flags its stale NPV figures, and is built again to refresh them.
  const mayBeStale = order.mode === "values" || (order.mode === "plain" && order.requests.length === 0);
  for (const [index, { sheet, inputsName, mode, scenario }] of [...models.entries()].reverse()) {
    if (mode !== order.mode || isProblem(scenario) || !sameScenario(scenario, order.scenario)) continue;
    const suffix = suffixOfInputs(inputsName) ?? "";
    const { format, table } = results[index];
    const has = (part: NamePart): boolean => rangeOf(outline, part, suffix) !== undefined;
    if (!neededParts(order, format).every(has) || (mayBeStale && !isCurrent(table, order))) continue;
    return { sheet, suffix, format, inputs: INPUTS.map(({ key }) => key).filter(has) };
  }
  return undefined;
}

function neededParts({ mode, scenario: { item } }: SheetOrder, format: number): NamePart[] {
  // A plain sheet in format 1 has no cell for a limit.
  const lacking = CORE_INPUTS.filter(
    ({ key, group, field }) =>
      format === 1 && mode === "plain" && group === "limits" && key !== "lead_time" && item[field] === 0,
  ).map(({ key }) => key);
  return [
    ...SHARED_PARTS,
    ...inputsFor(item).filter((key) => !lacking.includes(key)),
    ...(format === 1 ? [] : ["period_days" as const]),
    ...(mode === "plain" ? ["problem" as const] : []),
  ];
}

/** Whether a table of results still holds every number that a new Model sheet would be given as a value. */
function isCurrent(shown: Cell[][], order: SheetOrder): boolean {
  const [fresh] = planSheets({ ...order, requests: [] }).plans;
  const results = fresh.names.find(({ name }) => name === modelName("results", ""))?.area;
  const table = fresh.blocks.find(({ row, column }) => row === results?.row && column === results.column);
  return (table?.cells ?? []).every((cells) =>
    shown.some(
      (line) =>
        line[0] === cells[0] &&
        cells.every((cell, column) => typeof cell !== "number" || nearlyEqual(cell, line[column])),
    ),
  );
}
