import { readFileSync } from "node:fs";
import path from "node:path";
import { finish } from "../../src/analysis/steps";
import { address } from "../../src/sheets/address";
import { PLAN_SET, planSheetsSteps } from "../../src/sheets/weekly/plan-sheets";
import { SETTINGS_NAME } from "../../src/sheets/record/names";
import { readSettings } from "../../src/sheets/weekly/settings";
import { weeklyPlanSteps } from "../../src/sheets/weekly/weekly-plan";
import { plansFor } from "../sheets/orders";
import { expectAccessible } from "../support/accessibility";
import { command, scratchFolder } from "../support/command";
import { openPlayground, type Playground, UNIVER } from "../support/playground";
import { AWKWARD_TEXT, samplePlan } from "../support/sample-plan";
import { ROOT } from "../support/serve";

const folder = scratchFolder();

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterEach(() => expect(playground.faults.splice(0)).toEqual([]));
afterAll(() => playground.close());

const button = (name: string) => playground.page.getByRole("button", { name });

test("a download reopens live, also beside itself, and all of it survives a reload until it is cleared", async () => {
  const { page } = playground;
  await playground.reload();
  const [model] = plansFor("live");
  const sample = samplePlan();
  sample.blocks.pop();
  await page.evaluate((plans) => window.playground.workbook.write(plans), [sample, model]);
  const whole = address(model.print.area);
  const demand = address(model.names.find(({ name }) => name === "roi_demand")!.area);
  const before = await playground.read(whole, "Model");
  const { bytes } = await playground.download();
  await playground.set(demand, [[4321]], "Model");
  const edited = await playground.read(whole, "Model");
  expect(edited).not.toEqual(before);

  expect(await playground.open({ "roi-inventory.xlsx": bytes })).toContain("“Bob's sample 2” and “Model 2”");
  await playground.showSheet("Bob's sample 2");
  await playground.set("B2", [[0.5]]);
  await playground.kept();
  await playground.reload({ keep: true });
  expect(await playground.sheets()).toEqual(["Start here", "Bob's sample", "Model", "Bob's sample 2", "Model 2"]);
  await page.getByRole("img", { name: /Sale!A1 and more/ }).waitFor();
  expect(await playground.read("C5:D6")).toEqual([
    [20, -40],
    [10, -20],
  ]);
  expect(await playground.read("A9:H9")).toEqual([AWKWARD_TEXT]);
  expect([await playground.read(whole, "Model"), await playground.read(whole, "Model 2")]).toEqual([edited, before]);
  await playground.set(demand, [[4321]], "Model 2");
  expect(await playground.read(whole, "Model 2")).toEqual(edited);

  await button("Start afresh").click();
  await expectAccessible(page, UNIVER);
  await Promise.all([page.waitForEvent("load"), button("Remove every sheet").click()]);
  await page.waitForFunction(() => "playground" in window);
  expect(await playground.sheets()).toEqual(["Start here"]);
});

test("the command's workbook can be refreshed from its own settings, under other names and after a reload", async () => {
  const { page } = playground;
  const out = path.join(folder, "plan.xlsx");
  const settings = ["order_cost=30", "carrying_rate=25%"].flatMap((row) => ["--set", row]);
  const [stock, sales] = ["stock", "sales"].map((name) => path.join(ROOT, "examples", `${name}.csv`));
  expect(command().run("plan", stock, "--history", sales, ...settings, "--out", out).status).toBe(0);
  await playground.addSheet("Item list");
  await playground.open({ "plan.xlsx": readFileSync(out) });
  await playground.kept();
  await playground.reload({ keep: true });

  const read = (range) => page.evaluate((range) => window.playground.workbook.read(range), range);
  const { names, sheets } = await page.evaluate(() => window.playground.workbook.outline());
  const defaults = await read(names.find(({ name }) => name === SETTINGS_NAME).range);
  const { itemsRange, historyRange } = readSettings(defaults);
  expect(itemsRange.sheet).toBe("Item list 2");
  const items = await read(itemsRange);
  items[1][0] = "Renamed kettle";
  const { figures } = finish(weeklyPlanSteps({ items, history: await read(historyRange), defaults }));
  const plans = finish(planSheetsSteps(figures, { date: new Date() }));
  const refreshed = await page.evaluate(
    ([set, plans]) => window.playground.workbook.refresh(set, plans),
    [PLAN_SET, plans],
  );
  expect(refreshed).toMatchObject({ done: true, kept: [] });
  expect(await playground.sheets()).toEqual(sheets);
  expect((await playground.read("A1:A30", refreshed.sheets.policies)).flat()).toContain("Renamed kettle");
});
