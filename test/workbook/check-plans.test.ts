import { area } from "../../src/sheets/address";
import type { PlanCell, SheetPlan } from "../../src/sheets/plan";
import { checkPlans } from "../../src/workbook/check-plans";
import { MESSAGE } from "../../src/workbook/messages";
import { planOf } from "../support/plan-of";
import { samplePlan } from "../support/sample-plan";

const OUTLINE = { sheets: ["Budget"], names: [{ name: "My_Total", range: undefined }] };
const check =
  (...plans: SheetPlan[]) =>
  () =>
    checkPlans(plans, OUTLINE);
const named = (name: string, sheet = "New"): SheetPlan => ({
  ...planOf(sheet, [[1]]),
  names: [{ name, area: area(0, 0) }],
});
const spilling = (rows: number, columns: number): PlanCell => ({ formula: "=X", spill: { rows, columns } });
const {
  validations: [validation],
  charts: [chart],
} = samplePlan();

test("a plan with every feature passes, as does an empty one", () => {
  expect(check(samplePlan(), planOf("Empty", []))).not.toThrow();
});

test("a sheet or name that is taken, in any letter case or by an earlier plan, is refused", () => {
  expect(check(planOf("BUDGET", []))).toThrow(MESSAGE.sheetTaken("BUDGET"));
  expect(check(planOf("New", []), planOf("new", []))).toThrow(MESSAGE.sheetTaken("new"));
  expect(check(named("my_total"))).toThrow(MESSAGE.nameTaken("my_total"));
  expect(check(named("roi_a"), named("ROI_A", "Other"))).toThrow(MESSAGE.nameTaken("ROI_A"));
});

test.each(["", "Bob's A/B", "x".repeat(32), "'Quoted'", "history", "a[1]", "a:b"])(
  "the sheet name %j is refused",
  (name) => {
    expect(check(planOf(name, []))).toThrow("does not allow that name");
  },
);

test.each(["", "c", "R", "RC", "R1C1", "T1", "ROI1", "true", "unit cost", "1st", "a".repeat(256)])(
  "the name %j is refused",
  (name) => {
    expect(check(named(name))).toThrow("does not allow the name");
  },
);

test.each<[PlanCell[][], string]>([
  [[[1, 2], [3]], "row 2 is not as wide"],
  [[[1, NaN]], "cell B1 is not a finite number"],
  [[[1], [Infinity]], "cell A2 is not a finite number"],
  [[["x".repeat(32_768)]], "more text than a cell can"],
  [[[{ formula: "1+1" }]], "does not start with ="],
  [[[{ formula: `=${"1+".repeat(4_096)}1` }]], "longer than Excel allows"],
  [[[spilling(2, 1)], [0]], "A1:A2 has no room"],
  [
    [
      [null, spilling(2, 1)],
      [spilling(1, 2), null],
    ],
    "A2:B2 has no room",
  ],
  [[[spilling(1_048_577, 1)]], "has no room"],
])("cells that Excel would refuse or mangle are named (%#)", (cells, fault) => {
  expect(check(planOf("New", cells))).toThrow(fault);
});

test.each<[Partial<SheetPlan>, string]>([
  [{ blocks: [{ row: 1_048_575, column: 0, cells: [[1], [2]] }] }, "does not fit"],
  [{ styles: [{ area: area(0, 0, 0, 1), style: {} }] }, "does not fit"],
  [{ styles: [{ area: area(0, 0, 1, 2), style: { merge: true } }] }, "merging A1:B1 would lose a value"],
  [{ columnWidths: [256] }, "too wide"],
  [{ rowHeights: [{ row: 0, height: 410 }] }, "too tall"],
  [{ validations: [{ ...validation, title: "x".repeat(33) }] }, "too long"],
  [{ validations: [{ ...validation, rule: { kind: "list", options: ["a,b"] } }] }, "drop-down"],
  [{ charts: [{ ...chart, series: [] }] }, "one x for each y"],
  [{ charts: [{ ...chart, series: [{ ...chart.series[0], x: area(0, 0, 9) }] }] }, "one x for each y"],
])("so are features (%#)", (features, fault) => {
  expect(check({ ...planOf("New", [[1, 2]]), ...features })).toThrow(fault);
});
