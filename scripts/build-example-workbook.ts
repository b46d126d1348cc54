import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleWorkbook } from "./example-workbook";

const folder = join(__dirname, "..", "dist");
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "roi-inventory-example.xlsx"), exampleWorkbook());
