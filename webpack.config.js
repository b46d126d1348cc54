const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlWebpackPlugin = require("html-webpack-plugin");

// The oldest web view we run in is Safari 14's, in Excel for Mac.
const LANGUAGE_LEVEL = "es2020";
const dist = path.join(__dirname, "dist");

const common = {
  mode: "production",
  context: __dirname,
  target: ["web", LANGUAGE_LEVEL],
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: LANGUAGE_LEVEL } }] },
  optimization: { minimizer: [new EsbuildPlugin({ target: LANGUAGE_LEVEL, legalComments: "none" })] },
  performance: false,
  stats: "errors-warnings",
};

// Two compilations, because a module shared with the pane would be reached through getters in the solvers' hot loops.
module.exports = [
  {
    ...common,
    name: "functions",
    entry: "./src/functions/register.ts",
    output: { path: dist, filename: "functions.js" },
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
    plugins: [new HtmlWebpackPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html" })],
  },
];
