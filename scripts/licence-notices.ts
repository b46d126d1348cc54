import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|copying)/i;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

/** The licences of the packages that a bundle's source files belong to. Packages with the same text share an entry. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...folders].filter((folder) => existsSync(path.join(folder, "package.json"))).sort()) {
    const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
    const text = noticesIn(folder) || (license && `Licensed under ${license}: https://spdx.org/licenses/`);
    if (!text) throw new Error(`${name} is bundled but states no licence.`);
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const entries = [...packagesByText].map(([text, packages]) => `${packages.join("\n")}\n\n${text}`);
  return `${["ROI Inventory includes the following software.", ...entries].join(RULE)}\n`;
}

function noticesIn(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").replaceAll("\r", "").trim())
    .join("\n\n");
}
