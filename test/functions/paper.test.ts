import paper from "../fixtures/paper.json";
import { body, labelled, spill } from "../support/cells";
import { digitsOff, expectPrinted } from "../support/printed";

test.each([
  ["3", paper.table3, undefined, 79],
  ["B.1", paper.tableB1, "roi,profit,npv", 142],
])("ROI.SWEEP gives every figure of Table %s as printed", (_, { inputs, columns, rows }, objectives, count) => {
  const result = body(
    "SWEEP",
    labelled(inputs),
    "backorder_fraction",
    rows.map(([fraction]) => [fraction]),
    objectives,
  );
  let checked = 0;
  rows.forEach((printed, row) => {
    expect(result[row][0]).toBe(printed[0]);
    for (let column = 1; column < columns.length; column++) {
      if (printed[column] === null) continue;
      expectPrinted((result[row][column] as number) * (columns[column].endsWith("percent") ? 100 : 1), printed[column]);
      checked++;
    }
  });
  expect(checked).toBe(count);
});

test("ROI.SENSITIVITY gives Tables 4 and 5, but for the 16 figures that the paper has up to 2 units off", () => {
  const printed = [...paper.table4.rows, ...paper.table5.rows];
  const result = body("SENSITIVITY", labelled(paper.table4.inputs));
  expect(result.map((row) => [row[0], row[1], row[8]])).toEqual(printed.map((row) => [row[0], row[1], ""]));
  const misses = printed.flatMap((row, index) =>
    row.slice(2).map((figure, column) => digitsOff(100 * (result[index][column + 2] as number), figure as string)),
  );
  expect(misses).toHaveLength(324);
  expect(Math.max(...misses)).toBeLessThan(2.5);
  expect(misses.filter((units) => units > 0.5)).toHaveLength(16);
});

test("the cell functions give Table 3's row for 80%", () => {
  const value = (id, ...rest) => spill(id, 1000, 500, 10, 20, 1.5, 0.3, 0.8, 0.1, 5, ...rest)[0][0];
  expectPrinted(value("VALUE"), "0.715472");
  expectPrinted(value("OPTIMAL_T"), "0.368578");
  expectPrinted(value("PSI"), "0.311720");
  expectPrinted(value("PROFIT"), "7576.98");
  expectPrinted(value("CYCLE"), "0.68030");
  expectPrinted(value("LOT_SIZE"), "617.95");
  expect(value("REGIME")).toBe("planned shortage");
  expectPrinted(value("PROFIT", null, null, " Profit "), "7879.12");
});

test("a discount rate of its own replaces the carrying rate in the NPV policy (Table B.1)", () => {
  expectPrinted(spill("PSI", 1000, 500, 10, 20, 1.5, 0.3, 1, 0.1, 5, 0, 0, "NPV", 0.15)[0][0], "0.086946");
  expectPrinted(spill("PSI", 1000, 500, 10, 20, 1.5, 0.15, 1, 0.1, 5, 0, 0, "npv", "")[0][0], "0.086946");
});
