import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";

export const ROOT = path.resolve(__dirname, "../..");
export const DIST = path.join(ROOT, "dist");

export interface ServedFolder {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a folder over HTTP on a free loopback port. A relative folder starts at the project's root. */
export async function serveFolder(folder: string): Promise<ServedFolder> {
  const server = createServer(sirv(path.resolve(ROOT, folder), { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
