import { eoq, itemsOf, lineOf, type List, monthlyList, near, sum, weeklyList } from "../support/catalogue-lists";
import type { Pane } from "../support/pane";

/** The spreadsheet beside the Catalogue page. */
export interface CatalogueHost {
  pane: Pane;
  /** The sheets added since the test began, other than the list's. */
  newSheets(): Promise<string[]>;
  values(sheet: string): Promise<unknown[][]>;
  /** Both act on the list's sheet, unless another is named. */
  set(corner: string, cells: List, sheet?: string): Promise<void>;
  select(address: string): Promise<void>;
  /** Closes the workbook, and opens it again. */
  reopen(): Promise<void>;
  expectAccessible(): Promise<void>;
}

export const LIST_SHEET = "Sheet1";
export const [BUILD, REFRESH] = ["Build the plan", "Refresh the plan"];
export const COSTS = { "Order cost": "120", "Carrying rate": "25" };
/** With these, every policy is Harris's. */
export const PLAIN = { ...COSTS, "Minimum fill rate": "", "Time between stock checks": "" };

export async function takeList({ pane, set, select }: CatalogueHost, list: List, selection = "A2"): Promise<void> {
  await set("A1", list);
  await select(selection);
  await pane.run("Use selection");
}

/** Waits until the page has caught up with the workbook. */
export async function settled(pane: Pane): Promise<void> {
  const isQuiet = () => !document.querySelector("[data-reading]") && !document.body.textContent?.includes("Updating…");
  await pane.page.waitForFunction(isQuiet, undefined, { polling: 25 });
}

export const weeklyEoq = ([, , price, cost, , sold]: unknown[], orderCost = 120) =>
  eoq(52 * Number(sold), orderCost, Number(cost), Number(price), 0.25);

export const policiesOf = (list: List, orderCost?: number) =>
  list.slice(1).map((row) => ({ Item: row[0], "Order quantity": near(weeklyEoq(row, orderCost).quantity) }));

const profitText = (list: List, orderCost?: number) =>
  Math.round(sum(list.slice(1).map((row) => weeklyEoq(row, orderCost).profit))).toLocaleString("en");

/** What a user does in any host. `start` gives a fresh workbook with the Catalogue page open. */
export function testCatalogueFlows(start: () => Promise<CatalogueHost>): void {
  test("whole columns with bad rows become a plan with a budget, and the list is untouched", async () => {
    const host = await start();
    const { pane } = host;
    const list = weeklyList(20);
    ["+1+1", "007", "<b>1/2", "'tis"].forEach((name, index) => (list[1 + index][0] = name));
    list[6][3] = "call us";
    list[9][5] = -4;
    await takeList(host, list, "A:H");
    await pane.shows(`${LIST_SHEET}, A1:H21`);
    await pane.unfold("Columns");
    const shown = ["Meaning of Unit_COGS_USD", "Period of Avg_Weekly_Units_Sold", "Meaning of Gross_Margin_Pct"];
    const values = [...shown, "Minimum fill rate", "Time between stock checks"].map((it) =>
      pane.field(it).inputValue(),
    );
    expect(await Promise.all(values)).toEqual(["unit_cost", "week", "ignored", "95", "7"]);
    await pane.shows("+1+1 · 007 · <b>1/2");

    await pane.run(BUILD);
    expect(await pane.notices("Error")).toBe("Enter the order cost and the carrying rate.");
    expect(await host.newSheets()).toEqual([]);
    await pane.fill({ ...PLAIN, Budget: "9,000,000" });
    await pane.shows("18 items planned, 2 left out.");
    await pane.shows(/Unit cost .*"call us"/);
    await pane.run(BUILD);
    expect(await pane.notices("Done")).toBe("");
    expect(await pane.notices("Warning")).toMatch(/for 18 items.*perfectly steady.*leave out 2 items/s);

    expect(await host.values(LIST_SHEET)).toEqual(
      list.map((row) => row.map((it) => (typeof it === "number" ? near(it) : it))),
    );
    const isBad = (index: number) => index === 5 || index === 8;
    expect(itemsOf(await host.values("Plan policies"))).toMatchObject(
      list.slice(1).map((row, index) => ({
        Item: row[0],
        "Row in the list": index + 2,
        "Order quantity": isBad(index) ? "" : near(weeklyEoq(row).quantity),
      })),
    );
    expect(await host.newSheets()).toEqual(expect.arrayContaining(["Plan summary", "Plan budget", "Plan allocation"]));
    expect(lineOf(await host.values("Settings"), "budget")[0]).toBe(9e6);
  });

  test("the preview and a refresh follow the list and the Settings sheet, and no cell of the user's is lost", async () => {
    const host = await start();
    const { pane } = host;
    const list = weeklyList(6);
    await takeList(host, list.slice(0, 6));
    await pane.fill(PLAIN);
    await pane.run(BUILD);

    list[1][5] = 999;
    await host.set("A2", list.slice(1));
    await pane.shows(`This plan earns ${profitText(list)} a year on all 6 items`);
    const row = 1 + (await host.values("Settings")).findIndex(([label]) => label === "order_cost");
    await host.set(`B${row}`, [[300]], "Settings");
    await pane.shows(`This plan earns ${profitText(list, 300)} a year`);
    expect(await pane.field("Order cost").inputValue()).toBe("300");

    const cell = `C${2 + (await host.values("Plan policies")).findIndex(([first]) => first === "Item")}`;
    await host.set(cell, [["ask Ann"]], "Plan policies");
    const edited = await host.values("Plan policies");
    await pane.run(REFRESH);
    expect(await pane.notices("Warning")).toContain(`Plan policies, ${cell} (AB-000001): "ask Ann"`);
    expect(await host.values("Plan policies")).toEqual(edited);
    await pane.run("Set them aside and refresh");
    expect(itemsOf(await host.values("Plan policies"))).toMatchObject(policiesOf(list, 300));
    const [, aside] = /listed on "(.*?)"/.exec(await pane.notices("Warning"))!;
    expect((await host.values(aside)).flat()).toContain("ask Ann");

    await host.set(`B${row - 4}`, [["lots"]], "Settings");
    await pane.shows('On the sheet "Settings"');
    await pane.run(REFRESH);
    expect((await host.values("Settings"))[row - 5][1]).toBe("lots");
  });

  test("the example is written and planned in two clicks, and another list does not replace it unannounced", async () => {
    const host = await start();
    const { pane } = host;
    await pane.run("Try an example");
    await pane.run(BUILD);
    expect(await pane.notices("Done")).toContain("for 12 items.");
    expect(await host.newSheets()).toEqual(expect.arrayContaining(["Example sales", "Plan orders", "Plan replay"]));

    await takeList(host, weeklyList(3));
    expect(await pane.field("Order cost").inputValue()).toBe("");
    expect(await pane.notices("Warning")).toContain("This workbook's plan is for Example stock");
    await pane.run("Go back to it");
    await pane.shows("12 items planned.");
  });
}

