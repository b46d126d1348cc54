// Installs the locked dependencies unless they are already there. It runs before they exist, so it uses only Node.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);

function readJson(file) {
  const url = new URL(file, root);
  return existsSync(url) ? JSON.parse(readFileSync(url, "utf8")) : undefined;
}

/** Optional packages may be absent: most are binaries for other systems. */
function isInstalled([folder, locked]) {
  if (folder === "" || locked.optional || locked.devOptional) return true;
  return readJson(`${folder}/package.json`)?.version === locked.version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  console.log("Installing dependencies. This takes a few minutes the first time.");
  execSync("npm ci --include=dev --no-global --no-dry-run --no-audit --no-fund", { cwd: root, stdio: "inherit" });
}
