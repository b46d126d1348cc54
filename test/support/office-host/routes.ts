import { existsSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { DIST, ROOT } from "../serve";

export const ADD_IN_URL = "https://localhost:3000/";
const FOLDERS = {
  [ADD_IN_URL]: DIST,
  "https://appsforoffice.microsoft.com/lib/1/hosted/": path.join(ROOT, "node_modules/@microsoft/office-js/dist"),
};

/** Answers the add-in's address from dist and Microsoft's from node_modules. Any other request is a fault. */
export async function routeRequests(page: Page, extraFiles: Record<string, string>, faults: string[]): Promise<void> {
  await page.context().route("**/*", (route) => {
    const [url] = route.request().url().split(/[?#]/);
    const extra = Object.entries(extraFiles).find(([name]) => url === ADD_IN_URL + name);
    if (extra)
      return route.fulfill({ body: extra[1], contentType: url.endsWith(".js") ? "text/javascript" : "text/html" });
    for (const [prefix, folder] of Object.entries(FOLDERS)) {
      const file = path.join(folder, url.slice(prefix.length));
      if (url.startsWith(prefix) && existsSync(file)) return route.fulfill({ path: file });
    }
    faults.push(`The page asked for ${url}`);
    return route.abort();
  });
}
