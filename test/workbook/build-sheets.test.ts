import { invalid } from "../../src/model/problem";
import { area } from "../../src/sheets/address";
import { SheetBuilder } from "../../src/sheets/drawing/sheet-builder";
import type { Scenario, SheetMode, SheetRequest } from "../../src/sheets/order/sheet-order";
import { buildSheets } from "../../src/workbook/models/build-sheets";
import { findModels } from "../../src/workbook/models/find-models";
import { WorkbookError } from "../../src/workbook/workbook";
import { AWKWARD, MODES, scenarioOf, tableOf, UNCERTAIN } from "../sheets/orders";
import { IronCalcWorkbook } from "../support/ironcalc";

const SWEEP: SheetRequest[] = [{ kind: "sweep", parameter: "backorder_fraction", values: [0.8], withNpv: false }];

function open() {
  const book = new IronCalcWorkbook();
  const build = (mode: SheetMode, requests = SWEEP, scenario: Scenario = scenarioOf()) =>
    buildSheets(book.workbook, { scenario, mode, requests });
  return { book, build, find: async () => (await findModels(book.workbook)).models };
}

describe.each(MODES)("as %s", (mode) => {
  test("building twice adds a second sweep to the same Model sheet", async () => {
    const { book, build } = open();
    expect(await build(mode)).toMatchObject({ sheets: ["Model", "Sweep"], model: { inputsName: "roi_inputs" } });
    const again = await build(mode);
    expect(again).toMatchObject({ sheets: ["Sweep 2"], model: { inputsName: "roi_inputs" } });
    expect(again.notes[0]).toContain('"Model" already holds these inputs');
    expect(tableOf(book, "Sweep 2")).toEqual(tableOf(book, "Sweep"));
    expect((await build(mode, [])).sheets).toEqual([]);
  });

  test.each(Object.entries(AWKWARD))("a Model sheet for %s reads back as it was written", async (_, scenario) => {
    const { build, find } = open();
    await build(mode, [], scenario);
    const [found] = await find();
    expect(found).toMatchObject({ mode, scenario: { name: scenario.name, period: scenario.period } });
    expect((await build(mode, [], scenario)).sheets).toEqual([]);
  });
});

test("other inputs, another name, period or mode each get a Model sheet of their own", async () => {
  const { book, build, find } = open();
  await build("live");
  expect(await build("live", SWEEP, scenarioOf({ price: 40 }))).toMatchObject({
    sheets: ["Model 2", "Sweep 2"],
    model: { inputsName: "roi_inputs_2" },
  });
  await build("live", [], scenarioOf({}, { name: "Other" }));
  await build("live", [], scenarioOf({}, { period: "week" }));
  await build("plain", []);
  expect((await find()).map(({ sheet }) => sheet)).toEqual(["Model", "Model 2", "Model 3", "Model 4", "Model 5"]);
  expect(tableOf(book, "Sweep")[0][4]).toBeCloseTo(0.715472, 6);
  expect(tableOf(book, "Sweep 2")[0][4]).toBeCloseTo(2 * 1.715472 - 1, 5);
});

test.each(["live", "plain"] as const)(
  "a %s Model sheet is found and used after a renaming and an edit",
  async (mode) => {
    const { book, build, find } = open();
    await build(mode, []);
    book.rename("Model", "Bob's inputs");
    book.edit({ roi_price: 40 });
    const scenario = scenarioOf({ price: 40 });
    expect(await find()).toEqual([{ sheet: "Bob's inputs", inputsName: "roi_inputs", mode, scenario }]);
    expect((await build(mode, SWEEP, scenario)).sheets).toEqual(["Sweep"]);
    expect(tableOf(book, "Sweep")[0][4]).toBeCloseTo(2 * 1.715472 - 1, 5);
    expect((await build(mode)).sheets).toEqual(["Model", "Sweep 2"]);
  },
);

test.each([
  ["values", SWEEP],
  ["plain", []],
] as const)("a %s Model sheet whose stored figures are out of date is written afresh", async (mode, requests) => {
  const { book, build } = open();
  await build(mode, []);
  book.edit({ roi_price: 40 });
  expect((await build(mode, [...requests], scenarioOf({ price: 40 }))).sheets[0]).toBe("Model 2");
});

test("a Model sheet that has lost a name, or been deleted, is not used", async () => {
  const { book, build, find } = open();
  await build("plain", []);
  book.define("roi_price", undefined);
  expect((await build("plain", [])).model.inputsName).toBe("roi_inputs_2");
  book.remove("Model 2");
  expect((await find()).map(({ sheet }) => sheet)).toEqual(["Model"]);
  expect(await build("plain")).toMatchObject({ sheets: ["Model 2", "Sweep"], model: { inputsName: "roi_inputs_3" } });
});

test("the user's own sheets and names are left alone", async () => {
  const { book, build, find } = open();
  const own = new SheetBuilder("MODEL", []);
  own.define("ROI_Inputs", own.put(0, 0, [["mine"]]));
  book.add([own.finish({ landscape: false })]);
  expect(await find()).toEqual([]);
  expect(await build("live")).toMatchObject({ sheets: ["Model 2", "Sweep"], model: { inputsName: "roi_inputs_2" } });
  expect(book.cells("MODEL", area(0, 0, 1, 2))).toEqual([["mine", ""]]);
});

test.each([
  [{ roi_format: 3 }, /newer version.*sheet format 3.*Update the add-in/],
  [{ roi_format: 1.5 }, /"Sheet format"/],
  [{ roi_format: 0 }, /"Sheet format"/],
  [{ roi_format: null }, /"Sheet format"/],
  [{ roi_mode: "mine" }, /"Written as"/],
  [{ roi_demand: -1 }, /bad input: demand/],
  [{ roi_price: invalid("") }, /bad input: price/],
])("a Model sheet with %j is reported, and never built on", async (edit, message) => {
  const { book, build, find } = open();
  await build("live", []);
  book.edit(edit);
  expect((await find())[0].scenario).toEqual(invalid(expect.stringMatching(message)));
  expect((await build("live")).sheets).toEqual(["Model 2", "Sweep"]);
});

test("a refused or cancelled order writes nothing", async () => {
  const { book, build } = open();
  await expect(build("plain", SWEEP, UNCERTAIN)).rejects.toThrow(WorkbookError);
  const order = { scenario: scenarioOf(), mode: "live", requests: SWEEP } as const;
  await expect(buildSheets(book.workbook, order, { signal: AbortSignal.abort(new Error("Stopped")) })).rejects.toThrow(
    "Stopped",
  );
  expect(book.outline()).toEqual({ sheets: ["Sheet1"], names: [] });
});

test("sentences on a sheet of values spell numbers as the user does", async () => {
  const { book, build } = open();
  book.host.locale = "de-DE";
  await build("values", []);
  expect(book.page("Model").flat()).toContainEqual(expect.stringContaining("ROI is 71,55%, with a profit of 7.576,98"));
});

test.each(MODES)("a %s build reports its errors, and the cause of the first", async (mode) => {
  const sweep: SheetRequest = { kind: "sweep", parameter: "min_order", values: [600, 700], withNpv: false };
  const { report } = await open().build(mode, [sweep], scenarioOf({ maxOrder: 500 }));
  expect(report).toMatchObject({
    mostlyErrors: true,
    firstError: { cell: { sheet: "Sweep" }, code: "#VALUE!", cause: expect.stringMatching(/above max_order/) },
  });
});
