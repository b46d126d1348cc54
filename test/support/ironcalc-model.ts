import { readFileSync } from "node:fs";
import path from "node:path";
import type * as IronCalc from "@ironcalc/wasm";
import { buildSync } from "esbuild";
import { ROOT } from "./serve";

const FOLDER = path.join(ROOT, "node_modules/@ironcalc/wasm");

/** IronCalc is published only as an ES module for browsers, which jest cannot load as it is. */
function loadIronCalc(): typeof IronCalc {
  const entryPoints = [path.join(FOLDER, "wasm.js")];
  const [bundle] = buildSync({ entryPoints, bundle: true, format: "cjs", write: false, logLevel: "error" }).outputFiles;
  const module = { exports: {} as typeof IronCalc };
  new Function("module", bundle.text)(module);
  module.exports.initSync({ module: readFileSync(path.join(FOLDER, "wasm_bg.wasm")) });
  return module.exports;
}

export const { Model } = loadIronCalc();
