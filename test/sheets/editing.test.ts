import { area } from "../../src/sheets/address";
import type { SheetRequest } from "../../src/sheets/order/sheet-order";
import type { IronCalcWorkbook } from "../support/ironcalc";
import { after, bookFor, enter, EVERY_SHEET, nearly, scenarioOf, shown, tableOf } from "./orders";

const SWEEP: SheetRequest = { kind: "sweep", parameter: "backorder_fraction", values: [0.5, 0.8, 1], withNpv: true };
const SENSITIVITY: SheetRequest = { kind: "sensitivity", changes: [0.1, -0.1] };

const listOf = (book: IronCalcWorkbook, sheet: string, index = 0) => book.plan(sheet).validations[index].area;
const textOf = (book: IronCalcWorkbook, sheet: string) => shown(book.page(sheet)).flat().join(" ");

/** What each series of a chart draws: a row of [x, y] for each point. */
function drawn(book: IronCalcWorkbook, sheet: string, chart = 0) {
  return book.plan(sheet).charts[chart].series.map(({ x, y }) => {
    const [xs, ys] = [x, y].map((cells) => shown(book.cells(sheet, cells)).flat());
    return xs.map((value, point) => [value, ys[point]]);
  });
}

function bars(book: IronCalcWorkbook) {
  const [low, high] = drawn(book, "Tornado");
  return low.map(([label, change], place) => ({ label, ends: [change, high[place][1]] }));
}

function expectSorted(book: IronCalcWorkbook) {
  const all = bars(book);
  expect(new Set(all.map(({ label }) => String(label).replace(" *", ""))).size).toBe(9);
  const lengths = all.map(({ ends }) => {
    const known = ends.filter((end) => typeof end === "number");
    return known.length === 0 ? -1 : Number((Math.max(0, ...known) - Math.min(0, ...known)).toFixed(9));
  });
  expect(lengths).toEqual([...lengths].sort((a, b) => b - a));
}

const FEW_CASES = EVERY_SHEET.map((request) => {
  if (request.kind === "sweep") return { ...SWEEP, withNpv: false };
  return request.kind === "grid" ? { ...request, rowValues: [400, 500] } : request;
});

