import { FUNCTIONS } from "../../src/functions/catalogue";
import type { Pane } from "../support/pane";
import paper from "../fixtures/paper.json";

/** The spreadsheet beside the pane. Addresses without a sheet are on the first sheet, which starts empty. */
export interface Spreadsheet {
  pane: Pane;
  /** The sheets added since the test began. */
  newSheets(): Promise<string[]>;
  values(sheet: string): Promise<unknown[][]>;
  cell(address: string): Promise<{ value: unknown; formula: string | undefined }>;
  formulas(sheet: string): Promise<string[]>;
  named(name: string): Promise<unknown>;
  setNamed(name: string, value: number): Promise<void>;
  set(corner: string, cells: (string | number)[][]): Promise<void>;
  select(address: string): Promise<void>;
  rename(sheet: string, name: string): Promise<void>;
}

const ALL_SHEETS = ["Model", "Sweep", "Sensitivity", "Tornado", "Grid", "Frontier"];
/** Its classic order quantity, √(2 × 2500 × 40 / 5) = 200, lasts 0.08 years. */
const ORDINARY = { Demand: "2,500", "Order cost": "40", "Unit cost": "20", Price: "30", "Carrying rate": "25" };
const isError = (value: unknown) => /^#[A-Z]/.test(String(value));

export async function typeOrdinaryItem(pane: Pane): Promise<void> {
  await pane.field("Start from").selectOption("A blank form");
  await pane.fill(ORDINARY);
}

/** Snyder and Shen, Fundamentals of Supply Chain Theory, Example 5.1, whose best policy is R = 126.8 and Q = 328.5. */
export async function typeTextbookItem(pane: Pane): Promise<void> {
  await pane.field("Start from").selectOption("A blank form");
  await pane.unfold("Running out");
  await pane.unfold("Demand or deliveries vary");
  await pane.fill({ Demand: "1300", "Order cost": "8", "Unit cost": "1", Price: "2", "Holding cost": "0.225" });
  await pane.fill({ "Lead time": "30.41667", "Backorder fraction": "100", "Backorder time cost": "7.5" });
  await pane.fill({ "Variation in demand": "150" });
  await pane.field("Demand varies").selectOption("year");
  await pane.field("Kind of variation").selectOption("normal");
}

