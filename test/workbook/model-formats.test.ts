import { OUTPUT, type OutputKey } from "../../src/analysis/outputs";
import { solve } from "../../src/analysis/solve";
import type { Item } from "../../src/model/item";
import { address } from "../../src/sheets/address";
import type { PlanCell } from "../../src/sheets/plan";
import { sameScenario } from "../../src/sheets/order/same-scenario";
import { SheetBuilder } from "../../src/sheets/drawing/sheet-builder";
import type { Scenario, SheetMode, SheetRequest } from "../../src/sheets/order/sheet-order";
import { buildSheets } from "../../src/workbook/models/build-sheets";
import { findModels } from "../../src/workbook/models/find-models";
import plain1 from "../fixtures/model-sheet-1-plain.json";
import version1 from "../fixtures/model-sheet-1.json";
import version2 from "../fixtures/model-sheet-2.json";
import { nearly, ordersOf, plansFor, scenarioOf, shown, tableOf } from "../sheets/orders";
import { areaAt, IronCalcWorkbook } from "../support/ironcalc";
import { answer } from "../support/items";

const SAVED = { name: "Saved widget", period: "quarter" } as const;
const quarters = (days: number) => days / 91.25;
const SWEEP: SheetRequest = { kind: "sweep", parameter: "backorder_fraction", values: [0.8], withNpv: false };

const IN_FORMAT_2 = scenarioOf(
  {
    maxOrder: 5000,
    maxStockout: quarters(10),
    minFillRate: 0.9,
    leadTime: quarters(21),
    demandDeviation: 80,
    leadTimeDeviation: quarters(2),
    reviewInterval: quarters(7),
    minServiceLevel: 0.8,
    maxCover: quarters(180),
    demandShape: "normal",
  },
  SAVED,
);

function open(stored: { sheet: string; cells: Record<string, PlanCell[][]>; names: Record<string, string> }) {
  const saved = new SheetBuilder(stored.sheet, []);
  for (const [corner, cells] of Object.entries(stored.cells))
    saved.put(areaAt(corner).row, areaAt(corner).column, cells);
  for (const [name, cells] of Object.entries(stored.names)) saved.define(name, areaAt(cells));
  const book = IronCalcWorkbook.of([saved.finish({ landscape: false })]);
  const build = async (mode: SheetMode, scenario: Scenario, ...requests: SheetRequest[]) =>
    (await buildSheets(book.workbook, { scenario, mode, requests })).sheets;
  return { book, build, find: async () => (await findModels(book.workbook)).models };
}

const figureOf = (item: Item, key: OutputKey) => OUTPUT[key].of(answer(solve(item, "roi"))) as number;

test("a sheet saved in format 1 opens, and new sheets build on it", async () => {
  const { book, build, find } = open(version1);
  const scenario = scenarioOf({ maxOrder: 5000, leadTime: 1.5 }, SAVED);
  expect(await find()).toEqual([{ sheet: "Pricing", inputsName: "roi_inputs", mode: "live", scenario }]);
  expect(await build("live", scenario, SWEEP)).toEqual(["Sweep"]);
  expect(book.get("Sweep", 0, 0)).toMatch(/^Saved widget: /);
  expect(tableOf(book, "Sweep")[0][4]).toBeCloseTo(0.715472, 6);
  expect(ordersOf(book)[0][3]).toBeCloseTo(0.31172 * 91.25, 3);
});

test.each([
  ["live", version1, { maxOrder: 5000 }],
  ["plain", plain1, {}],
] as const)("%s analyses in days stay right on format 1, whose times are periods", async (mode, stored, limits) => {
  const { book, build } = open(stored);
  const scenario = scenarioOf({ ...limits, leadTime: 1.5 }, SAVED);
  const grid = { kind: "grid", output: "reorder_position", objective: "roi", rowParameter: "max_stockout" } as const;
  const rowValues = [quarters(5)];
  const sheets = await build(
    mode,
    scenario,
    { ...grid, rowValues, columnParameter: "min_order", columnValues: [700] },
    { ...grid, rowValues, columnParameter: "lead_time", columnValues: [quarters(21)] },
  );
  expect(sheets).toEqual(["Grid", "Grid 2"]);
  const position = (changes: Partial<Item>) =>
    figureOf({ ...scenario.item, maxStockout: quarters(5), ...changes }, "reorder_position");
  expect(tableOf(book, "Grid")[0].slice(0, 2)).toEqual(nearly([[5, position({ minOrder: 700 })]])[0]);
  expect(tableOf(book, "Grid 2")[0][1]).toBeCloseTo(position({ leadTime: quarters(21) }), 6);
  expect(shown(book.page("Grid 2")).join()).toContain("lead time is 136.9 days");
  book.edit({ roi_lead_time: 2 });
  expect(tableOf(book, "Grid")[0][1]).toBeCloseTo(position({ minOrder: 700, leadTime: 2 }), 5);
});

test("an item with an input that format 1 has no cell for gets a Model sheet of its own", async () => {
  const { build } = open(plain1);
  expect(await build("plain", scenarioOf({ leadTime: 1.5, minFillRate: 0.95 }, SAVED), SWEEP)).toEqual([
    "Model",
    "Sweep",
  ]);
});

test("a sheet saved in format 2 opens, and new sheets build on it", async () => {
  const { book, build, find } = open(version2);
  const [found] = await find();
  expect(found).toMatchObject({ sheet: "Pricing", mode: "live" });
  expect(sameScenario(answer(found.scenario), IN_FORMAT_2)).toBe(true);
  expect(await build("live", IN_FORMAT_2, SWEEP)).toEqual(["Sweep"]);
  expect(ordersOf(book)[0][1]).toBeCloseTo(figureOf(IN_FORMAT_2.item, "lot_size"), 4);
});

test("a Model sheet is written as format 2's fixture has it", () => {
  const [{ names, blocks }] = plansFor("live", [], IN_FORMAT_2);
  expect(Object.fromEntries(names.map(({ name, area }) => [name, address(area)]))).toEqual(version2.names);
  expect(blocks.map(({ cells }) => cells)).toEqual(expect.arrayContaining(Object.values(version2.cells)));
});

test("an analysis follows a cell that was empty when it was built", async () => {
  const book = IronCalcWorkbook.of(plansFor("plain", [], scenarioOf({ maxCover: 0.2 })));
  book.edit({ roi_max_cover: null });
  await buildSheets(book.workbook, { scenario: scenarioOf(), mode: "plain", requests: [SWEEP] });
  book.edit({ roi_max_cover: 73 });
  expect(tableOf(book, "Sweep")[0][1]).toBeCloseTo(0.2, 12);
});
