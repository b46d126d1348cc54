import { version } from "../../package.json";
import { command } from "../support/command";

const { run } = command();

test("--version prints the package's version", () => {
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([[[]], [["--help"]], [["site", "--help"]]])("%j prints the usage", (args) => {
  const { status, stdout } = run(...args);
  expect(status).toBe(0);
  expect(stdout).toMatch(/playground \[--port N\][^]*serve \[--port N\][^]*site --url/);
});

test.each([
  [["publish"], '"publish" is not a command'],
  [["playground", "--prot", "1"], "--prot"],
  [["playground", "--url", "x"], "--url"],
  [["playground", "8080"], "8080"],
  [["playground", "--port"], "--port"],
  [["playground", "--port", "eighty"], "whole number from 0 to 65535"],
  [["playground", "--port", "65536"], "whole number from 0 to 65535"],
  [["serve", "--port", "1.5"], "whole number from 0 to 65535"],
  [["serve", "--cert", "package.json"], "both --cert and --key"],
  [["serve", "--cert", "missing.crt", "--key", "missing.key"], "missing.crt"],
  [["serve", "--cert", __filename, "--key", __filename], "matching pair of PEM files"],
  [["site", "--url", "https://example.com"], "both --url"],
])("%j is refused in plain words", (args, words) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});
