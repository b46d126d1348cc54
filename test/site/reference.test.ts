import { readFileSync } from "node:fs";
import path from "node:path";
import { callFunction, FUNCTIONS } from "../../src/functions/catalogue";
import { isProblem } from "../../src/model/problem";
import { functionReference } from "../../src/site/function-reference";
import { ROOT } from "../support/serve";

test("docs/functions.md is current; if not, run `npm run docs`", () => {
  expect(readFileSync(path.join(ROOT, "docs/functions.md"), "utf8")).toBe(functionReference());
});

test.each(FUNCTIONS)("the example of $id gives an answer, with no bad input in it", ({ id, example }) => {
  const cells = [callFunction(id, example.args)].flat(2);
  expect(cells.filter((cell) => isProblem(cell) && cell.kind === "invalid")).toEqual([]);
  expect(cells.some((cell) => !isProblem(cell))).toBe(true);
});

test("the reference shows the paper's ROI for its Example 2", () => {
  expect(functionReference()).toMatch(/```text\n=ROI\.VALUE\(1000,.*\n```\n\nResult: 0\.715472\n/);
});
