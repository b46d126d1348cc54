// Times the built dist/functions.js, and fails if a limit is missed. docs/performance.md explains the method.
// `npm run bench -- STOCK_CAP "filled down"` runs only the cases whose names hold one of those words.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { callBuilt } from "./built-functions";
import { type Case, CASES } from "./cases";
import { itemList, randomRows } from "./items";
import { machine, markdownTable, median, medianTime, rounded } from "./measure";
import type { Measurement } from "./one-case";

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const isNamed = (name: string): boolean => words.some((word) => name.toLowerCase().includes(word));
const isChosen = (name: string): boolean => words.length === 0 || isNamed(name);
const sizeOf = ({ rows = 100_000 }: Case): number => rows;

function measure(benchmark: Case, rows = sizeOf(benchmark)): Measurement {
  const script = [path.join(__dirname, "one-case.ts"), String(CASES.indexOf(benchmark)), String(rows)];
  const flags = [...process.execArgv, "--expose-gc", "--max-old-space-size=6000"];
  return JSON.parse(execFileSync(process.execPath, [...flags, ...script], { encoding: "utf8" }));
}

function verdict(value: number, { limit, aim }: { limit: number; aim?: number }, unit = "×"): string {
  if (value > limit) process.exitCode = 1;
  const aimed = aim === undefined ? "" : `, aim ${rounded(aim)}${unit}`;
  return `${rounded(value)}${unit} (limit ${rounded(limit)}${unit}${aimed}${value > limit ? ", MISSED" : ""})`;
}

function report(title: string, header: string[], rows: string[][]): void {
  if (rows.length > 0) console.log(`\n${title}\n\n${markdownTable(header, rows)}`);
}

const [WHOLE_COLUMNS, BY_SIZE] = ["whole columns", "by size"];
const names = [...CASES.map(({ name }) => name), WHOLE_COLUMNS, BY_SIZE];
if (!names.some(isChosen)) {
  console.error(`No case has that in its name. The cases are:\n${names.join("\n")}`);
  process.exit(1);
}

console.log(machine());
const measured = CASES.filter(({ name }) => isChosen(name)).map((benchmark) => ({ benchmark, ...measure(benchmark) }));

report(
  "Against a JSON round trip",
  ["Call", "Size", "First call (ms)", "Later calls (ms)", "JSON round trip (ms)", "Later calls in round trips"],
  measured.map(({ benchmark, first, time, roundTrip }) => [
    benchmark.name,
    ...[sizeOf(benchmark), first, time, roundTrip].map(rounded),
    verdict(time / roundTrip, benchmark),
  ]),
);

report(
  "The first call, as the median of three processes",
  ["Call", "In round trips"],
  measured.flatMap(({ benchmark, ...one }) => {
    if (!benchmark.first) return [];
    const ratios = [one, measure(benchmark), measure(benchmark)].map(({ first, roundTrip }) => first / roundTrip);
    return [[benchmark.name, verdict(median(ratios), benchmark.first)]];
  }),
);

/** For ten times the size. n log n grows 12.5 times over this range. */
const GROWTH_LIMITS: Partial<Record<string, number>> = { POLICY: 12, REPLAY: 12, ALLOCATE: 12.5 };
report(
  "From a tenth of the size",
  ["Call", "Time", "Peak memory"],
  measured.flatMap(({ benchmark, time, memory }) => {
    const limit = GROWTH_LIMITS[benchmark.id];
    if (!limit || benchmark.isFilledDown) return [];
    const small = measure(benchmark, sizeOf(benchmark) / 10);
    return [[benchmark.name, verdict(time / small.time, { limit }), verdict(memory / small.memory, { limit })]];
  }),
);

const filled = itemList(randomRows(5));
report(
  "ROI.POLICY on twelve whole columns with five filled rows",
  ["Blanks arrive as", "Time"],
  (isChosen(WHOLE_COLUMNS) ? [0, null, ""] : []).map((blank) => {
    const columns = Array.from({ length: 1_048_576 }, (_, row) => filled[row] ?? filled[0].map(() => blank));
    const time = medianTime(() => callBuilt("POLICY", [columns]), 3);
    return [JSON.stringify(blank), verdict(time, { limit: 1000 }, " ms")];
  }),
);

// This has no limits and takes as long as all the rest, so it runs only when named.
report(
  "Time and peak memory by size (ROI.POLICY returns one column at 1,000,000 rows)",
  ["Call", "1,000 rows", "100,000 rows", "1,000,000 rows"],
  CASES.filter(({ name }) => isNamed(BY_SIZE) && ["ROI.VALUE, roi", "ROI.VALUE, npv", "ROI.POLICY"].includes(name)).map(
    (benchmark) => [
      benchmark.name,
      ...[1000, 100_000, 1_000_000]
        .map((rows) => measure(benchmark, rows))
        .map(({ time, memory }) => `${rounded(time)} ms, ${rounded(memory)} MB`),
    ],
  ),
);
