import { address, area } from "../../src/sheets/address";
import { expectAccessible } from "../support/accessibility";
import { itemsOf, weeklyList } from "../support/catalogue-lists";
import { Pane } from "../support/pane";
import { NOT_OURS, openPlayground, type Playground } from "../support/playground";
import {
  BUILD,
  type CatalogueHost,
  COSTS,
  LIST_SHEET,
  PLAIN,
  policiesOf,
  REFRESH,
  settled,
  takeList,
  testCatalogueCorrections,
  testCatalogueFlows,
} from "./catalogue-flows";

let playground: Playground;
let isUsed = false;

beforeAll(async () => {
  playground = await openPlayground();
});
afterEach(async () => {
  expect(playground.faults.splice(0)).toEqual([]);
  await expectAccessible(playground.page, NOT_OURS);
});
afterAll(() => playground.close());

async function start(): Promise<CatalogueHost> {
  // The page remembers its list, so each test needs a new one.
  if (isUsed) await playground.reload();
  isUsed = true;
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
    set: (corner, cells, sheet = LIST_SHEET) => playground.set(corner, cells, sheet),
    async reopen() {
      await playground.kept();
      await playground.reload({ keep: true });
    },
    expectAccessible: () => expectAccessible(playground.page, NOT_OURS),
    select: (cells) => playground.select(cells, LIST_SHEET),
  };
}

testCatalogueFlows(start);
testCatalogueCorrections(start);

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

test("a failure of any call to the workbook leaves nothing, and a downloaded plan restores the page", async () => {
  const host = await start();
  const { pane } = host;
  await takeList(host, weeklyList(4));
  await pane.fill(COSTS);
  await settled(pane);
  for (const method of ["outline", "grown", "read", "refresh"]) {
    await playground.page.evaluate((method) => {
      const { workbook } = window.playground;
      const failOnce = () => (Reflect.deleteProperty(workbook, method), Promise.reject(new Error(`No ${method}.`)));
      Reflect.set(workbook, method, failOnce);
    }, method);
    await pane.run(BUILD);
    expect(await pane.notices("Error")).toContain(`No ${method}.`);
    expect(await host.newSheets()).toEqual([]);
  }
  await pane.run(BUILD);
  const { bytes } = await playground.download();

  await playground.reload();
  await pane.open("Catalogue");
  await pane.button("Use selection").waitFor();
  await playground.open({ "plan.xlsx": bytes });
  await pane.panel.hover();
  await pane.shows("4 items planned.");
  await pane.fill({ "Order cost": "300" });
  await pane.run(REFRESH);
  await pane.shows("Refreshed the plan for 4 items.");
});

test("a download is refreshed in place when it is opened next week, and keeps a note beside the plan", async () => {
  const host = await start();
  const { pane } = host;
  const list = weeklyList(5);
  await takeList(host, list.slice(0, 5));
  await pane.fill(PLAIN);
  await pane.run(BUILD);
  await host.set("T1", [["ask Ann"]], "Plan policies");
  const sheets = await playground.sheets();
  const { bytes } = await playground.download();

  await playground.reload();
  await playground.open({ "plan.xlsx": bytes });
  await pane.open("Catalogue");
  list[1][5] = 999;
  await host.set("A2", list.slice(1));
  await pane.run(REFRESH);
  await pane.shows("Refreshed the plan for 5 items.");
  expect(await playground.sheets()).toEqual(sheets);
  expect(itemsOf(await host.values("Plan policies"))).toMatchObject(policiesOf(list));
  expect(await playground.read("T1", "Plan policies")).toEqual([["ask Ann"]]);
});
