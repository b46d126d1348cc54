import { ErrorCell } from "../../../src/cells/error-cell";
import { area } from "../../../src/sheets/address";
import { withOfficeWorkbook } from "../../support/office-host/fixture";
import { PAYLOAD_LIMIT } from "../../support/office-host/server";
import { planOf } from "../../support/plan-of";

const open = withOfficeWorkbook();
const catalogue = (rows: number) =>
  Array.from({ length: rows }, (_, row) => [`SKU-${row}`, row / 7, row / 3, Math.sqrt(row)]);

function recordingJob() {
  const progress: number[] = [];
  return { progress, onProgress: (done: number) => progress.push(done) };
}

test("100,000 rows are written and read back in parts under the size limit, with steady progress", async () => {
  const { excel, workbook } = await open();
  const cells = catalogue(100_000);
  const styles = [{ area: area(0, 1, cells.length, 3), style: { numberFormat: "0.00", ruled: "#DDDDDD" } }];
  const [writing, reading] = [recordingJob(), recordingJob()];
  await workbook.write([{ ...planOf("Catalogue", cells), styles }], writing);
  excel.select("Catalogue!A:F");
  const { data } = await workbook.selection();
  expect(data?.area).toEqual(area(0, 0, 100_000, 4));
  const read = await workbook.read(data!, reading);

  expect(JSON.stringify(read) === JSON.stringify(cells)).toBe(true);
  const sizes = excel.syncs.flatMap(({ requestBytes, responseBytes }) => [requestBytes, responseBytes]);
  expect(Math.max(...sizes)).toBeLessThan(PAYLOAD_LIMIT / 2);
  for (const { progress } of [writing, reading]) {
    expect(progress.length).toBeGreaterThan(5);
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  }
});

test("cells full of text are written and read in smaller parts", async () => {
  const { workbook } = await open();
  const cells = Array.from({ length: 200 }, (_, row) => [`${row} ${"語".repeat(10_000)}`]);
  await workbook.write([planOf("Notes", cells)]);
  const read = await workbook.read({ sheet: "Notes", area: area(0, 0, cells.length) });
  expect(JSON.stringify(read) === JSON.stringify(cells)).toBe(true);
});

test("thousands of styles are sent in parts too", async () => {
  const { excel, workbook } = await open();
  const style = {
    numberFormat: "0.00",
    bold: true,
    italic: true,
    fontSize: 9,
    colour: "#000000",
    fill: "#FFFFFF",
    ruled: "#DDDDDD",
  };
  const styles = Array.from({ length: 1_500 }, (_, row) => ({ area: area(2 * row, 0, 2), style }));
  await workbook.write([{ ...planOf("Striped", [[1]]), styles }]);
  expect(excel.book.sheet("Striped").format("A3000")).toMatchObject({ NumberFormat: "0.00" });
  expect(Math.max(...excel.syncs.map((sync) => sync.requestBytes))).toBeLessThan(PAYLOAD_LIMIT / 2);
});

test("a long write or read stops when cancelled, and leaves nothing", async () => {
  const { excel, workbook } = await open();
  const cells = catalogue(60_000);
  excel.setCells("A1", cells);
  for (const start of [
    (job: AbortController) => workbook.write([planOf("Catalogue", cells)], job),
    (job: AbortController) => workbook.read({ sheet: "Sheet1", area: area(0, 0, cells.length, 4) }, job),
  ]) {
    const controller = new AbortController();
    excel.beforeSync(3, () => controller.abort());
    expect(await start(controller).catch((error: unknown) => error)).toBe(controller.signal.reason);
    expect(excel.book.sheetNames).toEqual(["Sheet1"]);
  }
});

test("a long read tells an error far down from text that looks like one", async () => {
  const { excel, workbook } = await open();
  const cells: unknown[][] = catalogue(35_000);
  excel.setCells("A1", catalogue(35_000));
  excel.setCells("A15000", [["#N/A", { error: "#N/A" }]]);
  excel.setCells("B35000", [[{ error: "#DIV/0!" }]]);
  cells[14_999].splice(0, 2, "#N/A", new ErrorCell("#N/A"));
  cells[34_999][1] = new ErrorCell("#DIV/0!");
  expect(await workbook.read({ sheet: "Sheet1", area: area(0, 0, 35_000, 4) })).toStrictEqual(cells);
});
