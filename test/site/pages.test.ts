import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { DIST, type ServedFolder, serveFolder } from "../support/serve";

const PAGES = ["index.html", ...readdirSync(path.join(DIST, "help")).map((file) => `help/${file}`)];
const read = (file: string) => readFileSync(path.join(DIST, file), "utf8");

test.each(PAGES)("every link in %s is relative and leads to a built file and anchor", (page) => {
  const links = [...read(page).matchAll(/ (?:href|src)="([^"]*)"/g)].map((match) => match[1]);
  expect(links).toContainEqual(expect.stringContaining("roi-inventory-example.xlsx"));
  for (const link of links.filter((link) => !link.startsWith("https://doi.org/"))) {
    const [file, anchor] = path.posix.join(path.posix.dirname(page), link).split("#");
    expect([link, !link.startsWith("/") && existsSync(path.join(DIST, file))]).toEqual([link, true]);
    if (anchor) expect(read(file)).toContain(` id="${anchor}"`);
  }
});

test.each(PAGES.slice(1))("%s warns about Goal Seek and Data Tables", (page) => {
  expect(read(page)).toMatch(/Do not use Goal Seek.*Data Tables/);
});

describe("in a browser", () => {
  let browser: Browser;
  let site: ServedFolder;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serveFolder("dist")]);
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));

  test.each([
    ["light", 1100, "rgb(255, 255, 255)"],
    ["dark", 320, "rgb(20, 24, 30)"],
  ] as const)(
    "%s pages %i px wide are styled, accessible and do not scroll sideways",
    async (colorScheme, width, background) => {
      const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 } });
      for (const file of ["index.html", "help/index.html", "help/value.html", "help/policy.html", "help/grid.html"]) {
        await page.goto(site.url + file);
        const look = await page.evaluate(() => [
          getComputedStyle(document.body).backgroundColor,
          document.documentElement.scrollWidth,
        ]);
        expect([file, ...look]).toEqual([file, background, width]);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
        expect(violations.map(({ id, nodes }) => `${file}: ${id} at ${nodes[0].html}`)).toEqual([]);
      }
    },
  );
});
