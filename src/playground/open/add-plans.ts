import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { SheetPlan } from "../../sheets/plan";
import type { Job } from "../../workbook/workbook";
import { addFormulas, addRow, addSheet, finishSheet } from "../grid/writing/add-sheet";
import { calculated, forgetUndo, type Grid } from "../grid/create-grid";
import { type PreparedSheet, prepareSheet, stepsToWrite } from "../grid/writing/prepare-sheet";
import { Slices } from "../grid/writing/slices";

/**
 * Adds sheets that are the user's own work. Unlike the pane's, they are kept whatever their formulas give. Cancelling
 * is possible only until the first is added, so that there is never half of them.
 */
export async function addPlans(grid: Grid, plans: readonly SheetPlan[], job?: Job): Promise<FWorksheet[]> {
  const slices = new Slices(plans.reduce((total, plan) => total + stepsToWrite(plan), 0) / 2, job);
  const prepared: PreparedSheet[] = [];
  for (const plan of plans)
    prepared.push(
      await prepareSheet({ ...plan, names: namesAllowed(grid, plan) }, grid.book.getWorkbook().getStyles(), slices),
    );
  await slices.pause();

  const shown = grid.book.getActiveSheet();
  const sheets: FWorksheet[] = [];
  try {
    // Formulas and names must arrive together with the values they refer to.
    for (const from of prepared) {
      const sheet = addSheet(grid, from);
      sheets.push(sheet);
      for (let row = 0; row < from.values.rows; row++) addRow(sheet, from, row);
    }
    sheets.forEach((sheet, index) => addFormulas(grid, sheet, prepared[index]));
    await calculated(grid);
    sheets.forEach((sheet, index) => finishSheet(grid, sheet, plans[index]));
    return sheets;
  } catch (error) {
    for (const { name } of plans.flatMap(({ names }) => names)) grid.book.getDefinedName(name)?.delete();
    for (const sheet of sheets) grid.book.deleteSheet(sheet);
    shown.activate();
    throw error;
  } finally {
    forgetUndo(grid);
  }
}

/** Univer refuses some names that Excel allows, such as "rate", which is also a function. */
function namesAllowed({ book }: Grid, { names }: SheetPlan): SheetPlan["names"] {
  return names.filter(({ name }) => {
    // A name that is still defined has lost its sheet, or it would have been changed.
    book.getDefinedName(name)?.delete();
    try {
      return Boolean(book.newDefinedNameBuilder().setName(name).setRef("A1").build());
    } catch {
      return false;
    }
  });
}
