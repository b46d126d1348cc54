import { area } from "../../../src/sheets/address";
import { MESSAGE } from "../../../src/workbook/messages";
import { withOfficeWorkbook } from "../../support/office-host/fixture";

const open = withOfficeWorkbook();
const EXAMPLE = "=ROI.VALUE(1000,500,10,20,1.5,30%,80%,0.1,5)";
const at = (row: number, column: number) => ({ sheet: "Sheet1", area: area(row, column) });

test("a formula goes into an empty cell, even one formatted as text", async () => {
  const { excel, workbook } = await open();
  const sheet = excel.book.sheet("Sheet1");
  sheet.formats.push({ box: area(1, 1), name: "NumberFormat", value: "@" });
  expect(await workbook.enterFormula(at(1, 1), EXAMPLE, false)).toBe("entered");
  expect(sheet.value("B2")).toBeCloseTo(0.715472, 6);
});

test("a cell that holds anything is replaced only when asked, and restored if the formula fails", async () => {
  const { excel, workbook } = await open();
  const contents = [0, "=text", "007", false, { error: "#N/A" }, { formula: '=""' }, { formula: "={1,2}" }];
  excel.setCells("A1", [contents]);
  await excel.calculated();
  // The last column holds only what spills into it.
  for (let column = 0; column <= contents.length; column++) {
    expect(await workbook.enterFormula(at(0, column), EXAMPLE, false)).toBe("occupied");
    await expect(workbook.enterFormula(at(0, column), "=NO_SUCH(1)", true)).rejects.toThrow(MESSAGE.unknownFunctions);
    await excel.calculated();
    expect(excel.book.sheet("Sheet1").values()).toEqual([[...contents.slice(0, 5), "", 1, 2]]);
  }
  expect(excel.book.sheet("Sheet1").formulas()).toEqual({ F1: '=""', G1: "={1,2}" });
  expect(await workbook.enterFormula(at(0, 0), "=1+1", true)).toBe("entered");
  expect(excel.book.sheet("Sheet1").value("A1")).toBe(2);
});

test("a formula with no room to spill is taken out again", async () => {
  const { excel, workbook } = await open();
  excel.setCells("A2", [["Mine"]]);
  const spilling = "=ROI.VALUE({1000;2000},500,10,20,1.5,0.3)";
  await expect(workbook.enterFormula(at(0, 0), spilling, false)).rejects.toThrow(MESSAGE.blockedSpill);
  expect(excel.book.sheet("Sheet1").values()).toEqual([[""], ["Mine"]]);
});

test("a failure at any sync, a protected sheet or a read-only workbook leaves the cell as it was", async () => {
  const { excel, workbook } = await open();
  excel.setCells("A1", [["Mine"]]);
  const refuses = async (message: string) => {
    await expect(workbook.enterFormula(at(0, 0), "=1+1", true)).rejects.toThrow(message);
    expect(excel.book.sheet("Sheet1").values()).toEqual([["Mine"]]);
  };
  for (const sync of [1, 2, 3]) {
    excel.failAtSync(sync, { when: "after" });
    await refuses("Excel could not finish");
  }
  excel.book.sheet("Sheet1").protected = true;
  await refuses(MESSAGE.protectedCell);
  excel.book.readOnly = true;
  await refuses(MESSAGE.readOnly);
});
