import { FormulaDataModel, type FWorksheet, type IFormulaDataItem } from "@univerjs/preset-sheets-core";
import { IUndoRedoService, type Nullable, ObjectMatrix } from "@univerjs/presets";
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
    const { api, services } = grid;
    // Whatever the user does to a sheet can be undone; recalculation, scrolling and selection cannot.
    let before = { undos: 0, redos: 0 };
    services.get(IUndoRedoService).undoRedoStatus$.subscribe((now) => {
      if (now.undos + now.redos > 0 && (now.undos !== before.undos || now.redos !== before.redos)) this.unsaved = true;
      before = now;
    });
    api.addEvent(api.Event.SheetValueChanged, ({ effectedRanges }) => {
      this.unsaved = true;
      if (effectedRanges.some((range) => range.getSheetId() === example.getSheetId())) this.exampleEdited = true;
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
