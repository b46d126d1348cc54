import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";

export interface BrowserExecutable {
  executablePath: string;
}

/** The browser named by ROI_BROWSER, else an installed one, else one that is downloaded now. */
export function browserExecutable(): BrowserExecutable {
  const chosen = process.env.ROI_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`ROI_BROWSER is ${chosen}, but there is no such file.`);
  return { executablePath: chosen || (usualPlaces().find(existsSync) ?? download()) };
}

function usualPlaces(): string[] {
  return [...installedPlaces(), chromium.executablePath()];
}

function installedPlaces(): string[] {
  const { env } = process;
  if (process.platform === "win32")
    return combine(
      [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
      [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
      ],
    );
  if (process.platform === "darwin")
    return combine(
      ["/Applications", path.join(os.homedir(), "Applications")],
      ["Google Chrome", "Microsoft Edge", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    );
  return combine(env.PATH?.split(path.delimiter) ?? [], [
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "chromium",
    "chromium-browser",
  ]);
}

function combine(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [path.join(folder, file)] : [])));
}

function download(): string {
  const cli = path.join(path.dirname(require.resolve("playwright-core/package.json")), "cli.js");
  execFileSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}
