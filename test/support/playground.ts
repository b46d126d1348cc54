import { readdirSync, statSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { BrowserContextOptions, Page } from "playwright-core";
import { buildPlayground, PLAYGROUND } from "../../scripts/build-playground";
import type {} from "../../src/playground/main";
import { errorCode, isProblem } from "../../src/model/problem";
import type { SheetPlan } from "../../src/sheets/plan";
import { launchBrowser, PATIENCE } from "./browser";
import { ROOT, serveFolder } from "./serve";

/** A blank is "" and an error is its code, such as "#N/A". */
export type Shown = number | string | boolean;

/** Addresses are "B2" or "A1:C5", on the active sheet unless another is named. */
export interface Playground {
  page: Page;
  url: string;
  /** Uncaught exceptions, console errors (CSP refusals among them) and requests for anything but its own files. */
  faults: string[];
  sheets(): Promise<string[]>;
  /** Adds an empty sheet and shows it. */
  addSheet(name: string): Promise<void>;
  showSheet(name: string): Promise<void>;
  /** Sets cells from a top-left corner and waits for recalculation. Text is a formula if it starts with "=". */
  set(corner: string, cells: (number | string | null)[][], sheet?: string): Promise<void>;
  /** Resolves to the report, or to the message of a refusal. */
  write(...plans: SheetPlan[]): Promise<unknown>;
  read(address: string, sheet?: string): Promise<Shown[][]>;
  /** Waits until one cell of the active sheet passes a check, such as after typing. */
  until(address: string, check: (cell: Shown) => boolean): Promise<void>;
  formula(address: string, sheet?: string): Promise<string>;
  select(address: string, sheet?: string): Promise<void>;
  /** Where a cell of the active sheet is on the page, before any scrolling. */
  box(address: string): Promise<{ x: number; y: number; width: number; height: number }>;
  /** Clicks a cell of the active sheet with the mouse, which gives the grid the keyboard. */
  click(address: string): Promise<void>;
  /** Goes through "Download .xlsx". `notice` is what the user is told first. */
  download(): Promise<{ notice: string; bytes: Uint8Array }>;
  /** Goes through "Open file", with contents by file name. Resolves to what the user is told. */
  open(files: Record<string, Uint8Array | string>): Promise<string>;
  warnsOnLeaving(): Promise<boolean>;
  /** Waits until leaving the page would lose nothing. */
  kept(): Promise<void>;
  /** Starts afresh, much sooner than opening another, unless the work is to be kept. */
  reload(options?: { keep?: boolean }): Promise<void>;
  close(): Promise<void>;
}

/** The grid's own controls, which are not ours to label. */
export const UNIVER = ["#grid", "[data-react-aria-top-layer]"];
/** With the hidden stops that Fluent's dialogs put at both ends of the page, which pass the focus straight on. */
export const NOT_OURS = [...UNIVER, "[data-tabster-dummy]"];

const DOUBLE_CLICK_TIME = 600;

function isBuilt(): boolean {
  const changed = (...parts: string[]) => statSync(path.join(...parts), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const built = changed(PLAYGROUND, "main.js");
  const sources = readdirSync(path.join(ROOT, "src"), { recursive: true, encoding: "utf8" });
  return sources.every((file) => changed(ROOT, "src", file) < built);
}

/** Opens the playground in a browser, from a build of its own if the source has changed since the last. */
export async function openPlayground(options: BrowserContextOptions = {}): Promise<Playground> {
  const scratch = isBuilt() ? undefined : await mkdtemp(path.join(tmpdir(), "roi-playground-"));
  if (scratch) await buildPlayground(scratch);
  const browser = await launchBrowser();
  const server = await serveFolder(scratch ?? PLAYGROUND);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB", ...options });
  page.context().setDefaultTimeout(PATIENCE);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    if (![server.url, "blob:", "data:"].some((own) => request.url().startsWith(own))) faults.push(request.url());
  });

  const rangeAt = (address: string, sheet?: string) =>
    page.evaluateHandle(
      ({ address, sheet }) => {
        const { book } = window.playground.grid;
        return (sheet ? book.getSheetByName(sheet)! : book.getActiveSheet()).getRange(address);
      },
      { address, sheet },
    );

  let lastClicked = "";
  const playground: Playground = {
    page,
    url: server.url,
    faults,
    sheets: () => page.evaluate(async () => (await window.playground.workbook.outline()).sheets),
    addSheet: (name) => page.evaluate((name) => void window.playground.grid.book.insertSheet(name), name),
    showSheet: (name) =>
      page.evaluate((name) => void window.playground.grid.book.getSheetByName(name)!.activate(), name),
    set: async (corner, cells, sheet) =>
      (await rangeAt(corner, sheet)).evaluate(async (range, cells) => {
        const { api, book } = window.playground.grid;
        const target = book.getSheetBySheetId(range.getSheetId())!;
        const [rows, columns] = [range.getRow() + cells.length, range.getColumn() + cells[0].length];
        if (rows > target.getMaxRows()) target.setRowCount(rows);
        if (columns > target.getMaxColumns()) target.setColumnCount(columns);
        const data = cells.map((row) =>
          row.map((v) =>
            String(v).startsWith("=") ? { f: String(v), v: null } : { v, f: null, t: typeof v === "string" ? 1 : 2 },
          ),
        );
        target.getRange(range.getRow(), range.getColumn(), cells.length, cells[0].length).setValues(data);
        await api.getFormula().onCalculationResultApplied();
      }, cells),
    write: (...plans) =>
      page.evaluate(
        (json) => window.playground.workbook.write(JSON.parse(json)).catch((error: Error) => error.message),
        // The class of a Problem does not cross into the page, so it goes as the error that it stands for.
        JSON.stringify(plans, (_, value) => (isProblem(value) ? { formula: `=${errorCode(value)}` } : value)),
      ),
    read: async (address, sheet) =>
      (await rangeAt(address, sheet)).evaluate(async (range) => {
        const [row, column] = [range.getRow(), range.getColumn()];
        const area = { row, column, rows: range.getHeight(), columns: range.getWidth() };
        const cells = await window.playground.workbook.read({ sheet: range.getSheetName(), area });
        return cells.map((row) => row.map((cell) => (cell instanceof Object ? Reflect.get(cell, "code") : cell)));
      }),
    async until(address, check) {
      for (let tries = 0; !check((await playground.read(address))[0][0]); tries++) {
        if (tries * 50 > PATIENCE) throw new Error(`${address} is still ${await playground.read(address)}.`);
        await page.waitForTimeout(50);
      }
    },
    formula: async (address, sheet) => (await rangeAt(address, sheet)).evaluate((range) => range.getFormula()),
    async select(address, sheet) {
      if (sheet) await playground.showSheet(sheet);
      await (await rangeAt(address)).evaluate((range) => void range.activate());
    },
    async box(address) {
      const canvas = (await page.locator("canvas[id^=univer-sheet-main-canvas]").boundingBox())!;
      const { startX, startY, endX, endY } = await (await rangeAt(address)).evaluate((range) => range.getCell());
      return { x: canvas.x + startX, y: canvas.y + startY, width: endX - startX, height: endY - startY };
    },
    async click(address) {
      const { x, y, width, height } = await playground.box(address);
      // The grid takes two quick clicks on one spot for a double click, and opens its editor.
      if (address === lastClicked) await page.waitForTimeout(DOUBLE_CLICK_TIME);
      lastClicked = address;
      await page.mouse.click(x + width / 2, y + height / 2);
    },
    async download() {
      await page.getByRole("button", { name: "Download .xlsx" }).click();
      const dialog = page.getByRole("dialog", { name: "Download for Excel" });
      const notice = await dialog.innerText();
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        dialog.getByRole("button", { name: "Download" }).click(),
      ]);
      await dialog.waitFor({ state: "detached" });
      return { notice, bytes: await buffer(await file.createReadStream()) };
    },
    async open(files) {
      const chosen = Object.entries(files).map(([name, bytes]) => ({ name, mimeType: "", buffer: Buffer.from(bytes) }));
      await page.locator("#files input[type=file]").setInputFiles(chosen);
      const dismiss = page.locator("#files").getByRole("button", { name: "Dismiss" });
      const told = await dismiss.locator("..").innerText();
      await dismiss.click();
      return told;
    },
    warnsOnLeaving: () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
    kept: async () =>
      void (await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))),
    async reload({ keep = false } = {}) {
      if (!keep) await page.evaluate(() => window.playground?.forget());
      await page.goto(server.url);
      await page.waitForFunction(() => "playground" in window);
    },
    async close() {
      await browser.close();
      await server.close();
      if (scratch) await rm(scratch, { recursive: true, force: true });
    },
  };
  await playground.reload().catch(async (error: unknown) => {
    await playground.close();
    throw new Error(`The playground did not start: ${faults.join("\n")}`, { cause: error });
  });
  return playground;
}
