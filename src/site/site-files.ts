import { FUNCTIONS } from "../functions/catalogue";
import { helpFile } from "./addresses";
import { functionPage, helpIndexPage } from "./help-pages";
import { homePage } from "./home-page";
import { functionsJson } from "./metadata";

/** The text of every file that is generated from the catalogue, by its path in dist/. */
export function siteFiles(): Record<string, string> {
  return {
    "functions.json": functionsJson(),
    "index.html": homePage(),
    "help/index.html": helpIndexPage(),
    ...Object.fromEntries(FUNCTIONS.map((spec) => [`help/${helpFile(spec.id)}`, functionPage(spec)])),
  };
}
