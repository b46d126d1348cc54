import { INPUTS } from "../../../model/inputs";
import { isProblem, type Problem } from "../../../model/problem";
import { nearlyEqual, sameScenario } from "../../../sheets/order/same-scenario";
import type { Scenario } from "../../../sheets/order/sheet-order";
import type { FoundModel } from "../../../workbook/models/find-models";
import type { Draft } from "../form/item-state";
import { nameOf } from "../form/plain-inputs";

/** The names of whatever differs between two scenarios, such as ["price", "demand"]. */
export function differences(a: Scenario, b: Scenario): string[] {
  const inputs = INPUTS.filter(({ field }) => !nearlyEqual(a.item[field], b.item[field]));
  return [
    ...(a.name === b.name ? [] : ["name"]),
    ...(a.period === b.period ? [] : ["period"]),
    ...inputs.map(({ key }) => nameOf(key)),
    ...(a.item.demandShape === b.item.demandShape ? [] : ["kind of variation"]),
  ];
}

function agree(a: Scenario | Problem, b: Scenario | Problem): boolean {
  if (isProblem(a) || isProblem(b)) return isProblem(a) && isProblem(b) && a.message === b.message;
  return sameScenario(a, b);
}

/** The form's Model sheet, if the user has since changed it to something that the form does not show. */
export function editedModel(
  link: Draft["link"],
  models: readonly FoundModel[],
  onForm: Scenario | undefined,
): FoundModel | undefined {
  const model = models.find(({ inputsName }) => inputsName === link?.inputsName);
  if (!link || !model || agree(model.scenario, link.scenario)) return undefined;
  return onForm && agree(model.scenario, onForm) ? undefined : model;
}
