// Measures one case in a process of its own, so that no other case's heap or compiled code affects it.
import { writeSync } from "node:fs";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { callBuilt, checkNoErrors } from "./built-functions";
import { CASES } from "./cases";
import { medianTime } from "./measure";

export interface Measurement {
  /** Milliseconds: the first call, before the code is compiled; a later call; and the JSON round trip. */
  first: number;
  time: number;
  roundTrip: number;
  /** The most that the heap and typed arrays held during a call, beyond the arguments, in megabytes. */
  memory: number;
}

const { id, args: makeArguments } = CASES[Number(process.argv[2])];
const rows = Number(process.argv[3]);
const sent = JSON.stringify(makeArguments(rows));
let args: unknown[] = [];
/** Excel's arguments are parsed afresh for every call, and arrays that have been read once are faster. */
const receive = (): void => void (args = JSON.parse(sent));
const call = (): unknown[][] => callBuilt(id, args);

/** Use peaks just before a collection or at the end. */
function peakMemory(): number {
  receive();
  globalThis.gc?.();
  globalThis.gc?.();
  const before = getHeapStatistics();
  const profiler = new GCProfiler();
  profiler.start();
  call();
  const after = getHeapStatistics();
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics } }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory);
  return (
    (Math.max(after.used_heap_size + after.external_memory, ...peaks) -
      before.used_heap_size -
      before.external_memory) /
    1e6
  );
}

const first = medianTime(call, 1, receive);
const runs = rows > 100_000 ? 3 : 9;
for (let done = rows; done < 100_000; done += rows) call();
const time = medianTime(call, runs, receive);
const memory = peakMemory();
const result = call();
checkNoErrors(id, result);
const roundTrip = medianTime(() => JSON.parse(JSON.stringify([args, result])), rows > 100_000 ? 1 : 5);
writeSync(1, JSON.stringify({ first, time, roundTrip, memory } satisfies Measurement));
