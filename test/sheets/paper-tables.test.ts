import { TABLE_B1_FRACTIONS } from "../../src/model/examples";
import paper from "../fixtures/paper.json";
import { itemFrom } from "../support/items";
import { digitsOff } from "../support/printed";
import { bookFor, MODES, scenarioOf, tableOf } from "./orders";

type Printed = { columns: string[]; rows: (string | number | null)[][] };

/** Rounding to the printed digit leaves half a unit, and the sheet is read to 15 digits. */
const EXACT = 0.5001;

function expectSweep(rows: (string | number)[][], { columns, rows: printed }: Printed) {
  expect(rows.map(([value]) => value)).toEqual(printed.map(([value]) => value));
  printed.forEach((line, row) =>
    line.forEach((figure, column) => {
      const scale = columns[column].endsWith("percent") ? 100 : 1;
      if (typeof figure === "string") expect(digitsOff(scale * Number(rows[row][column]), figure)).toBeLessThan(EXACT);
    }),
  );
}

describe.each(MODES)("as %s", (mode) => {
  test("the default sweep of the backorder fraction is Table 3", () => {
    const request = { kind: "sweep", parameter: "backorder_fraction", withNpv: false } as const;
    expectSweep(tableOf(bookFor(mode, [request], scenarioOf(itemFrom(paper.table3.inputs))), "Sweep"), paper.table3);
  });

  test("with NPV it is Table B.1", () => {
    const request = {
      kind: "sweep",
      parameter: "backorder_fraction",
      values: TABLE_B1_FRACTIONS,
      withNpv: true,
    } as const;
    expectSweep(tableOf(bookFor(mode, [request], scenarioOf(itemFrom(paper.tableB1.inputs))), "Sweep"), paper.tableB1);
  });

  test("the sensitivity sheet starts with Tables 4 and 5, which are up to 2 off in their last digit", () => {
    const rows = tableOf(
      bookFor(mode, [{ kind: "sensitivity" }], scenarioOf(itemFrom(paper.table4.inputs))),
      "Sensitivity",
    );
    [...paper.table4.rows, ...paper.table5.rows].forEach(([parameter, change, ...figures], row) => {
      expect(rows[row].slice(1, 3)).toEqual([parameter, change]);
      figures.forEach((figure, column) =>
        expect(digitsOff(100 * Number(rows[row][3 + column]), String(figure))).toBeLessThan(2 + EXACT),
      );
    });
  });
});
