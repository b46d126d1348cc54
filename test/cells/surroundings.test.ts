import type { Cell } from "../../src/cells/cell";
import { BLANKS, HEADER, itemsOf, PAIRS, rectangle, refusalOf, replacing, ROW } from "./reading";

const CLEAN = itemsOf([HEADER, ROW]);
const LONG_LIST = Array.from({ length: 120 }, (_, at) => [`A-${at}`, ...ROW.slice(1)]);

describe.each(BLANKS)("with blanks as %j", (blank) => {
  const grid = (...rows: Cell[][]) => rectangle(rows, blank);

  test.each([
    ["Demand in thousands", /"Demand" may be scaled/],
    ["Monthly demand by SKU", /"Demand" would be read by the year/],
    ["Note: demand figures are weekly", /speaks of weeks/],
    ["Costs in $000s", /"Order cost" may be scaled/],
    ["Amounts in $000", /"Order cost" may be scaled/],
    ["Prices per 1,000", /"Price" may be scaled/],
    ["Prices in pence", /"Price" may be scaled/],
  ])("the title or footnote %j is not passed over", (note, message) => {
    expect(refusalOf(grid([note], HEADER, ROW))).toMatch(message);
    expect(refusalOf(grid(HEADER, ROW, [], [note]))).toMatch(message);
    expect(refusalOf(grid(HEADER, ...LONG_LIST, [note], []))).toMatch(message);
    expect(refusalOf(grid([note], ...PAIRS))).toMatch(message);
  });

  test.each(["Monthly sales report", "Annual demand plan", "Prices as of March 2024", "Top 1000 by sales", "Costs"])(
    "%j is only a title",
    (note) => expect(itemsOf(grid([note], HEADER, ROW, [note]))).toEqual(CLEAN),
  );

  test("a title that agrees with the period is no obstacle, but sections in two periods are", () => {
    expect(itemsOf(grid(["Monthly demand"], HEADER, ROW), [["period", "month"]])).toEqual(CLEAN);
    expect(refusalOf(grid(HEADER, ["Monthly"], ROW, ["Annual"], ROW))).toMatch(/both months and years/);
  });

  test.each<[string, Cell[][]]>([
    ["beside the header", [[...HEADER, null, "MOQ", 900], ROW]],
    ["below", [HEADER, ROW, [], ["MOQ", 900]]],
    ["below a long list", [HEADER, ...LONG_LIST, [], ["MOQ", 900]]],
    ["below, over its value", [HEADER, ROW, [], ["MOQ"], [900]]],
    ["above, over its value", [["MOQ", "Pack size"], [900, 12], [], HEADER, ROW]],
    ["in a title", [["MOQ: 900"], HEADER, ROW]],
  ])("an input %s is refused, not ignored", (_, rows) => {
    expect(refusalOf(grid(...rows))).toMatch(/"MOQ" stands outside the table/);
  });

  test("rows of symbols and units under the header belong to it", () => {
    expect(itemsOf(grid(HEADER, [null, "λ", "K", "c", "s", "i"], ROW))).toEqual(CLEAN);
    const units = [null, "per month", "$", "$", "$", "per year"];
    expect(itemsOf(grid(HEADER, [null, "D", "S", "C", "P", "I"], [], units, ROW))).toMatchObject([{ demand: 12_000 }]);
  });

  test.each<[Cell[], RegExp]>([
    [["Holding cost", 25, "% p.a. on average inventory"], /may be a percentage/],
    [["Holding cost", 25, "25% of the purchase price each year"], /may be a percentage/],
    [["Unit cost", 120, "per case of 12"], /may be by the case/],
    [["Demand", 100, "p.m."], /period that cannot be converted/],
  ])("the comment in %j is not passed over", (line, message) => {
    expect(refusalOf(grid(...PAIRS.filter(([label]) => label !== line[0]), line))).toMatch(message);
  });

  test("a blank under a label says why the default was not used", () => {
    expect(itemsOf(grid(...replacing("Order cost", "Order cost", null)), [["order_cost", 50]])).toEqual([
      expect.stringMatching(/A default does not fill the blanks/),
    ]);
  });
});

test("currencies in cells must agree, as those in labels must", () => {
  expect(refusalOf([HEADER, ["A-1", 1000, 500, "€10", "$20", 0.3]])).toMatch(/different currencies/);
  expect(itemsOf([HEADER, ["A-1", 1000, "$500", "US$10", "$20", 0.3]])).toEqual(CLEAN);
});

test('"(p)" may be pence only among pounds', () => {
  const header = (price: string) => ["SKU", "Demand", "Order cost", "Unit cost (p)", price, "Carrying rate"];
  expect(refusalOf([header("Price (£)"), ROW])).toMatch(/may be in pence/);
  expect(itemsOf([header("Price"), ROW])).toEqual(CLEAN);
});
