import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { ROOT } from "./serve";

/** The roi-inventory command, as built in this checkout or as installed in `packageFolder`. */
export function command(packageFolder = ROOT) {
  const script = path.join(packageFolder, "lib/cli.js");
  return {
    run: (...args: string[]) => spawnSync(process.execPath, [script, ...args], { encoding: "utf8", timeout: 60_000 }),

    /** Starts a server on a free port and waits until it has said where it is. */
    async start(...args: string[]) {
      const child = spawn(process.execPath, [script, ...args, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
      const exited = once(child, "exit");
      const output = await Promise.race([
        once(child.stdout, "data").then(String),
        exited.then(([code]) => Promise.reject(new Error(`"${args[0]}" exited with code ${code}.`))),
      ]);
      const stop = () => (child.kill(), exited);
      return { output, url: /https?:\S+/.exec(output)![0], stop };
    },
  };
}

export type RunningCommand = Awaited<ReturnType<ReturnType<typeof command>["start"]>>;

/** A folder outside the project that is removed after the calling test file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(os.tmpdir(), "roi-inventory-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export async function responseTo(request: NodeJS.EventEmitter) {
  const [response] = (await once(request, "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
