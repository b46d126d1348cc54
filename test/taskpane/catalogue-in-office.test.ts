import type { Browser } from "playwright-core";
import { expectAccessible } from "../support/accessibility";
import { launchBrowser } from "../support/browser";
import { eoq, itemsOf, lineOf, monthlyList, near, sum, weeklyList } from "../support/catalogue-lists";
import { type ExcelHost, type HostOptions, openInExcelHost } from "../support/office-host";
import { Pane } from "../support/pane";
import {
  BUILD,
  type CatalogueHost,
  COSTS,
  LIST_SHEET,
  takeList,
  testCatalogueFlows,
  weeklyEoq,
} from "./catalogue-flows";

const FIVE_MB = 5_000_000;
let browser: Browser;
let excel: ExcelHost;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterEach(() => excel.close());
afterAll(() => browser.close());

async function start(options: HostOptions = {}): Promise<CatalogueHost> {
  excel = await openInExcelHost({ browser, ...options });
  const pane = new Pane(excel.page);
  await pane.open("Catalogue");
  return {
    pane,
    newSheets: async () => excel.book.sheetNames.slice(1),
    values: async (sheet) => excel.book.sheet(sheet).values(),
    set: async (corner, cells) => excel.setCells(`${LIST_SHEET}!${corner}`, cells),
    select: async (address) => excel.select(`${LIST_SHEET}!${address}`),
  };
}

testCatalogueFlows(start);

test("a German user corrects every column of an Excel table with a totals row", async () => {
  const { pane, set, select, values } = await start({ locale: "de-DE" });
  await pane.run("Use selection");
  expect(await pane.notices("Error")).toContain("The selection is empty.");
  await set("B3", [
    ["Kürzel", "Ware", "Abgang", "Rein", "Raus", "Satz"],
    ["K1", "Hammer", 50, "12,50", 30, 20],
    ["K2", "Zange", 80, "8,25", 19, 30],
    ["Ergebnis", "", 130, "", "", ""],
  ]);
  excel.addTable("B3:G6", true);
  await select("D4");
  await pane.run("Use selection");
  const meanings = { Ware: "name", Abgang: "demand", Rein: "unit_cost", Raus: "price", Satz: "carrying_rate" };
  for (const [label, meaning] of Object.entries(meanings))
    await pane.field(`Meaning of ${label}`).selectOption(meaning);
  await pane.field("Period of Abgang").selectOption("month");
  await pane.fill({ "Order cost": "1.000,5" });
  await pane.run(BUILD);
  expect(await pane.notices("Error")).toMatch(/^No row could be solved\. Row 4: Carrying rate .* 2000%/);

  await pane.field("Scale of Satz").selectOption("always");
  await pane.run(BUILD);
  expect(itemsOf(await values("Catalogue policies"))).toMatchObject([
    { Item: "Hammer", ROI: near(eoq(600, 1000.5, 12.5, 30, 0.2).roi) },
    { Item: "Zange", ROI: near(eoq(960, 1000.5, 8.25, 19, 0.3).roi) },
  ]);
});

test("a list too large for one request is written in several, with progress that only rises", async () => {
  const host = await start();
  const list = weeklyList(20_000);
  await takeList(host, list, "A:H");
  await host.pane.fill(COSTS);
  await host.pane.shows("From the top of the list only.");
  const progress = await host.pane.panel.evaluateHandle((panel) => {
    const seen: number[] = [];
    new MutationObserver(([{ target }]) => seen.push(Number((target as Element).ariaValueNow))).observe(panel, {
      subtree: true,
      attributeFilter: ["aria-valuenow"],
    });
    return seen;
  });
  await host.pane.run(BUILD);

  const seen = await progress.jsonValue();
  expect(seen.length).toBeGreaterThan(5);
  expect(seen).toEqual([...seen].sort((a, b) => a - b));
  const sent = excel.syncs.map(({ requestBytes }) => requestBytes);
  expect(sum(sent)).toBeGreaterThan(FIVE_MB);
  expect(Math.max(...sent, ...excel.syncs.map(({ responseBytes }) => responseBytes))).toBeLessThan(FIVE_MB);
  const cells = await host.values("Catalogue policies");
  const expected = list.slice(1).map(weeklyEoq);
  const isRight = (item: Record<string, unknown>, at: number) =>
    item.Item === list[at + 1][0] && Math.abs(Number(item.ROI) - expected[at].roi) < 1e-12;
  expect(itemsOf(cells).filter(isRight)).toHaveLength(20_000);
  expect(lineOf(cells, "Total")[1]).toEqual(near(sum(expected.map(({ profit }) => profit))));
});

test("cancelling or failing at any sync of a build leaves the workbook as it was", async () => {
  const host = await start();
  const { pane } = host;
  await takeList(host, weeklyList(5));
  await pane.fill({ ...COSTS, Budget: "1,000,000" });
  const before = excel.book.snapshot();
  let syncs = 0;
  for (; ; syncs++) {
    excel.failAtSync(syncs + 1);
    await pane.run(BUILD);
    if (await pane.notices("Done")) break;
    expect(await pane.notices("Error")).toContain("Excel could not");
    expect(excel.book.snapshot()).toEqual(before);
  }
  expect(syncs).toBeGreaterThan(4);
  expect(syncs).toBeLessThanOrEqual(3 * 5);

  // Spends the failure that was set for a sync that never came.
  await pane.run(BUILD);
  const built = excel.book.snapshot();
  for (let sync = 1; sync <= syncs; sync++) {
    excel.beforeSync(sync, () => pane.button("Cancel").click());
    await pane.run(BUILD);
    expect(await pane.notices("Note")).toContain("Cancelled.");
    expect(excel.book.snapshot()).toEqual(built);
  }
});

test.each<[string, HostOptions]>([
  ["light", { theme: "light" }],
  ["dark", { theme: "dark" }],
  ["forced colours", { context: { forcedColors: "active", colorScheme: "dark" } }],
])("the page passes axe and fits 320 px in %s", async (_, { context, ...options }) => {
  const host = await start({
    ...options,
    context: { viewport: { width: 320, height: 600 }, reducedMotion: "reduce", ...context },
  });
  const { pane } = host;
  const list = monthlyList(4);
  [list[0][16], list[2][0], list[2][13]] = ["W".repeat(120), "W".repeat(120), "x"];
  await takeList(host, list);
  await pane.panel.locator("details").evaluateAll((cards) => cards.forEach((card) => card.setAttribute("open", "")));
  await pane.fill({ ...COSTS, Budget: "x" });
  await pane.run(BUILD);
  await expectAccessible(excel.page);

  await pane.button("Add them up as demand").press("Enter");
  expect(await pane.button("Stop using them").evaluate((button) => button === document.activeElement)).toBe(true);
  await pane.field("Period of lead-time").press("ArrowDown");
  await pane.fill({ Budget: "" });
  await pane.run(BUILD);
  expect(await pane.notices("Done")).toContain("leave out 1 row");
  await expectAccessible(excel.page);
});
