import { area } from "../../../src/sheets/address";
import type { PlanCell } from "../../../src/sheets/plan";
import { MESSAGE } from "../../../src/workbook/messages";
import { withOfficeWorkbook } from "../../support/office-host/fixture";
import { planOf } from "../../support/plan-of";
import { AWKWARD_TEXT, samplePlan } from "../../support/sample-plan";

const open = withOfficeWorkbook();

describe("a plan with every feature", () => {
  async function drawn() {
    const { excel, workbook } = await open();
    await workbook.write([samplePlan()]);
    return { excel, workbook, sheet: excel.book.sheet("Bob's sample") };
  }

  test("gets its values, formulas, spill, errors and name, and is shown", async () => {
    const { excel, workbook, sheet } = await drawn();
    expect(sheet.values("A5:D7")).toEqual([
      ["First", 40, 10, -40],
      ["Second", 20, 5, -20],
      ["Third", 10, 2.5, -10],
    ]);
    expect(sheet.values("A9:H9")).toEqual([AWKWARD_TEXT]);
    expect(sheet.values("A10:B10")).toEqual([[{ error: "#VALUE!" }, { error: "#N/A" }]]);
    expect(excel.book.selection.sheet).toBe(sheet);
    expect(await workbook.outline()).toEqual({ sheets: ["Sheet1", "Bob's sample"], names: [{ name: "sample_rate" }] });
    expect(excel.book.place("sample_rate")).toEqual({ sheet, box: area(1, 1) });
  });

  test("gets its formats, validation, colour scale and page set-up", async () => {
    const { sheet } = await drawn();
    expect(sheet.fontSize).toBe(11);
    expect(sheet.format("A1")).toEqual({
      Merged: true,
      "Font.Bold": true,
      "Font.Size": 16,
      "Font.Color": "#1F3864",
      ColumnWidth: 108.75,
      RowHeight: 30,
    });
    expect(sheet.format("B2")).toEqual({
      NumberFormat: "0.0%",
      "Fill.Color": "#FFF2CC",
      "Font.Italic": true,
      "DataValidation.Rule": { decimal: { operator: "Between", formula1: 0, formula2: 1 } },
      "DataValidation.ErrorAlert": { showAlert: true, style: "Stop", title: "Rate", message: 'Enter "0" to 1.' },
    });
    expect(sheet.format("B4")).toMatchObject({
      HorizontalAlignment: "Right",
      VerticalAlignment: "Center",
      WrapText: true,
      "EdgeBottom.Color": "#D9D9D9",
      "InsideHorizontal.Style": "Continuous",
    });
    expect(["C2", "B5", "B7"].map((cell) => sheet.format(cell)["DataValidation.Rule"])).toEqual([
      { list: { inCellDropDown: true, source: "year,week" } },
      { decimal: { operator: "GreaterThan", formula1: 0 } },
      { decimal: { operator: "GreaterThanOrEqualTo", formula1: 0 } },
    ]);
    expect(sheet.format("C6")["ColorScale.Criteria"]).toEqual({
      minimum: { type: "LowestValue", color: "#F8696B" },
      midpoint: { type: "Percentile", formula: "50", color: "#FFFFFF" },
      maximum: { type: "HighestValue", color: "#63BE7B" },
    });
    expect(sheet.settings).toEqual({
      Gridlines: false,
      Frozen: { rows: 4, columns: 1 },
      "PageLayout.Orientation": "Landscape",
      "PageLayout.Zoom": { horizontalFitToPages: 1, verticalFitToPages: 0 },
      PrintArea: "A1:K27",
      PrintTitleRows: "4:4",
    });
  });

  test("gets charts with the planned series and none that Excel guessed", async () => {
    const [scatter, tornado] = (await drawn()).sheet.charts;
    expect(scatter).toMatchObject({
      type: "XYScatterLines",
      settings: {
        Position: "A12:E26",
        "Title.Text": "Sale!A1 and more",
        "Legend.Position": "Bottom",
        "Axes.CategoryAxis.Title.Text": "Across",
        "Axes.ValueAxis.Title.Text": "Up",
        "Axes.ValueAxis.NumberFormat": "0.0",
      },
      series: [
        { Name: "y", X: "B5:B7", Y: "C5:C7", MarkerStyle: "Circle", "Format.Line.Color": "#0072B2" },
        { Name: "−x", X: "B5:B7", Y: "D5:D7", MarkerStyle: "Square", "Format.Line.LineStyle": "Dash" },
      ],
    });
    expect(tornado).toMatchObject({
      type: "BarClustered",
      settings: { "Axes.CategoryAxis.ReversePlotOrder": true, "Axes.CategoryAxis.TickLabelPosition": "Low" },
      series: [
        { Name: "Higher", X: "A5:A7", Y: "C5:C7", Overlap: 100, Fill: "#0072B2", InvertIfNegative: false },
        { Name: "Lower", X: "A5:A7", Y: "D5:D7", Overlap: 100, Fill: "#D55E00" },
      ],
    });
  });

  test("takes 4 syncs", async () => {
    const { excel, workbook } = await open();
    const before = excel.syncs.length;
    await workbook.write([samplePlan()]);
    expect(excel.syncs.length - before).toBe(4);
  });
});

