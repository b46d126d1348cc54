import { type Steps, stretch } from "../../analysis/steps";
import { uniqueSheetName } from "../names";
import type { SheetPlan } from "../plan";
import { allocationSheet } from "./allocation-sheet";
import { budgetSteps } from "./budget";
import type { Catalogue } from "./catalogue";
import { listSheetSteps } from "./list-sheet";
import { policiesSheet } from "./policies-sheet";
import { summarySheet } from "./summary-sheet";
import { snapshotLine } from "./wording";

const NAMES = { policies: "Catalogue policies", allocation: "Catalogue allocation", summary: "Catalogue summary" };

export interface CatalogueOrder {
  /** Spend per period of the catalogue, or 0 for no allocation. */
  budget: number;
  date: Date;
  takenSheets: readonly string[];
}

/** The sheets for a catalogue, all values. The summary comes last, because the last sheet is the one shown. */
export function* planCatalogueSteps(catalogue: Catalogue, order: CatalogueOrder): Steps<SheetPlan[]> {
  const names = freeNames(order.takenSheets);
  const subtitle = snapshotLine(catalogue.source, order.date);
  const policies = listSheetSteps(catalogue, policiesSheet(catalogue, names.policies, subtitle));
  if (order.budget === 0) return [yield* policies, summarySheet(catalogue, undefined, names, subtitle)];
  const budget = yield* stretch(budgetSteps(catalogue, order.budget), 0, 0.8);
  const allocation = listSheetSteps(catalogue, allocationSheet(catalogue, budget, names.allocation, subtitle));
  return [
    yield* stretch(policies, 0.8, 0.9),
    yield* stretch(allocation, 0.9, 1),
    summarySheet(catalogue, budget, names, subtitle),
  ];
}

/** The sheets of one build share a number, so that a summary is never read with another build's allocation. */
function freeNames(taken: readonly string[]): typeof NAMES {
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const names = {
      policies: NAMES.policies + suffix,
      allocation: NAMES.allocation + suffix,
      summary: NAMES.summary + suffix,
    };
    if (Object.values(names).every((name) => uniqueSheetName(name, taken) === name)) return names;
  }
}
