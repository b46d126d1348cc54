import type { Cell } from "../../src/cells/cell";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { INPUTS } from "../../src/model/inputs";
import type { Item } from "../../src/model/item";
import { errorCode, isProblem, type Problem } from "../../src/model/problem";
import { isFormula, type SheetPlan } from "../../src/sheets/plan";
import { planSheets } from "../../src/sheets/plan-sheets";
import type { Scenario, SheetMode, SheetRequest } from "../../src/sheets/order/sheet-order";
import { ErrorCell } from "../../src/cells/error-cell";
import { IronCalcWorkbook } from "../support/ironcalc";

export const MODES: SheetMode[] = ["live", "plain", "values"];

export const EVERY_SHEET: SheetRequest[] = [
  { kind: "sweep", parameter: "backorder_fraction", withNpv: true },
  { kind: "sensitivity", changes: [0.2, -0.2] },
  {
    kind: "grid",
    rowParameter: "order_cost",
    columnParameter: "backorder_fraction",
    columnValues: [0, 0.5, 1],
    output: "lot_size",
    objective: "profit",
  },
  { kind: "frontier" },
];

export function scenarioOf(changes: Partial<Item> = {}, rest: Partial<Scenario> = {}): Scenario {
  return { name: "Widget", period: "year", item: { ...EXAMPLE_ITEM, ...changes }, ...rest };
}

function inCurrency(rate: number): Partial<Item> {
  const money = ["orderCost", "unitCost", "price", "holdingCost", "backorderFixedCost", "backorderTimeCost"] as const;
  return Object.fromEntries(money.map((field) => [field, EXAMPLE_ITEM[field] * rate]));
}

export const AWKWARD: Record<string, Scenario> = {
  "the paper's example": scenarioOf({ leadTime: 0.9 }),
  "no backorders": scenarioOf({ backorderFraction: 0, backorderFixedCost: 0, backorderTimeCost: 0 }, { name: "" }),
  "a loss": scenarioOf({ price: 9, lostSaleFixedCost: 0.5, lostSaleTimeCost: 2 }),
  "a loss that is best never restocked": scenarioOf({ price: 11, backorderFraction: 0, lostSaleFixedCost: 0.2 }),
  "free waiting": scenarioOf({ backorderTimeCost: 0 }),
  "no rate for NPV": scenarioOf({ carryingRate: 0, backorderFraction: 0.9 }),
  "tiny money": scenarioOf(inCurrency(1e-7)),
  "huge money": scenarioOf(inCurrency(1e9)),
  weeks: scenarioOf(
    { demand: 20, holdingCost: 0.03, carryingRate: 0.005, backorderTimeCost: 0.1, leadTime: 60 },
    { period: "week" },
  ),
};

export const UNCERTAIN = scenarioOf({
  demandDeviation: 80,
  leadTime: 21 / 365,
  reviewInterval: 7 / 365,
  minFillRate: 0.98,
});

export function plansFor(mode: SheetMode, requests: SheetRequest[] = [], scenario = scenarioOf()): SheetPlan[] {
  return planSheets({ scenario, mode, requests }).plans;
}

export function bookFor(...order: Parameters<typeof plansFor>): IronCalcWorkbook {
  return IronCalcWorkbook.of(plansFor(...order));
}

/** Types an item into every input cell of a yearly Model sheet. */
export function enter(book: IronCalcWorkbook, item: Item) {
  const names = book.outline().names.map(({ name }) => name);
  const cells = INPUTS.map(
    ({ key, field, measure }) => [`roi_${key}`, item[field] * (measure === "time" ? 365 : 1)] as const,
  );
  book.edit(Object.fromEntries(cells.filter(([name]) => names.includes(name))));
}

export function formulasOf(plans: readonly SheetPlan[]): string[] {
  const cells = plans.flatMap(({ blocks }) => blocks.flatMap((block) => block.cells.flat()));
  return cells.filter(isFormula).map(({ formula }) => formula);
}

/** Errors become their codes, so that rows can be compared. */
export function shown(cells: Cell[][]): (string | number)[][] {
  const codeOf = (problem: Problem) => (problem instanceof ErrorCell ? problem.code : errorCode(problem));
  return cells.map((row) => row.map((cell) => (isProblem(cell) ? codeOf(cell) : (cell as string | number))));
}

/** The rest of the first row in which a cell says `label`. */
export function after(cells: Cell[][], label: string): (string | number)[] {
  const row = shown(cells).find((line) => line.includes(label));
  if (!row) throw new Error(`No cell says "${label}".`);
  return row.slice(row.indexOf(label) + 1);
}

/** The header of a sheet's first table. It is frozen, but for a sweep, which has two. */
export function headerRow(book: IronCalcWorkbook, sheet: string): number {
  return sheet.startsWith("Sweep") ? 4 : book.plan(sheet).frozen.rows - 1;
}

/** The rows of a sheet's table: from under its header to the first empty row. */
export function tableOf(book: IronCalcWorkbook, sheet: string, header = headerRow(book, sheet)): (string | number)[][] {
  const rows: (string | number)[][] = [];
  for (let row = header + 1; ; row++) {
    const [cells] = shown(book.cells(sheet, { ...book.plan(sheet).print.area, row, rows: 1 }));
    if (cells.every((cell) => cell === "")) return rows;
    rows.push(cells);
  }
}

/** A sweep's second table, of orders and days. */
export function ordersOf(book: IronCalcWorkbook, sheet = "Sweep"): (string | number)[][] {
  return tableOf(book, sheet, headerRow(book, sheet) + tableOf(book, sheet).length + 2).map((row) => row.slice(0, -2));
}

/** The same cells, with numbers made to match within a relative tolerance and a floor. */
export function nearly(cells: (string | number)[][], tolerance = 1e-9, floor = 0): unknown[][] {
  return cells.map((row) =>
    row.map((cell) => {
      if (typeof cell !== "number") return cell;
      return expect.closeTo(cell, -Math.log10(2 * Math.max(tolerance * Math.abs(cell), floor, 1e-300)));
    }),
  );
}
