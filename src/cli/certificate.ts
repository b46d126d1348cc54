import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import { UserError } from "./user-error";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

/** The certificate in the given files, or else Microsoft's development one, which is installed on first use. */
export async function loadCertificate(certFile?: string, keyFile?: string): Promise<Certificate> {
  if (certFile === undefined && keyFile === undefined) return developmentCertificate();
  if (!certFile || !keyFile) throw new UserError("Give both --cert and --key, or neither.");
  try {
    const certificate = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new UserError(`--cert and --key must be a matching pair of PEM files. ${(error as Error).message}`);
  }
}

async function developmentCertificate(): Promise<Certificate> {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    throw new UserError(`${(error as Error).message}\nTo use a certificate of your own, give --cert and --key.`);
  }
}
