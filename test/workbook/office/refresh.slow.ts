import { MESSAGE } from "../../../src/workbook/messages";
import { UNDER_WAY } from "../../../src/workbook/refresh/wording";
import { WorkbookError } from "../../../src/workbook/workbook";
import { withOfficeWorkbook } from "../../support/office-host/fixture";
import { PAYLOAD_LIMIT } from "../../support/office-host/server";
import { type Line, LINES, MORE, ordersSheet, SET, settingsSheet } from "../order-sheets";

const open = withOfficeWorkbook();

/** Last week's orders with a note of the user's. This week's are longer, and come with another sheet. */
async function lastWeek() {
  const { excel, workbook } = await open();
  await excel.reset();
  await workbook.refresh(SET, [ordersSheet(LINES)]);
  excel.setCells("Orders!A20", [["Checked by Ann"]]);
  const thisWeek = (job?: AbortController) =>
    workbook.refresh(SET, [ordersSheet(MORE), settingsSheet(0.3)], job).catch((error: unknown) => error);
  return { excel, workbook, thisWeek, before: excel.book.snapshot() };
}

async function unhindered() {
  const { excel, thisWeek } = await lastWeek();
  const start = excel.syncs.length;
  await thisWeek();
  return { syncs: excel.syncs.length - start, after: excel.book.snapshot() };
}

test.each(["before", "midway", "after"] as const)(
  "a failure at any sync (%s) leaves the old plan whole, or only holds up the new one",
  async (when) => {
    const { syncs, after } = await unhindered();
    let undone = 0;
    for (let sync = 1; sync <= syncs; sync++) {
      const { excel, thisWeek, before } = await lastWeek();
      excel.failAtSync(sync, { when });
      const outcome = await thisWeek();
      if (outcome instanceof WorkbookError) undone++;
      else expect(outcome).toMatchObject({ done: true, warnings: [] });
      expect({ sync, book: excel.book.snapshot() }).toEqual({
        sync,
        book: outcome instanceof WorkbookError ? before : after,
      });
    }
    expect(undone).toBeGreaterThan(10);
  },
);

test("Cancel at any sync leaves the old plan whole, unless the new one already is", async () => {
  const { syncs, after } = await unhindered();
  let undone = 0;
  for (let sync = 1; sync <= syncs; sync++) {
    const { excel, thisWeek, before } = await lastWeek();
    const controller = new AbortController();
    excel.beforeSync(sync, async () => {
      controller.abort();
      await excel.page.evaluate(() => undefined);
    });
    const isUndone = (await thisWeek(controller)) === controller.signal.reason;
    undone += Number(isUndone);
    expect({ sync, book: excel.book.snapshot() }).toEqual({ sync, book: isUndone ? before : after });
  }
  expect(undone).toBeGreaterThan(10);
});

test("when Excel stops answering at any sync, a mixed sheet says so and the next refresh mends it", async () => {
  const { syncs } = await unhindered();
  const messages = new Set<string>();
  for (let sync = 1; sync <= syncs; sync++) {
    const { excel, thisWeek } = await lastWeek();
    const old = excel.book.sheet("Orders").values("A1:C10");
    excel.failFromSync(sync);
    const outcome = await thisWeek();
    excel.failFromSync(Infinity);
    if (outcome instanceof WorkbookError) messages.add(outcome.message);
    const left = excel.book.sheet("Orders").values("A1:C10");
    expect(await thisWeek()).toMatchObject({ done: true, kept: [{ address: "A20" }] });
    const mended = excel.book.sheet("Orders").values("A1:C10");
    expect(mended.slice(3, 8).map((row) => row.slice(0, 2))).toEqual(MORE);
    if (left[0][0] !== UNDER_WAY) expect([old, mended]).toContainEqual(left);
    expect(excel.book.sheet("Orders").charts).toMatchObject([{ series: [{ Y: "B4:B8" }] }]);
  }
  expect(messages).toContain(MESSAGE.notPutBack);
});

test("a cell that is edited during a refresh is never overwritten", async () => {
  const { syncs } = await unhindered();
  for (let sync = 1; sync <= syncs; sync++) {
    const { excel, thisWeek } = await lastWeek();
    excel.beforeSync(sync, () => excel.setCells("Orders!B5", [[999]]));
    await thisWeek();
    expect({ sync, cell: excel.book.sheet("Orders").value("B5") }).toEqual({ sync, cell: 999 });
  }
});

test("a long table is refreshed in parts, with steady progress", async () => {
  const { excel, workbook } = await open();
  const lines = (scale: number) => Array.from({ length: 30_000 }, (_, row): Line => [`SKU-${row}`, row * scale]);
  await workbook.refresh(SET, [ordersSheet(lines(1 / 7))]);
  const progress: number[] = [];
  await workbook.refresh(SET, [ordersSheet(lines(1 / 3))], { onProgress: (done) => progress.push(done) });
  expect(excel.book.sheet("Orders").values("A30003:B30003")).toEqual([["SKU-29999", 9999.66666666667]]);
  const sizes = excel.syncs.flatMap(({ requestBytes, responseBytes }) => [requestBytes, responseBytes]);
  expect(Math.max(...sizes)).toBeLessThan(PAYLOAD_LIMIT / 2);
  expect([progress.length > 10, progress.at(-1)]).toEqual([true, 1]);
  expect(progress).toEqual([...progress].sort((a, b) => a - b));
});
