import { DOMParser, type Document, type Element } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

/** Looks inside an .xlsx file. Sheets count from 1, and XML that is not well formed throws. */
export class XlsxFile {
  private readonly parts: Record<string, Uint8Array>;
  private readonly documents = new Map<string, Document>();

  constructor(bytes: Uint8Array) {
    this.parts = unzipSync(bytes);
  }

  paths(pattern: RegExp): string[] {
    return Object.keys(this.parts).filter((path) => pattern.test(path));
  }

  elements(path: string, tag: string): Element[] {
    if (!this.documents.has(path)) {
      const parser = new DOMParser({
        onError(_, message) {
          throw new Error(message);
        },
      });
      this.documents.set(path, parser.parseFromString(strFromU8(this.parts[path]), "text/xml"));
    }
    return Array.from(this.documents.get(path)!.getElementsByTagName(tag));
  }

  texts(path: string, tag: string): string[] {
    return this.elements(path, tag).map((element) => element.textContent ?? "");
  }

  attributes(path: string, tag: string): Record<string, string>[] {
    return this.elements(path, tag).map((element) =>
      Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
    );
  }

  sheetNames(): string[] {
    return this.attributes("xl/workbook.xml", "sheet").map(({ name }) => name);
  }

  definedNames(): Record<string, string | null> {
    const names = this.elements("xl/workbook.xml", "definedName");
    return Object.fromEntries(names.map((name) => [name.getAttribute("name"), name.textContent]));
  }

  formulas(): string[] {
    return this.paths(/worksheets\/sheet\d+\.xml$/).flatMap((path) => this.texts(path, "f"));
  }

  cell(sheet: number, address: string): { formula?: string; value?: number | string | boolean; error?: string } {
    const cells = this.elements(`xl/worksheets/sheet${sheet}.xml`, "c");
    const cell = cells.find((element) => element.getAttribute("r") === address);
    const [formula, stored] = ["f", "v"].map((tag) => cell?.getElementsByTagName(tag)[0]?.textContent ?? undefined);
    if (stored === undefined) return { formula };
    switch (cell?.getAttribute("t")) {
      case "e":
        return { formula, error: stored };
      case "s":
        return { formula, value: this.texts("xl/sharedStrings.xml", "si")[Number(stored)] };
      case "str":
        return { formula, value: stored };
      case "b":
        return { formula, value: stored === "1" };
      default:
        return { formula, value: Number(stored) };
    }
  }
}
