import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { hasNpmChromium, installNpmChromium, npmChromium } from "./npm-chromium";

export interface BrowserExecutable {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

/** The browser named by ROI_BROWSER, else an installed one, else one that is downloaded now. */
export function browserExecutable(): BrowserExecutable {
  const chosen = process.env.ROI_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`ROI_BROWSER is ${chosen}, but there is no such file.`);
  const executablePath = chosen || [...installedPlaces(), chromium.executablePath()].find(existsSync);
  if (executablePath) return { executablePath };
  return hasNpmChromium() ? npmChromium() : download();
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

function download(): BrowserExecutable {
  try {
    // Playwright's Chromium needs desktop libraries that a bare Linux machine lacks. The one on npm brings its own.
    if (process.platform === "linux" && process.arch === "x64") {
      installNpmChromium();
      return npmChromium();
    }
    const cli = path.join(path.dirname(require.resolve("playwright-core/package.json")), "cli.js");
    execFileSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit" });
    return { executablePath: chromium.executablePath() };
  } catch (cause) {
    throw new Error("No browser could be downloaded. Install Chrome, Edge or Chromium, or set ROI_BROWSER to one.", {
      cause,
    });
  }
}
