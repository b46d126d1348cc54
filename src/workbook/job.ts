import type { Job } from "./workbook";

/** Between two parts of a long job: reports progress, lets the page draw and take a click on Cancel, then obeys it. */
export async function checkpoint(job: Job | undefined, done: number): Promise<void> {
  job?.onProgress?.(done);
  await pause(0, job);
}

/** Waits, but rejects as soon as the job is cancelled. */
export async function pause(milliseconds: number, job: Job | undefined): Promise<void> {
  const signal = job?.signal;
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const timer = setTimeout(wake, milliseconds);
    signal?.addEventListener("abort", wake);
    function wake(): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    }
  });
  signal?.throwIfAborted();
}
