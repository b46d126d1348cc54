/** Packages that are published only as ES modules. */
const ES_MODULES = "(wasm-xlsxwriter|@ironcalc)";

module.exports = {
  roots: ["<rootDir>/test"],
  globalSetup: "<rootDir>/test/support/global-setup.ts",
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }],
    [`${ES_MODULES}.+\\.js$`]: "<rootDir>/test/support/esm-transform.js",
  },
  transformIgnorePatterns: [`node_modules[\\\\/](?!${ES_MODULES})`],
  testTimeout: 120_000,
};
