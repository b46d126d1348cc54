import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import Papa from "papaparse";
import { finish } from "../../src/analysis/steps";
import { writeNew } from "../../src/cli/plan/disk";
import { readSource } from "../../src/cli/plan/read-source";
import { fileAsPlans } from "../../src/files/as-plans";
import { policyRows } from "../../src/sheets/weekly/policy-rows";
import { weeklyPlanSteps } from "../../src/sheets/weekly/weekly-plan";
import { command, scratchFolder } from "../support/command";
import { csv, FORMS, saved, workbookOf } from "../support/saved-files";
import { ROOT } from "../support/serve";
import { XlsxFile } from "../support/xlsx";

const folder = scratchFolder();
const plan = (...args: string[]) => command().run("plan", ...args);
function file(name: string, contents: string | Uint8Array): string {
  writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}

const ITEMS = [
  ["Item", "Supplier", "Unit cost (€)", "Price (€)", "Lead time (days)", "On hand"],
  ["00123", "Müller; Söhne", 4.5, 7.25, 14, 300],
  ["1E5", "Acme, Inc.", 1.125, 2, 7, 12],
  ["12345678901234567890", "=cmd|' /c calc'!A1", 1250.75, 1999.99, 21, 0],
];
const SALES = [
  ["Date", "Item", "Quantity"],
  ...Array.from({ length: 300 }, (_, line) => [45_292 + line, ITEMS[1 + (line % 3)][0], 1.5 + ((line * 37) % 23)]),
];
const DEFAULTS = [
  ["order_cost", 50],
  ["carrying_rate", 0.25],
  ["min_fill_rate", 0.95],
];
const SET = DEFAULTS.flatMap((row) => ["--set", row.join("=")]);

/** What the pane's own entry gives for cells. */
function panePolicies(items, history, defaults = DEFAULTS) {
  const { figures } = finish(weeklyPlanSteps({ items, history, defaults }));
  return [...policyRows(figures)];
}
const asText = (rows) => rows.map((row) => row.map((cell) => String(cell ?? "")));
const printed = (stdout: string) => Papa.parse(stdout.trimEnd(), { delimiter: "," }).data;
const cellsOf = (file: string) => readSource({ file, sheet: undefined, sheetFlag: "" }, undefined).cells;

const EXPECTED = panePolicies(ITEMS, SALES);
const items = file("items.csv", FORMS["windows-1252.csv"](ITEMS));
const sales = file("sales.xlsx", FORMS["1904.xlsx"](SALES));
const STEADY = [
  ["Item", "Demand", "Order cost", "Unit cost", "Price", "Holding cost"],
  ...["=1+1", "+44", "-x", "@a\nb", "plain"].map((name) => [name, 1000, 50, 4, 9, 2.5]),
];
const steady = file("steady.csv", csv(STEADY));

test.each(Object.keys(FORMS))("a list and its history saved as %s give the same plan", (form) => {
  const [list, history] = [ITEMS, SALES].map((rows) => cellsOf(file(form, FORMS[form](rows))));
  expect(panePolicies(list, history)).toEqual(EXPECTED);
});

test("so do a title above the header, and dates as text", () => {
  const day = (serial: number) =>
    new Date((serial - 25_569) * 86_400_000).toLocaleDateString("de", { timeZone: "UTC" });
  const history = SALES.map(([date, ...rest], line) => [line > 0 ? day(Number(date)) : date, ...rest]);
  const titled = (rows) =>
    cellsOf(file("titled.csv", `Export, all sites\n\n${csv(rows, { separator: ";", decimal: "," })}`));
  expect(panePolicies(titled(ITEMS), titled(history))).toEqual(EXPECTED);
});

test("an accent matches whether it is one character or two", () => {
  const named = (rows, name: string) => rows.map((row) => row.map((cell) => (cell === "1E5" ? name : cell)));
  expect(panePolicies(named(ITEMS, "Caf\u00e9"), named(SALES, "Cafe\u0301"))).toEqual(named(EXPECTED, "Caf\u00e9"));
});

test("the command prints the pane's figures to the last digit, and says on standard error how it read the files", () => {
  const { status, stdout, stderr } = plan(items, "--history", sales, ...SET);
  expect([status, printed(stdout)]).toEqual([0, asText(EXPECTED)]);
  expect(EXPECTED.slice(1).map((row) => [row[0], row[EXPECTED[0].indexOf("safety_stock")] !== null])).toEqual(
    ITEMS.slice(1).map(([name]) => [name, true]),
  );
  expect(stderr).toMatch(/"Unit cost \(€\)"[^]*items.csv: .*Windows-1252/);
});

