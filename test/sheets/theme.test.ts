import { quote } from "../../src/sheets/drawing/linked";
import { axisFormat, inputFormat, longestIn, numberFormat } from "../../src/sheets/drawing/theme";
import { plansFor, scenarioOf } from "./orders";

test.each([
  ["money", 7576.98, "#,##0.00"],
  ["money", 0.00075, "#,##0.0000000"],
  ["money", 4e7, "#,##0"],
  ["money", 1e-9, "0.000E+00"],
  ["time", 0.3686, "#,##0.0000"],
  ["time", Infinity, "#,##0.00"],
] as const)("%s of about %d is shown as %s", (measure, typical, format) => {
  expect(numberFormat(measure, typical)).toBe(format);
});

test("a typed number keeps its digits", () => {
  expect(inputFormat("percent", [0.1, 0.1225])).toBe("0.00#####%");
  expect(inputFormat("money", [1e-9])).toBe("0.000E+00");
});

test("an axis has the decimals to tell its ticks apart", () => {
  expect(axisFormat("percent", [0, 1])).toBe("0%");
  expect(axisFormat("percent", [-0.2349, "#N/A", -0.233])).toBe("0.00%");
  expect(axisFormat("money", [])).toBe("#,##0.0");
});

test("columns widen for large amounts", () => {
  expect(longestIn("#,##0.00", [-1234.5, "unbounded"])).toBe("-1,234.50".length);
  const [, frontier] = plansFor("live", [{ kind: "frontier" }], scenarioOf({ demand: 1e10 }));
  expect(frontier.columnWidths[2]).toBeGreaterThan("100,000,000,000".length);
});

test("long text is split into pieces that a formula may hold", () => {
  expect(quote(`${"a".repeat(255)}"b`)).toBe(`"${"a".repeat(255)}"&"""b"`);
});
