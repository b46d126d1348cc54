import { address, area } from "../../src/sheets/address";
import { Pane } from "../support/pane";
import { openPlayground, type Playground } from "../support/playground";
import { type Spreadsheet, testPaneFlows } from "./pane-flows";

const OWN_SHEET = "Sheet1";
let playground: Playground;
let used = false;

beforeAll(async () => {
  playground = await openPlayground();
});
afterEach(() => expect(playground.faults.splice(0)).toEqual([]));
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

testPaneFlows(async (): Promise<Spreadsheet> => {
  if (used) await playground.reload();
  used = true;
  await playground.addSheet(OWN_SHEET);
  const before = await playground.sheets();
  return {
    pane: new Pane(playground.page),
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
});
