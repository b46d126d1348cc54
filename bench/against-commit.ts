/**
 * Times the Catalogue page's build here and at an earlier commit, in turns, each with its own catalogue-job.ts.
 * It fails unless this one is faster on both hosts.
 *
 *   npm run bench:against -- COMMIT
 */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { machine, markdownTable, median, rounded } from "./measure";

const ROOT = path.resolve(__dirname, "..");
const ITEMS = "100000";
const RUNS = 3;

/** It is built with today's dependencies, so that nothing is downloaded. */
function buildAt(commit: string, folder: string): void {
  const input = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd: folder, input });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  for (const script of ["build:addin", "build:playground"]) execFileSync("npm", ["run", script], { cwd: folder });
}

function secondsToBuild(cwd: string, host: string): number {
  // A run that is over its own limits still has a time.
  const { stdout, stderr } = spawnSync("npm", ["run", "bench:catalogue", "--", ITEMS, host], { cwd, encoding: "utf8" });
  const seconds = /build, s: ([\d.]+)/.exec(stdout)?.[1];
  if (!seconds) throw new Error(`The benchmark in ${cwd} gave no time.\n${stderr}`);
  return Number(seconds);
}

function compareWith(commit: string): void {
  const earlier = mkdtempSync(path.join(os.tmpdir(), "roi-bench-"));
  try {
    buildAt(commit, earlier);
    const rows = ["office", "playground"].map((host) => {
      const runs = Array.from({ length: RUNS }, () => [ROOT, earlier].map((folder) => secondsToBuild(folder, host)));
      const [here, there] = [0, 1].map((side) => median(runs.map((run) => run[side])));
      if (here >= there) process.exitCode = 1;
      return [host, rounded(here), rounded(there)];
    });
    console.log(`${machine()}\n\n${markdownTable(["Host", "Here (s)", `At ${commit} (s)`], rows)}`);
  } finally {
    rmSync(earlier, { recursive: true });
  }
}

if (process.argv[2]) compareWith(process.argv[2]);
else {
  console.error("Name the commit to compare with, as in: npm run bench:against -- HEAD~5");
  process.exitCode = 1;
}
