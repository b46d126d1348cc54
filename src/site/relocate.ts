import { createHash } from "node:crypto";
import { DEVELOPMENT_URL } from "./addresses";

/** The only built files with absolute addresses. Pages, scripts and styles use relative ones. */
export const ADDRESSED_FILES: readonly string[] = ["manifest.xml", "functions.json"];

/** The namespace that RFC 9562 assigns to URLs. */
const URL_NAMESPACE = Buffer.from("6ba7b8119dad11d180b400c04fd430c8", "hex");

/** One of ADDRESSED_FILES as it must read when served from `baseUrl`, which ends in a slash. */
export function relocate(file: string, text: string, baseUrl: string): string {
  if (baseUrl === DEVELOPMENT_URL) return text;
  // A parsed URL has its quotes and angle brackets percent-encoded, which leaves only & to escape.
  const address = file.endsWith(".xml") ? baseUrl.replaceAll("&", "&amp;") : baseUrl;
  return text.replaceAll(DEVELOPMENT_URL, () => address).replace(/<Id>.*<\/Id>/, `<Id>${addInId(baseUrl)}</Id>`);
}

/**
 * A version 5 UUID of the address. Office tells add-ins apart by id, so a rebuilt site must keep its id to count as
 * an update, and a trial site must not share the live one's.
 */
function addInId(baseUrl: string): string {
  const bytes = createHash("sha1").update(URL_NAMESPACE).update(baseUrl).digest();
  bytes[6] = (bytes[6] & 0x0f) | 0x50;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
