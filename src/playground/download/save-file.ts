import type { Snapshot } from "./snapshot";
import type { WorkerReply } from "./xlsx-worker";

export const FILE_NAME = "roi-inventory.xlsx";
const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Some browsers start reading the file only after the user has chosen where it goes. */
const KEEP_MS = 600_000;

/** Writes the file in a worker, since a long list takes seconds, and hands it to the browser. */
export async function saveFile(snapshot: Snapshot, signal: AbortSignal): Promise<void> {
  const worker = new Worker("xlsx-worker.js", { type: "module" });
  const bytes = await new Promise<Uint8Array<ArrayBuffer>>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new Error("The playground's files could not be loaded. Is it still running?"));
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
      typeof data === "string" ? reject(new Error(data)) : resolve(data);
    worker.postMessage(snapshot);
  }).finally(() => worker.terminate());

  const href = URL.createObjectURL(new Blob([bytes], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href, download: FILE_NAME }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