describe.each(["live", "plain"] as const)("%s sheets", (mode) => {
  let built: IronCalcWorkbook | undefined;
  /** Every sheet for the paper's example. Building them takes longer than putting their inputs back. */
  function everySheet() {
    built ??= bookFor(mode, FEW_CASES);
    built.edit({ roi_period: "year" });
    enter(built, scenarioOf().item);
    return built;
  }

  test("follow an edit of the Model sheet", () => {
    const book = everySheet();
    book.edit({ roi_price: 14, roi_demand: 2500 });
    const fresh = bookFor("values", FEW_CASES, scenarioOf({ price: 14, demand: 2500 }));
    for (const sheet of ["Sweep", "Sensitivity", "Grid", "Frontier"]) {
      const figures = (of: IronCalcWorkbook) => tableOf(of, sheet).map((row) => row.slice(0, -1));
      expect(figures(book)).toEqual(nearly(figures(fresh), 1e-8, 1e-12));
    }
    expect(bars(book).map(({ label }) => label)).toEqual(bars(fresh).map(({ label }) => label));
  });

  test("are relabelled by a new period, and no rate is converted", () => {
    const book = everySheet();
    const figures = () =>
      ["Profit", "Time in stock", "Order quantity"].map((label) => after(book.named("roi_results"), label).slice(0, 2));
    const before = figures();
    book.edit({ roi_period: "month" });
    expect(figures()).toEqual(before);
    expect(after(book.page("Model"), "Demand")[1]).toMatch(/units per month$/);
    expect(after(book.page("Model"), "Days out of stock")[0]).toBeCloseTo((0.31172 * 365) / 12, 3);
    // The rates are now twelve times as high, and a live sheet doubts them in yearly terms.
    const doubt = "costs 540% of its cost a year";
    for (const { name, charts } of book.plans)
      expect(textOf(book, name).replaceAll(doubt, "") + JSON.stringify(charts)).not.toContain("year");
    book.edit({ roi_period: null });
    expect(after(book.page("Model"), "Demand")[1]).toMatch(/units per year$/);
  });

  test("take new values to try, and leave a bad one out of the charts", () => {
    const book = bookFor(mode, [{ ...SWEEP, withNpv: false }]);
    book.type("Sweep", listOf(book, "Sweep"), [0.7, 1.5, "lots"]);
    expect(tableOf(book, "Sweep")[1].at(-1)).toMatch(/100%/);
    expect(drawn(book, "Sweep")[0]).toEqual([
      [0.7, expect.closeTo(0.709477, 6)],
      [1.5, "#N/A"],
      ["#N/A", "#N/A"],
    ]);
  });

  test("keep a long list of values editable", () => {
    const values = Array.from({ length: 21 }, (_, index) => index / 20);
    const book = bookFor(mode, [{ ...SWEEP, values, withNpv: false }]);
    const list = listOf(book, "Sweep");
    book.type("Sweep", area(list.row + 20, list.column), [0.8]);
    expect(tableOf(book, "Sweep")[20][4]).toBeCloseTo(0.715472, 6);
  });

  test("chart nothing and show no figure while an input is bad", () => {
    const book = everySheet();
    book.edit({ roi_demand: -1 });
    for (const { name, charts } of book.plans)
      charts.forEach((_, chart) =>
        expect(
          new Set(
            drawn(book, name, chart)
              .flat()
              .map(([, y]) => y),
          ),
        ).toEqual(new Set(["#N/A"])),
      );
    expect(after(book.named("roi_results"), "Profit").slice(0, 2)).toEqual(["#VALUE!", "#VALUE!"]);
    expect(after(book.page("Model"), "ROI policy")[0]).toMatch(/demand/i);
    expect(textOf(book, "Frontier")).toContain("There is no frontier");
    for (const { name } of book.plans.slice(1))
      expect(textOf(book, name)).toContain('on the sheet "Model" is not allowed');
  });

  test("keep the tornado sorted as inputs and steps change", () => {
    const book = bookFor(mode, [SENSITIVITY]);
    const labels = () => bars(book).map(({ label }) => label);
    expectSorted(book);
    expect(labels().at(-1)).toBe("Backorder fixed cost");

    book.edit({ roi_backorder_fixed_cost: 1.5 });
    expectSorted(book);
    expect(labels().indexOf("Backorder fixed cost")).toBeLessThan(labels().indexOf("Backorder time cost"));

    book.type("Sensitivity", listOf(book, "Sensitivity"), [-0.3, 0.3]);
    expectSorted(book);
    expect(bars(book)).toContainEqual({ label: "Backorder fraction *", ends: [expect.any(Number), "#N/A"] });
    expect(textOf(book, "Tornado")).toContain("by -30% and by 30%");

    book.type("Sensitivity", listOf(book, "Sensitivity"), [0.5, 0.3]);
    expectSorted(book);
    expect(bars(book).at(-1)).toEqual({ label: "Backorder fraction *", ends: ["#N/A", "#N/A"] });
  });

  test("leave inputs of 0 out of the sensitivity, and say so when one gets a value", () => {
    const book = bookFor(mode, [{ kind: "sensitivity", changes: [0.1] }]);
    const saying = () => ["Sensitivity", "Tornado"].filter((sheet) => textOf(book, sheet).includes("now has a value"));
    expect(tableOf(book, "Sensitivity")).toHaveLength(9);
    expect(textOf(book, "Sensitivity") + textOf(book, "Tornado")).not.toContain("Lost sale");
    expect(saying()).toEqual([]);
    book.edit({ roi_lost_sale_fixed_cost: 4 });
    expect(saying()).toEqual(["Sensitivity", "Tornado"]);
  });

  test("explain an optimum that becomes unbounded or indifferent", () => {
    const book = everySheet();
    const explaining = () =>
      book.plans.map(({ name }) => name).filter((sheet) => /no real policy/i.test(textOf(book, sheet)));
    expect(explaining()).toEqual([]);
    book.edit({ roi_backorder_time_cost: 0 });
    expect(explaining()).toEqual(["Model", "Sweep", "Sensitivity", "Tornado", "Grid", "Frontier"]);
    for (const { name } of book.plans) expect(textOf(book, name)).toMatch(/backorder.time.cost/);
    expect(after(book.named("roi_results"), "Order quantity")[0]).toBe("unbounded");
    book.edit({ roi_backorder_fraction: 0 });
    expect(after(book.page("Model"), "ROI policy")[0]).toContain(
      "A stock-out of any length would give the same ROI but less profit.",
    );
  });

  test("say what the money that the ROI policy frees must earn", () => {
    // Table 3 at 80%: 7,879.12 at 65.463% against 7,576.98 at 71.5472%.
    const [trade] = after(bookFor(mode).page("Model"), "The trade-off");
    expect(trade).toMatch(/gives up 302.15 of profit per year. It spends 1,445.8\d less.* above 20.90% elsewhere/);
  });

  test("say that an item loses money before they weigh ROI against profit", () => {
    const book = everySheet();
    const saying = () => ["Model", "Frontier"].filter((sheet) => textOf(book, sheet).includes("loses money however"));
    expect(saying()).toEqual([]);
    book.edit({ roi_price: 11, roi_backorder_fraction: 0 });
    expect(saying()).toEqual(["Model", "Frontier"]);
    expect(textOf(book, "Model")).not.toContain("less profit");
  });

  test("take times in days, whatever the period", () => {
    const book = bookFor(mode, [], scenarioOf({ backorderFraction: 0 }));
    const line = (label: string) => after(book.named("roi_results"), label)[0];
    expect(String(after(book.page("Model"), "Lead time (days)")[1]).trim()).toBe("days");
    book.edit({ roi_lead_time: 21 });
    expect(line("Reorder position")).toBeCloseTo((1000 * 21) / 365, 9);
    book.edit({ roi_period: "month" });
    expect(line("Reorder position")).toBeCloseTo((1000 * 21 * 12) / 365, 9);
    book.edit({ roi_backorder_fraction: 0.8, roi_max_stockout: 3 });
    expect(line("Days out of stock")).toBeCloseTo(3, 9);
  });
});

