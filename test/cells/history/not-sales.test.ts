import { callFunction } from "../../../src/functions/catalogue";
import { body, valueError } from "../../support/cells";
import { NEW_YEAR } from "../../support/histories";

/** 140 days, with `cells` beside each date. */
const daily = (labels, cells) => [
  ["Date", ...labels],
  ...Array.from({ length: 140 }, (_, day) => [NEW_YEAR + day, ...cells(day)]),
];
const wide = (headers, corner = "Item") => [
  [corner, ...headers],
  ["A", ...headers.map(() => 30)],
];
const first = (history, defaults?) => body("DEMAND", history, null, defaults)[0];
const twoADay = ["A", expect.closeTo(730, 6), 0, "smooth", ""];

describe("a numbered period", () => {
  it.each(["Q# 2025", "2025-Q#", "#Q 2025", "Q#/2025", "S# 2025", "Sem # 2025", "2025年第#季度", "Qty 202#"])(
    "written %s is not taken for a month",
    (form) => {
      const headers = [1, 2, 3, 4].map((number) => form.replace("#", String(number)));
      expect(callFunction("DEMAND", [wide(headers)])).toMatchObject(valueError(/history/));
      const long = [["Date", "Item", "Qty"], ...headers.map((header) => [header, "A", 30])];
      expect(callFunction("DEMAND", [long])).toMatchObject(valueError(/date/));
    },
  );

  it.each(["Units 2025-0#", "sold_2025_#", "0#/2025 qty", "2025 #"])("written %s is a month", (form) => {
    expect(first(wide([1, 2, 3, 4].map((number) => form.replace("#", String(number)))))[1]).toBeCloseTo(360, 6);
  });

  it("is counted in what the corner of a turned table names", () => {
    expect(first(wide([1, 2, 3, 4], "Mes"))[1]).toBeCloseTo(360, 6);
    expect(first(wide([1, 2, 3, 4], "Week"))[1]).toBeCloseTo(1560, 6);
  });
});

describe("the quantity", () => {
  it.each(["Qty in", "Qty returned", "Returns_Refunds", "Cumulative qty", "Avg_Usage_Per_Day"])(
    "is not %s unless it is mapped",
    (label) => {
      expect(first(daily(["Item", label, "Qty out"], () => ["A", 9, 2]))).toEqual(twoADay);
      const alone = daily(["Item", label], () => ["A", 2]);
      expect(callFunction("DEMAND", [alone])).toMatchObject(valueError(/"quantity"/));
      expect(first(alone, [["quantity", label]])).toEqual(twoADay);
    },
  );

  it("is doubted under Sales when it is never small, as whole amounts of money are", () => {
    const amounts = (label) => daily(["Item", label], (day) => ["A", 15 * (1 + (day % 3))]);
    expect(first(amounts("Sales"))[4]).toMatch(/"Sales" is taken as units sold, but may be money/);
    expect(first(wide(["Sales Jan", "Sales Feb", "Sales Mar"]))[4]).toMatch(/"Sales Jan" .* may be money/);
    expect(first(amounts("Sales"), [["quantity", "Sales"]])[4]).toBe("");
    expect(first(amounts("Sales qty"))[4]).toBe("");
  });

  it("is doubted when its label counts something else", () => {
    const noteUnder = (label, defaults?) =>
      first(
        daily(["Item", label], () => ["A", 2]),
        defaults,
      )[4];
    for (const label of ["Quantity of payments", "Cantidad de cuotas"]) {
      expect(noteUnder(label)).toContain("may count something else");
      expect(noteUnder(label, [["quantity", label]])).toBe("");
    }
    for (const label of ["Quantity of product", "Cantidad de unidades", "Txn qty"]) expect(noteUnder(label)).toBe("");
  });

  it("takes its label's scale", () => {
    expect(first(daily(["Item", "Qty (000s)"], () => ["A", 0.002]))[1]).toBeCloseTo(730, 6);
  });

  it("is doubted under months that name another figure", () => {
    const history = wide(["Jan", "Feb", "Mar", "Apr", "May", "Jun"].map((month) => `Revenue ${month}`));
    expect(first(history)[4]).toMatch(/"Revenue Jan" and the like are taken as units/);
    expect(first(history, [["quantity", "Revenue Jan"]])[4]).toBe("");
  });
});

