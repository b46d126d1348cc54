import { FormulaDataModel, type FWorksheet, type IFormulaDataItem } from "@univerjs/preset-sheets-core";
import { ICommandService, type Nullable, ObjectMatrix } from "@univerjs/presets";
import { callsAddIn } from "../../sheets/plan";
import type { Grid } from "../grid/create-grid";

/** Knows what there is to download, and asks before the page is left with work that has not been. */
export class Changes {
  private unsaved = false;
  private exampleEdited = false;

  constructor(
    private readonly grid: Grid,
    private readonly example: FWorksheet,
  ) {
    grid.services.get(ICommandService).onCommandExecuted(({ id, params }, options) => {
      // Recalculation also changes sheets, but is marked as local.
      if (!id.startsWith("sheet.mutation.") || options?.onlyLocal) return;
      this.unsaved = true;
      if (params && "subUnitId" in params && params.subUnitId === example.getSheetId()) this.exampleEdited = true;
    });
    addEventListener("beforeunload", (event) => this.unsaved && event.preventDefault());
  }

  markSaved(): void {
    this.unsaved = false;
  }

  /** Every sheet, but the opening example only if it has been edited, is referred to, or is all there is. */
  sheetsToSave(): FWorksheet[] {
    const sheets = this.grid.book.getSheets();
    const others = sheets.filter((sheet) => !sheet.equalTo(this.example));
    const name = this.example.getSheetName().replaceAll("'", "''").toUpperCase();
    const references = [
      ...others.flatMap((sheet) => this.formulasOf(sheet)),
      ...this.grid.book.getDefinedNames().map((defined) => defined.getFormulaOrRefString()),
    ];
    const referredTo = references.some((text) => text.toUpperCase().includes(name));
    return this.exampleEdited || referredTo || others.length === 0 ? sheets : others;
  }

  usesAddIn(sheet: FWorksheet): boolean {
    return this.formulasOf(sheet).some(callsAddIn);
  }

  private formulasOf(sheet: FWorksheet): string[] {
    const { book, services } = this.grid;
    const cells = services.get(FormulaDataModel).getSheetFormulaData(book.getId(), sheet.getSheetId());
    return new ObjectMatrix<Nullable<IFormulaDataItem>>(cells ?? {}).toNativeArray().map((cell) => cell?.f ?? "");
  }
}