test("a column chart, an axis from zero, page breaks and a one-page print are set", async () => {
  const { excel, workbook } = await open();
  const plan = samplePlan();
  const charts = [{ ...plan.charts[1], kind: "column" as const, yAxis: { title: "Up", min: 0 } }];
  await workbook.write([{ ...plan, charts, print: { ...plan.print, onePage: true, breaks: [11] } }]);
  expect(excel.book.sheet(plan.name)).toMatchObject({
    charts: [
      { type: "ColumnClustered", settings: { "Axes.ValueAxis.Minimum": 0 }, series: [{ Overlap: 0 }, { Overlap: 0 }] },
    ],
    settings: { PageBreaks: [11], "PageLayout.Zoom": { verticalFitToPages: 1 } },
  });
});

test("a wide table and a tall one are charted alike, with x never a series", async () => {
  const { excel, workbook } = await open();
  for (const [rows, columns] of [
    [2, 5],
    [5, 2],
  ]) {
    const plan = planOf(`${rows} by ${columns}`, numbers(rows, columns));
    const series = [{ name: "y", x: area(0, 0, rows), y: area(0, 1, rows), colour: "#000000" }];
    await workbook.write([{ ...plan, charts: [{ ...samplePlan().charts[0], series }] }]);
    const [chart] = excel.book.sheet(plan.name).charts;
    expect(chart.series).toMatchObject([{ X: `A1:A${rows}`, Y: `B1:B${rows}` }]);
    expect(chart.settings["Legend.Visible"]).toBe(false);
  }
});

test("blocks of any shape land where they were planned", async () => {
  const { excel, workbook } = await open();
  const shapes = [
    [1, 1],
    [1, 7],
    [7, 1],
    [0, 0],
    [3, 30],
    [2, 703],
  ];
  await workbook.write(shapes.map(([rows, columns]) => planOf(`${rows} by ${columns}`, numbers(rows, columns))));
  for (const [rows, columns] of shapes)
    expect(excel.book.sheet(`${rows} by ${columns}`).values()).toEqual(numbers(rows, columns));
});

test("text stays text however often it is read and written again", async () => {
  const { excel, workbook } = await open();
  const texts = [
    ...AWKWARD_TEXT,
    "-5",
    "@SUM(A1)",
    "1e5",
    "2024-01-05",
    "Mar 1",
    "1/2",
    "''",
    "'",
    " 5 ",
    "$1,234.50",
    "a\nb",
    "名前😀",
  ];
  let cells: PlanCell[][] = [texts];
  for (const sheet of ["First", "Second", "Third"]) {
    await workbook.write([planOf(sheet, cells)]);
    expect(excel.book.sheet(sheet).values()).toEqual([texts]);
    cells = (await workbook.read({ sheet, area: area(0, 0, 1, texts.length) })) as PlanCell[][];
  }
});

test("new sheets are calculated when the workbook calculates only on request", async () => {
  const { excel, workbook } = await open();
  excel.book.calculationMode = "Manual";
  await workbook.write([samplePlan("Manual")]);
  expect(excel.book.sheet("Manual").settings.CalculatedOnRequest).toBe(true);
});

describe("discard", () => {
  test("removes our sheet and its names, even after a rename, and goes back to where the user was", async () => {
    const { excel, workbook } = await open();
    excel.book.addSheet("Last");
    const before = excel.book.snapshot();
    await workbook.write([samplePlan("Scratch")]);
    excel.book.sheet("Scratch").name = "Renamed";
    await workbook.discard("Scratch");
    expect(excel.book.snapshot()).toEqual(before);
  });

  test("refuses a sheet of the user's, and spares one that has taken our sheet's name", async () => {
    const { excel, workbook } = await open();
    await expect(workbook.discard("Sheet1")).rejects.toThrow(MESSAGE.notOurs("Sheet1"));
    await workbook.write([planOf("Scratch", [[1]])]);
    excel.book.deleteSheet(excel.book.sheet("Scratch"));
    excel.book.addSheet("Scratch");
    await workbook.discard("Scratch");
    expect(excel.book.sheetNames).toEqual(["Sheet1", "Scratch"]);
  });
});

function numbers(rows: number, columns: number) {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => 1000 * row + column));
}
