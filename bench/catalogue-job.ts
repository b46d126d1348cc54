/**
 * How long the Catalogue page keeps the browser's main thread to itself while it builds a plan of a long list, through
 * Office.js on the strict test host and in the playground. A first build is cancelled part of the way. With `refresh`,
 * a steady plan is then refreshed for another order cost, which changes every row.
 *
 *   npm run bench:catalogue -- [items] [office|playground] [steady|uncertain|refresh]
 */
import type { Page } from "playwright-core";
import { type List, weeklyList } from "../test/support/catalogue-lists";
import { openInExcelHost } from "../test/support/office-host";
import { Pane } from "../test/support/pane";
import { openPlayground } from "../test/support/playground";

const LONGEST_BLOCK_MS = 200;
const LARGEST_PAYLOAD_MB = 5;
const PATIENCE_MS = 1_800_000;
const CANCEL_AT = 0.25;
const DEFAULTS = {
  "Order cost": "120",
  "Carrying rate": "25",
  "Backorder fraction": "90",
  "Backorder time cost": "80",
  "Pack size": "6",
};
/** About half of what an average item of the list spends in a year. */
const BUDGET_PER_ITEM = 850_000;
/** Steady items get a budget to share. The page's starting review interval makes every item uncertain. */
const isSteady = process.argv[4] !== "uncertain";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds on the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

type Figures = Record<string, number>;

async function secondsOf(work: () => Promise<void>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

async function expectOutcome(pane: Pane, done: string, items: number): Promise<void> {
  const outcome = await pane.button("Dismiss").locator("..").innerText();
  if (!outcome.includes(`${done} the plan for ${items.toLocaleString("en")} items`)) throw new Error(outcome);
}

/** From the click on "Use selection" until the sheets are written. */
async function measure(page: Page, items: number): Promise<Figures> {
  const pane = new Pane(page);
  await pane.open("Catalogue");
  await pane.button("Use selection").waitFor();
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ["toplevel"] });
  await pane.run("Use selection");
  for (const card of ["Stock-outs and other inputs", "Order limits, variation and period"]) await pane.unfold(card);
  const steady = { "Minimum fill rate": "", "Time between stock checks": "", Budget: String(BUDGET_PER_ITEM * items) };
  await pane.fill({ ...DEFAULTS, ...(isSteady && steady) });
  const ended = (): Promise<void> => pane.button("Dismiss").waitFor({ timeout: PATIENCE_MS });

  await pane.button("Build the plan").click();
  await page.waitForFunction(
    (least) => Number(document.querySelector("main [role=progressbar]")?.ariaValueNow) >= least,
    CANCEL_AT,
    { polling: 25, timeout: PATIENCE_MS },
  );
  const cancelling = await secondsOf(() => pane.button("Cancel").click().then(ended));
  if (!(await pane.notices("Note")).includes("Cancelled.")) throw new Error("The build was not cancelled.");

  const progress = await pane.panel.evaluateHandle((panel) => {
    const seen: number[] = [];
    const options = { subtree: true, attributeFilter: ["aria-valuenow"] };
    new MutationObserver(() => seen.push(performance.now())).observe(panel, options);
    return seen;
  });
  const seconds = await secondsOf(() => pane.button("Build the plan").click().then(ended));
  const steps = (await progress.jsonValue()).length;
  await expectOutcome(pane, "Built", items);
  const refreshing: Figures = {};
  if (process.argv[4] === "refresh") {
    await pane.fill({ "Order cost": "150" });
    refreshing["refresh, s"] = await secondsOf(() => pane.button("Refresh the plan").click().then(ended));
    await expectOutcome(pane, "Refreshed", items);
  }
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };

  const mainThreads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) =>
      name.endsWith("RunTask") && mainThreads.some((main) => main.pid === pid && main.tid === tid),
  );
  if (tasks.length === 0) throw new Error("The trace holds no task of the page's main thread.");
  const longest = (time: "dur" | "tdur"): number => tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0);
  return {
    "build, s": seconds,
    ...refreshing,
    "cancel, s": cancelling,
    "steps of progress": steps,
    "page's processor time in all, s": tasks.reduce((total, { tdur = 0 }) => total + tdur, 0) / 1e6,
    "longest block, ms": longest("dur") / 1000,
    "longest block on the processor, ms": longest("tdur") / 1000,
  };
}

async function inOffice(list: List): Promise<Figures> {
  const excel = await openInExcelHost();
  try {
    excel.setCells("Sheet1!A1", list);
    excel.select("A:H");
    const figures = await measure(excel.page, list.length - 1);
    const payloads = excel.syncs.flatMap(({ requestBytes, responseBytes }) => [requestBytes, responseBytes]);
    return { ...figures, syncs: excel.syncs.length, "largest payload, MB": Math.max(...payloads) / 1e6 };
  } finally {
    await excel.close();
  }
}

async function inPlayground(list: List): Promise<Figures> {
  const playground = await openPlayground();
  try {
    await playground.addSheet("Sheet1");
    // The parts overlap by a row, because a sheet grows only from a cell that it already has.
    for (let row = 0; row < list.length; row += 10_000)
      await playground.set(`A${row + 1}`, list.slice(row, row + 10_001));
    await playground.select("A:H");
    return await measure(playground.page, list.length - 1);
  } finally {
    await playground.close();
  }
}

async function main([items = "100000", only]: string[]): Promise<void> {
  const list = weeklyList(Number(items));
  for (const [host, run] of Object.entries({ office: inOffice, playground: inPlayground })) {
    if (only && only !== host) continue;
    const figures = await run(list);
    const isWithin =
      figures["longest block, ms"] <= LONGEST_BLOCK_MS && (figures["largest payload, MB"] ?? 0) < LARGEST_PAYLOAD_MB;
    console.log(
      `${host}, ${items} items: ${isWithin ? "within" : "OVER"} ${LONGEST_BLOCK_MS} ms and ${LARGEST_PAYLOAD_MB} MB`,
    );
    for (const [name, value] of Object.entries(figures)) console.log(`  ${name}: ${Number(value.toPrecision(3))}`);
    if (!isWithin) process.exitCode = 1;
  }
}

void main(process.argv.slice(2));
