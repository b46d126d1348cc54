import initialise from "wasm-xlsxwriter/web";
import type { Cell } from "../../cells/cell";
import { Problem } from "../../model/problem";
import type { PlanCell } from "../../sheets/plan";
import { writeXlsx } from "../../xlsx/write-xlsx";
import type { Snapshot } from "./snapshot";

/** The file, or why there is none. */
export type WorkerReply = Uint8Array<ArrayBuffer> | string;

addEventListener("message", (event: MessageEvent<Snapshot>) => {
  write(event.data).then(postMessage, (error: unknown) => postMessage(String(error)));
});

async function write({ plans, results }: Snapshot): Promise<Uint8Array> {
  await initialise({ module_or_path: "xlsx-writer.wasm" });
  for (const block of plans.flatMap((plan) => plan.blocks)) block.cells = block.cells.map((row) => row.map(revived));
  return writeXlsx(plans, (sheet, row, column) => revived(results.get(sheet)?.[row]?.[column]));
}

/** A Problem arrives as a plain object. */
function revived<Value extends Cell | PlanCell | undefined>(cell: Value): Value | Problem {
  return typeof cell === "object" && cell !== null && "kind" in cell ? new Problem(cell.kind, cell.message) : cell;
}
