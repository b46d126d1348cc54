import { writeFileSync } from "node:fs";
import path from "node:path";
import { functionReference } from "../src/site/function-reference";

writeFileSync(path.join(__dirname, "../docs/functions.md"), functionReference());
