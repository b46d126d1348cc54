import { area } from "../../../src/sheets/address";
import { ErrorCell } from "../../../src/cells/error-cell";
import { MESSAGE } from "../../../src/workbook/messages";
import { withOfficeWorkbook } from "../../support/office-host/fixture";

const open = withOfficeWorkbook();
const LIST = [
  ["SKU", "Demand", "Price"],
  ["A", 100, 5],
  ["B", 200, 6],
  ["Sum", 300, 11],
];

describe("the host", () => {
  test("is described with its platform and version", async () => {
    const { workbook } = await open();
    expect(workbook.host).toEqual({
      description: "Excel on Windows 16.0.13127.20296",
      locale: "en-US",
      dark: false,
      limitsPayloads: true,
    });
  });

  test("gives its regional settings and theme", async () => {
    expect((await open({ locale: "de-DE", theme: "dark" })).workbook.host).toMatchObject({
      locale: "de-DE",
      dark: true,
    });
  });

  test("follows Excel's own decimal separator where that overrides the region's", async () => {
    const culture = { name: "de-DE", decimalSeparator: "." };
    const { host } = (await open({ theme: "light", setUp: ({ book }) => (book.culture = culture) })).workbook;
    expect([(0.5).toLocaleString(host.locale), host.dark]).toEqual(["0.5", false]);
  });

  test("opens while a cell is being edited, and then says so", async () => {
    const { workbook } = await open({ setUp: ({ book }) => (book.editing = true) });
    await expect(workbook.outline()).rejects.toThrow(MESSAGE.editingCell);
    await expect(workbook.selection()).rejects.toThrow(MESSAGE.editingCell);
  });
});

test("the outline gives a range only for names of ours that have one", async () => {
  const { excel, workbook } = await open();
  const { book } = excel;
  for (const name of ["Bob's list! (2)", "Gone"]) book.addSheet(name);
  const ranges = { block: "'Bob''s list! (2)'!AA10:AB12", single: "Sheet1!C2", whole: "Sheet1!B:C", lost: "Gone!A1" };
  for (const [name, reference] of Object.entries(ranges)) book.addName(`roi_${name}`, book.place(reference));
  const others = {
    constant: "=0.3",
    sum: "=Sheet1!$A$1+Sheet1!$A$2",
    linked: "=[Other.xlsx]Sheet1!$A$1",
    relative: "=Sheet1!$A1",
  };
  for (const [name, formula] of Object.entries(others)) book.addName(`roi_${name}`, formula);
  book.addName("theirs", "=OFFSET(Sheet1!$A$1;0;0;9;1)");
  book.deleteSheet(book.sheet("Gone"));
  expect((await workbook.outline()).names).toEqual([
    { name: "roi_block", range: { sheet: "Bob's list! (2)", area: area(9, 26, 3, 2) } },
    { name: "roi_single", range: { sheet: "Sheet1", area: area(1, 2) } },
    { name: "roi_whole", range: { sheet: "Sheet1", area: area(0, 1, 1_048_576, 2) } },
    ...["lost", ...Object.keys(others)].map((name) => ({ name: `roi_${name}` })),
    { name: "theirs" },
  ]);
  const start = excel.syncs.length;
  await workbook.outline();
  expect(excel.syncs.length - start).toBe(1);
  book.names.splice(1);
  expect((await workbook.outline()).names).toMatchObject([{ name: "roi_block", range: { area: area(9, 26, 3, 2) } }]);
});

test("a selection stands for the filled cells that it covers or touches", async () => {
  const { excel, workbook } = await open();
  excel.setCells("B3", LIST);
  excel.setCells("G20", [["Note"]]);
  const dataOf = async (reference: string) => {
    excel.select(reference);
    return (await workbook.selection()).data?.area;
  };
  expect(await dataOf("C4")).toEqual(area(2, 1, 4, 3));
  expect(await dataOf("E4")).toEqual(area(2, 1, 4, 3));
  expect(await dataOf("B3:C4")).toEqual(area(2, 1, 2, 2));
  expect(await dataOf("A:E")).toEqual(area(2, 1, 4, 3));
  expect(await dataOf("J9")).toBeUndefined();
  expect(await dataOf("J:K")).toBeUndefined();
  expect((await workbook.selection()).activeCell).toEqual({ sheet: "Sheet1", area: area(0, 9) });

  excel.setCells("B2", [["A title that touches the table"]]);
  excel.addTable("B3:D6", true);
  expect(await dataOf("C4")).toEqual(area(2, 1, 3, 3));
  expect(await dataOf("B4:C5")).toEqual(area(2, 1, 3, 3));
  expect(await dataOf("B:C")).toEqual(area(1, 1, 5, 2));

  excel.book.oddSelection = true;
  await expect(workbook.selection()).rejects.toThrow(MESSAGE.noSelection);
});

test("on a protected sheet a block is read as it is, and one cell stands for all that is filled", async () => {
  const { excel, workbook } = await open();
  excel.setCells("B3", LIST);
  excel.book.sheet("Sheet1").protected = true;
  excel.select("B3:C4");
  expect((await workbook.selection()).data?.area).toEqual(area(2, 1, 2, 2));
  excel.select("C4");
  expect((await workbook.selection()).data?.area).toEqual(area(2, 1, 4, 3));
});

test("reading tells errors from text, and blanks from zero", async () => {
  const { excel, workbook } = await open();
  excel.setCells("A1", [[0, null, "#N/A", { error: "#N/A" }, { formula: "=1/0" }, true]]);
  const [cells] = await workbook.read({ sheet: "Sheet1", area: area(0, 0, 1, 6) });
  expect(cells).toStrictEqual([0, "", "#N/A", new ErrorCell("#N/A"), new ErrorCell("#DIV/0!"), true]);
  await expect(workbook.read({ sheet: "Old", area: area(0, 0) })).rejects.toThrow(MESSAGE.missingSheet("Old"));
  await expect(workbook.read({ sheet: "Sheet1", area: area(0, 0, 1_048_576, 100) })).rejects.toThrow(MESSAGE.tooLarge);
});
