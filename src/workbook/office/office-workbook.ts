import { MESSAGE } from "../messages";
import { type Outline, type Workbook, WorkbookError } from "../workbook";
import { describeHost } from "./describe-host";
import { enterFormula } from "./enter-formula";
import { explained } from "./failures";
import { readAllCells, readCells } from "./read-cells";
import { readSelection } from "./read-selection";
import { type AddedSheet, type Before, inspectWorkbook, removeSheet, writeSheets } from "./write-sheets";

/** The workbook that the add-in runs in, through ExcelApi 1.12. Call it once Office is ready. */
export async function officeWorkbook(): Promise<Workbook> {
  const added = new Map<string, AddedSheet>();
  const inspected = new WeakMap<Outline, Before>();
  return {
    host: await describeHost(),
    async outline() {
      const before = await explained(() => Excel.run(inspectWorkbook));
      inspected.set(before.outline, before);
      return before.outline;
    },
    selection: () => explained(() => Excel.run(readSelection)),
    read: (range, job) => explained(() => Excel.run((context) => readCells(context, range, job)), job),
    readAll: (ranges) => explained(() => Excel.run((context) => readAllCells(context, ranges))),
    enterFormula: (cell, formula, replace) => explained(() => enterFormula(cell, formula, replace)),
    async write(plans, job, outline) {
      const known = outline && inspected.get(outline);
      for (const sheet of await explained(() => writeSheets(plans, job, known), job)) added.set(sheet.name, sheet);
    },
    async discard(name) {
      const sheet = added.get(name);
      if (!sheet) throw new WorkbookError(MESSAGE.notOurs(name));
      await explained(() => Excel.run((context) => removeSheet(context, sheet)));
      added.delete(name);
    },
  };
}
