import {
  type FWorksheet,
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
} from "@univerjs/preset-sheets-core";
import type { IRange, Worksheet } from "@univerjs/presets";
import type { Grid } from "./create-grid";
import { areaOf } from "./ranges";
import { type Layout, shiftLayout } from "./shift-layout";

const EDITS = new Map([
  [InsertRowMutation.id, { along: "row", sign: 1 } as const],
  [RemoveRowMutation.id, { along: "row", sign: -1 } as const],
  [InsertColMutation.id, { along: "column", sign: 1 } as const],
  [RemoveColMutation.id, { along: "column", sign: -1 } as const],
]);

/** Kept in the sheet's own metadata, so that it goes with a copy of the sheet and comes back with an undone deletion. */
export function keepLayout(sheet: FWorksheet, { charts, validations, colourScales, print }: Layout): void {
  sheet.getSheet().setCustomMetadata({ layout: { charts, validations, colourScales, print } });
}

/** Undefined for a sheet that the user added. */
export function layoutOf(sheet: Worksheet): Layout | undefined {
  return sheet.getCustomMetadata()?.layout;
}

/** Keeps charts and rules pointing at their cells when rows or columns are inserted or deleted. */
export function followRowsAndColumns({ book }: Grid): void {
  book.onCommandExecuted(({ id, params }) => {
    const edit = EDITS.get(id);
    if (!edit) return;
    const { subUnitId, range } = params as { subUnitId: string; range: IRange };
    const sheet = book.getSheetBySheetId(subUnitId);
    const layout = sheet && layoutOf(sheet.getSheet());
    if (!layout) return;
    const cells = areaOf(range);
    const by = edit.sign * cells[`${edit.along}s`];
    keepLayout(sheet, shiftLayout(layout, { along: edit.along, at: cells[edit.along], by }));
  });
}
