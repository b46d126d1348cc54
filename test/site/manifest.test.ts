// The rules are those of Microsoft's manifest reference and its page on element order.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DOMParser, type Element, onWarningStopParsing } from "@xmldom/xmldom";
import { version } from "../../package.json";
import { DEVELOPMENT_URL } from "../../src/site/addresses";
import { DIST } from "../support/serve";

const text = readFileSync(path.join(DIST, "manifest.xml"), "utf8");
const root = new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, "text/xml").documentElement!;
const elements = [root, ...root.getElementsByTagName("*")];
const parentOf = (element: Element) => element.parentNode as Element;
const childrenOf = (parent: Element) => elements.filter((element) => parentOf(element) === parent);
const having = (attribute: string) => elements.filter((element) => element.hasAttribute(attribute));
const valueOf = (element: Element) => element.getAttribute("DefaultValue")!;
const resourceOf = (element: Element) =>
  having("id").find((other) => other.getAttribute("id") === element.getAttribute("resid"))!;
const builtFile = (url: string) => path.join(DIST, url.replace(DEVELOPMENT_URL, ""));

/** Elements by name, or by "Parent/Name". */
const all = (name: string) =>
  elements.filter((element) =>
    [element.localName, `${parentOf(element).localName}/${element.localName}`].includes(name),
  );
const one = (name: string) => all(name).at(-1)!;

test.each([
  [
    "OfficeApp",
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", "Hosts Resources"],
  ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
  ["AllFormFactors/ExtensionPoint", "Script Page Metadata Namespace"],
  ["DesktopFormFactor", "GetStarted FunctionFile ExtensionPoint"],
  ["GetStarted", "Title Description LearnMoreUrl"],
  ["Group", "Label Icon Control"],
  ["Control", "Label Supertip Icon Action"],
  ["Supertip", "Title Description"],
  ["Action", "SourceLocation"],
  ["Resources", "Images Urls ShortStrings LongStrings"],
])("%s has its children in the required order", (name, order) => {
  expect(childrenOf(one(name)).map((child) => child.localName)).toEqual(order.split(" "));
});

test("each element is in its schema's namespace", () => {
  for (const element of elements) {
    const isOverride = one("VersionOverrides").contains(element);
    const schema = /^(Images?|Urls?|(Short|Long)Strings|String)$/.test(element.localName!)
      ? "officeappbasictypes/1.0"
      : isOverride
        ? "taskpaneappversionoverrides"
        : "appforoffice/1.1";
    expect([element.localName, element.namespaceURI]).toEqual([
      element.localName,
      `http://schemas.microsoft.com/office/${schema}`,
    ]);
  }
});

test("the id is a GUID, and the version is 1 followed by the package's, so that every release counts as an update", () => {
  expect(one("Id").textContent).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  expect(one("Version").textContent).toBe(`1.${version}`);
});

test("it asks for a shared runtime and no more than ExcelApi 1.12", () => {
  expect(all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`)).toEqual([
    "SharedRuntime 1.1",
    "ExcelApi 1.12",
  ]);
  expect(one("Runtime").getAttribute("lifetime")).toBe("long");
  expect(one("Permissions").textContent).toBe("ReadWriteDocument");
});

test("the runtime, the functions and the button share one page", () => {
  const users = ["Runtime", "Page/SourceLocation", "FunctionFile", "Action/SourceLocation"].map(one);
  expect(new Set(users.map((element) => element.getAttribute("resid"))).size).toBe(1);
  expect([resourceOf(users[0]), one("DefaultSettings/SourceLocation")].map(valueOf)).toEqual(
    Array(2).fill(`${DEVELOPMENT_URL}taskpane.html`),
  );
});

test("the functions are in the ROI namespace, with their script and metadata", () => {
  expect(
    ["Namespace", "Script/SourceLocation", "Metadata/SourceLocation"].map(one).map(resourceOf).map(valueOf),
  ).toEqual(["ROI", `${DEVELOPMENT_URL}functions.js`, `${DEVELOPMENT_URL}functions.json`]);
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const kinds: Record<string, string> = {
    Image: "Images",
    Label: "ShortStrings",
    Title: "ShortStrings",
    Namespace: "ShortStrings",
    Description: "LongStrings",
  };
  for (const element of having("resid")) {
    expect(element.getAttribute("resid")!.length).toBeLessThanOrEqual(32);
    expect(parentOf(resourceOf(element)).localName).toBe(kinds[element.localName!] ?? "Urls");
  }
  const used = new Set(having("resid").map(resourceOf));
  expect(
    childrenOf(one("Resources"))
      .flatMap(childrenOf)
      .filter((resource) => !used.has(resource)),
  ).toEqual([]);
});

test.each([
  ["DisplayName", 125],
  ["ShortStrings/String", 125],
  ["OfficeApp/Description", 250],
  ["LongStrings/String", 250],
])("%s is at most %i characters", (name, limit) => {
  const longest = Math.max(...all(name).map((element) => valueOf(element).length));
  expect(longest).toBeGreaterThan(0);
  expect(longest).toBeLessThanOrEqual(limit);
});

test("every address is a built file on the development server", () => {
  const urls = having("DefaultValue")
    .map(valueOf)
    .filter((value) => value.includes("://"));
  expect(urls).toHaveLength(11);
  expect(urls.filter((url) => !url.startsWith(DEVELOPMENT_URL) || !existsSync(builtFile(url)))).toEqual([]);
});

test("every icon is a PNG of the size that Office expects", () => {
  const sizeOf = (element: Element) => {
    const png = readFileSync(builtFile(valueOf(element)));
    return `${png.toString("latin1", 1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`;
  };
  expect([one("IconUrl"), one("HighResolutionIconUrl")].map(sizeOf)).toEqual(["PNG 32x32", "PNG 64x64"]);
  for (const icon of [one("Group/Icon"), one("Control/Icon")])
    expect(childrenOf(icon).map((image) => [image.getAttribute("size"), sizeOf(resourceOf(image))])).toEqual(
      ["16", "32", "80"].map((size) => [size, `PNG ${size}x${size}`]),
    );
});
