// npm runs this before it packs the project or installs it from git, where a build is needed, and also after
// installing the project's own dependencies, where it is not.
import { execSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command, npm_config_local_prefix = ".", npm_config_ignore_scripts } = process.env;
const isPacking = npm_command === "pack" || npm_command === "publish";
const isDependency = realpathSync(npm_config_local_prefix) !== realpathSync(".");

// npm 10 runs this script even under --ignore-scripts.
if ((isPacking || isDependency) && npm_config_ignore_scripts !== "true") {
  // The build's output goes to stderr, so that `npm pack` prints only the tarball's name.
  execSync("npm run build", { stdio: ["ignore", 2, 2] });
}
