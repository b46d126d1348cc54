module.exports = {
  roots: ["<rootDir>/test"],
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }],
    "wasm_xlsxwriter\\.js$": "<rootDir>/test/support/esm-transform.js",
  },
  transformIgnorePatterns: ["node_modules[\\\\/](?!wasm-xlsxwriter)"],
  testTimeout: 120_000,
};
