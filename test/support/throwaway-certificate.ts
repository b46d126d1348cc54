import { readFileSync } from "node:fs";
import path from "node:path";
import { generateCertificates } from "office-addin-dev-certs";

/** Writes a certificate for localhost that nothing trusts. Returns its authority and the options that make `serve` use it. */
export async function throwawayCertificate(folder: string) {
  const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  const log = jest.spyOn(console, "log").mockImplementation();
  await generateCertificates(ca, cert, key, 1);
  log.mockRestore();
  return { ca: readFileSync(ca), options: ["--cert", cert, "--key", key] };
}
