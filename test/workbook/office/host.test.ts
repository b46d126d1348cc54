import type { ExcelHost } from "../../support/office-host";
import { withOfficeWorkbook } from "../../support/office-host/fixture";

// The other tests mean little unless the host really is strict.
const open = withOfficeWorkbook();

/** Runs Office.js code in the page, with `book`, `sheet` and `cells(rows, columns)` at hand. Gives the failure's code. */
function attempt(excel: ExcelHost, code: string): Promise<string> {
  return excel.page.evaluate(`Excel.run(async ({ workbook: book }) => {
    const sheet = book.worksheets.getItem("Sheet1");
    const cells = (rows, columns) => sheet.getRangeByIndexes(0, 0, rows, columns);
    ${code};
  }).then(() => "accepted", (error) => error.code)`);
}

test.each([
  ["cells(2, 2).formulas = [[1, 2], [3, 4]]", "accepted"],
  ["cells(2, 2).formulas = [[1, 2]]", "InvalidArgument"],
  ["cells(2, 2).formulas = [[1, 2], [3]]", "InvalidArgument"],
  ["cells(2000, 1).formulas = Array(1999).fill([1])", "InvalidArgument"],
  ["cells(0, 1).formulas = []", "InvalidArgument"],
  ["cells(1, 1).formulas = [['=SUM(1']]", "InvalidArgument"],
  ["cells(200, 1).formulas = Array(200).fill(['x'.repeat(30000)])", "RequestPayloadSizeLimitExceeded"],
  ["cells(1, 1).format.fill.color = 'reddish'", "InvalidArgument"],
  ["book.worksheets.add('A/B')", "InvalidArgument"],
  ["book.worksheets.add('x'.repeat(32))", "InvalidArgument"],
  ["book.worksheets.add('SHEET1')", "ItemAlreadyExists"],
  ["book.names.add('h0', cells(1, 1))", "accepted"],
  ["book.names.add('ROI1', cells(1, 1))", "InvalidArgument"],
  ["book.names.add('r', cells(1, 1))", "InvalidArgument"],
  ["sheet.charts.add('XYScatterLines', cells(2, 2), 'Auto')", "InvalidArgument"],
  ["cells(1, 1).getExtendedRange('Down')", "ApiNotFound"],
  [
    "try { cells(1, 1).getExtendedRange('Down') } catch { throw { code: 'refused before sending' } }",
    "refused before sending",
  ],
  ["cells(1, 1).load('valuesAsJson')", "ApiNotFound"],
])("%s is %s", async (code, outcome) => {
  expect(await attempt((await open()).excel, code)).toBe(outcome);
});

test("a written string is read as if it had been typed", async () => {
  const { excel } = await open();
  await attempt(
    excel,
    `cells(1, 9).formulas = [["007", "30%", "true", "#N/A", "=1+1", "-A1", "2024-01-05", "'007", "SKU"]]`,
  );
  await excel.calculated();
  expect(excel.book.sheet("Sheet1").values()).toEqual([[7, 0.3, true, { error: "#N/A" }, 2, -7, 45_296, "007", "SKU"]]);
});

test("a malformed result and a request for anything but the add-in are faults", async () => {
  const { excel } = await open({});
  const results = { VALUE: "[[1, NaN]]", PSI: "[[1, 2], [3]]", CYCLE: "[]", PROFIT: "7", REGIME: "undefined.length" };
  for (const [id, result] of Object.entries(results))
    await excel.page.evaluate(`CustomFunctions.associate("${id}", () => ${result})`);
  await Promise.all(Object.keys(results).map((id) => excel.invoke(id, 1, 1, 1, 1, 1, 1)));
  await excel.page.evaluate(`fetch("https://localhost:3000/not-in-dist").catch(() => {})`);
  expect(excel.faults.splice(0)).toEqual(
    [...Object.keys(results), "not-in-dist"].map((culprit) => expect.stringContaining(culprit)),
  );
});
