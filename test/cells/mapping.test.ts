import type { Cell, Grid } from "../../src/cells/cell";
import { FIGURES } from "../../src/cells/meaning/figures";
import { readLabel } from "../../src/cells/meaning/labels/read-label";
import { mappingRow } from "../../src/cells/meaning/defaults/mapping-rows";
import { optInMappings, readItems, readListSteps } from "../../src/cells/read-items";
import type { FigureMeaning } from "../../src/cells/reading";
import { makeItem } from "../../src/model/item";
import { invalid } from "../../src/model/problem";
import {
  BASICS,
  HEADER,
  itemsOf,
  namesOf,
  PAIRS,
  readingOf,
  rectangle,
  refusalOf,
  replacing,
  ROW,
  sourceOf,
  tableOf,
  withColumn,
} from "./reading";

const ITEM = makeItem(BASICS);
const COSTS = PAIRS.slice(1);

describe("a reading", () => {
  test("describes a list even when inputs are missing or doubled", () => {
    expect(
      readingOf([["Range review"], ["SKU", "Price", "RRP", "Weekly usage", "Colour"], ["A", 1, 2, 3, "red"]]),
    ).toMatchObject({
      header: { row: 1, firstRow: 2 },
      columns: [
        { label: "SKU", meaning: { role: "name" } },
        { label: "Price", meaning: { role: "input", key: "price" } },
        { label: "RRP", meaning: { role: "input", key: "price" } },
        { label: "Weekly usage", meaning: { role: "input", key: "demand", period: "week" } },
        { label: "Colour", meaning: { role: "ignored" } },
      ],
      questions: [{ about: "rivals", columns: [1, 2], blocks: true }, { candidates: [{ key: "unit_cost" }] }],
      missing: ["order_cost", "unit_cost", "carrying_rate"],
    });
  });

  test("has no header for an empty range or labels down the side", () => {
    expect(readingOf([[null]])).toMatchObject({
      header: undefined,
      table: { message: expect.stringContaining("empty") },
    });
    expect(readingOf(PAIRS)).toMatchObject({ header: undefined, table: { rows: [{ name: 1 }] } });
  });

  test.each<[Grid, object]>([
    [withColumn("Shortage cost", 3), { backorderFixedCost: 3 }],
    [withColumn("Lead time", 73), { leadTime: 0.2 }],
    [withColumn("Monthly storage cost incl. insurance", 2), { holdingCost: 24 }],
    [withColumn("Min qty", 40), { minOrder: 40 }],
    [replacing("Demand", "Sales last 73 days", 10), { demand: 50 }],
    [replacing("Carrying rate", "Holding %", 0.5, 0.5, 30), { carryingRate: 0.005 }],
  ])("asks about %j, and the first answer as a mapping row settles it", (list, fields) => {
    const { questions, columns } = readingOf(list);
    const row = mappingRow(questions[0].candidates[0], columns[questions[0].columns[0]]);
    expect(readingOf(list, [row]).questions).toEqual([]);
    expect(itemsOf(list, [row])[0]).toEqual({ ...ITEM, ...fields });
  });

  test("of a long list comes in steps, with progress that only rises", () => {
    const grid = [HEADER, ...Array.from({ length: 10_000 }, (_, at) => [`S-${at}`, at + 1, ...ROW.slice(2)])];
    const progress = [...readListSteps(grid)];
    expect(progress.length).toBeGreaterThan(10);
    expect(progress).toEqual([...progress].sort((first, second) => first - second));
    expect(progress.at(-1)).toBeCloseTo(1, 12);
    expect(tableOf(grid).rows.every(({ item }, at) => "demand" in item && item.demand === at + 1)).toBe(true);
  });

  test("that is remembered does not outlive what it was made from", () => {
    const defaults: Cell[][] = [["MOQ", 5]];
    const first = tableOf([HEADER, ROW], defaults);
    defaults[0][1] = 7;
    expect(itemsOf([HEADER, ["B", 9, ...ROW.slice(2)]], defaults)).toEqual([{ ...ITEM, demand: 9, minOrder: 7 }]);
    expect(itemsOf([HEADER, ["B", 8, ...ROW.slice(2)]], [["MOQ", 5]])).toMatchObject([{ demand: 8 }]);
    expect(first.rows[0].item).toEqual({ ...ITEM, minOrder: 5 });
    const pack = (cell: Cell) => itemsOf(withColumn("Pack", cell))[0];
    expect([pack(6), pack("bottle"), pack(12)]).toMatchObject([{ packSize: 6 }, { packSize: 0 }, { packSize: 12 }]);
    const rate = (cell: Cell) => itemsOf(replacing("Carrying rate", "Holding %", cell))[0];
    expect([rate(30), rate(0.3)]).toEqual([ITEM, ITEM]);
  });
});

