import { describeSpan, salesOf } from "../../../src/analysis/history/history";
import { HISTORY_LIMITS } from "../../../src/analysis/history/ledger";
import { describeHistory } from "../../../src/cells/history/header/find-header";
import { readHistory, readHistorySteps } from "../../../src/cells/history/read-history";
import { invalid } from "../../../src/model/problem";
import { valueError } from "../../support/cells";
import { estimate, HEADER, historyOf, lines, NEW_YEAR, perPeriod, times } from "../../support/histories";
import { answer } from "../../support/items";

const read = (grid, defaults?) => answer(readHistory(grid, defaults)).history;
const SALES = [...lines("A", times(120, 2)), ...lines("B", times(120, 5))];
const CLEAN = historyOf(...SALES);
const dated = (...dates) => [HEADER, ...dates.map((date) => [date, "A", 1])];

describe("a bad row", () => {
  it.each([
    [["soon", "A", 1], /"Date" in row 242 of history is "soon", which is not a date/],
    [["2025-02-30", "A", 1], /"2025-02-30", which is not a date/],
    [["Week 5", "A", 1], /"Week 5", which is not a date/],
    [["Feb", "A", 1], /"Feb", which is not a date/],
    [["", "A", 1], /row 242 of history is blank/],
    [[-3, "A", 1], /not a date/],
    [[invalid("It shows #REF!."), "A", 1], /#REF!/],
    [[NEW_YEAR, "A", "a few"], /"Quantity" in row 242 of history.*"a few"/],
    [[NEW_YEAR, "A", "1,200"], /"1,200"/],
    [[NEW_YEAR, "A", "$12"], /money/],
    [[NEW_YEAR, "A", true], /TRUE/],
    [[NEW_YEAR, "A", 1e300], /too large/],
  ])("%j spoils only its own item", (row, message) => {
    const history = historyOf(...SALES, row);
    expect(salesOf(history, "A")).toMatchObject(valueError(message));
    expect(estimate(history, "B")).toEqual(estimate(CLEAN, "B"));
  });

  it("is not a total, a repeated header or a remark", () => {
    const others = [["Total", "", 840], ["", "A Total", 240], ["", "", 840], HEADER, ["", "Checked by Accounts", ""]];
    const history = historyOf(...SALES, ...others);
    expect([history.names, history.doubts]).toEqual([["A", "B"], []]);
    expect(estimate(history, "A")).toEqual(estimate(CLEAN, "A"));
  });

  it("with no item is named, and many are refused", () => {
    expect(historyOf(...SALES, [NEW_YEAR, "", 9]).doubts).toEqual([expect.stringMatching(/Row 242 .* no item/)]);
    const unrepeated = SALES.map(([date, item, units]) => [date, date === NEW_YEAR ? item : "", units]);
    expect(readHistory([HEADER, ...unrepeated])).toMatchObject(valueError(/no item in 238 rows/));
  });

  it("is doubted when nearly every quantity is negative", () => {
    expect(historyOf(...lines("A", times(20, -3))).doubts).toEqual([expect.stringMatching(/turn their sign/)]);
  });

  it("is settled by the decimal mark of the other rows", () => {
    expect(perPeriod(historyOf(...lines("A", ["1,200", "0,5"])), "A")).toEqual([1.2, 0.5]);
    expect(perPeriod(historyOf(...lines("A", ["1,200", "0.5"])), "A")).toEqual([1200, 0.5]);
  });
});

describe("a wide table", () => {
  const header = ["Item", "Jan", "Feb", "Mar"];

  it("loses its totals, but not an item that is called one", () => {
    const rows = [
      ["A", 1, 2, 3],
      ["Colgate Total", 5, 5, 5],
      ["Dental total", 6, 7, 8],
      ["B", 1, "?", 1],
      ["Grand Total", 7, 7, 9],
    ];
    const history = read([header, ...rows]);
    expect(history.names).toEqual(["A", "Colgate Total", "B"]);
    expect(salesOf(history, "B")).toMatchObject(valueError(/"Feb" in row 5 of history/));
  });

  it("doubts months that may be still to come, or not over", () => {
    expect(read([header, ["A", 1, 2, ""]]).doubts).toEqual([expect.stringMatching(/last 1 month.*still to come/)]);
    const weeks = ["Item", ...times(10, (week) => week + 1).map((week) => `Week ${week}`)];
    expect(read([weeks, ["A", ...times(9, 70), 20]]).doubts).toEqual([expect.stringMatching(/part of a week/)]);
  });

  it("doubts a column among the dates that is not understood", () => {
    const history = read([
      ["Item", "Jan", "Fbe", "Mar", "Q1", "Apr"],
      ["A", 1, 2, 3, 6, 4],
    ]);
    expect(history.doubts).toEqual([expect.stringMatching(/"Fbe"/)]);
  });
});

describe("a stray date", () => {
  it.each([
    [1, "1 Jan 1900"],
    ["1900-01-01", "1 Jan 1900"],
    [73050, "31 Dec 2099"],
    ["9999-12-31", "31 Dec 9999"],
    ["2015-03-01", "1 Mar 2015"],
    ["2027-03-01", "1 Mar 2027"],
  ])("%j is named, and changes no figure", (date, shown) => {
    const history = historyOf([date, "A", 500], ...SALES);
    expect(estimate(history, "A")).toEqual({ ...estimate(CLEAN, "A"), note: expect.stringContaining(shown) });
    expect(estimate(history, "B")).toEqual(estimate(CLEAN, "B"));
  });

  it("does not hide that the other dates are weeks", () => {
    expect(describeSpan(historyOf(...lines("A", times(5, 1), NEW_YEAR, 7), [73050, "A", 1]))).toMatch(/^5 weeks/);
  });

  it("is not the only sale of a slow year", () => {
    expect(describeSpan(read(dated("2021-03-02", "2022-06-09", "2022-06-20", "2022-11-03", "2024-01-30")))).toMatch(
      /2 Mar 2021 to 30 Jan 2024/,
    );
  });

  it("only months late is doubted", () => {
    expect(historyOf(...SALES, ["2025-12-01", "A", 1]).doubts).toEqual([expect.stringMatching(/1 Dec 2025/)]);
  });
});

describe("day first or month first", () => {
  it("is refused unless the column or defaults settles it", () => {
    const grid = dated("03/04/2025", "05/04/2025");
    expect(readHistory(grid)).toMatchObject(valueError(/"03\/04\/2025".*"date \(day first\)".*"Date"/));
    expect(describeSpan(read(grid, [["date (day first)", "Date"]]))).toMatch(/3 Apr 2025 to 5 Apr/);
    expect(describeSpan(read(grid, [["Date (month first)", "date"]]))).toMatch(/Mar 2025 to May/);
    expect(describeSpan(read([...grid, ["13/04/2025", "A", 1]]))).toMatch(/3 Apr 2025 to 13 Apr/);
  });

  it("is refused when the column has both", () => {
    expect(readHistory(dated("13/04/2025", "04/14/2025"))).toMatchObject(valueError(/both day first and month first/));
  });

  it("is refused when the year may come first", () => {
    const grid = dated("25/01/05", "25/01/20", "25/02/11");
    expect(readHistory(grid)).toMatchObject(valueError(/may start with the year/));
    expect(describeSpan(read(grid, [["date (year first)", "Date"]]))).toMatch(/5 Jan 2025 to 11 Feb 2025/);
  });

  it("is refused when Excel has swapped the dates that it could", () => {
    const grid = dated(45658, 45689, 45717, "13/01/2025", "14/01/2025", "15/01/2025");
    expect(readHistory(grid)).toMatchObject(valueError(/swaps day and month/));
  });
});

describe("labels", () => {
  const rows = lines("A", [1, 2, 3]);

  it.each([
    [["Fecha", "Artículo", "Cantidad"]],
    [["Datum", "Artikelnummer", "Menge"]],
    [["日期", "物料", "数量"]],
    [["InvoiceDate", "StockCode", "Quantity"]],
    [["Created at", "Lineitem sku", "Lineitem quantity"]],
    [["Posting Date", "Item Code", "Qty"]],
  ])("%j are known", (header) => {
    expect(perPeriod(read([header, ...rows]), "A")).toEqual([1, 2, 3]);
  });

  it("are told from their look-alikes", () => {
    const header = ["Name", "Day", "Unit", "Sales", "Ship date", "Txn date", "Artikel", "Quantity ordered"];
    const grid = [header, ["#1001", "Monday", "box", 9.95, NEW_YEAR + 2, NEW_YEAR, "A", 2]];
    expect(describeHistory(grid)).toMatchObject({ date: 5, item: 6, quantity: 7, question: undefined });
  });

  it("of any kind can be mapped, and are offered for it", () => {
    const grid = [["X1", "X2", "X3"], ...rows];
    expect(describeHistory(grid)).toMatchObject({ labels: grid[0], question: valueError(/"item", "date"/) });
    const mapping = [
      ["Date", "x1"],
      ["item", "X2"],
      ["quantity", "X3"],
    ];
    expect(perPeriod(read(grid, mapping), "A")).toEqual([1, 2, 3]);
    expect(readHistory(grid, [...mapping, ["date", "X9"]])).toMatchObject(valueError(/"X9".*no such column/));
  });

  it("that rival each other are a question", () => {
    const grid = [["Date", "Item", "Qty ordered", "Qty shipped"], ...rows.map((row) => [...row, 1])];
    expect(readHistory(grid)).toMatchObject(valueError(/"Qty ordered" or "Qty shipped"/));
    expect(perPeriod(read(grid, [["ignore", "Qty shipped"]]), "A")).toEqual([1, 2, 3]);
  });

  it("that may be money are doubted", () => {
    expect(read([["Date", "Item", "Sales"], ...rows]).doubts).toEqual([]);
    expect(read([["Date", "Item", "Sales"], ...lines("A", [9.95, 19.9])]).doubts[0]).toMatch(/looks like money/);
  });
});

describe("defaults", () => {
  const optionsOf = (...defaults) => answer(readHistory([HEADER, ...SALES], defaults)).options;

  it("gives times in the label's unit, the value's, or the period", () => {
    const half = { window: 0.5, leadTime: 2 / 52 };
    expect(optionsOf(["window (weeks)", 26], ["Lead time (weeks)", 2])).toEqual({ ...half, period: "year" });
    expect(optionsOf(["window", "last 6 months"], ["lead_time", "2 weeks"])).toEqual({ ...half, period: "year" });
    expect(optionsOf(["window", 26], ["lead_time", 2], ["period", "week"])).toEqual({ ...half, period: "week" });
  });

  it("may hold a list's settings too", () => {
    expect(optionsOf(["order_cost", 50], ["item", "MATNR"], ["lead_time (days)", "PLIFZ"])).toEqual(optionsOf());
  });

  it.each([
    [["window", 90], /90 years/],
    [["lead_time", 14], /14 years/],
    [["window", -1], /negative/],
    [["window", "long"], /"long"/],
    [["period", "fortnight"], /period/],
    [["windw", 2], /one of period, window/],
  ])("refuses %j", (setting, message) => {
    expect(readHistory([HEADER, ...SALES], [setting])).toMatchObject(valueError(message));
  });
});

it("names a mistyped setting", () => {
  const defaults = [
    ["period", "week"],
    ["windw", 2],
  ];
  expect(readHistory([HEADER, ...SALES], defaults)).toMatchObject(valueError(/"windw".*Did you mean window/));
});

describe("limits", () => {
  it("allow decades, and name what is beyond them", () => {
    expect(historyOf(...lines("A", times(1500, 7), 30_000, 7)).calendar.periods).toBe(1500);
    expect(readHistory([HEADER, ...lines("A", times(60, 1), 20_000, 350)])).toMatchObject(valueError(/50 years/));
    expect(readHistory(new Array(HISTORY_LIMITS.rows + 1))).toMatchObject(valueError(/limit is 5,000,000 rows/));
    const orders = times(HISTORY_LIMITS.items + 1, (at) => at + 1).map((item) => [NEW_YEAR, item, 1]);
    expect(readHistory([HEADER].concat(orders))).toMatchObject(valueError(/more than 250,000 items/));
  });

  it("refuse what is no history", () => {
    expect(readHistory([[null]])).toMatchObject(valueError(/is empty/));
    expect(readHistory([HEADER])).toMatchObject(valueError(/no sales under its labels/));
    const list = [
      ["SKU", "Sold last 30 days", "Sold last 90 days"],
      ["A", 5, 14],
    ];
    expect(readHistory(list)).toMatchObject(valueError(/needs a header row/));
    expect(readHistory(SALES)).toMatchObject(valueError(/needs a header row/));
    expect(readHistory(dated(1, 2, 3))).toMatchObject(valueError(/may not be dates/));
  });

  it("let a long history pause often, with rising progress", () => {
    const rows = times(100_000, (at) => at).map((at) => [NEW_YEAR + (at % 300), "A", at % 50 ? 2 : -2]);
    const shares = [...readHistorySteps([HEADER].concat(rows))];
    expect(shares.length).toBeGreaterThan(25);
    expect(shares.every((share, at) => share >= (shares[at - 1] ?? 0) - 1e-9 && share <= 1)).toBe(true);
  });
});
