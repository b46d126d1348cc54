/** The script of a page that has no pane, and only lends the Office.js workbook to a test. */
import { officeWorkbook } from "../../../src/workbook/office/office-workbook";
import type { Job, Workbook } from "../../../src/workbook/workbook";
import { fromWire, toWire } from "./wire";

export interface WorkbookWindow {
  callWorkbook(method: keyof Workbook, args: string, hasJob: boolean): Promise<string>;
  cancelJob(): void;
  reportProgress(done: number): Promise<void>;
}

const page = window as unknown as WorkbookWindow;
const ready = Office.onReady().then(officeWorkbook);

page.callWorkbook = async (method, args, hasJob) => {
  const controller = new AbortController();
  page.cancelJob = () => controller.abort();
  const reports: Promise<void>[] = [];
  const job: Job = { signal: controller.signal, onProgress: (done) => reports.push(page.reportProgress(done)) };
  const workbook = await ready;
  try {
    if (method === "host") return toWire({ value: workbook.host });
    const call = workbook[method] as (...args: unknown[]) => Promise<unknown>;
    return toWire({ value: await call(...(fromWire(args) as unknown[]), hasJob ? job : undefined) });
  } catch (error) {
    return toWire(error === controller.signal.reason ? { cancelled: true } : { error });
  } finally {
    await Promise.all(reports);
  }
};
