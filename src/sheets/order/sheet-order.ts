import type { InputKey } from "../../model/inputs";
import type { Item } from "../../model/item";
import type { Period } from "../../model/period";
import type { Objective } from "../../model/policy";
import type { OutputKey } from "../../analysis/outputs";

/** "live" uses ROI.* formulas, "plain" only Excel's own functions, and "values" no formulas. */
export type SheetMode = "live" | "plain" | "values";

/** What a Model sheet holds. */
export interface Scenario {
  /** The user's own name for the item; may be "". */
  name: string;
  period: Period;
  item: Item;
}

/** A sheet that refers to the Model sheet. Values left out are chosen around the item's own. */
export type SheetRequest =
  | { kind: "sweep"; parameter: InputKey; values?: readonly number[]; withNpv: boolean }
  | { kind: "sensitivity"; changes?: readonly number[] }
  | {
      kind: "grid";
      rowParameter: InputKey;
      rowValues?: readonly number[];
      columnParameter: InputKey;
      columnValues?: readonly number[];
      output: OutputKey;
      objective: Objective;
    }
  | { kind: "frontier" };

/** With no requests, only the Model sheet is built. */
export interface SheetOrder {
  scenario: Scenario;
  mode: SheetMode;
  requests: readonly SheetRequest[];
}
