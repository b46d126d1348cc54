import { readFileSync } from "node:fs";
import { initSync, Model } from "@ironcalc/wasm";
import { type Book, formulaOf, type Place } from "./book";
import { box, type Entry, hasFormula, isError, mapBox, type Value } from "./cells";
import type { Sheet } from "./sheet";

initSync({ module: readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm")) });

const CELL_TYPE = { text: 2, logical: 4, error: 16 };
/** IronCalc gives a value only as formatted text. Like Excel, it shows 15 digits. */
const ALL_DIGITS = "0.00000000000000E+00";
/** IronCalc's errors for a formula that it cannot parse or has not implemented. */
const OWN_ERRORS = ["#ERROR!", "#N/IMPL!"];
/** Far from anything a sheet holds. */
const SPARE_COLUMN = 10_000;

/** Excel's own functions, evaluated by IronCalc on a copy of the workbook. */
export class Engine {
  private readonly model = new Model("book", "en", "UTC", "en");
  private readonly targets: Map<string, Place | string>;

  constructor(private readonly book: Book) {
    this.targets = new Map(book.names.map(({ name, target }) => [name.toLowerCase(), target]));
    this.model.pauseEvaluation();
    book.sheets.forEach((_, index) => {
      if (index > 0) this.model.newSheet();
      // IronCalc's own names for new sheets could clash with the real ones.
      this.model.renameSheet(index, `unnamed ${index}`);
    });
    book.sheets.forEach((sheet, index) => this.model.renameSheet(index, sheet.name));
  }

  enter(sheet: Sheet, row: number, column: number, entry: Entry): void {
    const input = hasFormula(entry)
      ? supported(this.withoutNames(entry.formula))
      : typeof entry === "string"
        ? `'${entry}`
        : constantText(entry);
    this.model.setUserInput(this.book.sheets.indexOf(sheet), row + 1, column + 1, input);
  }

  calculate(): void {
    this.model.evaluate();
  }

  /** What the formula in this cell returned, with its spill. */
  result(sheet: Sheet, row: number, column: number): Value[][] {
    const index = this.book.sheets.indexOf(sheet);
    const structure = this.model.getCellArrayStructure(index, row + 1, column + 1);
    const [width, height] =
      typeof structure === "object" && "DynamicAnchor" in structure ? structure.DynamicAnchor : [1, 1];
    this.model.updateRangeStyle(
      { sheet: index, row: row + 1, column: column + 1, width, height },
      "num_fmt",
      ALL_DIGITS,
    );
    return mapBox(box(row + 1, column + 1, height, width), (down, across) => {
      const shown = this.model.getFormattedCellValue(index, down, across);
      const type = this.model.getCellType(index, down, across);
      if (OWN_ERRORS.includes(shown))
        throw new Error(`IronCalc gives ${shown} for ${this.model.getCellContent(index, down, across)}`);
      if (type === CELL_TYPE.error) return { error: shown };
      return type === CELL_TYPE.text ? shown : type === CELL_TYPE.logical ? shown === "TRUE" : Number(shown);
    });
  }

  evaluate(sheet: Sheet, expression: string): Value[][] {
    this.enter(sheet, 0, SPARE_COLUMN, { formula: `=${expression}` });
    this.calculate();
    return this.result(sheet, 0, SPARE_COLUMN);
  }

  free(): void {
    this.model.free();
  }

  /** IronCalc takes any formula with a name in it for an array formula, and thousands of those take it seconds. */
  private withoutNames(formula: string): string {
    return formula.replace(/"[^"]*"|'[^']*'|[\w.]+[(!]?/g, (token) => {
      const target = this.targets.get(token.toLowerCase());
      return target ? formulaOf(target).slice(1) : token;
    });
  }
}

/** A value as it is written in a formula. */
export function constantText(value: Value): string {
  if (isError(value)) return value.error;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

/** IronCalc cannot negate a range, but it can subtract one. */
function supported(formula: string): string {
  return formula.replace(/^=-(?=[$\w]+:[$\w]+$)/, "=0-");
}
