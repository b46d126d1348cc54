import { FUNCTIONS } from "../../../src/functions/catalogue";
import { exampleFormula } from "../../../src/functions/example-formula";
import { area } from "../../../src/sheets/address";
import paper from "../../fixtures/paper.json";
import type { Argument } from "../../support/office-host";
import { isError } from "../../support/office-host/cells";
import { withOfficeWorkbook } from "../../support/office-host/fixture";

// The host itself fails a test on a throw, a null, a NaN, or an array that is empty or jagged.
const open = withOfficeWorkbook();
const EXAMPLE = [1000, 500, 10, 20, 1.5, 0.3, 0.8, 0.1, 5];
const INPUTS = Object.entries(paper.table3.inputs);
const ROI = expect.closeTo(0.715472, 6);
const refusal = (pattern: RegExp) => ({ error: "#VALUE!", message: expect.stringMatching(pattern) });
const replacing = (args: readonly Argument[], slot: number, value: Argument) =>
  args.map((arg, index) => (index === slot ? value : arg));
const exampleArguments = (spec: (typeof FUNCTIONS)[number]) => spec.example.args as readonly Argument[];

test("the cell functions give the paper's Example 2", async () => {
  const { excel } = await open();
  const ids = ["OPTIMAL_T", "PSI", "VALUE", "PROFIT", "LOT_SIZE", "CYCLE", "REGIME"];
  const [t, psi] = [0.368578, 0.31172];
  expect(await Promise.all(ids.map((id) => excel.invoke(id, ...EXAMPLE)))).toEqual(
    [
      expect.closeTo(t, 6),
      expect.closeTo(psi, 6),
      ROI,
      expect.closeTo(7576.98, 2),
      expect.closeTo(1000 * (t + 0.8 * psi), 2),
      expect.closeTo(t + psi, 5),
      "planned shortage",
    ].map((value) => [[value]]),
  );
});

test("every function's example works as a formula, and spills a rectangle with no error", async () => {
  const { excel } = await open();
  for (const spec of FUNCTIONS) {
    excel.book.addSheet(spec.id);
    excel.setCells(`${spec.id}!A1`, [[{ formula: exampleFormula(spec) }]]);
  }
  await excel.calculated();
  for (const { id } of FUNCTIONS) {
    const cells = excel.book.sheet(id).values().flat();
    expect([id, cells.length > 0, cells.filter(isError).filter(({ error }) => error !== "#N/A")]).toEqual([
      id,
      true,
      [],
    ]);
    expect(isError(cells[0])).toBe(false);
  }
});

