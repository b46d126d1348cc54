const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { sources } = require("webpack");

require("tsx/cjs");
const { licenceNotices } = require("./scripts/licence-notices");
const { NOTICES } = require("./src/site/addresses");
const { siteFiles } = require("./src/site/site-files");

// Excel for Mac uses the system's Safari, and the oldest we support (15.4) lacks some later syntax.
const LANGUAGE_LEVEL = "es2020";
const dist = path.join(__dirname, "dist");

const compile = { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: LANGUAGE_LEVEL } };
const dropHelp = {
  include: ["src/functions", "src/model/inputs.ts", "src/model/today.ts", "src/analysis/outputs.ts"].map((it) =>
    path.join(__dirname, it),
  ),
  loader: require.resolve("./scripts/without-help"),
};

const common = {
  mode: "production",
  context: __dirname,
  target: ["web", LANGUAGE_LEVEL],
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [compile] },
  optimization: {
    minimizer: [
      new MinimizerPlugin({
        // Webpack's own minifier breaks the pane, which then stays blank.
        minify: MinimizerPlugin.terserMinify,
        extractComments: false,
        // Inlining would turn the solvers' small functions into closures, made afresh at every call.
        terserOptions: { compress: { inline: false, reduce_funcs: false }, format: { comments: false } },
      }),
    ],
  },
  performance: false,
  stats: "errors-warnings",
};

/** Adds functions.json, the help pages and the licences of whatever was bundled. */
function addGeneratedFiles(compiler) {
  compiler.hooks.thisCompilation.tap("generated-files", (compilation) => {
    compilation.hooks.processAssets.tap("generated-files", () => {
      const bundled = [...compilation.chunks]
        .flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk))
        .flatMap((module) => module.modules ?? module)
        .flatMap((module) => module.resource ?? []);
      for (const [file, text] of Object.entries({ ...siteFiles(), [NOTICES]: licenceNotices(bundled) }))
        compilation.emitAsset(file, new sources.RawSource(text));
    });
  });
}

// Two compilations, because a module shared with the pane would be reached through getters in the solvers' hot loops.
module.exports = [
  {
    ...common,
    name: "functions",
    entry: "./src/functions/register.ts",
    output: { path: dist, filename: "functions.js" },
    module: { rules: [compile, dropHelp] },
  },
  {
    ...common,
    name: "taskpane",
    entry: { taskpane: "./src/taskpane/main.tsx" },
    output: {
      path: dist,
      publicPath: "",
      filename: "[name].[contenthash:8].js",
      clean: { keep: /^functions\.js$|\.xlsx$/ },
    },
    plugins: [
      new HtmlWebpackPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html" }),
      new CopyPlugin({ patterns: ["manifest.xml", { from: "assets", to: "assets" }] }),
      addGeneratedFiles,
    ],
  },
];
