import { officeWorkbook } from "../workbook/office/office-workbook";
import { mountPane } from "./mount";

const NO_OFFICE_JS =
  "ROI Inventory could not load Office.js from appsforoffice.microsoft.com. Check your connection, then reload the add-in.";
const NOT_IN_EXCEL = "This is ROI Inventory's task pane. It works only inside Excel: open it from the Home tab there.";

const root = document.getElementById("root") as HTMLElement;

function explain(reason: string): void {
  const paragraph = document.createElement("p");
  paragraph.style.cssText = "margin: 0; padding: 36px 16px; font: 14px/20px 'Segoe UI', system-ui, sans-serif";
  paragraph.textContent = reason;
  root.append(paragraph);
}

if (typeof Office === "undefined") explain(NO_OFFICE_JS);
else
  void Office.onReady(async ({ host }) => {
    if (host === Office.HostType.Excel) mountPane(root, await officeWorkbook());
    else explain(NOT_IN_EXCEL);
  });
