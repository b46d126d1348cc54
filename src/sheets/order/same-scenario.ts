import { INPUTS } from "../../model/inputs";
import type { Scenario } from "./sheet-order";

/** A number that has been through a spreadsheet, or through days and back, keeps about 15 digits. */
const KEPT = 1e-12;

export function nearlyEqual(number: number, other: unknown): boolean {
  return typeof other === "number" && Math.abs(number - other) <= KEPT * Math.abs(number);
}

export function sameScenario(a: Scenario, b: Scenario): boolean {
  return (
    a.name === b.name &&
    a.period === b.period &&
    a.item.demandShape === b.item.demandShape &&
    INPUTS.every(({ field }) => nearlyEqual(a.item[field], b.item[field]))
  );
}