test("the goal, the cap, the sheets and a mapping are passed on", () => {
  const renamed = [ITEMS[0].with(2, "EK1"), ...ITEMS.slice(1)];
  const book = file("book.xlsx", saved(workbookOf({ Notes: [["Hello"]], Stock: renamed, Sales: SALES })));
  const flags = ["--sheet", "stock", "--history-sheet", "Sales", "--goal", "profit", "--cap", "150000"];
  const { stdout } = plan(book, ...flags, "--set", "unit_cost=EK1", ...SET);
  const capped = panePolicies(ITEMS, SALES, [...DEFAULTS, ["goal", "profit"], ["stock_cap", 150_000]]);
  expect(printed(stdout)).toEqual(asText(capped));
  expect(capped).not.toEqual(EXPECTED);
  expect(plan(book).stderr).toMatch(/sheet "Notes": .*To read "Stock" or "Sales" instead, use --sheet/);
});

test("text that looks like a formula stays text in CSV", () => {
  const [keys, ...rows] = printed(plan(steady).stdout);
  expect(rows.map(([name]) => name)).toEqual(["'=1+1", "'+44", "'-x", "'@a\nb", "plain"]);
  // The economic order: √(2 × 1000 × 50 / 2.5).
  expect(Number(rows[0][keys.indexOf("lot_size")])).toBeCloseTo(200, 9);
});

test("1.200 is not guessed at, and --decimal settles it", () => {
  const unclear = file("unclear.csv", "Item;Demand;Order cost;Unit cost;Price;Holding cost\nA;1.200;50;4;9;3");
  expect(plan(unclear)).toMatchObject({ status: 1, stderr: expect.stringMatching(/Row 2 has 1.200.*--decimal/) });
  const [keys, row] = printed(plan(unclear, "--decimal", "comma").stdout);
  expect(Number(row[keys.indexOf("lot_size")])).toBeCloseTo(200, 9);
});

test("--out writes a workbook without formulas, whose own settings and copies give the same plan", () => {
  const out = path.join(folder, "plan.xlsx");
  expect(plan(items, "--history", sales, ...SET, "--out", out)).toMatchObject({ status: 0, stdout: "" });
  const bytes = readFileSync(out);
  const workbook = new XlsxFile(bytes);
  expect(workbook.formulas()).toEqual([]);
  expect(workbook.texts("xl/sharedStrings.xml", "si")).toEqual(expect.arrayContaining([ITEMS[3][1], "00123"]));
  expect(workbook.definedNames()).toHaveProperty("roi_plan_record");

  const { plans } = fileAsPlans(bytes, "plan.xlsx");
  const cells = (name: RegExp) => plans.find((sheet) => name.test(sheet.name)).blocks[0].cells;
  expect(cells(/settings/i).flat()).toContain("'Item list'!$A$1:$F$4");
  expect(panePolicies(cells(/Item list/), cells(/Sales history/), cells(/settings/i))).toEqual(EXPECTED);
});

test("a file that appears during the work is not overwritten, and no draft is left", () => {
  const taken = file("appeared.xlsx", "mine");
  const before = readdirSync(folder);
  expect(() => writeNew(taken, Uint8Array.of(1))).toThrow("never overwritten");
  expect([readFileSync(taken, "utf8"), readdirSync(folder)]).toEqual(["mine", before]);
});

test.each([
  [[], "plan needs one file"],
  [["missing.csv"], "missing.csv: There is no such file"],
  [[folder], "It is a folder"],
  [[items], /items.csv: .*--set/],
  [[items, ...SET], /found for demand.*add --history/],
  [[items, ...SET, "--history", steady], "steady.csv: "],
  [[sales, ...SET], /dated sales.*as --history/],
  [[steady, "--sheet", "Two"], 'steady.csv: --sheet is "Two"'],
  [[steady, "--out", sales], "sales.xlsx: It is already there"],
  [[steady, "--out", path.join(folder, "none/plan.xlsx")], "plan.xlsx: There is no such folder"],
  [[steady, "--out", "plan.csv"], "ends in .xlsx"],
  [[steady, "--set", "oder_cots=5"], "oder_cots"],
  [[steady, "--set", "order_cost"], "a key and a value"],
  [[steady, "--cap", "250.000"], "250 or 250000"],
  [[steady, "--goal", "fame"], "fame"],
  [[steady, "--histroy", "x"], "--histroy"],
])("failure %# is one line that names the cause", (args, words) => {
  const { status, stdout, stderr } = plan(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr.replace(/^Reading .*\n/gm, "")).toMatch(/^roi-inventory: .*\n$/);
  expect(stderr).toMatch(words);
});

test("a reader that closes the pipe early is no failure", async () => {
  const child = spawn(process.execPath, [path.join(ROOT, "lib/cli.js"), "plan", steady]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, /EPIPE|^\s+at /m.test(stderr)]).toEqual([0, false]);
});

test("the other commands load neither the model nor a parser", () => {
  expect(readFileSync(path.join(ROOT, "lib/cli.js"), "utf8")).not.toMatch(/src\/(model|files)\/|node_modules\//);
});