describe("a mapping", () => {
  const FOREIGN = [["Varasto"], ["Tuote", "Myynti", "Korko"], ["Pultti", 250, 0.5], [], ["Mutteri", 25, 1]];
  const ROWS = [["demand per quarter", "MYYNTI"], ["carrying_rate (percent points)", "korko"], ...PAIRS.slice(1, 4)];

  test("reads a list with no known label, down the side or along the top of defaults", () => {
    for (const defaults of [ROWS, [0, 1].map((at) => ROWS.map((cells) => cells[at]))]) {
      expect(namesOf(FOREIGN, defaults)).toEqual(["Pultti", "Mutteri"]);
      expect(itemsOf(FOREIGN, defaults)).toEqual([
        { ...ITEM, carryingRate: 0.005 },
        { ...ITEM, demand: 100, carryingRate: 0.01 },
      ]);
      expect(tableOf(FOREIGN, defaults).list?.itemRows).toEqual([2, 4]);
    }
  });

  test("overrules the reader, also when both sides are labels of inputs", () => {
    expect(
      itemsOf(
        [HEADER, ROW],
        [
          ["price", "Unit cost"],
          ["unit_cost", "Price"],
        ],
      ),
    ).toEqual([{ ...ITEM, price: 10, unitCost: 20 }]);
    expect(itemsOf(withColumn("Value", 7), [["unit_cost", "Value"]])).toEqual([{ ...ITEM, unitCost: 7 }]);
    expect(itemsOf(withColumn("Shortage cost", 3), [["ignore", "Shortage cost"]])).toEqual([ITEM]);
    expect(itemsOf(withColumn("Price", 25), [["price", "column 7"]])).toEqual([{ ...ITEM, price: 25 }]);
    expect(namesOf(withColumn("Bin", "00123"), [["item", "Bin"]])).toEqual(["00123"]);
  });

  test("keeps the column's own units unless it gives some", () => {
    const list = replacing("Demand", "Weekly throughput (000s)", 2);
    expect(itemsOf(list, [["demand", list[0][5]]])).toMatchObject([{ demand: 104_000 }]);
    expect(itemsOf(list, [["demand per month (ones)", list[0][5]]])).toMatchObject([{ demand: 24 }]);
    expect(refusalOf(withColumn("Transit hours", 48), [["lead_time", "Transit hours"]])).toMatch(/cannot be converted/);
  });

  test("that names no column is refused, or noted if the list has that input", () => {
    expect(refusalOf(replacing("Demand", "Bin", 5), [["demand", "Qty 2024"]])).toMatch(
      /"Qty 2024", which is not a number or the label/,
    );
    expect(tableOf([HEADER, ROW], [["demand", "Qty 2024"]]).doubts).toEqual([
      expect.stringMatching(/"Qty 2024", but no column/),
    ]);
  });

  test("is not seen in defaults that run along the top and start with a name", () => {
    expect(
      itemsOf(
        [HEADER, ROW],
        [
          ["Item", "Price"],
          ["Widget", 25],
        ],
      ),
    ).toEqual([ITEM]);
    expect(tableOf([HEADER, ROW], [["item", "MATNR"]]).doubts).toEqual([
      expect.stringMatching(/"MATNR", but no column/),
    ]);
  });

  test.each(FIGURES)("can say every unit of $key", ({ key, measure, timePower }) => {
    const units: object[] = [{}];
    if (timePower !== 0) units.push({ period: "week" }, { inPeriods: true });
    if (key === "demand") units.push({ period: "day", window: 30, scale: 1000 });
    if (measure === "percent") units.push({ percent: "always" }, { percent: "never" }, { percent: "if-above-1" });
    if (measure === "money" || measure === "units") units.push(...[0.01, 1, 1000, 1e6].map((scale) => ({ scale })));
    for (const unit of units) {
      const meaning: FigureMeaning = { role: "input", key, ...unit };
      const [label] = mappingRow(meaning, { reference: "X" });
      for (const text of [label, label.replaceAll("_", " ").toUpperCase()])
        expect([text, readLabel(text)]).toMatchObject([text, meaning]);
    }
  });

  test("may stand in a whole Settings sheet, among others' settings", () => {
    const sheet = rectangle([
      ["Settings"],
      ["All figures per month are converted"],
      ["Setting", "Value", "What it does"],
      ["settings_format", 1, "Do not change."],
      ["goal", "profit"],
      ["budget per month", 5000],
      ["window (weeks)", 26],
      ["date (day first)", "Posted"],
      ["stock_cap", null, "The most, in thousands"],
      ["min_order", 50, "A week's worth"],
      ["lead_time (days)", "Wait"],
    ]);
    expect(itemsOf(withColumn("Wait", 73), sheet)).toEqual([{ ...ITEM, minOrder: 50, leadTime: 0.2 }]);
  });
});

