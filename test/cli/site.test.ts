import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { command, scratchFolder } from "../support/command";
import { DIST } from "../support/serve";

const { run } = command();
const scratch = scratchFolder();
let count = 0;
const newFolder = () => path.join(scratch, `site ${count++}`, "out");
const read = (folder: string, file: string) => readFileSync(path.join(folder, file), "utf8");
const idIn = (folder: string) => /<Id>(.*)<\/Id>/.exec(read(folder, "manifest.xml"))![1];
const filesIn = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[]).filter((file) => statSync(path.join(folder, file)).isFile());

function site(url: string, folder = newFolder()) {
  expect(run("site", "--url", url, "--out", folder)).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

test.each([
  ["https://example.com", "https://example.com/"],
  ["https://example.com:8443/tools/roi", "https://example.com:8443/tools/roi/"],
  ["https://example.com/our tools/v1.2/", "https://example.com/our%20tools/v1.2/"],
  ["https://example.com/R&D/$&", "https://example.com/R&D/$&/"],
])("every address in the site for %s leads to one of its files", (given, base) => {
  const folder = site(given);
  const manifest = read(folder, "manifest.xml");
  expect(manifest).not.toMatch(/&(?!amp;)/);
  const addresses: string[] = [
    ...[...manifest.matchAll(/DefaultValue="(http[^"]*)"/g)].map((match) => match[1].replaceAll("&amp;", "&")),
    ...JSON.parse(read(folder, "functions.json")).functions.map((entry: { helpUrl: string }) => entry.helpUrl),
  ];
  expect(addresses.length).toBeGreaterThan(30);
  const isInSite = (address: string) =>
    address.startsWith(base) && existsSync(path.join(folder, address.slice(base.length)));
  expect(addresses.filter((address) => !isInSite(address))).toEqual([]);
});

test("the site is the whole add-in, with no localhost left", () => {
  const folder = site("https://example.com/roi");
  expect(filesIn(folder).sort()).toEqual(filesIn(DIST).sort());
  expect(filesIn(folder).filter((file) => /localhost|127\.0\.0\.1/.test(read(folder, file)))).toEqual([]);
});

test("an address always gets the same id, and no other address or the development manifest shares it", () => {
  // From Python: uuid.uuid5(uuid.NAMESPACE_URL, "https://example.com/roi/")
  const expected = "e4e7341a-7edd-5594-aae4-ffb4f955801f";
  expect(idIn(site("https://example.com/roi"))).toBe(expected);
  expect(idIn(site("HTTPS://Example.com:443/roi//"))).toBe(expected);
  expect(idIn(site("https://example.com/roi-trial"))).not.toBe(expected);
  expect(idIn(DIST)).not.toBe(expected);
});

test.each([
  ["http://example.com/roi", "must start with https://"],
  ["example.com/roi", "not a web address"],
  ["https://me:secret@example.com/", "user name or password"],
  ["https://example.com/roi?v=2", "after ? or #"],
  ["https://example.com/roi/manifest.xml", "names a file"],
  ["https://localhost:3000/", "roi-inventory serve"],
])("%s is refused before anything is written", (url, words) => {
  const folder = newFolder();
  expect(run("site", "--url", url, "--out", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(words),
  });
  expect(existsSync(folder)).toBe(false);
});

test("an empty folder is used; a folder with a file in it, or a file, is left alone", () => {
  const folder = newFolder();
  mkdirSync(folder, { recursive: true });
  const file = path.join(site("https://example.com/", folder), "index.html");
  writeFileSync(file, "mine");
  for (const [out, words] of [
    [folder, "is not empty"],
    [file, "is a file"],
    [path.join(file, "below"), "Could not write"],
  ])
    expect(run("site", "--url", "https://example.com/", "--out", out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    });
  expect(readFileSync(file, "utf8")).toBe("mine");
});
