import { MESSAGE } from "../messages";
import { type Job, type Outline, type Workbook, WorkbookError } from "../workbook";
import { describeHost } from "./read/describe-host";
import { codeOf, explained } from "./failures";
import { type Before, inspectWorkbook } from "./write/inspect-workbook";
import { readAllCells, readCells } from "./read/read-cells";
import { isOurName } from "./read/survey";
import type { AddedSheet } from "./write/write-sheets";

/** Runs a task that needs more than opening the pane does, and loads that first. */
function onDemand<Result>(task: (code: typeof import("./on-demand")) => Promise<Result>, job?: Job): Promise<Result> {
  return explained(async () => task(await import("./on-demand")), job);
}

/** The workbook that the add-in runs in, through ExcelApi 1.12. Call it once Office is ready. */
export async function officeWorkbook(): Promise<Workbook> {
  const added = new Map<string, AddedSheet>();
  const inspected = new WeakMap<Outline, Before>();
  /** Our names when last seen. Expecting them saves a sync. */
  let expected: string[] = [];

  async function inspect(): Promise<Before> {
    const before = await Excel.run((context) => inspectWorkbook(context, expected)).catch((error: unknown) => {
      if (codeOf(error) !== "ItemNotFound") throw error;
      return Excel.run((context) => inspectWorkbook(context));
    });
    expected = before.outline.names.map(({ name }) => name).filter(isOurName);
    inspected.set(before.outline, before);
    return before;
  }

  const workbook: Workbook = {
    host: await describeHost(),
    outline: () => explained(async () => (await inspect()).outline),
    selection: () => onDemand(({ readSelection }) => Excel.run(readSelection)),
    read: (range, job) => explained(() => Excel.run((context) => readCells(context, range, job)), job),
    readAll: (ranges) => explained(() => Excel.run((context) => readAllCells(context, ranges))),
    enterFormula: (cell, formula, replace) => onDemand(({ enterFormula }) => enterFormula(cell, formula, replace)),
    write: (plans, job, outline) =>
      onDemand(async ({ writeSheets }) => {
        job?.signal?.throwIfAborted();
        const before = (outline && inspected.get(outline)) ?? (await inspect());
        const { sheets, report } = await writeSheets(plans, before, job);
        for (const sheet of sheets) added.set(sheet.name, sheet);
        expected = [...expected, ...sheets.flatMap(({ definedNames }) => definedNames).filter(isOurName)];
        return report;
      }, job),
    async discard(name) {
      const sheet = added.get(name);
      if (!sheet) throw new WorkbookError(MESSAGE.notOurs(name));
      await onDemand(({ removeSheet }) => Excel.run((context) => removeSheet(context, sheet)));
      added.delete(name);
      expected = expected.filter((defined) => !sheet.definedNames.includes(defined));
    },
    refresh: (set, plans, job, edits = "refuse") =>
      onDemand(({ refreshSet, officeEditor }) => refreshSet(workbook, officeEditor, { set, plans, edits }, job), job),
    watch: (sheet, onChange) =>
      onDemand(({ watchSheet }) => Excel.run((context) => watchSheet(context, sheet, onChange))),
    remember: (name, range) => onDemand(({ officeEditor }) => officeEditor.define([{ name, range }])),
    grown: (range, wider) =>
      onDemand(({ grownRange, officeEditor }) => grownRange(workbook, officeEditor, range, wider)),
  };
  return workbook;
}
