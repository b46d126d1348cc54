import { area } from "../../../src/sheets/address";
import { MESSAGE } from "../../../src/workbook/messages";
import { withOfficeWorkbook } from "../../support/office-host/fixture";
import { LINES, MORE, SET, sheetsFor } from "../order-sheets";
import { refreshFlows } from "../refresh-flows";

const open = withOfficeWorkbook();

refreshFlows(async () => {
  const { excel, workbook } = await open();
  const { book } = excel;
  return {
    workbook,
    async type(sheet, corner, cells) {
      const entries = cells.map((row) =>
        row.map((cell) => (String(cell).startsWith("=") ? { formula: String(cell) } : cell)),
      );
      excel.setCells(`'${sheet}'!${corner}`, entries);
      await workbook.outline();
    },
    async rename(sheet, name) {
      // This host does not rewrite formulas, as Excel does.
      for (const { row, column } of book.sheet("Sheet1").formulaCells())
        book.sheet("Sheet1").enter(row, column, undefined);
      book.sheet(sheet).name = name;
    },
    async remove(name) {
      const sheet = book.sheet(name);
      book.deleteSheet(sheet);
      await excel.announce(sheet, "Deleted");
      await workbook.outline();
    },
    charted: async (sheet) => book.sheet(sheet).charts.flatMap(({ series }) => series.map(({ Y }) => String(Y))),
    numberFormat: async (sheet, cell) => book.sheet(sheet).format(cell).NumberFormat,
  };
});

test("a reopened workbook is refreshed, the user's chart is spared, and a protected sheet is named", async () => {
  const { excel, workbook } = await open({});
  await workbook.refresh(SET, sheetsFor(LINES));
  expect([excel.book.sheet("ROI record").hidden, excel.book.selection.sheet.name]).toEqual([true, "Orders"]);
  const orders = excel.book.sheet("Orders");
  orders.charts.unshift({ id: "theirs", name: "Chart 1", type: "Pie", settings: {}, series: [] });
  await excel.reopen();
  orders.protected = true;
  await expect(workbook.refresh(SET, sheetsFor(MORE))).rejects.toThrow(MESSAGE.protectedSheet("Orders"));
  orders.protected = false;
  expect(await workbook.refresh(SET, sheetsFor(MORE))).toMatchObject({ done: true });
  expect(orders.charts.map(({ type }) => type)).toEqual(["Pie", "ColumnClustered"]);
});

test("a list in an Excel table is that table, and its sorting and recalculation are heard", async () => {
  const { excel, workbook } = await open();
  excel.setCells("A1", [["Item"], ["A"], ["B"], ["Total"]]);
  excel.addTable("A1:B4", true);
  expect((await workbook.grown({ sheet: "Sheet1", area: area(0, 0, 2) }))?.range.area).toEqual(area(0, 0, 3, 2));
  const onChange = jest.fn();
  await workbook.watch("Sheet1", onChange);
  for (const event of ["RowSorted", "Calculated"] as const) await excel.announce(excel.book.sheet("Sheet1"), event);
  await workbook.outline();
  expect(onChange).toHaveBeenCalledTimes(2);
});
