import { finish } from "../../src/analysis/steps";
import type { Cell } from "../../src/cells/cell";
import { readTableSteps } from "../../src/cells/read-table";
import { isProblem } from "../../src/model/problem";
import { area } from "../../src/sheets/address";
import { chooseList, type ChosenList, readList } from "../../src/taskpane/catalogue/chosen-list";
import { type MeaningChoice, withChoice, withDemandParts } from "../../src/taskpane/catalogue/column-meanings";
import { blankForm, type Form, readForm, withPeriod } from "../../src/taskpane/catalogue/form";
import { LocaleNumbers } from "../../src/taskpane/shared/locale-numbers";
import type { SheetRange, Workbook } from "../../src/workbook/workbook";
import { near } from "../support/catalogue-lists";

const numbers = new LocaleNumbers("en-GB");
const COSTS = { order_cost: "50", carrying_rate: "24" };
const HEADER = ["SKU", "Demand", "Unit cost", "Price"];
const ROW = ["A-1", 100, 10, 25];

const holding = (cells: Cell[][]) =>
  ({
    read: async ({ area: { row, rows, columns } }: SheetRange) =>
      Array.from({ length: rows }, (_, down) =>
        Array.from({ length: columns }, (_, at) => cells[row + down]?.[at] ?? ""),
      ),
  }) as Workbook;

async function open(cells: Cell[][], changes: Partial<Form> = {}) {
  const range = { sheet: "Stock", area: area(0, 0, cells.length, cells[cells.length - 1].length) };
  const list = (await chooseList(holding(cells), range)) as ChosenList;
  const form: Form = { ...blankForm(list), defaults: COSTS, ...changes };
  return {
    list,
    form,
    choose: (at: number, choice: MeaningChoice) =>
      (form.columns = withChoice(form.columns, at, choice, list.layout.columns[at])),
    /** The first item, or what stands in the way. */
    outcome(edited = form) {
      const { settings } = readForm(list, edited, numbers);
      const table = isProblem(settings)
        ? settings
        : finish(readTableSteps(list.sample, settings.layout, settings.defaults));
      return isProblem(table) ? table.message : table.rows[0].item;
    },
  };
}

test("what is missing or mistyped is named", async () => {
  const { outcome, form } = await open([HEADER, ROW], { defaults: {} });
  expect(outcome()).toBe(
    "Choose a column or enter a default for the order cost and the carrying rate or holding cost.",
  );
  expect(outcome({ ...form, defaults: { order_cost: "5", carrying_rate: "0" } })).toContain("carrying rate or holding");
  expect(outcome({ ...form, defaults: { ...COSTS, order_cost: "x" }, budget: "0" })).toBe(
    "Correct the order cost and the budget.",
  );
});

test("defaults are typed in percent points and days, however large", async () => {
  const defaults = { ...COSTS, carrying_rate: "150", lead_time: "800", backorder_fraction: "1", min_fill_rate: "100" };
  const { outcome } = await open([HEADER, ROW], { defaults });
  expect(outcome()).toMatchObject({
    carryingRate: 1.5,
    leadTime: near(800 / 365),
    backorderFraction: 0.01,
    minFillRate: 1,
  });
});

test("another period converts what was typed, and back again", async () => {
  const { form } = await open([HEADER, ROW], {
    defaults: { ...COSTS, holding_cost: "25", lead_time: "14" },
    budget: "1,200",
  });
  const monthly = withPeriod(form, "month", numbers);
  expect(monthly).toMatchObject({ budget: "100", defaults: { order_cost: "50", carrying_rate: "2", lead_time: "14" } });
  expect(withPeriod(monthly, "year", numbers)).toMatchObject(form);
});

test("a column given a meaning keeps the period, scale and percent of its label", async () => {
  const { outcome, choose } = await open([
    ["SKU", "Weekly offtake (000s)", "Unit cost", "Price", "Loyal %"],
    ["A-1", 2, 10, 25, 80],
  ]);
  choose(1, "demand");
  choose(4, "backorder_fraction");
  expect(outcome()).toMatchObject({ demand: 104_000, backorderFraction: 0.8 });
});

test("two columns for one input must be settled, and there is one name column", async () => {
  const { outcome, choose, form } = await open([
    [...HEADER, "Shelf tag", "Colour"],
    [...ROW, 30, "red"],
  ]);
  choose(4, "price");
  expect(outcome()).toBe('Settle the columns "Price" and "Shelf tag".');
  choose(3, "ignored");
  expect(outcome()).toMatchObject({ price: 30 });
  choose(5, "name");
  expect(form.columns.filter(({ meaning }) => meaning.role === "name").map(({ label }) => label)).toEqual(["Colour"]);
});

test("columns headed by dates are offered as demand, not assumed", async () => {
  const { outcome, list, form } = await open([
    ["SKU", "Unit cost", "Price", 45292, 45323, 45352],
    ["A-1", 10, 25, 10, "", 50],
  ]);
  expect(outcome()).toContain("the demand");
  expect(form.columns[3].label).toBe("2024-01-01");
  const { columns, period } = list.demandParts!;
  expect(outcome({ ...form, columns: withDemandParts(form.columns, columns, period) })).toMatchObject({ demand: 240 });
});

test("a period and a cost above the header are not passed over", async () => {
  const { outcome, form } = await open([["Period", "month"], ["Minimum order", 40], [], HEADER, ROW]);
  expect(form.period).toBe("month");
  expect(outcome()).toContain('enter "Minimum order" as a default');
  expect(outcome({ ...form, defaults: { ...COSTS, min_order: "40" } })).toMatchObject({ demand: 100, minOrder: 40 });
});

test("a column of periods cannot be contradicted", async () => {
  const { outcome, form } = await open([
    [...HEADER, "Period"],
    [...ROW, "week"],
  ]);
  expect(form.period).toBe("week");
  expect(outcome({ ...form, period: "year" })).toBe('Settle the column "Period".');
});

test("a list is read afresh, unless its columns moved or it outgrew its range", async () => {
  const { list } = await open([HEADER, ROW]);
  const reread = (cells: Cell[][]) => readList(holding(cells), list);
  expect(await reread([HEADER, ["A-1", 7, 10, 25]])).toEqual([HEADER, ["A-1", 7, 10, 25]]);
  expect(await reread([[...HEADER].reverse(), ROW])).toMatchObject({ message: expect.stringContaining("header row") });
  expect(await reread([HEADER, ROW, ROW])).toMatchObject({ message: expect.stringContaining("Rows have been added") });
});

test("a header alone is refused, and so is a list too long to hold, before any of it is read", async () => {
  const refusal = (workbook: Workbook, rows: number) =>
    chooseList(workbook, { sheet: "Stock", area: area(0, 0, rows, 4) });
  expect(await refusal(holding([HEADER]), 1)).toMatchObject({ message: expect.stringContaining("no rows under") });
  expect(await refusal({} as Workbook, 250_001)).toMatchObject({
    message: expect.stringContaining("can have 250,000"),
  });
});
