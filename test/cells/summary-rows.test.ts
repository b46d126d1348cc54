import type { Cell } from "../../src/cells/cell";
import { BLANKS, HEADER, namesOf, rectangle, ROW } from "./reading";

const B = ["B-2", 250, 300, 4, 9, 0.2];
const C = ["C-3", 70, 400, 6, 11, 0.25];
const SUM_OF_TWO = [1250, 800, 14, 29, 0.5];
const SUM_OF_THREE = [1320, 1200, 20, 40, 0.75];
const named = (name: Cell, row: Cell[]) => [name, ...row.slice(1)];

describe.each(BLANKS)("with blanks as %j", (blank) => {
  const names = (...rows: Cell[][]) => namesOf(rectangle([HEADER, ...rows], blank));

  test.each(["Σ", "Итого", "Whole range", null])("a first or last row %j that sums the rest is no item", (name) => {
    expect(names(ROW, B, [name, ...SUM_OF_TWO])).toEqual(["A-1", "B-2"]);
    expect(names([name, ...SUM_OF_THREE], ROW, B, C)).toEqual(["A-1", "B-2", "C-3"]);
  });

  test("a list without names loses its totals row", () => {
    expect(namesOf([HEADER.slice(1), ROW.slice(1), B.slice(1), SUM_OF_TWO])).toEqual([1, 2]);
  });

  test("a PivotTable's group rows are no items, above or below their groups", () => {
    const [tools, toys] = [["Tools", 1250, 400, 7, 14.5, 0.25], named("Toys", C)];
    expect(names(tools, ROW, B, toys, C, ["Grand Total", ...SUM_OF_THREE])).toEqual(["A-1", "B-2", "C-3"]);
    expect(names(ROW, B, tools, C, toys)).toEqual(["A-1", "B-2", "C-3"]);
  });

  test("a group of one has a total when other groups do, or under its heading", () => {
    expect(names(ROW, B, ["Tools Total", ...SUM_OF_TWO], C, named("Toys Total", C))).toEqual(["A-1", "B-2", "C-3"]);
    expect(names(["Toys"], C, named("Toys Total", C), ROW)).toEqual(["C-3", "A-1"]);
  });

  test("statistics at the foot are no items", () => {
    const foot = [
      ["Total (3 items)", 1320, 456, 8.65, 17.44, 0.28],
      ["Weighted average", 805, 456, 8.65, 17.44, 0.28],
      ["Min", 70, 300, 4, 9, 0.2],
      ["Max", 1000, 500, 10, 20, 0.3],
      ["Median", 250, 400, 6, 11, 0.25],
      ["Count", 3, 3, 3, 3, 3],
    ];
    expect(names(ROW, B, C, ...foot)).toEqual(["A-1", "B-2", "C-3"]);
    expect(names(["Average", 440, 400, 6.67, 13.33, 0.25], ROW, B, C)).toEqual(["A-1", "B-2", "C-3"]);
  });

  test.each([
    [["Low", "Average", "High"]],
    [["Average", "Quiet", "Peak"]],
    [["Base", "Min", "Max"]],
    [["Base", "Plan", "Max"]],
  ])("the scenarios %j are all items", (scenarios) => {
    const rows = scenarios.map((name, at) => [name, [800, 1000, 1500][at], ...ROW.slice(2)]);
    expect(names(...rows)).toEqual(scenarios);
  });

  test("rows that add up by design or by chance are items", () => {
    const scaled = [1, 2, 3].map((times) => [`x${times}`, ...[100, 50, 2, 4, 0.1].map((value) => value * times)]);
    expect(names(...scaled)).toHaveLength(3);
    expect(names(...[100, 200, 300, 600].map((demand) => [`D${demand}`, demand, ...ROW.slice(2)]))).toHaveLength(4);
    expect(names(ROW, named("A-2", ROW), B, named("B-3", B))).toHaveLength(4);
    expect(names(C, ROW, B, ["D-4", ...SUM_OF_TWO], named("E-5", B))).toHaveLength(5);
  });

  test("items side by side lose their totals column", () => {
    const rows = [named(null, HEADER), ROW, B, ["Total", ...SUM_OF_TWO]];
    const turned = HEADER.map((_, at) => rows.map((cells) => cells[at]));
    expect(namesOf(rectangle(turned, blank))).toEqual(["A-1", "B-2"]);
  });

  test("an item without a name cannot pass for another among numeric codes", () => {
    expect(names(named(2, ROW), named(null, B), named(3, C))).toEqual([2, "Unnamed item 2", 3]);
  });
});
