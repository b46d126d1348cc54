import { spawn } from "node:child_process";
import { createServer } from "node:http";
import { ADD_IN_FOLDER, PLAYGROUND_FOLDER } from "./folders";
import { folderHandler, listen, LOOPBACK } from "./listen";

export const PLAYGROUND_PORT = 4300;

export async function runPlayground(wantedPort: number): Promise<void> {
  const playground = folderHandler(PLAYGROUND_FOLDER, { live: true });
  // The pane links to the add-in's help pages.
  const addIn = folderHandler(ADD_IN_FOLDER, { live: true });
  const server = createServer((request, response) => playground(request, response, () => addIn(request, response)));
  const url = `http://${LOOPBACK}:${await listen(server, wantedPort)}/`;
  console.log(`The playground is at ${url}\nPress Ctrl+C to stop it.`);
  if (process.stdout.isTTY) openInBrowser(url);
}

function openInBrowser(url: string): void {
  const opener = process.platform === "win32" ? "explorer" : process.platform === "darwin" ? "open" : "xdg-open";
  // Detached, so that Ctrl+C does not close a browser it started.
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => console.log("Open that address in a browser."))
    .unref();
}
