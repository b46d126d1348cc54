import { frontierSheet } from "./analyses/frontier-sheet";
import { gridSheet } from "./analyses/grid-sheet";
import { sensitivitySheet } from "./analyses/sensitivity-sheet";
import { sweepSheet } from "./analyses/sweep-sheet";
import { tornadoSheet } from "./analyses/tornado-sheet";
import { checkOrder } from "./order/check-order";
import { inputsFor } from "./model/held-inputs";
import { ModelLink, type ModelPlace } from "./model/model-link";
import { FORMAT_VERSION, modelName, NAME_PARTS } from "./model/model-names";
import { modelSheet } from "./model/model-sheet";
import { freeNameSuffix, uniqueSheetName } from "./names";
import type { SheetPlan } from "./plan";
import type { SheetOrder, SheetRequest } from "./order/sheet-order";

/** What the sheets must fit in with. */
export interface Setting {
  /** The names of the workbook's sheets, and its defined names. */
  sheets?: readonly string[];
  names?: readonly string[];
  /** A Model sheet that already holds the order's scenario in the order's mode. */
  model?: ModelPlace;
  /** The language tag that decides how numbers are spelt in sentences. */
  locale?: string;
}

/** The new sheets for an order, and the Model sheet they refer to. Throws OrderRefused if it cannot be built. */
export function planSheets(order: SheetOrder, setting: Setting = {}): { plans: SheetPlan[]; model: ModelPlace } {
  checkOrder(order);
  const taken = [...(setting.sheets ?? [])];
  const claim = (wanted: string): string => {
    const name = uniqueSheetName(wanted, taken);
    taken.push(name);
    return name;
  };
  const place = setting.model ?? {
    sheet: claim("Model"),
    suffix: freeNameSuffix(
      NAME_PARTS.map((part) => modelName(part, "")),
      setting.names ?? [],
    ),
    format: FORMAT_VERSION,
    inputs: inputsFor(order.scenario.item),
  };
  const model = new ModelLink(order.scenario, order.mode, place, setting.locale ?? "en-GB");
  const plans = setting.model ? [] : [modelSheet(model)];
  for (const request of order.requests) plans.push(...sheetsFor(request, model, claim));
  // A whole report is read from its start; a single analysis is what the user asked to see.
  if (order.requests.length > 1) plans[0].opensFirst = true;
  return { plans, model: place };
}

function sheetsFor(request: SheetRequest, model: ModelLink, claim: (wanted: string) => string): SheetPlan[] {
  switch (request.kind) {
    case "sweep":
      return [sweepSheet(model, claim("Sweep"), request)];
    case "sensitivity": {
      const table = sensitivitySheet(model, claim("Sensitivity"), request.changes);
      return [table.plan, tornadoSheet(model, claim("Tornado"), table)];
    }
    case "grid":
      return [gridSheet(model, claim("Grid"), request)];
    case "frontier":
      return [frontierSheet(model, claim("Frontier"))];
  }
}