describe("the item", () => {
  it("is the product's name when the column of codes is empty", () => {
    const labels = ["Name", "Lineitem name", "Lineitem sku", "Lineitem quantity"];
    expect(first(daily(labels, (day) => [`#${day}`, "A", "", 2]))).toEqual(twoADay);
  });

  it.each([
    ["Item No", "Material", 10, ["M-1", "M-2", "M-3"]],
    ["Item", "MATNR", 10, [700100, 700200, 700300]],
    ["Item #", "Product", 1, ["Cup", "Jug", "Pot"]],
  ])("is not %s, which numbers a document's lines, but %s", (line, thing, step, things) => {
    const rows = Array.from({ length: 140 }, (_, day) =>
      things.map((_, at) => [NEW_YEAR + day, step * (at + 1), things[(day + at) % 3], 1 + ((day + at) % 3)]),
    );
    const demands = body("DEMAND", [["Date", line, thing, "Qty"], ...rows.flat()]).map((row) => row.slice(0, 2));
    expect(demands).toEqual(things.map((name, at) => [name, expect.closeTo(365 * (at + 1), 6)]));
  });

  it("is a low number that keeps to one product", () => {
    const history = daily(["Item No", "Product", "Qty"], (day) => [1 + (day % 2), day % 2 ? "Jug" : "Cup", 2]);
    expect(body("DEMAND", history).map(([name]) => name)).toEqual([1, 2]);
  });

  it("is doubted when it is a row number", () => {
    const history = daily(["id", "family", "sales"], (day) => [day + 1, "A", 2]);
    expect(first(history)[4]).toMatch(/No "id" sold on two dates/);
    expect(first(history, [["history item", "family"]])).toEqual(twoADay);
  });
});

describe("rows that are no sales", () => {
  it.each([
    ["movement_type", "INWARD"],
    ["Financial Status", "voided"],
    ["Estado", "Cancelado"],
  ])("are doubted by their %s", (label, kind) => {
    const history = daily(["Item", label, "Qty"], (day) => ["A", day % 4 ? "ok" : kind, 2]);
    expect(first(history)[4]).toContain(`"${label}" is "${kind}"`);
    expect(first(history, [["ignore", label]])).toEqual(twoADay);
  });

  it("are not doubted for a state called IN, or for returns that have their sign", () => {
    expect(first(daily(["Item", "State", "Qty"], () => ["A", "IN", 2]))).toEqual(twoADay);
    const signed = daily(["Item", "Type", "Qty"], (day) => (day % 4 === 3 ? ["A", "Return", -2] : ["A", "Sale", 2]));
    expect(first(signed)[4]).toBe("");
  });
});

it("names a month that is missing for every item", () => {
  const months = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12];
  const rows = [..."ABCDE"].flatMap((item) => months.map((month) => [`2025-${month}`, item, 10]));
  expect(first([["Month", "Item", "Qty"], ...rows])[4]).toMatch(/1 month from Sep 2025/);
});

it("refuses a window of 30 with no unit", () => {
  const history = daily(["Item", "Qty"], () => ["A", 2]);
  expect(callFunction("DEMAND", [history, null, [["window", 30]]])).toMatchObject(valueError(/30 years/));
});

it("blames a replay's shortfall on the demand given when the history sold far more", () => {
  const list = [
    ["Item", "Demand", "Order cost", "Holding cost", "Lead time (days)"],
    ["A", 365, 50, 2.5, 10],
  ];
  const [row] = body(
    "REPLAY",
    list,
    daily(["Item", "Qty"], () => ["A", 10]),
  );
  expect(row.at(-1)).toMatch(/sold 3,?650 a year, and the demand given is 365/);
});
