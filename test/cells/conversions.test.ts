import type { Cell } from "../../src/cells/cell";
import { makeItem } from "../../src/model/item";
import {
  BASICS,
  BLANKS,
  HEADER,
  itemsOf,
  PAIRS,
  rectangle,
  refusalOf,
  replacing,
  ROW,
  sourceOf,
  tableOf,
  withColumn,
} from "./reading";

const ITEM = makeItem(BASICS);

describe("periods", () => {
  test.each<[string, number, string, number, string]>([
    ["Weekly demand", 10, "year", 520, "per week to per year (× 52)"],
    ["Daily demand", 10, "year", 3650, "per day to per year (× 365)"],
    ["Annual demand", 1200, "month", 100, "per year to per month (÷ 12)"],
    ["Weekly demand", 30, "month", 130, "per week to per month (× 4.33333)"],
    ["Demand", 30, "month", 30, ""],
    ["Quarterly demand (000s)", 2, "year", 8000, "1,000s to ones (× 1000); per quarter to per year (× 4)"],
  ])("%s of %d by the %s is %d", (label, value, period, firstValue, conversion) => {
    const source = sourceOf("demand", replacing("Demand", label, value), [["period", period]]);
    expect(source).toEqual({
      key: "demand",
      from: "inputs",
      label,
      conversion,
      rescaled: conversion !== "",
      firstValue,
    });
  });

  test("a duration converts the other way", () => {
    expect(sourceOf("lead_time", withColumn("Lead time (weeks)", 13))).toMatchObject({
      firstValue: 0.25,
      conversion: "weeks to years (÷ 52)",
    });
    expect(itemsOf(withColumn("Max wait (months)", 3), [["period", "week"]])).toMatchObject([{ maxStockout: 13 }]);
  });

  test("a rate that is too high only once converted says so", () => {
    expect(itemsOf(replacing("Carrying rate", "Monthly holding rate", 0.5))[0]).toMatch(
      /after converting per month to per year \(× 12\), is 6/,
    );
  });

  test("a column may state the period, if it is the same in every row", () => {
    expect(tableOf(withColumn("Period", "Month", "monthly")).period).toBe("month");
    expect(refusalOf(withColumn("Period", "month", "week"))).toMatch(/different periods \(month and week\)/);
    expect(refusalOf(withColumn("Demand period", "month"))).toMatch(/"Demand period" gives a period row by row/);
    expect(refusalOf(withColumn("UOM", "units/week"))).toMatch(/"UOM" gives a period row by row/);
  });

  test("a title that gives a unit is not contradicted", () => {
    expect(refusalOf([["All figures per month"], HEADER, ROW])).toMatch(/"Demand" would be read by the year/);
    expect(itemsOf([["All figures per month"], HEADER, ROW], [["period", "month"]])).toEqual([ITEM]);
    expect(refusalOf([["Period: week"], HEADER, ROW])).toMatch(/speaks of weeks/);
    expect(refusalOf([["Stock plan ($000s)"], HEADER, ROW])).toMatch(/may be scaled/);
  });

  test("a time with no unit is in periods, and says so", () => {
    const source = sourceOf("lead_time", withColumn("Lead time", 2), [["period", "week"]]);
    expect(source).toMatchObject({ firstValue: 2, conversion: "no unit given, so read as weeks" });
    expect(itemsOf(withColumn("lead_time", 1.5), [["period", "year"]])).toMatchObject([{ leadTime: 1.5 }]);
  });

  test("a time with its unit in the cell is not said to have none", () => {
    const source = sourceOf("lead_time", withColumn("Lead time", "2 weeks"), [["period", "week"]]);
    expect(source).toMatchObject({ firstValue: 2, conversion: "by the unit in each cell" });
  });

  test("under its own key, a time is any number of periods if nothing names the period", () => {
    expect(itemsOf(withColumn("lead_time", 12))).toMatchObject([{ leadTime: 12 }]);
  });

  test("a time written with its unit is converted by itself", () => {
    expect(itemsOf(withColumn("Lead time", "73 days", "26 wks", "1,5 months"))).toMatchObject(
      [0.2, 0.5, 0.125].map((leadTime) => ({ leadTime })),
    );
  });

  test("a value that overflows is reported as a problem, never as Infinity", () => {
    expect(sourceOf("demand", replacing("Demand", "Daily demand", 1e308))?.firstValue).toMatchObject({
      kind: "invalid",
    });
  });

  test("a column of times with no unit is refused if it would run to years", () => {
    const noUnit = expect.stringMatching(/^lead_time is [\d.]+ with no unit.*"Lead time \(days\)"/);
    expect(itemsOf(withColumn("Lead time", 0.5, 1, 0))).toEqual([noUnit, noUnit, ITEM]);
    expect(itemsOf(withColumn("lead_time", 14), [["period", "year"]])).toEqual([noUnit]);
    expect(itemsOf(withColumn("Lead time (periods)", 3))).toMatchObject([{ leadTime: 3 }]);
    expect(itemsOf(withColumn("Lead time (years)", 3))).toMatchObject([{ leadTime: 3 }]);
  });
});

