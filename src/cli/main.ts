#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { DEVELOPMENT_PORT } from "../site/addresses";
import { loadCertificate } from "./certificate";
import { PACKAGE_FOLDER } from "./folders";
import { PLAYGROUND_PORT, runPlayground } from "./playground";
import { runServe } from "./serve";
import { runSite } from "./site";
import { UserError } from "./user-error";

const USAGE = `Usage: roi-inventory <command> [options]

  playground [--port N]
      Open a spreadsheet with the ROI.* functions and the task pane, in a browser. Needs no Excel.
      The port is ${PLAYGROUND_PORT} unless given; 0 picks a free one.

  serve [--port N] [--cert FILE --key FILE]
      Serve the add-in over HTTPS to Excel on this computer, and say how to load it.
      The port is ${DEVELOPMENT_PORT} unless given. Without --cert and --key, it asks to install a
      development certificate.

  site --url https://host/path --out FOLDER
      Write the add-in as static files for that address, into a new or empty folder.

  --help, --version`;

const SEE_HELP = 'Run "roi-inventory --help" to see the commands and their options.';

async function main([command, ...args]: string[]): Promise<void> {
  if (command === undefined || [command, ...args].some((word) => word === "--help" || word === "-h"))
    return console.log(USAGE);
  switch (command) {
    case "--version":
      return console.log(JSON.parse(readFileSync(path.join(PACKAGE_FOLDER, "package.json"), "utf8")).version);
    case "playground":
      return runPlayground(readPort(readOptions(args, ["port"]).port, PLAYGROUND_PORT));
    case "serve": {
      const { port, cert, key } = readOptions(args, ["port", "cert", "key"]);
      return runServe(readPort(port, DEVELOPMENT_PORT), await loadCertificate(cert, key));
    }
    case "site": {
      const { url, out } = readOptions(args, ["url", "out"]);
      if (!url || !out) throw new UserError("site needs both --url https://host/path and --out FOLDER.");
      return runSite(url, out);
    }
    default:
      throw new UserError(`"${command}" is not a command. ${SEE_HELP}`);
  }
}

function readOptions<Name extends string>(args: string[], names: Name[]): Partial<Record<Name, string>> {
  const options = Object.fromEntries(names.map((name) => [name, { type: "string" as const }]));
  try {
    return parseArgs({ args, options }).values as Partial<Record<Name, string>>;
  } catch (error) {
    throw new UserError(`${(error as Error).message}\n${SEE_HELP}`);
  }
}

function readPort(text: string | undefined, usual: number): number {
  if (text === undefined) return usual;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`--port is "${text}". Give a whole number from 0 to 65535.`);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof UserError ? `roi-inventory: ${error.message}` : error);
  process.exitCode = 1;
});
