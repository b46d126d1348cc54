import fc from "fast-check";
import { shiftLayout } from "../../src/playground/grid/shift-layout";
import { area } from "../../src/sheets/address";
import { samplePlan } from "../support/sample-plan";

test("an area still covers what is left of its own cells after rows are inserted or deleted", () => {
  const small = fc.integer({ min: 1, max: 8 });
  const property = fc.property(fc.nat(8), small, fc.nat(16), small, fc.boolean(), (row, rows, at, count, insert) => {
    const sheet = Array.from({ length: 30 }, (_, index) => index >= row && index < row + rows);
    if (insert) sheet.splice(at, 0, ...Array(count).fill(false));
    else sheet.splice(at, count);

    const layout = { ...samplePlan(), print: { landscape: true, area: area(row, 2, rows, 3) } };
    const moved = shiftLayout(layout, { along: "row", at, by: insert ? count : -count }).print.area;
    const [first, last] = [sheet.indexOf(true), sheet.lastIndexOf(true)];
    expect(moved).toMatchObject(first < 0 ? { rows: 0 } : area(first, 2, last - first + 1, 3));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
