import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { ADD_IN_URL, routeRequests } from "../support/office-host/routes";

let browser: Browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

test.each([
  ["in a plain browser", false, "It works only inside Excel"],
  ["when Office.js is blocked", true, "could not load Office.js"],
])("the page explains itself %s", async (_, blocked, reason) => {
  const page = await browser.newPage();
  await routeRequests(page, {}, []);
  if (blocked) await page.route("**/office.js", (route) => route.abort());
  await page.goto(`${ADD_IN_URL}taskpane.html`);
  expect(await page.getByRole("main").getByRole("paragraph").innerText()).toContain(reason);
});
