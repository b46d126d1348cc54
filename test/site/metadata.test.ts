// The rules are those of Microsoft's pages on JSON metadata and on naming custom functions.
import { readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { DEVELOPMENT_URL } from "../../src/site/addresses";
import { DIST } from "../support/serve";

interface Entry {
  id: string;
  helpUrl: string;
  parameters: { name: string; optional: boolean }[];
}

const read = (file: string) => readFileSync(path.join(DIST, file), "utf8");
const { functions, ...flags } = JSON.parse(read("functions.json")) as { functions: Entry[] };
const anyRange = { type: "any", dimensionality: "matrix" };
const sentence = expect.stringMatching(/^\S.*\.$/);

test("errors reach the functions, and the flag that crashes Office 2021 is absent", () => {
  expect(flags).toEqual({ allowErrorForDataTypeAny: true });
});

test("functions.js needs only CustomFunctions, and associates exactly the declared ids", () => {
  const associated: string[] = [];
  runInNewContext(read("functions.js"), { CustomFunctions: { associate: (id: string) => associated.push(id) } });
  expect(associated).toEqual(functions.map(({ id }) => id));
});

test("no two functions are saved under one name, where Excel turns dots into underscores", () => {
  expect(new Set(functions.map(({ id }) => id.replaceAll(".", "_"))).size).toBe(functions.length);
});

describe.each(functions)("$id", (entry) => {
  test("has only documented fields, and takes and returns ranges of any type", () => {
    const parameter = {
      name: expect.stringMatching(/^[a-z_]+$/),
      description: sentence,
      optional: expect.any(Boolean),
      ...anyRange,
    };
    expect(entry).toEqual({
      id: expect.stringMatching(/^[A-Z][A-Z0-9_.]{2,127}$/),
      name: entry.id,
      description: sentence,
      helpUrl: expect.stringMatching(/^https:\/\//),
      parameters: entry.parameters.map(() => parameter),
      result: anyRange,
    });
  });

  test("has distinct parameters, the required ones first", () => {
    const optional = entry.parameters.map((parameter) => parameter.optional);
    expect(optional).toEqual([...optional].sort());
    expect(new Set(entry.parameters.map(({ name }) => name)).size).toBe(optional.length);
  });

  test("links to its own help page", () => {
    expect(read(entry.helpUrl.replace(DEVELOPMENT_URL, ""))).toContain(`<h1>ROI.${entry.id}</h1>`);
  });
});
