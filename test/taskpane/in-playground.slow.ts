import { address, area } from "../../src/sheets/address";
import { WORKED_EXAMPLE } from "../../src/taskpane/item/form/presets";
import { expectAccessible } from "../support/accessibility";
import { Pane } from "../support/pane";
import { NOT_OURS, openPlayground, type Playground } from "../support/playground";
import { type Spreadsheet, testPaneChoices, testPaneFlows } from "./pane-flows";

const OWN_SHEET = "Sheet1";
let playground: Playground;
let opening: { sheets: string[]; names: string[] };

beforeAll(async () => {
  playground = await openPlayground({ reducedMotion: "reduce" });
  const { sheets, names } = await playground.page.evaluate(() => window.playground.workbook.outline());
  opening = { sheets, names: names.map(({ name }) => name) };
});
afterEach(async () => {
  expect(playground.faults.splice(0)).toEqual([]);
  await expectAccessible(playground.page, NOT_OURS);
});
afterAll(() => playground.close());

async function placeOf(name: string): Promise<[string, string]> {
  const { names } = await playground.page.evaluate(() => window.playground.workbook.outline());
  const range = names.find((defined) => defined.name === name)!.range!;
  return [address(range.area), range.sheet];
}

const usedCells = (sheet: string) =>
  playground.page.evaluate((sheet) => {
    const found = window.playground.grid.book.getSheetByName(sheet)!;
    return {
      rows: found.getLastRow() + 1,
      columns: found.getLastColumn() + 1,
      formulas: found.getDataRange().getFormulas(),
    };
  }, sheet);

/** Takes out what the last test left, which is much quicker than loading the page again. */
async function tidy(pane: Pane): Promise<void> {
  await playground.page.evaluate(({ sheets, names }) => {
    const { book } = window.playground.grid;
    book.getSheetByName(sheets[0])!.activate();
    for (const name of book.getDefinedNames()) if (!names.includes(name.getName())) name.delete();
    for (const sheet of book.getSheets()) if (!sheets.includes(sheet.getSheetName())) book.deleteSheet(sheet);
    for (const choice of document.querySelectorAll<HTMLElement>("#pane :is([aria-label=Dismiss], input[value=live])"))
      choice.click();
  }, opening);
  await pane.open("Item");
  for (const start of ["A blank form", WORKED_EXAMPLE.label]) await pane.field("Start from").selectOption(start);
  await pane.field("Goal").selectOption("roi");
  if (await pane.notices("Note")) await pane.button("Dismiss").click();
}

async function start(): Promise<Spreadsheet> {
  const pane = new Pane(playground.page);
  await tidy(pane);
  await playground.addSheet(OWN_SHEET);
  const before = await playground.sheets();
  return {
    pane,
    newSheets: async () => (await playground.sheets()).filter((sheet) => !before.includes(sheet)),
    async values(sheet) {
      const { rows, columns } = await usedCells(sheet);
      return playground.read(address(area(0, 0, rows, columns)), sheet);
    },
    cell: async (cell) => ({
      value: (await playground.read(cell, OWN_SHEET))[0][0],
      formula: await playground.formula(cell, OWN_SHEET),
    }),
    formulas: async (sheet) => (await usedCells(sheet)).formulas.flat().filter(Boolean),
    named: async (name) => (await playground.read(...(await placeOf(name))))[0][0],
    async setNamed(name, value) {
      const [cell, sheet] = await placeOf(name);
      await playground.set(cell, [[value]], sheet);
    },
    set: (corner, cells) => playground.set(corner, cells, OWN_SHEET),
    select: (cells) => playground.select(cells, OWN_SHEET),
    rename: (sheet, name) =>
      playground.page.evaluate(
        ([sheet, name]) => void window.playground.grid.book.getSheetByName(sheet)!.setName(name),
        [sheet, name],
      ),
  };
}

testPaneFlows(start);
testPaneChoices(start);
