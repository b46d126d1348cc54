import { readFileSync } from "node:fs";
import path from "node:path";
import { EXAMPLE_SETTINGS, EXAMPLE_STOCK, exampleSales } from "../../src/analysis/history/example";
import { HISTORY_LIMITS } from "../../src/analysis/history/ledger";
import { openFile } from "../../src/files/open-file";
import { spill } from "../support/cells";

const fileAt = (name: string) => readFileSync(path.join(__dirname, "../..", name));
const page = fileAt("docs/orders.md").toString();
const cellsOf = (name: string) => openFile(fileAt(`examples/${name}.csv`), name).read(name).cells;

/** The first table in some text, without its ruled line. */
function tableIn(text: string) {
  const [header, , ...rows] = /(?:^\|.*\n)+/m.exec(text)[0].trim().split("\n");
  return [header, ...rows].map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const sheets = {
  Sales: cellsOf("sales"),
  Stock: cellsOf("stock"),
  Settings: tableIn(page.slice(page.indexOf("## With formulas")))
    .slice(1)
    .map(([label, value]) => [label, Number(value)]),
};

function argumentOf(text: string) {
  const range = /^(\w+)!([A-Z])(\d*):([A-Z])(\d*)$/.exec(text);
  if (!range) return JSON.parse(text);
  const [, sheet, left, top, right, bottom] = range;
  const [from, to] = [left, right].map((letter) => letter.charCodeAt(0) - 65);
  return sheets[sheet].slice(top ? top - 1 : 0, bottom || undefined).map((cells) => cells.slice(from, to + 1));
}

/** A figure rounded as the page shows it. */
function shownLike(value, shown: string) {
  if (typeof value !== "number") return value;
  const digits = /\.(\d+)/.exec(shown)?.[1].length ?? 0;
  const style = shown.endsWith("%") ? "percent" : "decimal";
  return value.toLocaleString("en", { style, minimumFractionDigits: digits, maximumFractionDigits: digits });
}

it("ships the example that the pane offers", () => {
  expect([cellsOf("sales"), cellsOf("stock"), sheets.Settings]).toEqual([
    exampleSales(),
    EXAMPLE_STOCK,
    EXAMPLE_SETTINGS,
  ]);
});

it("shows what each formula of the walk gives", () => {
  const steps = [...page.matchAll(/^=ROI\.(\w+)\((.*)\)$/gm)];
  expect(steps.map(([, id]) => id)).toEqual(["DEMAND", "ORDERS", "GAIN", "REPLAY"]);
  for (const { 1: id, 2: args, index } of steps) {
    const result = spill(id, ...args.split(", ").map(argumentOf));
    expect(result.flat().filter((cell) => typeof cell === "object")).toEqual([]);
    if (id === "DEMAND") sheets.Stock = sheets.Stock.map((cells, row) => [...cells, ...result[row]]);
    const [header, ...rows] = tableIn(page.slice(index));
    const given = rows.map((shown) => {
      const row = result.find(([item]) => item === shown[0]);
      return header.map((label, at) => shownLike(row[result[0].indexOf(label)], shown[at]));
    });
    expect(given).toEqual(rows);
  }
});

it("has a history's limits in the function reference", () => {
  const reference = fileAt("docs/functions.md").toString();
  for (const limit of Object.values(HISTORY_LIMITS)) expect(reference).toContain(` ${limit.toLocaleString("en")} `);
});
