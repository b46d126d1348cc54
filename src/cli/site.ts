import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ADDRESSED_FILES, relocate } from "../site/relocate";
import { ADD_IN_FOLDER } from "./folders";
import { UserError } from "./user-error";

export function runSite(address: string, folder: string): void {
  const url = siteUrl(address);
  checkEmpty(folder);
  try {
    cpSync(ADD_IN_FOLDER, folder, { recursive: true });
    for (const file of ADDRESSED_FILES) {
      const copy = path.join(folder, file);
      writeFileSync(copy, relocate(file, readFileSync(copy, "utf8"), url));
    }
  } catch (error) {
    throw new UserError(`Could not write to ${folder}. Choose another folder with --out. ${(error as Error).message}`);
  }
  console.log(`Wrote the add-in to ${path.resolve(folder)}

1. Upload the folder's contents to ${url}
2. Have the host send functions.json with the header Access-Control-Allow-Origin: *
3. In the Microsoft 365 admin centre, choose Settings > Integrated apps > Upload custom apps,
   and give it ${url}manifest.xml`);
}

/** The address in its one standard spelling, ending in a slash, since the add-in's id is made from it. */
function siteUrl(address: string): string {
  const refuse = (reason: string): UserError =>
    new UserError(`--url ${reason}. Give the folder's address, such as https://example.com/roi.`);
  if (!URL.canParse(address)) throw refuse(`is "${address}", which is not a web address`);
  const url = new URL(address);
  if (url.protocol !== "https:") throw refuse("must start with https://, because Excel loads add-ins only over HTTPS");
  if (url.username || url.password) throw refuse("holds a user name or password, which every user would see");
  if (url.search || url.hash) throw refuse("cannot have a part after ? or #");
  if (/\.(html?|xml|json)$/i.test(url.pathname)) throw refuse("names a file");
  if (/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname))
    throw new UserError(
      '--url is this computer, which colleagues cannot reach. For local use, run "roi-inventory serve".',
    );
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

function checkEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file. Give --out a new or empty folder.`);
  if (readdirSync(folder).length > 0) throw new UserError(`${folder} is not empty. Give --out a new or empty folder.`);
}