/** How a user puts right what the page has misread, in any host. */
export function testCatalogueCorrections(start: () => Promise<CatalogueHost>): void {
  test("an answer and a correction are kept as mappings, and come back when the workbook is reopened", async () => {
    const host = await start();
    const { pane } = host;
    const list = monthlyList(8);
    await takeList(host, list);
    await pane.fill(PLAIN);
    await pane.run(BUILD);
    expect(await pane.notices("Error")).toBe('Answer the question about "lead-time".');
    await pane.button("Weeks").click();
    await pane.unfold("Columns");
    await pane.field("Meaning of backlog").selectOption("pack_size");
    await pane.field("Meaning of backlog").selectOption("on_order");
    await pane.field("Goal").selectOption("profit");
    await pane.run(BUILD);
    const expected = list.slice(1).map((row) => ({
      "Profit per year": near(eoq(sum(row.slice(1, 13)), 120, Number(row[13]), Number(row[15]), 0.25).profit),
      "Reorder point": near((sum(row.slice(1, 13)) * Number(row[14])) / 52),
    }));
    expect(itemsOf(await host.values("Plan policies"))).toMatchObject(expected);
    const settings = await host.values("Settings");
    expect(["lead_time (weeks)", "on_order"].map((it) => lineOf(settings, it)[0])).toEqual(["lead-time", "backlog"]);

    await host.reopen();
    await pane.shows("8 items planned.");
    const fields = ["Period of lead-time", "Meaning of backlog", "Goal", ...Object.keys(PLAIN)];
    const values = await Promise.all(fields.map((label) => pane.field(label).inputValue()));
    expect(values).toEqual(["week", "on_order", "profit", ...Object.values(PLAIN)]);
    const sheets = await host.newSheets();
    await pane.run(REFRESH);
    expect([await host.newSheets(), await host.values("Settings")]).toEqual([sheets, settings]);
  });

  test("a sales export alone leads to a list to fill in, and on to today's orders", async () => {
    const host = await start();
    const { pane } = host;
    const sales = Array.from({ length: 140 }, (_, day) => [
      [45_292 + day, "007", "+Mug", 6, 25],
      [45_292 + day, "B", "Jug", 2, 40],
    ]);
    await takeList(host, [["Date", "SKU", "Description", "Qty", "Unit price"], ...sales.flat()]);
    await host.expectAccessible();
    await pane.run("Make a list from these sales");
    await host.set(
      "D5",
      [
        [10, 20],
        [30, 500],
      ],
      "Stock list",
    );
    await pane.run(BUILD);
    expect(await pane.field("Order cost").evaluate((field) => field === document.activeElement)).toBe(true);
    await pane.fill({ ...PLAIN, "Lead time": "7" });
    await pane.shows("To order today: 1 item (1 urgent)");
    await pane.run(BUILD);
    const quantity = Math.ceil(eoq(6 * 365, 120, 10, 25, 0.25).quantity);
    await pane.shows(`worth ${(10 * quantity).toLocaleString("en")}. See "Plan orders".`);
    expect(await host.values("Plan orders")).toContainEqual(expect.arrayContaining(["007", "+Mug", quantity]));
    await host.expectAccessible();
  });

  test("the columns and window of a sales export can be chosen before there is a list", async () => {
    const host = await start();
    const { pane } = host;
    await takeList(host, [["Date", "Ding", "Qty"], ...Array.from({ length: 70 }, (_, day) => [45_292 + day, "A", 6])]);
    await pane.field("Item column").selectOption("Ding");
    await pane.field("Measure demand over").selectOption("all");
    await pane.run("Make a list from these sales");
    expect(await host.values("Stock list")).toContainEqual(expect.arrayContaining(["A"]));
    expect(await pane.field("Measure demand over").inputValue()).toBe("all");
  });

  test("a doubt about a guessed quantity is settled by choosing that column", async () => {
    const host = await start();
    const { pane } = host;
    const sales = Array.from({ length: 140 }, (_, day) => [45_292 + day, "A", 15 * (1 + (day % 2))]);
    await takeList(host, [["Date", "SKU", "Sales"], ...sales]);
    await pane.run("Make a list from these sales");
    await host.set("C5", [[10, 20]], "Stock list");
    await pane.fill({ ...COSTS, "Lead time": "7" });
    await pane.run(BUILD);
    expect(await pane.notices("Warning")).toContain("may be money");
    await pane.unfold("History columns");
    expect(await pane.field("Quantity column").inputValue()).toBe("");
    await pane.field("Quantity column").selectOption({ label: "Sales" });
    await pane.run(REFRESH);
    expect(await pane.notices("Done")).toContain("Refreshed the plan for 1 item.");
  });

  test("sales chosen as the list become its history, and a column that may be the count is asked about", async () => {
    const host = await start();
    const { pane } = host;
    await host.set("F1", [["Date", "SKU", "Qty"], ...Array.from({ length: 70 }, (_, day) => [45_292 + day, "A", 6])]);
    await takeList(host, [
      ["SKU", "Unit cost", "Aisle", "Tuesday"],
      ["A", 10, 3, 900],
    ]);
    await pane.fill({ ...PLAIN, "Lead time": "7" });
    await host.select("F2");
    await pane.run("Use selection");
    await pane.shows("Not used: Aisle and Tuesday.");
    expect(await pane.button("Make a list from these sales").count()).toBe(0);
    await pane.button("Tuesday").click();
    await pane.shows("Nothing is due today.");
    expect(await pane.button("Aisle").count()).toBe(0);
  });

  test("a list's own months become its history in one click", async () => {
    const host = await start();
    await takeList(host, monthlyList(3));
    await host.pane.button("Weeks").click();
    await host.pane.fill(COSTS);
    await host.pane.run("Use the list's 12 months");
    await host.pane.run(BUILD);
    expect(await host.newSheets()).toContain("Plan replay");
  });

  test("a history under unknown labels is mapped, and gives the demand that the list lacks", async () => {
    const host = await start();
    const { pane } = host;
    const sales = Array.from({ length: 140 }, (_, day) => [45_292 + day, "A", 6]);
    await host.set("F1", [["Tag X", "Ding", "Raus"], ...sales]);
    await takeList(host, [
      ["SKU", "Unit cost", "Price", "Lead time (days)"],
      ["A", 10, 25, 7],
    ]);
    await pane.shows("Add a sales history, or choose the column of demand.");
    await host.select("F2");
    await pane.run("Use selection as sales history");
    const columns = { "Item column": "Ding", "Date column": "Tag X", "Quantity column": "Raus" };
    for (const [label, column] of Object.entries(columns)) await pane.field(label).selectOption(column);
    await pane.fill(PLAIN);
    await pane.run(BUILD);
    const [policy] = itemsOf(await host.values("Plan policies"));
    expect(Number(policy["Order quantity"]) / eoq(6 * 365, 120, 10, 25, 0.25).quantity).toBeCloseTo(1, 1);
    expect(lineOf(await host.values("Settings"), "quantity")[0]).toBe("Raus");
  });
}
