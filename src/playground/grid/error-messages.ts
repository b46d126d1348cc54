import {
  CellAlertManagerService,
  CellAlertType,
  type ISetRangeValuesMutationParams,
  SetRangeValuesMutation,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix } from "@univerjs/presets";
import type { Grid } from "./create-grid";
import { SheetReader } from "./sheet-reader";

const OURS = "roi-error";
const UNIVERS = "SHEET_FORMULA_ALERT";

/** Shows why the selected cell holds an error, in place of Univer's general remark about that kind of error. */
export function showErrorMessages({ api, book, services }: Grid): void {
  const alerts = services.get(CellAlertManagerService);

  function update(): void {
    const sheet = book.getActiveSheet();
    const { actualRow: row = -1, actualColumn: col = -1 } = sheet.getSelection()?.getCurrentCell() ?? {};
    const reader = new SheetReader(sheet);
    const message = book.isCellEditing() ? undefined : reader.message(row, col);
    if (alerts.currentAlert.has(OURS)) alerts.removeAlert(OURS);
    if (!message) return;
    for (const key of alerts.currentAlert.keys()) if (key.startsWith(UNIVERS)) alerts.removeAlert(key);
    const location = { unitId: book.getId(), subUnitId: sheet.getSheetId(), row, col };
    const title = reader.error(row, col);
    alerts.showAlert({ key: OURS, type: CellAlertType.ERROR, title, message, location, width: 300, height: 74 });
  }

  book.onBeforeCommandExecute(({ id, params }) => {
    if (id === SetRangeValuesMutation.id) dropOldMessages(book, params as ISetRangeValuesMutationParams);
  });

  // After Univer has finished its own handling of the same event.
  const soon = (): void => queueMicrotask(update);
  const { SelectionChanged, ActiveSheetChanged, SheetValueChanged, SheetEditStarted, SheetEditEnded } = api.Event;
  for (const event of [SelectionChanged, ActiveSheetChanged, SheetValueChanged, SheetEditStarted, SheetEditEnded]) {
    api.addEvent(event, soon);
  }
  api.getFormula().calculationResultApplied(soon);
  alerts.currentAlert$.subscribe((shown) => shown.some(([key]) => key.startsWith(UNIVERS)) && soon());
}

/** Univer keeps a cell's tag when its value changes, which would pin an old reason on a new error. */
function dropOldMessages(book: Grid["book"], { subUnitId, cellValue }: ISetRangeValuesMutationParams): void {
  const sheet = book.getSheetBySheetId(subUnitId)?.getSheet();
  new ObjectMatrix(cellValue).forValue((row, column, cell) => {
    if (cell && cell.v !== undefined && sheet?.getCellRaw(row, column)?.custom) cell.custom ??= null;
  });
}