describe("percentages", () => {
  const rates = (label: string, ...values: Cell[]) =>
    itemsOf(replacing("Carrying rate", label, ...values)).map((item) =>
      typeof item === "string" ? item : item.carryingRate,
    );

  test("under a percent label, one value above 1 puts the column in percent points", () => {
    expect(rates("Annual Holding Cost (%)", 25, 0.5, "12,5")).toEqual([0.25, 0.005, 0.125]);
    expect(rates("Annual Holding Cost (%)", 0.25, 1)).toEqual([0.25, 1]);
  });

  test("text with a percent sign is never divided twice, and says nothing of its neighbours", () => {
    expect(rates("Holding %", 25, "30%")).toEqual([0.25, 0.3]);
    expect(rates("Holding %", 0.25, "150%")).toEqual([0.25, 1.5]);
  });

  test("without a percent label, 30 is refused", () => {
    expect(rates("annual_holding_rate", 30)[0]).toMatch(
      /^carrying_rate \("annual_holding_rate"\) is 30, which means 3000%/,
    );
  });

  test("a holding cost is money unless its label says otherwise", () => {
    expect(itemsOf(replacing("Carrying rate", "Holding cost", 0.25))).toMatchObject([
      { holdingCost: 0.25, carryingRate: 0 },
    ]);
    expect(rates("Holding cost", "25%")[0]).toMatch(/is a percentage.*"Carrying rate"/);
    expect(rates("Carrying rate", "$2")[0]).toMatch(/is an amount of money/);
  });
});

describe("units that cannot be converted must agree", () => {
  const labelled = (demand: string, cost: string, price: string) => [
    ["SKU", demand, "Order cost", cost, price, "i"],
    ROW,
  ];

  test("currencies", () => {
    expect(itemsOf(labelled("Demand", "Cost ($)", "Price USD"))).toEqual([ITEM]);
    expect(refusalOf(labelled("Demand", "Cost (€)", "Price USD"))).toMatch(/different currencies/);
  });

  test("what is counted", () => {
    expect(itemsOf(labelled("Demand (kg)", "Cost per kg", "Price"))).toEqual([ITEM]);
    expect(itemsOf(labelled("Demand (cases)", "Case cost", "Price per case"))).toEqual([ITEM]);
    expect(refusalOf(labelled("Demand (tonnes)", "Cost per kg", "Price"))).toMatch(/by the tonne, but "Cost per kg"/);
    expect(refusalOf(labelled("Demand (cases)", "Unit cost", "Price"))).toMatch(/by the case, but "Unit cost"/);
  });
});

describe("defaults", () => {
  const LIST = [
    ["SKU", "Demand", "Unit cost", "Price"],
    ["A-1", 1000, 10, 20],
  ];
  const DEFAULTS = [
    ["Order cost", 500],
    ["Carrying rate", 0.3],
  ];

  test("supply what the table has no column for, down the side or along the top", () => {
    expect(itemsOf(LIST, DEFAULTS)).toEqual([ITEM]);
    expect(
      itemsOf(LIST, [
        ["Order cost", "Carrying rate"],
        [500, 0.3],
      ]),
    ).toEqual([ITEM]);
    expect(itemsOf([HEADER, ROW], [["MOQ"], [50]])).toMatchObject([{ minOrder: 50 }]);
    expect(itemsOf([["Demand"], [1000], [1000]], PAIRS.slice(1))).toEqual([ITEM, ITEM]);
    expect(itemsOf([["Demand", 1000]], PAIRS.slice(1))).toEqual([ITEM]);
    expect(
      tableOf(LIST, DEFAULTS)
        .sources.slice(0, 5)
        .map(({ from }) => from),
    ).toEqual(["inputs", "defaults", "inputs", "inputs", "absent"]);
  });

  test.each(BLANKS)("do not fill a cell that is %j, and are absent when all %j", (blank) => {
    expect(itemsOf(withColumn("MOQ", blank), [["MOQ", 50]])).toEqual([ITEM]);
    expect(itemsOf([HEADER, ROW], [[blank, blank]])).toEqual([ITEM]);
    expect(
      itemsOf(
        [HEADER, ROW],
        [
          ["MOQ", blank],
          ["period", blank],
        ],
      ),
    ).toEqual([ITEM]);
    expect(
      itemsOf(LIST, rectangle([["Assumptions"], ["Input", "Value"], ...DEFAULTS, ["Currency", "USD"]], blank)),
    ).toEqual([ITEM]);
  });

  test("keep their own period when the inputs state another", () => {
    const table = [["Period", "month"], ...PAIRS.slice(0, 4)];
    expect(
      itemsOf(table, [
        ["period", "year"],
        ["Carrying rate", 0.24],
      ]),
    ).toMatchObject([{ demand: 1000, carryingRate: 0.02 }]);
  });

  test.each<[Cell[][], RegExp]>([
    [[["Service level", 0.95]], /"Service level", which is not an input/],
    [[["backorder", 0.8]], /Did you mean backorder_fraction/],
    [[["backorder_fractoin", 0.8]], /misspelling of backorder_fraction/],
    [[["Zeitraum", "month"]], /"Zeitraum", which is not an input/],
    [
      [
        ["MOQ", 5],
        ["Min order", 6],
      ],
      /^defaults has more than one label for min_order/,
    ],
    [[["MOQ", 5, 6]], /numbers in columns 2 and 3/],
    [[["MOQ"], [5], [6]], /more than one value/],
    [[[500], [0.3]], /^defaults has no label/],
    [[["month"]], /^defaults has no label/],
  ])("%j are refused", (defaults, message) => expect(refusalOf([HEADER, ROW], defaults)).toMatch(message));

  test("that are out of range spoil each row, and are still reported", () => {
    const defaults = [
      ["Order cost", 500],
      ["Carrying rate", 30],
    ];
    expect(itemsOf(LIST, defaults)[0]).toMatch(/^In defaults, carrying_rate is 30/);
    expect(sourceOf("carrying_rate", LIST, defaults)).toMatchObject({ from: "defaults", firstValue: 30 });
  });
});
