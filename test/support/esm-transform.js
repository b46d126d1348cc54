const { pathToFileURL } = require("node:url");
const { transformSync } = require("esbuild");

/** Lets jest load a dependency that is published only as an ES module and finds its WebAssembly by import.meta.url. */
module.exports = {
  process: (source, path) =>
    transformSync(source, { format: "cjs", define: { "import.meta.url": JSON.stringify(pathToFileURL(path).href) } }),
};
