import { read } from "@e965/xlsx";
import { unavailable } from "../../src/model/problem";
import { area } from "../../src/sheets/address";
import { SheetBuilder } from "../../src/sheets/drawing/sheet-builder";
import { writeXlsx } from "../../src/xlsx/write-xlsx";
import { XlsxFile } from "../support/xlsx";

const ROW = ["=1+1", " <a & b>\n", "_x0041_\u0001", "螺栓 😀", 1 / 3, -1e-30, null, unavailable("None.")];
const blank = new SheetBuilder("Long", []).finish({ landscape: false, printArea: area(0, 0) });

test("rows far down a sheet are written as the library writes those at its head", () => {
  const bytes = writeXlsx([
    {
      ...blank,
      blocks: [{ row: 0, column: 1, cells: Array(1_200).fill(ROW) }],
      styles: [
        { area: area(0, 5, 1_200, 3), style: { numberFormat: "0.0%" } },
        { area: area(1_150, 6), style: { numberFormat: "0.000" } },
      ],
      rowHeights: [{ row: 1_100, height: 30 }],
    },
  ]);
  const sheet = read(bytes, { dense: true, cellNF: true, cellStyles: true }).Sheets.Long;
  const cells = (row: number) => sheet["!data"][row].map(({ t, v, z, f }) => ({ t, v, z, f }));
  expect(
    cells(5)
      .slice(1, 7)
      .map(({ v }) => v),
  ).toEqual(ROW.slice(0, 6));
  for (const row of [999, 1_000, 1_199]) expect(cells(row)).toEqual(cells(5));
  expect([cells(1_150)[6].z, sheet["!rows"][1_100].hpt, sheet["!ref"]]).toEqual(["0.000", 30, "A1:I1200"]);
  expect(new XlsxFile(bytes).elements("xl/worksheets/sheet1.xml", "row")).toHaveLength(1_200);
});

test("a long spill of an ROI formula is saved to its last row", () => {
  const cells = [[{ formula: "=ROI.POLICY(Items!A:F)", spill: { rows: 1_500, columns: 2 } }]];
  const bytes = writeXlsx(
    [{ ...blank, blocks: [{ row: 0, column: 0, cells }] }],
    (_, row, column) => 10 * row + column,
  );
  const rows = read(bytes, { dense: true }).Sheets.Long["!data"].map((row) => row.map(({ v }) => v));
  expect(rows).toEqual(Array.from({ length: 1_500 }, (_, row) => [10 * row, 10 * row + 1]));
});