describe("demand spread over columns", () => {
  const list = (labels: Cell[]) => [
    ["SKU", ...labels],
    ["A", 10, null, "50"],
  ];

  test.each<[Cell[], number]>([
    [["Jan", "Feb", "Mar"], 240],
    [["Sales Jan-25", "Sales Feb-25", "Sales Mar-25"], 240],
    [["2025-01", "2025-02", "2025-03"], 240],
    [[45_658, 45_689, 45_717], 240],
    [["1/1/2025", "2/1/2025", "3/1/2025"], 240],
    [["Absatz Okt", "Absatz Nov", "Absatz Dez"], 240],
    [["1月", "2月", "3月"], 240],
    [["Wk1", "Wk2", "Wk3"], 1040],
    [["2025-01-06", "2025-01-13", "2025-01-20"], 1040],
    [["Q1 2025", "Q2 2025", "Q3 2025"], 80],
  ])("of 10, 0 and 50 under %j is %d a year", (labels, demand) => {
    expect(itemsOf(list(labels), COSTS)).toEqual([{ ...ITEM, demand }]);
    expect(sourceOf("demand", list(labels), COSTS)?.conversion).toMatch(/^average of 3 columns; per \w+ to per year/);
  });

  test("can be mapped as a run, and a month can be ignored", () => {
    expect(itemsOf(list(["P1", "P2", "P3"]), [...COSTS, ["demand per week", "p1 to P3"]])).toMatchObject([
      { demand: 1040 },
    ]);
    expect(itemsOf(list(["Jan", "Feb", "Mar"]), [...COSTS, ["ignore", "Feb"]])).toMatchObject([{ demand: 360 }]);
  });

  test("days of one month are not months", () => {
    expect(refusalOf(list(["Jan 13", "Jan 20", "Jan 27"]), COSTS)).toMatch(/^inputs has no labels/);
  });
});

