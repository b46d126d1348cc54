// Times the built dist/functions.js, and fails if a limit is missed. docs/performance.md explains the method.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { callBuilt } from "./built-functions";
import { type Case, CASES } from "./cases";
import { itemList, randomRows } from "./items";
import { machine, markdownTable, medianTime, rounded } from "./measure";
import type { Measurement } from "./one-case";

function measure(benchmark: Case, rows: number): Measurement {
  const script = [path.join(__dirname, "one-case.ts"), String(CASES.indexOf(benchmark)), String(rows)];
  const flags = [...process.execArgv, "--expose-gc", "--max-old-space-size=6000"];
  return JSON.parse(execFileSync(process.execPath, [...flags, ...script], { encoding: "utf8" }));
}

function verdict(value: number, limit: number, unit = "×"): string {
  if (value > limit) process.exitCode = 1;
  return `${rounded(value)}${unit} (limit ${rounded(limit)}${unit}${value > limit ? ", MISSED" : ""})`;
}

function report(title: string, header: string[], rows: string[][]): void {
  console.log(`\n${title}\n\n${markdownTable(header, rows)}`);
}

console.log(machine());
const large = new Map(CASES.map((benchmark) => [benchmark, measure(benchmark, 100_000)]));

report(
  "100,000 rows in one call",
  ["Call", "First call (ms)", "Later calls (ms)", "JSON round trip (ms)", "Later calls in round trips"],
  [...large].map(([{ name, limit }, { first, time, roundTrip }]) => [
    name,
    rounded(first),
    rounded(time),
    rounded(roundTrip),
    verdict(time / roundTrip, limit),
  ]),
);

report(
  "From 10,000 to 100,000 rows",
  ["Call", "Time", "Peak memory"],
  [...large]
    .filter(([{ id }]) => id !== "VALUE")
    .map(([benchmark, { time, memory }]) => {
      const small = measure(benchmark, 10_000);
      // n log n grows 12.5 times over this range.
      const limit = benchmark.id === "ALLOCATE" ? 12.5 : 12;
      return [benchmark.name, verdict(time / small.time, limit), verdict(memory / small.memory, limit)];
    }),
);

const filled = itemList(randomRows(5));
report(
  "ROI.POLICY on twelve whole columns with five filled rows",
  ["Blanks arrive as", "Time"],
  [0, null, ""].map((blank) => {
    const columns = Array.from({ length: 1_048_576 }, (_, row) => filled[row] ?? filled[0].map(() => blank));
    return [
      JSON.stringify(blank),
      verdict(
        medianTime(() => callBuilt("POLICY", [columns]), 3),
        1000,
        " ms",
      ),
    ];
  }),
);

report(
  "Time and peak memory by size (ROI.POLICY returns one column at 1,000,000 rows)",
  ["Call", "1,000 rows", "100,000 rows", "1,000,000 rows"],
  [...large]
    .filter(([{ name }]) => ["ROI.VALUE, roi", "ROI.VALUE, npv", "ROI.POLICY"].includes(name))
    .map(([benchmark, middle]) => [
      benchmark.name,
      ...[measure(benchmark, 1000), middle, measure(benchmark, 1_000_000)].map(
        ({ time, memory }) => `${rounded(time)} ms, ${rounded(memory)} MB`,
      ),
    ]),
);
