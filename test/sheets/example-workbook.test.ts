import { exampleWorkbook } from "../../scripts/example-workbook";
import { callsAddIn } from "../../src/sheets/plan";
import { XlsxFile } from "../support/xlsx";

const file = new XlsxFile(exampleWorkbook());

test("it has every sheet, with native charts and no need of the add-in", () => {
  expect(file.sheetNames()).toEqual(["Model", "Sweep", "Sensitivity", "Tornado", "Grid", "Frontier"]);
  expect(file.paths(/charts\/chart\d+\.xml$/)).toHaveLength(5);
  expect(file.formulas().filter((formula) => callsAddIn(formula) || formula.includes("_xl"))).toEqual([]);
  expect(file.definedNames()).toMatchObject({ roi_price: expect.stringMatching(/^'?Model'?!/) });
});

test("its formulas carry their results, for viewers that do not calculate", () => {
  expect(file.cell(2, "E10")).toEqual({ formula: expect.any(String), value: expect.closeTo(0.715472, 6) });
  const cells = file.paths(/worksheets\/sheet\d+\.xml$/).flatMap((path) => file.elements(path, "c"));
  const has = (cell: (typeof cells)[number], tag: string) => cell.getElementsByTagName(tag).length > 0;
  expect(cells.filter((cell) => cell.getAttribute("t") === "e" || (has(cell, "f") && !has(cell, "v")))).toHaveLength(0);
});
