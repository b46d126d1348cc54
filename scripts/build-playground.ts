import { rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { licenceNotices } from "./licence-notices";

const ROOT = path.resolve(__dirname, "..");

/** Univer's word processor can load hyphenation patterns for 80 languages: 4 MB that a spreadsheet never asks for. */
const withoutHyphenation: Plugin = {
  name: "without-hyphenation",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { external: true } : undefined,
    );
  },
};

/** Bundles the playground into a folder of static files. Univer takes a minute in webpack and seconds in esbuild. */
export async function buildPlayground(outdir: string): Promise<void> {
  await rm(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      index: "src/playground/index.html",
      main: "src/playground/main.tsx",
      "xlsx-worker": "src/playground/download/xlsx-worker.ts",
      "xlsx-writer": "./node_modules/wasm-xlsxwriter/web/wasm_xlsxwriter_bg.wasm",
      icon: "assets/icon.svg",
    },
    outdir,
    loader: { ".html": "copy", ".svg": "copy", ".wasm": "copy", ".woff2": "file" },
    plugins: [withoutHyphenation],
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    logLevel: "error",
  });
  const sources = Object.keys(metafile.inputs).map((input) => path.resolve(ROOT, input));
  await writeFile(path.join(outdir, "third-party-notices.txt"), licenceNotices(sources));
}

if (require.main === module) void buildPlayground(path.join(ROOT, "build", "playground"));
