import { finish } from "../../src/analysis/steps";
import type { Cell, Grid } from "../../src/cells/cell";
import { describeTable } from "../../src/cells/describe-table";
import type { ColumnMeaning, TableLayout } from "../../src/cells/layout";
import { readTableSteps, type SourcedTable } from "../../src/cells/read-table";
import { makeItem } from "../../src/model/item";
import { BASICS, HEADER, PAIRS, ROW, withColumn } from "./reading";

const layoutOf = (grid: Grid) => describeTable(grid) as TableLayout;
const read = (grid: Grid, layout: TableLayout, defaults?: Grid) =>
  finish(readTableSteps(grid, layout, defaults)) as SourcedTable;

function corrected(grid: Grid, meanings: Record<number, ColumnMeaning>): TableLayout {
  const layout = layoutOf(grid);
  return {
    ...layout,
    columns: layout.columns.map((column, at) => ({ ...column, meaning: meanings[at] ?? column.meaning })),
  };
}

test("a list is described even when inputs are missing or doubled", () => {
  expect(
    describeTable([["Range review"], ["SKU", "Price", "RRP", "Weekly usage", "Colour"], ["A", 1, 2, 3, "red"]]),
  ).toMatchObject({
    headerRow: 1,
    firstRow: 2,
    columns: [
      { label: "SKU", meaning: { role: "name" } },
      { label: "Price", meaning: { role: "input", key: "price" } },
      { label: "RRP", meaning: { role: "input", key: "price" } },
      { label: "Weekly usage", meaning: { role: "input", key: "demand", period: "week" } },
      { label: "Colour", meaning: { role: "ignored" } },
    ],
  });
});

test("a list with no known label can be mapped column by column", () => {
  const grid = [["Lager"], ["Artikel", "Absatz", "Zins"], ["Bolzen", 250, 0.5], [], ["Mutter", 25, 1]];
  const layout = corrected(grid, {
    1: { role: "input", key: "demand", period: "quarter" },
    2: { role: "input", key: "carrying_rate", percent: "always" },
  });
  const { rows, sourceRows } = read(grid, layout, PAIRS.slice(1, 4));
  expect(rows.map(({ name, item }) => [name, item])).toEqual([
    ["Bolzen", makeItem({ ...BASICS, carryingRate: 0.005 })],
    ["Mutter", makeItem({ ...BASICS, demand: 100, carryingRate: 0.01 })],
  ]);
  expect(sourceRows).toEqual([2, 4]);
});

test("a near miss is refused until it is ignored", () => {
  const grid = withColumn("Shortage cost", 3);
  expect(read(grid, layoutOf(grid))).toMatchObject({ message: expect.stringContaining('"Shortage cost" could be') });
  expect(read(grid, corrected(grid, { 6: { role: "ignored" } })).rows[0].item).toEqual(makeItem(BASICS));
});

test.each<[Cell[], number]>([
  [["Jan", "Feb", "Mar"], 240],
  [["Sales Jan-25", "Sales Feb-25", "Sales Mar-25"], 240],
  [["2025-01", "2025-02", "2025-03"], 240],
  [[45_658, 45_689, 45_717], 240],
  [["Wk1", "Wk2", "Wk3"], 1040],
  [["Q1 2025", "Q2 2025", "Q3 2025"], 80],
])("demand of 10, 0 and 50 under %j is %d a year", (labels, demand) => {
  const grid = [
    ["SKU", ...labels, "Unit cost", "Price"],
    ["A", 10, null, "50", 10, 20],
  ];
  const { rows, sources } = read(grid, layoutOf(grid), [PAIRS[1], PAIRS[4]]);
  expect(rows[0].item).toEqual(makeItem({ ...BASICS, demand }));
  expect(sources[0].conversion).toMatch(/^average of 3 columns; per \w+ to per year/);
});

test("an empty range and labels down the side are not lists", () => {
  expect(describeTable([[null]])).toMatchObject({ message: expect.stringContaining("empty") });
  expect(describeTable(PAIRS)).toMatchObject({ message: expect.stringContaining("down the side") });
});

test("a long list is read in steps, with progress that only rises", () => {
  const grid = [HEADER, ...Array.from({ length: 10_000 }, (_, at) => [`S-${at}`, at + 1, ...ROW.slice(2)])];
  const progress = [...readTableSteps(grid, layoutOf(grid))];
  expect(progress.length).toBeGreaterThan(10);
  expect(progress).toEqual([...progress].sort((first, second) => first - second));
  expect(progress.at(-1)).toBeCloseTo(1, 12);
  expect(read(grid, layoutOf(grid)).rows.every(({ item }, at) => "demand" in item && item.demand === at + 1)).toBe(
    true,
  );
});
