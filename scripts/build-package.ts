// Builds lib/: the command and the library. Both are CommonJS, which `import` can load too, so there is one copy of each class.
import { rmSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";

const root = path.join(__dirname, "..");

rmSync(path.join(root, "lib"), { recursive: true, force: true });
buildSync({
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "lib",
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
});
