import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import sirv, { type RequestHandler } from "sirv";
import { UserError } from "./user-error";

export const LOOPBACK = "127.0.0.1";

/** Listens on loopback only. Returns the port, which the system chooses when `port` is 0. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new UserError(`Port ${port} is in use. Stop the program that uses it, or choose another with --port.`);
    if (code === "EACCES") throw new UserError(`You are not allowed to use port ${port}. Choose another with --port.`);
    throw error;
  }
  return (server.address() as AddressInfo).port;
}

/** Serves a folder's files. A "live" folder may be rebuilt meanwhile, so its files are sent with "do not cache". */
export function folderHandler(folder: string, { live }: { live: boolean }): RequestHandler {
  const handler = sirv(folder, { dev: live });
  return (request, response, next) => {
    // sirv throws on a backwards range, and no file here is worth sending in parts.
    delete request.headers.range;
    handler(request, response, next);
  };
}
