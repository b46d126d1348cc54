import os from "node:os";

/** The median time of several runs, in milliseconds, each after `prepare` and from a freshly collected heap. */
export function medianTime(work: () => unknown, runs = 5, prepare?: () => void): number {
  const times = Array.from({ length: runs }, () => {
    prepare?.();
    globalThis.gc?.();
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
}

export function median(values: readonly number[]): number {
  return [...values].sort((first, second) => first - second)[values.length >> 1];
}

export function machine(): string {
  return `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${os.type()}, Node ${process.versions.node}`;
}

/** A number to three significant digits. */
export function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function markdownTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
