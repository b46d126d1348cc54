import { type FWorksheet, InsertSheetMutation, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import type { FDataValidationBuilder } from "@univerjs/preset-sheets-data-validation";
import {
  BooleanNumber,
  DataValidationErrorStyle,
  DataValidationRenderMode,
  generateRandomId,
  mergeWorksheetSnapshotWithDefault,
} from "@univerjs/presets";
import { sheetAddress } from "../../../sheets/address";
import type { SheetPlan, Validation } from "../../../sheets/plan";
import { placeCharts } from "../../charts/place-charts";
import type { Grid } from "../create-grid";
import { keepLayout } from "../layout";
import { defineName } from "../names";
import type { PreparedSheet } from "./prepare-sheet";
import { rangeOf } from "../ranges";

/**
 * Adds a sheet with its layout and names, without showing it: Univer takes a tenth of a second to change sheets. Its
 * formulas wait, since they may refer to sheets that come later.
 */
export function addSheet(grid: Grid, { plan, settings }: PreparedSheet): FWorksheet {
  const { api, book } = grid;
  const hidden = plan.hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE;
  const id = generateRandomId();
  const data = mergeWorksheetSnapshotWithDefault({ ...settings, id, name: plan.name, hidden });
  // Univer shows a new sheet unless it comes from a collaborator.
  api.syncExecuteCommand(
    InsertSheetMutation.id,
    { unitId: book.getId(), index: book.getNumSheets(), sheet: data },
    { fromCollab: true },
  );
  const sheet = book.getSheetBySheetId(id)!;
  keepLayout(sheet, plan);
  for (const { name, area } of plan.names) defineName(grid, name, sheetAddress(plan.name, area));
  return sheet;
}

/**
 * Puts a row straight into the model, where a command would copy every cell several times. Its cells are made when
 * it is first read, since millions of new cells at once stall the page in garbage collection.
 */
export function addRow(sheet: FWorksheet, { values }: PreparedSheet, row: number): void {
  const rows = sheet.getSheet().getCellMatrix().getMatrix();
  Object.defineProperty(rows, row, {
    configurable: true,
    enumerable: true,
    get: () => (rows[row] = values.make(row)),
    set: (value) => Object.defineProperty(rows, row, { writable: true, value }),
  });
}

/** Adds a sheet's rules and charts. The charts need it to be shown. */
export function finishSheet(grid: Grid, sheet: FWorksheet, plan: SheetPlan): void {
  addValidations(grid, sheet, plan.validations);
  if (plan.hidden || plan.charts.length === 0) return;
  sheet.activate();
  placeCharts(sheet, plan);
  sheet.refreshCanvas().getRange(0, 0).activate();
}

export function addValidations({ api }: Grid, sheet: FWorksheet, validations: readonly Validation[]): void {
  for (const { area, rule, title, message } of validations) {
    const validation = withRule(api.newDataValidation(), rule).setOptions({
      showErrorMessage: true,
      errorStyle: DataValidationErrorStyle.STOP,
      errorTitle: title,
      error: message,
      renderMode: DataValidationRenderMode.ARROW,
    });
    sheet.getRange(rangeOf(area)).setDataValidation(validation.setAllowBlank(true).build());
  }
}

export function addFormulas({ api, book }: Grid, sheet: FWorksheet, { formulas }: PreparedSheet): void {
  const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
  api.syncExecuteCommand(SetRangeValuesMutation.id, { ...target, cellValue: formulas });
}

function withRule(builder: FDataValidationBuilder, rule: Validation["rule"]): FDataValidationBuilder {
  switch (rule.kind) {
    case "above":
      return builder.requireNumberGreaterThan(rule.min);
    case "atLeast":
      return builder.requireNumberGreaterThanOrEqualTo(rule.min);
    case "between":
      return builder.requireNumberBetween(rule.min, rule.max);
    case "list":
      return builder.requireValueInList(rule.options);
  }
}
