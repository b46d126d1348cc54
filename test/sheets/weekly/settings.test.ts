import { invalid } from "../../../src/model/problem";
import { area } from "../../../src/sheets/address";
import { policyRows } from "../../../src/sheets/weekly/policy-rows";
import { SETTINGS_NAME } from "../../../src/sheets/record/names";
import { defaultsOf, readSettings } from "../../../src/sheets/weekly/settings";
import formatOne from "../../fixtures/settings-sheet-1.json";
import { eoq, near } from "../../support/catalogue-lists";
import { body, valueError } from "../../support/cells";
import { build, COSTS, HEADER, planFor } from "./build";

describe("a Settings sheet of format 1", () => {
  const list = [
    ["MATNR", "Qty 2025", "Costs", "unit_cost", "price", "PLIFZ"],
    ["A", 100, 3, 10, 25, 73],
  ];
  const { quantity } = eoq(1200, 120, 10, 25, 0.25);
  // Excel hands a formula its blanks as 0, null or "".
  const forms = ["", null, 0].map((blank) =>
    formatOne.cells.map((row) => row.map((cell) => (cell === "" ? blank : cell))),
  );

  test.each(forms.map((cells) => [cells]))("opens whole, and is valid as defaults", (cells) => {
    expect(readSettings(cells)).toEqual({
      goal: "hurdle",
      minRoi: 0.2,
      stockCap: 50_000,
      budget: 90_000,
      itemsRange: { sheet: "Bob's stock", area: area(4, 2, 2, 6) },
      historyRange: { sheet: "Sales", area: area(0, 0, 900, 3) },
      rows: [
        ["period", "year"],
        ["order_cost", 120],
        ["carrying_rate", 0.25],
        ["item", "MATNR"],
        ["demand per month", "Qty 2025"],
        ["lead_time (days)", "PLIFZ"],
        ["ignore", "Costs"],
        ["window", "26 weeks"],
      ],
    });
    expect(body("POLICY", list, "roi", "item,lot_size,reorder_position,note", cells)).toEqual([
      ["A", near(quantity), near(240), ""],
    ]);
    expect(build(list, cells).table("policies")[0]["Order quantity"]).toEqual(near(quantity));
  });

  test("is written again with the same labels and values, under its name", () => {
    const { sheet, plan } = build(list, formatOne.cells);
    const { row, rows } = plan.settings.names.find(({ name }) => name === formatOne.name)!.area;
    const pairs = (cells) => cells.map((line) => line.slice(0, 2));
    expect(pairs(sheet.settings.slice(3))).toEqual(pairs(formatOne.cells.slice(3)));
    expect(readSettings(sheet.settings.slice(row, row + rows))).toEqual(readSettings(formatOne.cells));
    expect(plan.settings.refresh?.editable).toBe(SETTINGS_NAME);
  });
});

test("an opt-in input under an everyday label is used, and its mapping is written once", () => {
  const list = [
    [...HEADER, "Lead time (days)", "Demand std dev", "Service level"],
    ["A", 1000, 10, 25, 30, 200, 0.95],
  ];
  const { figures, sheet, table } = build(list);
  expect(figures.settings.rows.slice(2).map(([, column]) => column)).toEqual(["Demand std dev", "Service level"]);
  const [[safetyStock, serviceLevel]] = body("POLICY", list, "roi", "safety_stock,service_level", sheet.settings);
  expect([table("policies")[0]["Safety stock"], serviceLevel]).toEqual([near(Number(safetyStock)), near(0.95)]);
  const again = build(list, sheet.settings).figures;
  expect([defaultsOf(again.settings), ...policyRows(again)]).toEqual([
    defaultsOf(figures.settings),
    ...policyRows(figures),
  ]);
  expect(build(list, [...Object.entries(COSTS), ["ignore", "Demand std dev"]]).figures.counts.steady).toBe(1);
});

test.each([
  [{}, "roi"],
  [{ "Stock cap": "1,000.50" }, "profit"],
  [{ min_roi: "30%" }, "hurdle"],
  [{ Goal: " ROI ", stock_cap: 5 }, "roi"],
])("the goal for %j is %s", (settings, goal) => {
  expect(readSettings(Object.entries(settings))).toMatchObject({ goal });
});

test.each([
  [[["goal", "cash"]], /goal is "cash"\. Use roi, profit, hurdle or npv/],
  [[["goal", "hurdle"]], /needs a min_roi/],
  [[["stock_cap", -5]], /stock_cap is -5/],
  [[["budget", "lots"]], /budget is "lots"/],
  [
    [
      ["budget", 1],
      ["Budget", 2],
    ],
    /budget is set twice/,
  ],
  [[["items_range", "my list"]], /items_range is "my list"/],
  [[["settings_format", 2]], /later version/],
  [[["", 50]], /"50" has no label/],
  [[["price", invalid("It shows #REF!.")]], /"price" is an error/],
  [[["min_fil_rate", 0.5]], /min_fil_rate/],
  [[["gaol", "profit"]], /"gaol" is not a setting/],
  [[["budget per month", 50]], /budget/],
])("the settings %j are refused", (rows, message) => {
  expect(planFor([HEADER, ["A", 1000, 10, 25]], [...Object.entries(COSTS), ...rows]).figures).toEqual(
    valueError(message),
  );
});
