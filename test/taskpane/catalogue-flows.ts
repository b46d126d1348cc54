import {
  eoq,
  itemsOf,
  lineOf,
  type List,
  monthlyList,
  near,
  profitWithin,
  sum,
  weeklyList,
} from "../support/catalogue-lists";
import type { Pane } from "../support/pane";

/** The spreadsheet beside the Catalogue page. */
export interface CatalogueHost {
  pane: Pane;
  /** The sheets added since the test began, other than the list's. */
  newSheets(): Promise<string[]>;
  values(sheet: string): Promise<unknown[][]>;
  /** Both act on the list's sheet. */
  set(corner: string, cells: List): Promise<void>;
  select(address: string): Promise<void>;
}

export const LIST_SHEET = "Sheet1";
export const BUILD = "Build catalogue sheets";
export const COSTS = { "Order cost": "120", "Carrying rate": "25" };

export async function takeList({ pane, set, select }: CatalogueHost, list: List, selection = "A2"): Promise<void> {
  await set("A1", list);
  await select(selection);
  await pane.run("Use selection");
}

export const weeklyEoq = ([, , price, cost, , sold]: unknown[]) =>
  eoq(52 * Number(sold), 120, Number(cost), Number(price), 0.25);

/** What a user does in any host. `start` gives a fresh workbook with the Catalogue page open. */
export function testCatalogueFlows(start: () => Promise<CatalogueHost>): void {
  test("whole columns with bad rows become sheets with a budget, and the list is untouched", async () => {
    const host = await start();
    const { pane } = host;
    const list = weeklyList(20);
    ["+1+1", "007", "1/2", "'tis"].forEach((name, index) => (list[1 + index][0] = name));
    list[6][3] = "call us";
    list[9][5] = -4;
    await takeList(host, list, "A:H");
    await pane.shows(`${LIST_SHEET}, A1:H21`);
    expect(await pane.field("Meaning of Unit_COGS_USD").inputValue()).toBe("unit_cost");
    expect(await pane.field("Period of Avg_Weekly_Units_Sold").inputValue()).toBe("week");
    expect(await pane.field("Meaning of Gross_Margin_Pct").inputValue()).toBe("ignored");
    await pane.shows("+1+1 · 007 · 1/2");

    await pane.run(BUILD);
    expect(await pane.notices("Error")).toContain("enter a default for the order cost");
    expect(await host.newSheets()).toEqual([]);
    await pane.fill({ ...COSTS, Budget: "9,000,000" });
    expect(await pane.notices("Warning")).toMatch(/2 rows will be flagged.*Row 7, AB-000006: Unit cost .*"call us"/s);
    await pane.run(BUILD);
    expect(await pane.notices("Done")).toMatch(/for 18 items.*leave out 2 rows/s);

    expect(await host.newSheets()).toEqual(["Catalogue policies", "Catalogue allocation", "Catalogue summary"]);
    expect(await host.values(LIST_SHEET)).toEqual(
      list.map((row) => row.map((it) => (typeof it === "number" ? near(it) : it))),
    );
    const isBad = (index: number) => index === 5 || index === 8;
    expect(itemsOf(await host.values("Catalogue policies"))).toMatchObject(
      list.slice(1).map((row, index) => ({
        Item: row[0],
        "Source row": index + 2,
        Status: isBad(index) ? "Left out" : "Profitable",
        "Order quantity": isBad(index) ? "" : near(weeklyEoq(row).quantity),
      })),
    );
    const good = list.slice(1).flatMap((row, index) => (isBad(index) ? [] : [weeklyEoq(row)]));
    const [profit, spend] = [sum(good.map((it) => it.profit)), sum(good.map((it) => it.spend))];
    expect(spend).toBeGreaterThan(9e6);
    expect(lineOf(await host.values("Catalogue summary"), "ROI")).toEqual(
      [profit / spend, profit / spend, profitWithin(9e6, good) / 9e6].map(near),
    );
  });

  test("month columns become demand in one click, and building again reads the list afresh", async () => {
    const host = await start();
    const { pane } = host;
    const list = monthlyList(8);
    await takeList(host, list);
    await pane.button("Add them up as demand").click();
    await pane.fill(COSTS);
    await pane.run(BUILD);
    expect(await pane.notices("Error")).toBe('Settle the column "lead-time".');
    await pane.field("Period of lead-time").selectOption("week");
    await pane.run(BUILD);
    const expected = () =>
      list.slice(1).map((row) => ({
        "2 Profit per year": near(eoq(sum(row.slice(1, 13)), 120, Number(row[13]), Number(row[15]), 0.25).profit),
        "Reorder position": near((sum(row.slice(1, 13)) * Number(row[14])) / 52),
      }));
    const first = expected();

    list[1][1] = 50_000;
    await host.set("B2", [[50_000]]);
    await pane.run(BUILD);
    expect(itemsOf(await host.values("Catalogue policies"))).toMatchObject(first);
    expect(itemsOf(await host.values("Catalogue policies 2"))).toMatchObject(expected());

    list.push(monthlyList(9)[9]);
    await host.set("A10", [list[9]]);
    await pane.run(BUILD);
    expect(await pane.notices("Error")).toContain("Rows have been added");
    await host.select("C3");
    await pane.run("Use selection");
    await pane.run(BUILD);
    expect(itemsOf(await host.values("Catalogue policies 3"))).toMatchObject(expected());
  });

  test("the example is written, loaded and built in two clicks", async () => {
    const { pane, newSheets, values } = await start();
    await pane.run("Try an example");
    await pane.run(BUILD);
    expect(await pane.notices("Done")).toContain("for 16 items.");
    expect(await newSheets()).toEqual([
      "Example catalogue",
      "Catalogue policies",
      "Catalogue allocation",
      "Catalogue summary",
    ]);
    expect(lineOf(await values("Catalogue summary"), "Total spend")[2]).toEqual(near(350_000));
  });
}
