import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { OTHER_SETTINGS } from "../../src/cells/meaning/defaults/settings";
import { callFunction, FUNCTIONS } from "../../src/functions/catalogue";
import { COLUMN_KEYS } from "../../src/functions/arguments/names";
import { POLICY_COLUMNS } from "../../src/functions/tables/policy-table";
import { optimise } from "../../src/index";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { INPUTS } from "../../src/model/inputs";
import { TODAY_FIGURES } from "../../src/model/today";
import { POLICY_KEYS } from "../../src/sheets/weekly/policy-rows";
import { DIST, ROOT } from "../support/serve";

/** Everything that a saved formula, a program or a script can depend on. */
export function publicSurface() {
  const metadata = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));
  const usage = execFileSync(process.execPath, [path.join(ROOT, "lib/cli.js"), "--help"], { encoding: "utf8" });
  const tables = FUNCTIONS.filter(({ id, group }) => group !== "Cell functions" && id !== "BREAKEVEN");
  return {
    functions: metadata.functions.map(
      ({ name, parameters }) =>
        `${name}(${parameters.map((it) => (it.optional ? `[${it.name}]` : it.name)).join(", ")})`,
    ),
    inputKeys: INPUTS.map(({ key }) => key).join(", "),
    todayKeys: TODAY_FIGURES.map(({ key }) => key).join(", "),
    settingKeys: [...OTHER_SETTINGS].join(", "),
    columnKeys: COLUMN_KEYS.join(", "),
    defaultColumns: POLICY_COLUMNS.join(", "),
    headersOfTheExamples: Object.fromEntries(
      tables.map(({ id, example }) => [id, callFunction(id, example.args)[0].join(" | ")]),
    ),
    exports: exportsOf(path.join(ROOT, "src/index.ts")),
    itemFields: Object.keys(EXAMPLE_ITEM).join(", "),
    solutionFields: Object.keys(optimise(EXAMPLE_ITEM)).sort().join(", "),
    planColumns: POLICY_KEYS.join(", "),
    commands: usage.match(/(?<=^ {2})\S.*/gm),
  };
}

const statementsOf = (file: string) =>
  ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true).statements;

/** The entry only passes names on, so the library's own functions are looked up for their parameters. */
function exportsOf(entry: string): string[] {
  return statementsOf(entry)
    .flatMap(({ exportClause, moduleSpecifier: { text: from } }) => {
      const own = from.startsWith("./library/") ? statementsOf(path.join(entry, "..", `${from}.ts`)) : [];
      return exportClause.elements.map(({ name: { text } }) => {
        const parameters = own
          .find((node) => node.name?.text === text)
          ?.parameters?.map((it) => `${it.name.getText()}${it.initializer || it.questionToken ? "?" : ""}`);
        return parameters ? `${text}(${parameters.join(", ")})` : text;
      });
    })
    .sort();
}
