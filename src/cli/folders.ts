import path from "node:path";

// The command runs as lib/cli.js, in a checkout and in an installed package alike.
export const PACKAGE_FOLDER = path.join(__dirname, "..");
export const ADD_IN_FOLDER = path.join(PACKAGE_FOLDER, "dist");
export const PLAYGROUND_FOLDER = path.join(PACKAGE_FOLDER, "build", "playground");
