import { officeWorkbook } from "../workbook/office/office-workbook";
import { mountPane } from "./mount";

void Office.onReady(async () => {
  mountPane(document.getElementById("root") as HTMLElement, await officeWorkbook());
});