/** What a user does in any host. `start` gives a fresh workbook with the pane open. */
export function testPaneFlows(start: () => Promise<Spreadsheet>): void {
  test("one click writes Example 1 and Table 3 as live formulas, and a second overwrites nothing", async () => {
    const { pane, ...book } = await start();
    await pane.run("Write the worked example");
    expect(await pane.notices("Done")).toBe('Added the sheets "Model" and "Sweep".');
    expect(await book.named("roi_demand")).toBe(paper.table3.inputs.demand);
    expect((await book.formulas("Sweep")).join()).toContain("ROI.SWEEP(");
    const sweep = await book.values("Sweep");
    for (const [fraction, t, , , roi] of paper.table3.rows) {
      const printed = [fraction, expect.closeTo(Number(t), 6), expect.closeTo(Number(roi) / 100, 6)];
      expect(sweep).toContainEqual(expect.arrayContaining(printed));
    }

    await pane.run("Write the worked example");
    expect(await book.newSheets()).toEqual(["Model", "Sweep", "Sweep 2"]);
    expect(await book.values("Sweep")).toEqual(sweep);
  });

  test("a new user types an item with an awkward name and builds everything", async () => {
    const { pane, ...book } = await start();
    const name = `=Bob's "A/B" <b>[1]`;
    await pane.field("Start from").selectOption("A blank form");
    await pane.shows("For an answer, enter the demand, order cost, unit cost, price and carrying rate.");
    expect(await pane.field("Minimum fill rate").inputValue()).toBe("95");
    await pane.fill({ "Name (optional)": name, ...ORDINARY });
    await pane.shows("Order 200 units every 29.2 days, and never run out.");

    await pane.button("Next: build the sheets").click();
    await pane.shows(`Sheets for ${name}.`);
    await pane.run("Build all");
    expect(await pane.notices("Done")).toMatch(/^Added the sheets/);
    expect(await book.named("roi_min_fill_rate")).toBe(0.95);
    expect(await book.newSheets()).toEqual(ALL_SHEETS);
    expect(await book.named("roi_item")).toBe(name);
    expect((await book.values("Model")).flat()).toContainEqual(expect.closeTo(200, 9));
  });

  test("uncertain demand gives a safety stock, a picture and sheets, but no NPV or plain formulas", async () => {
    const { pane, ...book } = await start();
    await typeTextbookItem(pane);
    await pane.shows(/^Order 32[89] units when stock on hand plus on order falls to 127/);
    await pane.unfold("How you order today");
    await pane.fill({ "Order quantity today": "250", "Reorder point today": "100" });
    expect(await pane.panel.getByRole("img", { name: "Stock over time" }).getAttribute("aria-label")).toMatch(
      /typically 43\.3 units above or below.*safety stock is 18\.\d units.*Today, stock peaks at 242 units/,
    );

    await pane.open("Sheets");
    await pane.shows("NPV is defined only for steady demand.");
    await pane.panel.getByRole("radio", { name: /^Plain Excel formulas Not available/ }).check();
    await pane.run("Build Model");
    expect(await pane.notices("Error")).toMatch(/plain/i);
    expect(await book.newSheets()).toEqual([]);
    await pane.panel.getByRole("radio", { name: "Live ROI formulas" }).check();
    await pane.options("Sweep");
    await pane.field("Input to sweep").selectOption("Review interval");
    await pane.fill({ "Values (days)": "0; 7" });
    await pane.run("Build Sweep");
    expect((await pane.notices("Error")) + (await pane.notices("Warning"))).toBe("");
    expect(await book.named("roi_demand_deviation")).toBe(150);
    expect((await book.values("Sweep")).flat()).toContainEqual(expect.closeTo(328.5, 0));
  });

  test("the selected cells fill the form, and a list is sent to the Catalogue page", async () => {
    const { pane, ...book } = await start();
    await book.select("H20");
    await pane.run("Read the selected cells");
    expect(await pane.notices("Error")).toContain("The selected cells are empty.");

    await pane.fill({ Demand: "77" });
    await book.set("A1", [
      ["SKU", "Weekly demand", "Unit cost", "Price", "Colour"],
      ["A-1", 10, 4, 9, "red"],
    ]);
    await book.select("B2");
    await pane.run("Read the selected cells");
    await pane.panel.getByText(/^Read A1:E2/).click();
    expect(await pane.notices("Note")).toMatch(/Read A1:E2 .*Converted: "Weekly demand".*Ignored: "Colour"/s);
    expect([await pane.field("Demand").inputValue(), await pane.field("Order cost").inputValue()]).toEqual(["520", ""]);
    await pane.button("Undo").click();
    expect(await pane.field("Demand").inputValue()).toBe("77");

    await book.set("A3", [["A-2", 20, 5, 8, "blue"]]);
    for (const [selection, demand] of [
      ["A3:E3", "1,040"],
      ["B2", "520"],
    ]) {
      await book.select(selection);
      await pane.run("Read the selected cells");
      expect(await pane.field("Demand").inputValue()).toBe(demand);
    }
    await book.select("A1:E3");
    await pane.run("Read the selected cells");
    await pane.button("Open the Catalogue page").click();
    expect(await pane.page.getByRole("main").getByRole("tab", { selected: true }).innerText()).toBe("Catalogue");
  });

  test("a function is inserted at the selection, asking first if the cell is not empty", async () => {
    const { pane, ...book } = await start();
    await book.set("B2", [["mine"]]);
    await book.select("B2");
    await pane.open("Functions");
    await pane.shows("The paper’s three functions");
    const listed = () =>
      pane.panel
        .locator("summary")
        .getByText(/^ROI\.\w+$/)
        .allInnerTexts();
    expect(await listed()).toEqual(["ROI.OPTIMAL_T", "ROI.PSI", "ROI.VALUE"]);
    await pane.button("More functions").click();
    expect(await listed()).toEqual(FUNCTIONS.map(({ id }) => `ROI.${id}`));
    await pane.field("Search the functions").fill("roi.lot_size");
    await pane.run("Insert ROI.LOT_SIZE");
    expect(await pane.notices("Warning")).toMatch(/^B2 on .* is not empty/);
    await pane.button("Keep it").click();
    expect((await book.cell("B2")).value).toBe("mine");

    await pane.run("Insert ROI.LOT_SIZE");
    // The answer is about the cell that was asked about, wherever the selection has gone since.
    await book.select("D9");
    await pane.run("Replace it");
    expect(await book.cell("B2")).toEqual({
      value: expect.closeTo(1000 * (0.368578 + 0.8 * 0.31172), 2),
      formula: expect.stringMatching(/^=ROI\.LOT_SIZE\(/),
    });
    expect(await pane.panel.getByRole("link", { name: "Help on ROI.LOT_SIZE" }).getAttribute("href")).toBe(
      "help/lot_size.html",
    );
  });

  test("the self-check passes, leaves no sheet and copies its report", async () => {
    const { pane, ...book } = await start();
    await pane.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await pane.open("Help");
    await pane.run("Check this installation");
    const [, host] = /^All \d+ checks passed in (.+)\.$/.exec(await pane.notices("Done")) ?? [];
    expect(host).toMatch(/Excel|Playground/);
    expect(await book.newSheets()).toEqual([]);
    await pane.button("Copy the report").click();
    await pane.shows("Copied.");
    expect(await pane.page.evaluate(() => navigator.clipboard.readText())).toContain(host);
  });
}

/** The less trodden ways through the pane, in any host. */
export function testPaneChoices(start: () => Promise<Spreadsheet>): void {
  test("a user chooses each goal, then makes the example their own and prices today's orders", async () => {
    const { pane } = await start();
    const ends = ["ROI | 618 | 54.2% | 71.55% | 7,577", "Profit | 479 | 97.9% | 65.46% | 7,879"];
    expect(await pane.policies()).toEqual(ends);
    await pane.shows("It is better only if that money earns over 20.9% on spend elsewhere.");
    await pane.field("Goal").selectOption("Most profit");
    await pane.shows("Order 479 units every 176 days");
    await pane.field("Goal").selectOption("Hurdle rate");
    await pane.fill({ "Hurdle rate": "70" });
    expect(await pane.policies()).toEqual([...ends, expect.stringMatching(/^Hurdle .* 70% /)]);
    await pane.field("Goal").selectOption("Best NPV");
    await pane.shows("discounted at 30% a year");
    await pane.field("Goal").selectOption("Best ROI");

    await pane.fill(ORDINARY);
    const leftovers = "This still uses the example’s holding cost, share who wait and shortage costs.";
    expect(await pane.notices("Warning")).toContain(leftovers);
    await pane.open("Sheets");
    await pane.shows(leftovers);
    await pane.button("Clear").click();
    await pane.open("Item");
    await pane.shows("Order 200 units every 29.2 days, and never run out.");
    expect(await pane.notices("Warning")).toBe("");

    await pane.unfold("How you order today");
    await pane.fill({ "Order quantity today": "500" });
    await pane.shows("Changing from today earns 450 a year more and ties up 3,000 less cash in stock.");
  });

  test("customers who wait at no cost get advice, not a sheet of errors under a green tick", async () => {
    const { pane, ...book } = await start();
    await typeOrdinaryItem(pane);
    await pane.unfold("Running out");
    await pane.fill({ "Backorder fraction": "60", "Minimum fill rate": "" });
    await pane.shows(/^60% of customers wait, .* Enter a backorder time cost, or set a floor/);
    await pane.open("Sheets");
    await pane.run("Build Model");
    expect(await pane.notices("Warning")).toMatch(/^Nothing was built yet\..*backorder time cost/is);
    expect(await book.newSheets()).toEqual([]);
    await pane.run("Build anyway");
    expect(await pane.notices("Done")).toBe("");
    expect(await pane.notices("Warning")).toMatch(/Added the sheet "Model", but/);

    await pane.button("Set a 95% fill rate").click();
    await pane.run("Build Model");
    expect(await pane.notices("Done")).toMatch(/^Added the sheet "Model 2"\./);
    expect((await book.values("Model 2")).flat().filter(isError)).toEqual([]);
  });

  test("each sheet is built with its options, in the chosen mode", async () => {
    const { pane, ...book } = await start();
    await pane.open("Sheets");
    await pane.panel.getByRole("radio", { name: /^Values/ }).check();
    await pane.options("Sweep");
    await pane.field("Input to sweep").selectOption("Price");
    await pane.fill({ "Values (per unit)": "17; oops" });
    await pane.run("Build Sweep");
    expect(await pane.notices("Error")).toContain('"oops" cannot be used');
    expect(await book.newSheets()).toEqual([]);

    await pane.fill({ "Values (per unit)": "17; 40" });
    await pane.field("Add the NPV policy").check();
    await pane.run("Build Sweep");
    const sweep = await book.values("Sweep");
    // The ROI policy ignores the price, so doubling it doubles 1 + ROI.
    expect(sweep).toContainEqual(expect.arrayContaining([40, expect.closeTo(2 * 1.715472 - 1, 5)]));
    expect(sweep.flat().join()).toContain("NPV policy");
    expect(await book.formulas("Sweep")).toEqual([]);

    await pane.panel.getByRole("radio", { name: "Plain Excel formulas" }).check();
    await pane.options("Sensitivity");
    await pane.fill({ "Steps (% change)": "20; -20" });
    await pane.run("Build Sensitivity");
    // Table 4: demand up 20% shortens the ROI policy's T by 8.50129%.
    expect((await book.values("Sensitivity")).flat()).toContainEqual(expect.closeTo(-0.0850129, 6));
    expect((await book.formulas("Sensitivity")).join()).toMatch(/^(?!.*ROI\.[A-Z]+\().*SQRT/s);

    await pane.options("Grid");
    await pane.field("Show").selectOption("Profit");
    await pane.field("Under the").selectOption("Profit policy");
    await pane.field("Rows").selectOption("Backorder fraction");
    await pane.fill({ "Row values (%)": "70; 90", "Column values (per order)": "500; 600" });
    await pane.run("Build Grid");
    const grid = await book.values("Grid");
    expect(grid).toContainEqual(expect.arrayContaining([0.9, expect.closeTo(8057.51, 2)]));
    expect(grid.flat().filter(isError)).toEqual([]);
  });

  test("limits reach the Model sheet, in plain formulas too, with times in days", async () => {
    const { pane, ...book } = await start();
    await pane.unfold("Limits");
    await pane.fill({ "Minimum order": "800", "Maximum order": "700" });
    await pane.shows("No order can meet your minimum order and maximum order together.");
    await pane.fill({ "Maximum order": "", "Lead time": "73" });
    await pane.shows(/^Order 800 units every/);

    await pane.open("Sheets");
    await pane.panel.getByRole("radio", { name: "Plain Excel formulas" }).check();
    await pane.run("Build Model");
    expect(await pane.notices("Error")).toBe("");
    expect([await book.named("roi_min_order"), await book.named("roi_lead_time")]).toEqual([800, 73]);
  });

  test("an edited and renamed Model sheet is never built over with the form's stale inputs", async () => {
    const { pane, ...book } = await start();
    await pane.open("Sheets");
    await pane.run("Build Model");
    await book.setNamed("roi_price", 25);
    await book.rename("Model", "Bob's plan");
    await pane.run("Build Frontier");
    expect(await pane.notices("Warning")).toContain(`"Bob's plan" has been edited. It differs from the form in price.`);
    expect(await book.newSheets()).toEqual(["Bob's plan"]);

    await pane.run("Use the sheet’s inputs");
    expect(await book.newSheets()).toEqual(["Bob's plan", "Frontier"]);
    await pane.open("Item");
    expect(await pane.field("Price").inputValue()).toBe("25");

    await book.setNamed("roi_price", 30);
    await pane.open("Sheets");
    await pane.run("Build Model");
    await pane.run("Keep the form’s");
    expect([await book.named("roi_price"), await book.named("roi_price_2")]).toEqual([30, 25]);
  });

  test("an inserted table reads the Model sheet", async () => {
    const { pane, ...book } = await start();
    await pane.fill({ Price: "25" });
    await pane.open("Sheets");
    await pane.button("Keep").click();
    await pane.shows("The form still has the example’s demand, order cost, unit cost and carrying rate.");
    await pane.run("Build Model");
    await book.select("A1");
    await pane.open("Functions");
    await pane.field("Search the functions").fill("roi.frontier");
    await pane.run("Insert ROI.FRONTIER");
    expect((await book.cell("A1")).formula).toBe("=ROI.FRONTIER(roi_inputs,5)");
    expect((await book.cell("A6")).value).toBeCloseTo(1.25 * 1.715472 - 1, 5);
  });
}
