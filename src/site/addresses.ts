/** Where the built add-in expects to be served until `relocate` moves it. manifest.xml has the same address. */
export const DEVELOPMENT_PORT = 3000;
export const DEVELOPMENT_URL = localUrl(DEVELOPMENT_PORT);

export const EXAMPLE_WORKBOOK = "roi-inventory-example.xlsx";
export const NOTICES = "third-party-notices.txt";

export function localUrl(port: number): string {
  return `https://localhost:${port}/`;
}

/** A function's page inside the help folder. */
export function helpFile(id: string): string {
  return `${id.toLowerCase()}.html`;
}