test("a live Model sheet shows errors, not zeros, when its range cannot be read at all", () => {
  const book = bookFor("live");
  const inputs = book.plan("Model").names.find(({ name }) => name === "roi_inputs")!.area;
  book.type("Model", area(inputs.row + 2, 0), ["Remarks"]);
  expect(after(book.named("roi_results"), "Profit").slice(0, 3)).toEqual(Array(3).fill("#VALUE!"));
  expect(after(book.page("Model"), "ROI policy")[0]).toContain("Check the labels");
});

test("a live tornado claims no steps when the sensitivity table has no rows", () => {
  const book = bookFor("live", [SENSITIVITY]);
  book.edit({ roi_min_order: 900, roi_max_order: 500 });
  expect(textOf(book, "Tornado")).toContain("There are no results for these inputs");
});

test("a live Model sheet honours a limit typed into it, and names limits in conflict", () => {
  const book = bookFor("live");
  book.edit({ roi_pack_size: 100 });
  expect(after(book.named("roi_results"), "Order quantity")[0]).toBe(600);
  book.edit({ roi_min_order: 900, roi_max_order: 500 });
  expect(after(book.page("Model"), "ROI policy")[0]).toMatch(/min_order.*max_order/);
});

describe("NPV values on plain sheets", () => {
  const GRID: SheetRequest = {
    kind: "grid",
    rowParameter: "price",
    columnParameter: "demand",
    rowValues: [18, 20],
    columnValues: [900, 1000],
    output: "roi",
    objective: "npv",
  };
  const outOfDate = (book: IronCalcWorkbook) =>
    ["Model", "Sweep", "Grid"].filter((sheet) => textOf(book, sheet).includes("OUT OF DATE"));

  test("are marked as values, flagged while an input differs, and then not charted", () => {
    const book = bookFor("plain", [SWEEP, GRID]);
    for (const sheet of ["Model", "Sweep", "Grid"]) expect(textOf(book, sheet)).toContain("are values");
    expect(outOfDate(book)).toEqual([]);
    book.edit({ roi_discount_rate: 0.1 });
    expect(outOfDate(book)).toEqual(["Model", "Sweep", "Grid"]);
    expect(drawn(book, "Sweep")[2].map(([, y]) => y)).toEqual(["#N/A", "#N/A", "#N/A"]);
    book.edit({ roi_discount_rate: null });
    expect(outOfDate(book)).toEqual([]);
  });

  test("are flagged when a value to try changes, or the period that their days are counted in", () => {
    const book = bookFor("plain", [SWEEP, GRID]);
    book.type("Grid", listOf(book, "Grid", 1), [5]);
    expect(outOfDate(book)).toEqual(["Grid"]);
    book.type("Sweep", listOf(book, "Sweep"), [0.6]);
    expect(outOfDate(book)).toEqual(["Sweep", "Grid"]);
    book.edit({ roi_period: "week" });
    expect(outOfDate(book)).toEqual(["Model", "Sweep", "Grid"]);
  });
});