test("a range spills, and a bad element spoils only itself", async () => {
  const { excel } = await open();
  const demands = [
    [[1000], [-1], [1000]],
    [[1000], [{ error: "#DIV/0!" }], [1000]],
    [[1000], ["lots"], [1000]],
  ];
  const results = await Promise.all(demands.map((demand) => excel.invoke("VALUE", ...replacing(EXAMPLE, 0, demand))));
  expect(results).toEqual(
    [/demand.*-1/i, /demand.*#DIV\/0!/i, /demand.*lots/i].map((message) => [[ROI], [refusal(message)], [ROI]]),
  );
});

test("a row against a column is a grid, and an infinite point in it is #N/A with a reason", async () => {
  const { excel } = await open();
  // With no cost of waiting and nobody leaving, the best stock-out never ends.
  const grid = await excel.invoke("PSI", 1000, 500, 10, 20, 1.5, 0.3, [[0.8], [1]], 0.1, [[5, 0]]);
  const unbounded = { error: "#N/A", message: expect.stringMatching(/backorder.time.cost/i) };
  expect(grid).toEqual([
    [expect.closeTo(0.31172, 6), unbounded],
    [expect.closeTo(0.297105, 6), unbounded],
  ]);
});

test("a lone error keeps its message", async () => {
  const { excel } = await open();
  const results = await Promise.all([
    excel.invoke("VALUE", ...replacing(EXAMPLE, 5, 30)),
    excel.invoke("VALUE", ...replacing(EXAMPLE, 3, { error: "#REF!" })),
    excel.invoke("SWEEP", INPUTS, "prise", [[1]]),
  ]);
  expect(results).toEqual([/30%/, /price.*#REF!/i, /price/].map((message) => [[refusal(message)]]));
});

test("0, null and an empty string mean the same in every argument, as does leaving out an optional one", async () => {
  const { excel } = await open();
  const slots = FUNCTIONS.flatMap((spec) => spec.parameters.map((parameter, slot) => ({ spec, parameter, slot })));
  await Promise.all(
    slots.map(async ({ spec, parameter, slot }) => {
      const args = spec.parameters.map((_, index) => exampleArguments(spec)[index]);
      const blanks = parameter.optional ? [0, null, "", undefined] : [0, null, ""];
      const results = await Promise.all(blanks.map((blank) => excel.invoke(spec.id, ...replacing(args, slot, blank))));
      const where = `${spec.id} ${parameter.name}`;
      expect({ [where]: results }).toEqual({ [where]: blanks.map(() => results[0]) });
    }),
  );
});

test("a blank inside a range is refused by name if required, and is 0 if not", async () => {
  const { excel } = await open();
  const blanks = [[0], [null], [""]];
  const [demand, fraction] = await Promise.all(
    [0, 6].map((slot) => excel.invoke("VALUE", ...replacing(EXAMPLE, slot, blanks))),
  );
  expect(demand).toEqual(blanks.map(() => [refusal(/demand/i)]));
  expect(fraction).toEqual(blanks.map(() => [expect.closeTo(0.649985, 6)]));
});

test("an error in any argument gives an error with a message, never a number", async () => {
  const { excel } = await open();
  await Promise.all(
    FUNCTIONS.flatMap((spec) =>
      spec.parameters.map(async ({ name }, slot) => {
        const args = spec.parameters.map((_, index) => exampleArguments(spec)[index]);
        const cells = (await excel.invoke(spec.id, ...replacing(args, slot, { error: "#NUM!" }))).flat();
        const explained = cells.some((cell) => isError(cell) && Boolean(cell.message));
        expect([
          spec.id,
          name,
          explained,
          cells.filter((cell) => typeof cell === "number" && spec.group === "Cell functions"),
        ]).toEqual([spec.id, name, true, []]);
      }),
    ),
  );
});

test("the invocation object that Excel appends is not taken for an argument", async () => {
  const { excel } = await open();
  const full = [...EXAMPLE, 0, 0, "roi", 0.3];
  expect(await Promise.all([excel.invoke("VALUE", ...full), excel.invoke("VALUE", ...full.slice(0, 6))])).toEqual([
    [[ROI]],
    [[expect.closeTo(0.649985, 6)]],
  ]);
});

test("a grid above the size limit is refused instead of being left #BUSY!", async () => {
  const { excel } = await open();
  const values = Array.from({ length: 1_415 }, (_, index) => [index + 1]);
  expect(await excel.invoke("GRID", INPUTS, "demand", values, "price", values)).toEqual([[refusal(/2,000,000/)]]);
});

test("a formula follows its inputs", async () => {
  const { excel, workbook } = await open();
  excel.setCells("A1", [[0.8]]);
  await workbook.enterFormula(
    { sheet: "Sheet1", area: area(0, 1) },
    "=100*ROI.VALUE(1000,500,10,20,1.5,30%,A1,0.1,5)",
    false,
  );
  expect(excel.book.sheet("Sheet1").value("B1")).toBeCloseTo(71.5472, 4);
  excel.setCells("A1", [[0.3]]);
  await excel.calculated();
  expect(excel.book.sheet("Sheet1").value("B1")).toBeCloseTo(68.0223, 4);
});
