import { address, area } from "../../src/sheets/address";
import { weeklyList } from "../support/catalogue-lists";
import { Pane } from "../support/pane";
import { openPlayground, type Playground } from "../support/playground";
import { BUILD, type CatalogueHost, COSTS, LIST_SHEET, takeList, testCatalogueFlows } from "./catalogue-flows";

let playground: Playground;

beforeAll(async () => {
  playground = await openPlayground();
});
afterEach(() => expect(playground.faults.splice(0)).toEqual([]));
afterAll(() => playground.close());

async function start(): Promise<CatalogueHost> {
  // Much quicker than loading the playground again.
  await playground.page.evaluate(() => {
    const { book } = window.playground.grid;
    for (const sheet of book.getSheets().slice(1)) book.deleteSheet(sheet);
  });
  await playground.addSheet(LIST_SHEET);
  const before = await playground.sheets();
  const pane = new Pane(playground.page);
  await pane.open("Catalogue");
  return {
    pane,
    newSheets: async () => (await playground.sheets()).filter((sheet) => !before.includes(sheet)),
    async values(sheet) {
      const [rows, columns] = await playground.page.evaluate((sheet) => {
        const found = window.playground.grid.book.getSheetByName(sheet)!;
        return [found.getLastRow() + 1, found.getLastColumn() + 1];
      }, sheet);
      return playground.read(address(area(0, 0, rows, columns)), sheet);
    },
    set: (corner, cells) => playground.set(corner, cells, LIST_SHEET),
    select: (cells) => playground.select(cells, LIST_SHEET),
  };
}

testCatalogueFlows(start);

test("cancelling part of the way leaves nothing", async () => {
  const host = await start();
  await takeList(host, weeklyList(3000));
  await host.pane.fill({ ...COSTS, Budget: "1,000,000" });
  // Pressed from within the page, since a click sent from here could come too late.
  await host.pane.panel.evaluate((panel) => {
    new MutationObserver(() => {
      if (Number(panel.querySelector("[role=progressbar]")?.getAttribute("aria-valuenow")) >= 0.2)
        [...panel.querySelectorAll("button")].find((button) => button.textContent === "Cancel")?.click();
    }).observe(panel, { subtree: true, attributeFilter: ["aria-valuenow"] });
  });
  await host.pane.run(BUILD);
  expect(await host.pane.notices("Note")).toContain("Cancelled.");
  expect(await host.newSheets()).toEqual([]);
});
