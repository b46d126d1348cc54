import {
  FormulaCalculationSessionService,
  type FWorkbook,
  type IInsertSheetMutationParams,
  InsertSheetMutation,
  IRenderManagerService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationText from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingText from "@univerjs/preset-sheets-drawing/locales/en-US";
import {
  createUniver,
  type FUniver,
  type Injector,
  IUndoRedoService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import { registerFunctions } from "./register-functions";
import { BASE_STYLE, FONT_FAMILY } from "./writing/styles";

/** Univer's own new sheets end at T1000, which a table function soon spills past. */
const LEAST_SIZE = { rows: 10_000, columns: 52 };

/** The running spreadsheet. */
export interface Grid {
  api: FUniver;
  book: FWorkbook;
  /** Univer's services, for what its facade does not offer. */
  services: Injector;
}

/** Starts Univer on one empty sheet, with the ROI.* functions. Resolves once it is drawn. */
export async function createGrid(container: HTMLElement): Promise<Grid> {
  // A canvas does not wait for a font, and Univer keeps the widths it first measures.
  await Promise.all(["normal", "bold"].map((weight) => document.fonts.load(`${weight} 11pt ${FONT_FAMILY}`)));
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, validationText, drawingText) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
      UniverSheetsDrawingPreset(),
    ],
  });
  const rendered = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= LifecycleStages.Rendered && resolve()),
  );
  const book = api.createWorkbook({ name: "Playground" });
  book.onBeforeCommandExecute(({ id, params }) => {
    if (id !== InsertSheetMutation.id) return;
    const { sheet } = params as IInsertSheetMutationParams;
    sheet.rowCount = Math.max(sheet.rowCount, LEAST_SIZE.rows);
    sheet.columnCount = Math.max(sheet.columnCount, LEAST_SIZE.columns);
    sheet.defaultStyle = BASE_STYLE;
  });
  await rendered;
  const services = univer.__getInjector();
  registerFunctions(services);
  return { api, book, services };
}

/** Enters what is being typed, as a click elsewhere in the sheet would, and waits until no figure is out of date. */
export async function settle(grid: Grid): Promise<void> {
  if (!grid.book.isCellEditing()) return upToDate(grid);
  await grid.book.endEditingAsync(true);
  return calculated(grid);
}

/** Waits for any calculation that is under way. */
export async function upToDate(grid: Grid): Promise<void> {
  if (!grid.services.get(FormulaCalculationSessionService).state.resultApplied) await calculated(grid);
}

/** Waits for the calculation that a change sets off, or for half a second if it sets off none. */
export function calculated({ api }: Grid): Promise<void> {
  return api.getFormula().onCalculationResultApplied();
}

/** A sheet must be the active one to get its charts. Drawing each in turn would flicker, and take most of the time. */
export async function withoutDrawing({ book, services }: Grid, work: () => Promise<void>): Promise<void> {
  const canvas = services.get(IRenderManagerService).getRenderUnitById(book.getId());
  canvas?.deactivate();
  try {
    await work();
  } finally {
    canvas?.activate();
  }
}

/** A sheet is built in many steps, and undoing a few of them would leave half of it. */
export function forgetUndo({ book, services }: Grid): void {
  services.get(IUndoRedoService).clearUndoRedo(book.getId());
}
