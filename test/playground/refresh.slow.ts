import { address } from "../../src/sheets/address";
import type { Area } from "../../src/sheets/plan";
import type { Workbook } from "../../src/workbook/workbook";
import { openPlayground, type Playground } from "../support/playground";
import { type Line, LINES, SET, sheetsFor } from "../workbook/order-sheets";
import { refreshFlows, type Session } from "../workbook/refresh-flows";

let playground: Playground;
const listeners: (() => void)[] = [];
beforeAll(async () => {
  playground = await openPlayground();
  await playground.page.exposeFunction("reportChange", (id: number) => listeners[id]());
});
afterEach(() => expect(playground.faults.splice(0)).toEqual([]));
afterAll(() => playground.close());

const remote = <Method extends keyof Session["workbook"]>(method: Method) =>
  ((...args: unknown[]) =>
    playground.page.evaluate(
      ([method, args]) => Reflect.apply(window.playground.workbook[method], window.playground.workbook, args),
      [method as keyof Session["workbook"], args] as const,
    )) as Workbook[Method];

async function start(): Promise<Session> {
  const { page } = playground;
  await page.evaluate(async () => {
    // Univer checks validated cells a moment after a change, and throws if their sheet is gone by then.
    await new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 200));
    const { book } = window.playground.grid;
    for (const name of book.getDefinedNames()) name.delete();
    for (const sheet of book.getSheets().slice(1)) book.deleteSheet(sheet);
    book.insertSheet("Sheet1");
  });
  return {
    workbook: {
      outline: remote("outline"),
      refresh: remote("refresh"),
      read: remote("read"),
      write: remote("write"),
      remember: remote("remember"),
      grown: remote("grown"),
      async watch(sheet, onChange) {
        const stop = await page.evaluateHandle(
          ([sheet, id]) => window.playground.workbook.watch(sheet, () => Reflect.get(window, "reportChange")(id)),
          [sheet, listeners.push(onChange) - 1] as const,
        );
        return () => void stop.evaluate((it) => it());
      },
    },
    type: (sheet, corner, cells) => playground.set(corner, cells, sheet),
    rename: (...names) =>
      page.evaluate(([from, to]) => void window.playground.grid.book.getSheetByName(from)!.setName(to), names),
    remove: (name) =>
      page.evaluate((name) => {
        const { book } = window.playground.grid;
        book.deleteSheet(book.getSheetByName(name)!);
      }, name),
    async charted(name) {
      await playground.showSheet(name);
      await page.locator(".chart canvas").first().waitFor();
      const areas: Area[] = await page.evaluate((name) => {
        const sheet = window.playground.grid.book.getSheetByName(name)!;
        const { charts } = sheet.getSheet().getCustomMetadata()!.layout;
        return sheet.getAllFloatDoms().map(({ data }) => charts[Reflect.get(Object(data), "index")].series[0].y);
      }, name);
      return areas.map(address);
    },
    numberFormat: (...place) =>
      page.evaluate(
        ([sheet, cell]) =>
          window.playground.grid.book.getSheetByName(sheet)!.getRange(cell).getCellStyleData()?.n?.pattern,
        place,
      ),
  };
}

refreshFlows(start);

test("Cancel at any pause of a refresh leaves the old plan whole, and the chart is redrawn after one that ends", async () => {
  const { workbook } = await start();
  await workbook.refresh(SET, sheetsFor(LINES));
  const before = await playground.read("A1:C12", "Orders");
  const more: Line[] = [["Washer", 8], ...LINES];
  for (let pauses = 1; ; pauses++) {
    const isDone = await playground.page.evaluate(
      ([set, plans, pauses]) => {
        const controller = new AbortController();
        const onProgress = () => --pauses === 0 && controller.abort("stopped");
        return window.playground.workbook.refresh(set, plans, { signal: controller.signal, onProgress }).then(
          () => true,
          (error: unknown) => (error === "stopped" ? false : Promise.reject(error)),
        );
      },
      [SET, sheetsFor(more), pauses] as [string, ReturnType<typeof sheetsFor>, number],
    );
    if (isDone) {
      expect(pauses).toBeGreaterThan(3);
      break;
    }
    expect(await playground.read("A1:C12", "Orders")).toEqual(before);
  }
  await playground.page.getByRole("img", { name: /Quantity: 8 at Washer, 480 at Bolt/ }).waitFor();
});

test("a failure at any change to the grid leaves the workbook as it was, or the whole plan with a warning", async () => {
  const { workbook } = await start();
  const contents = async () => {
    const outline = await workbook.outline();
    return { outline, cells: outline.sheets.includes("Orders") && (await playground.read("A1:C12", "Orders")) };
  };
  const refreshFailingAt = (change: number, lines: Line[]) =>
    playground.page.evaluate(
      async ([set, plans, left]) => {
        const { workbook, grid } = window.playground;
        const run = grid.api.syncExecuteCommand.bind(grid.api);
        grid.api.syncExecuteCommand = (...args) => {
          if (--left === 0) throw new Error("The grid refused.");
          return run(...args);
        };
        const result = await workbook.refresh(set, plans).catch((error: Error) => error.message);
        Reflect.deleteProperty(grid.api, "syncExecuteCommand");
        return { result, isPast: left > 0 };
      },
      [SET, sheetsFor(lines), change] as [string, ReturnType<typeof sheetsFor>, number],
    );

  for (const lines of [LINES, [["Washer", 8], ...LINES] as Line[]]) {
    const before = await contents();
    for (let change = 1; ; change++) {
      const { result, isPast } = await refreshFailingAt(change, lines);
      if (typeof result === "string") {
        expect(result).toContain("The grid refused.");
        expect(await contents()).toEqual(before);
        continue;
      }
      expect(result).toMatchObject({ done: true, warnings: isPast ? [] : [expect.stringContaining("chart")] });
      expect((await playground.read("A1:A12", "Orders")).flat()).toEqual(
        expect.arrayContaining(lines.map(([name]) => name)),
      );
      expect(change).toBeGreaterThan(4);
      break;
    }
  }
});
