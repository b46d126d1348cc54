import {
  FormulaDataModel,
  type IInsertSheetMutationParams,
  type IMoveRangeMutationParams,
  InsertSheetMutation,
  type ISetRangeValuesMutationParams,
  MoveRangeMutation,
  SetRangeValuesMutation,
} from "@univerjs/preset-sheets-core";
import { type ICommandInfo, ObjectMatrix } from "@univerjs/presets";
import type { Grid } from "./create-grid";

type Cells = ISetRangeValuesMutationParams["cellValue"];

/** The methods that search a sheet for formulas. Both end with the sheet's id and its cells; the second is private. */
const SCANS = ["initSheetFormulaData", "_initSheetArrayFormulaData"];

/**
 * Univer searches every cell of the workbook for formulas, three times over, at each calculation and each new sheet.
 * Beside a long list that stalls the page, so it is shown no cells for a sheet that has never been given a formula.
 * Call this before any formula is entered.
 */
export function skipSheetsWithoutFormulas({ book, services }: Grid): void {
  const withFormulas = new Set<string>();
  book.onBeforeCommandExecute((command) => {
    for (const [sheetId, cells] of cellsWritten(command))
      if (!withFormulas.has(sheetId) && holdsFormula(cells)) withFormulas.add(sheetId);
  });

  const model = services.get(FormulaDataModel);
  for (const name of SCANS) {
    const scan: (...args: unknown[]) => unknown = Reflect.get(model, name).bind(model);
    Reflect.set(model, name, (...args: unknown[]) =>
      withFormulas.has(args.at(-2) as string) ? scan(...args) : scan(...args.slice(0, -1), new ObjectMatrix()),
    );
  }
}

/** No other mutation brings cells into a sheet. */
function cellsWritten({ id, params }: ICommandInfo): [sheetId: string, cells: Cells][] {
  if (id === SetRangeValuesMutation.id) {
    const { subUnitId, cellValue } = params as ISetRangeValuesMutationParams;
    return [[subUnitId, cellValue]];
  }
  if (id === MoveRangeMutation.id) {
    const { from, to } = params as IMoveRangeMutationParams;
    return [from, to].map(({ subUnitId, value }) => [subUnitId, value]);
  }
  if (id !== InsertSheetMutation.id) return [];
  const { sheet } = params as IInsertSheetMutationParams;
  return [[sheet.id, sheet.cellData]];
}

function holdsFormula(cells: Cells): boolean {
  let found = false;
  new ObjectMatrix(cells).forValue((_row, _column, cell) => !(found = Boolean(cell?.f || cell?.si)));
  return found;
}
