module.exports = {
  roots: ["<rootDir>/test"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }] },
  testTimeout: 120_000,
};
