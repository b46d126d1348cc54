// The same items through the add-in, through plain formulas in two spreadsheet engines, and through a solver.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { Calculator } from "../scripts/ironcalc";
import { SheetBuilder } from "../src/sheets/drawing/sheet-builder";
import { callBuilt } from "./built-functions";
import { cellArguments, randomRows } from "./items";
import { machine, markdownTable, medianTime, rounded } from "./measure";

const ITEMS = 10_000;
const SOLVED_ITEMS = 20;

/** Columns L to N, after the inputs in A to K: h, β0 and β1. # stands for the row. */
const COSTS = ["=E#+F#*C#", "=H#*G#+J#*(1-G#)", "=I#*G#+K#*(1-G#)"];
/** Columns O and P: Ψ and T. These are the fewest formulas that serve the items here, with no checks or edge cases. */
const CLOSED_FORM = [
  "=MAX(0,2*B#/A#*L#*G#^2-M#^2)/(M#*N#+G#*SQRT(L#*N#*MAX(0,2*B#/A#*(N#+L#*G#^2)-M#^2)))",
  "=IF(O#>0,(M#+N#*O#)/(L#*G#),SQRT(2*B#/A#/L#))",
];
/** Column Q. */
const ROI = "=D#/(C#+(B#/A#+L#*P#^2/2+M#*O#+N#*O#^2/2)/(P#+G#*O#))-1";
const ROI_COLUMN = 16;

interface Run {
  milliseconds: number;
  roi: number[];
}

const items = randomRows(ITEMS);
const withFormulas = (rows: number[][], cells: (string | number)[]): (string | number)[][] =>
  rows.map((row, index) => [
    ...row,
    ...cells.map((cell) => (typeof cell === "string" ? cell.replaceAll("#", String(index + 1)) : cell)),
  ]);
const formulaRows = withFormulas(items, [...COSTS, ...CLOSED_FORM, ROI]);

function addIn(): Run {
  const sent = JSON.stringify(cellArguments(items, "roi"));
  let args: unknown[] = [];
  return {
    milliseconds: medianTime(
      () => callBuilt("VALUE", args),
      21,
      () => (args = JSON.parse(sent)),
    ),
    roi: callBuilt("VALUE", args).flat() as number[],
  };
}

function ironCalc(): Run {
  const sheet = new SheetBuilder("Items", []);
  sheet.put(
    0,
    0,
    formulaRows.map((row) => row.map((cell) => (typeof cell === "string" ? { formula: cell } : cell))),
  );
  const calculator = new Calculator([sheet.finish({ landscape: true })]);
  const milliseconds = medianTime(() => {
    calculator.set("Items", 0, 0, items[0][0]);
    calculator.get("Items", 0, ROI_COLUMN);
  });
  return { milliseconds, roi: items.map((_, row) => Number(calculator.get("Items", row, ROI_COLUMN))) };
}

function libreOffice(): { version: string; formulas: Run; solver: Run } | undefined {
  const input = JSON.stringify({
    formulas: formulaRows,
    solver: withFormulas(items.slice(0, SOLVED_ITEMS), [...COSTS, 0.5, 0.5, ROI]),
  });
  const python = process.env.ROI_PYTHON ?? "/usr/bin/python3";
  const { status, stdout, stderr, error } = spawnSync(python, [path.join(__dirname, "libreoffice.py")], {
    input,
    encoding: "utf8",
  });
  if (status === 0) return JSON.parse(stdout);
  console.log(`LibreOffice was not measured: ${error?.message ?? stderr.trim().split("\n").at(-1)}`);
  console.log(
    "It needs soffice on the PATH, its nonlinear solver, and a Python with uno (set ROI_PYTHON to choose one).",
  );
  console.log("On Debian or Ubuntu: apt install libreoffice-calc libreoffice-nlpsolver python3-uno\n");
  return undefined;
}

console.log(`${machine()}\n`);
const ours = addIn();
const runs: [string, Run][] = [
  ["ROI.VALUE, one call", ours],
  ["Plain formulas, IronCalc", ironCalc()],
];
const office = libreOffice();
if (office)
  runs.push(
    [`Plain formulas, LibreOffice ${office.version}`, office.formulas],
    ["LibreOffice's nonlinear solver (DEPS), item by item", office.solver],
  );

const rows = runs.map(([name, { milliseconds, roi }]) => {
  const perItem = milliseconds / roi.length;
  const difference = Math.max(...roi.map((value, index) => Math.abs(value / ours.roi[index] - 1)));
  return [
    name,
    rounded(roi.length),
    rounded(1000 * perItem),
    `${rounded(perItem / (ours.milliseconds / ITEMS))}×`,
    difference === 0 ? "0" : difference.toExponential(0),
  ];
});
console.log(
  markdownTable(
    ["Method", "Items", "Time per item (µs)", "Against ROI.VALUE", "Largest relative difference in ROI"],
    rows,
  ),
);
