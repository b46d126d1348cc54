import { type Browser, chromium } from "playwright-core";
import { browserExecutable } from "./browser-executable";

/** Without these Chromium calls home at every start, which stalls on a closed network. */
const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  "--no-pings",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/** A headless browser that can reach only this machine. Close it when done. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({ ...browserExecutable(), args: QUIET_FLAGS });
}
