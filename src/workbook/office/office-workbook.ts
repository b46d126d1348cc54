import { MESSAGE } from "../messages";
import { type Workbook, WorkbookError } from "../workbook";
import { describeHost } from "./describe-host";
import { enterFormula } from "./enter-formula";
import { explained } from "./failures";
import { readCells } from "./read-cells";
import { readSelection } from "./read-selection";
import { outlineOf, survey } from "./survey";
import { type AddedSheet, removeSheet, writeSheets } from "./write-sheets";

/** The workbook that the add-in runs in, through ExcelApi 1.12. Call it once Office is ready. */
export async function officeWorkbook(): Promise<Workbook> {
  const added = new Map<string, AddedSheet>();
  return {
    host: await describeHost(),
    outline: () => explained(() => Excel.run(survey).then(outlineOf)),
    selection: () => explained(() => Excel.run(readSelection)),
    read: (range, job) => explained(() => Excel.run((context) => readCells(context, range, job)), job),
    enterFormula: (cell, formula, replace) => explained(() => enterFormula(cell, formula, replace)),
    async write(plans, job) {
      for (const sheet of await explained(() => writeSheets(plans, job), job)) added.set(sheet.name, sheet);
    },
    async discard(name) {
      const sheet = added.get(name);
      if (!sheet) throw new WorkbookError(MESSAGE.notOurs(name));
      await explained(() => Excel.run((context) => removeSheet(context, sheet)));
      added.delete(name);
    },
  };
}
