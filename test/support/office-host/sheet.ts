import { type Box, box, boxText, demand, type Entry, hasFormula, mapBox, meet, parseBox, type Value } from "./cells";

/** Properties under their dotted Office.js names, such as "Format.Font.Bold". */
export type Settings = Record<string, unknown>;

export interface Chart {
  id: string;
  type: string;
  settings: Settings;
  /** A series that Excel made up from the source range has no name. */
  series: Settings[];
}

export interface Table {
  box: Box;
  showTotals: boolean;
}

const BUSY: Value = { error: "#BUSY!" };

export class Sheet {
  /** Sparse, by row and then column. */
  readonly entries: (Entry | undefined)[][] = [];
  /** What formulas have returned, spills included. */
  results: (Value | undefined)[][] = [];
  readonly formats: { box: Box; name: string; value: unknown }[] = [];
  readonly settings: Settings = {};
  readonly charts: Chart[] = [];
  readonly tables: Table[] = [];
  protected = false;

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  /** What the cells show: "" when blank and `{ error }` for an error. Without an address, from A1 to the last used cell. */
  values(address?: string): Value[][] {
    return mapBox(this.boxAt(address), (row, column) => this.valueAt(row, column) ?? "");
  }

  value(address: string): Value {
    return this.values(address)[0][0];
  }

  /** Every formula by its cell's address. */
  formulas(): Record<string, string> {
    return Object.fromEntries(this.formulaCells().map((cell) => [boxText(box(cell.row, cell.column)), cell.formula]));
  }

  /** Everything set on any of these cells, the latest winning. */
  format(address: string | Box): Settings {
    const cells = typeof address === "string" ? this.boxAt(address) : address;
    return Object.fromEntries(this.formats.filter((set) => meet(set.box, cells)).map((set) => [set.name, set.value]));
  }

  valueAt(row: number, column: number): Value | undefined {
    const entry = this.entries[row]?.[column];
    const result = this.results[row]?.[column];
    return hasFormula(entry) ? (result ?? BUSY) : (entry ?? result);
  }

  enter(row: number, column: number, entry: Entry | undefined): void {
    (this.entries[row] ??= [])[column] = entry;
    if (this.results[row]) this.results[row][column] = undefined;
  }

  formulaCells(): { row: number; column: number; formula: string }[] {
    const found: { row: number; column: number; formula: string }[] = [];
    this.entries.forEach((entries, row) =>
      entries.forEach((entry, column) => hasFormula(entry) && found.push({ row, column, formula: entry.formula })),
    );
    return found;
  }

  /** The smallest box around the filled cells, of the whole sheet or of a part. */
  used(within?: Box): Box | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const grid of [this.entries, this.results])
      grid.forEach((cells, row) =>
        cells.forEach((cell, column) => {
          if (cell === undefined || (within && !meet(within, box(row, column)))) return;
          top = Math.min(top, row);
          left = Math.min(left, column);
          bottom = Math.max(bottom, row);
          right = Math.max(right, column);
        }),
      );
    return bottom < 0 ? undefined : box(top, left, bottom - top + 1, right - left + 1);
  }

  /** Grows from a cell until only blank rows and columns surround it. */
  region(row: number, column: number): Box {
    let [top, left, bottom, right] = [row, column, row, column];
    const anyIn = (fromRow: number, toRow: number, fromColumn: number, toColumn: number): boolean => {
      for (let down = fromRow; down <= toRow; down++)
        for (let across = fromColumn; across <= toColumn; across++)
          if (this.valueAt(down, across) !== undefined) return true;
      return false;
    };
    for (;;) {
      if (anyIn(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
      else if (anyIn(top - 1, top - 1, left - 1, right + 1)) top--;
      else if (anyIn(top, bottom, right + 1, right + 1)) right++;
      else if (anyIn(top, bottom, left - 1, left - 1)) left--;
      else return box(top, left, bottom - top + 1, right - left + 1);
    }
  }

  boxAt(address: string | undefined): Box {
    if (address === undefined) {
      const used = this.used() ?? box(0, 0, 0, 0);
      return box(0, 0, used.row + used.rows, used.column + used.columns);
    }
    const cells = parseBox(address);
    demand(cells, `${address} is not an address.`);
    return cells;
  }
}