describe("opt-in inputs", () => {
  const EVERYDAY = [
    [
      ...HEADER.with(1, "Weekly demand"),
      "Lead time (days)",
      "Demand std dev",
      "lead_time_std",
      "Service level %",
      "Shelf life (weeks)",
      "Review days",
    ],
    [...ROW, 73, 30, 7.3, 95, 26, 36.5],
  ];

  test("change nothing under everyday labels until the suggested rows are in defaults", () => {
    const steady = { ...ITEM, demand: 52_000, leadTime: 0.2 };
    expect(itemsOf(EVERYDAY)).toEqual([steady]);
    const rows = optInMappings(EVERYDAY);
    expect(tableOf(EVERYDAY).doubts).toEqual(
      rows.map(([label, column]) => expect.stringContaining(`"${label}" beside "${column}"`)),
    );
    const deviations = {
      demandDeviation: expect.closeTo(30 * Math.sqrt(52), 9),
      leadTimeDeviation: expect.closeTo(0.02, 12),
    };
    expect(itemsOf(EVERYDAY, rows)).toEqual([
      { ...steady, ...deviations, minServiceLevel: 0.95, maxCover: 0.5, reviewInterval: 0.1 },
    ]);
    expect(tableOf(EVERYDAY, rows).doubts).toEqual([]);
  });

  test.each<[string, string, number]>([
    ["Demand", "DemandDeviation", 6],
    ["Quarterly demand", "demand_deviation", 12],
    ["Units sold last 3 months", "demand deviation", 12],
    ["Weekly demand", "Demand deviation per quarter", 12],
  ])("beside %j, a %j of 6 is %d a year", (demand, label, demandDeviation) => {
    const list = [
      [...HEADER.with(1, demand), label, "Item", "Pattern", "Note"],
      [...ROW, 6, "A-1", "lumpy", "Short history."],
    ];
    expect(itemsOf(list)).toMatchObject([{ demandDeviation: expect.closeTo(demandDeviation, 12) }]);
    expect(tableOf(list).doubts).toEqual([]);
  });

  test("demand_shape holds for the whole range", () => {
    expect(itemsOf([HEADER, ROW], [["demand_shape", "Normal"]])).toEqual([{ ...ITEM, demandShape: "normal" }]);
    expect(itemsOf(withColumn("Demand shape", "normal", null))).toMatchObject([
      { demandShape: "normal" },
      { demandShape: "normal" },
    ]);
    expect(refusalOf([...PAIRS, ["demand_shape", "poisson"]])).toMatch(/"poisson"\. Enter gamma or normal/);
  });
});

describe("today's figures", () => {
  test("come under everyday labels, and a bad one spoils nothing else", () => {
    const list = [
      [...HEADER, "Qty on hand", "On order", "Reorder qty", "ROP", "Vendor"],
      [...ROW, -4, "soon", "120", 0, 77],
    ];
    const [row] = tableOf(list, [["current_safety_stock", 9]]).rows;
    expect([row.item, row.note]).toEqual([ITEM, ""]);
    expect(row.today).toEqual({
      onHand: -4,
      onOrder: invalid('on_order is "soon", which is not a number. Enter just a number.'),
      currentOrder: 120,
      currentReorderPoint: 0,
      currentSafetyStock: 9,
      supplier: "77",
    });
  });

  test("are not guessed between two columns", () => {
    const [row] = tableOf([
      [...HEADER, "Stock", "Available"],
      [...ROW, 5, 3],
    ]).rows;
    expect([row.item, row.note, row.today.onHand]).toMatchObject([
      ITEM,
      "",
      { message: expect.stringMatching(/"Stock" and "Available"/) },
    ]);
  });
});

test("demand can be supplied, per year, and is then doubted like any other", () => {
  const list = [
    ["SKU", "On hand"],
    ["A", 4],
    ["B", 5],
    ["a", 6],
  ];
  const demandOf = (name) =>
    name === "B" ? undefined : { demand: 1200, deviation: 12 * Math.sqrt(12), note: "Lumpy." };
  const table = readItems(list, [...COSTS, ["period", "month"]], { demandOf });
  expect("rows" in table && table.rows.map(({ item, note, today }) => [item, note, today.onHand])).toMatchObject([
    [
      { demand: 100, demandDeviation: expect.closeTo(12, 9) },
      expect.stringMatching(/^Lumpy\. The holding .* 360%.*same name/),
      4,
    ],
    [{ message: expect.stringMatching(/^demand is blank/) }, "", 5],
    [{ demand: 100 }, expect.stringMatching(/same name/), 6],
  ]);
});
