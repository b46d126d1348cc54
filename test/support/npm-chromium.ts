import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import type { BrowserExecutable } from "./browser-executable";

/** A headless Chromium for 64-bit Linux, packed with its libraries and a font. It needs neither root nor a CDN. */
const PACKAGE = "@sparticuz/chromium";
const VERSION = "143.0.4";
const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "roi-inventory");
const FOLDER = path.join(CACHE, `chromium-${VERSION}`);

export function hasNpmChromium(): boolean {
  return existsSync(FOLDER);
}

export function npmChromium(): BrowserExecutable {
  return {
    executablePath: path.join(FOLDER, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(FOLDER, "lib"), FONTCONFIG_PATH: FOLDER },
  };
}

export function installNpmChromium(): void {
  console.log(`No browser is installed, so ${PACKAGE} is being downloaded to ${FOLDER}.`);
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(`${FOLDER}-`);
  const untar = (input: Buffer, flags: string) => execFileSync("tar", [flags, "-"], { cwd, input });
  const packed = (name: string) => brotliDecompressSync(readFileSync(path.join(cwd, "package/bin", `${name}.br`)));
  try {
    const tarball = execFileSync("npm", ["pack", "--silent", `${PACKAGE}@${VERSION}`], {
      cwd,
      encoding: "utf8",
    }).trim();
    untar(readFileSync(path.join(cwd, tarball)), "-xzf");
    writeFileSync(path.join(cwd, "chromium"), packed("chromium"), { mode: 0o755 });
    for (const name of ["al2023.tar", "fonts.tar", "swiftshader.tar"]) untar(packed(name), "-xf");
    writeFileSync(path.join(cwd, "fonts.conf"), FONT_SETTINGS);
    for (const name of [tarball, "package"]) rmSync(path.join(cwd, name), { recursive: true });
    // Another test process may have finished first.
    if (!hasNpmChromium()) renameSync(cwd, FOLDER);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const FONT_SETTINGS = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;
