import type { Browser } from "playwright-core";
import { launchBrowser } from "../browser";
import type { ExcelHost, HostOptions } from ".";
import { openOfficeWorkbook } from "./open-workbook";

/** Gives a test file one browser, and a way to open fresh workbooks that are closed, faults checked, after each test. */
export function withOfficeWorkbook(): typeof openOfficeWorkbook {
  let browser: Browser;
  const opened: ExcelHost[] = [];
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => Promise.all(opened.splice(0).map((excel) => excel.close())));
  afterAll(() => browser.close());
  return async (options?: HostOptions) => {
    const session = await openOfficeWorkbook({ browser, ...options });
    opened.push(session.excel);
    return session;
  };
}
