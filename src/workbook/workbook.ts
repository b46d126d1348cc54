import type { Cell } from "../cells/cell";
import type { Area, SheetPlan } from "../sheets/plan";

/** All that the pane may do to a workbook. Every method rejects with a WorkbookError that can be shown as it is. */
export interface Workbook {
  readonly host: Host;
  outline(): Promise<Outline>;
  selection(): Promise<Selection>;
  /** Reads in parts that stay under the host's size limit. Blanks are "" and error cells are Problems. */
  read(range: SheetRange, job?: Job): Promise<Cell[][]>;
  /** The same for a few small ranges, in one trip to the host. */
  readAll(ranges: readonly SheetRange[]): Promise<Cell[][][]>;
  /**
   * Adds the sheets in order and shows one. All or nothing: after a failure, a cancellation or formulas that read
   * back as #NAME?, none of the sheets or their names is left. Passing the outline that the plans were just made for
   * saves a trip to the host.
   */
  write(plans: readonly SheetPlan[], job?: Job, outline?: Outline): Promise<void>;
  /** Resolves to "occupied", having written nothing, when the cell is not empty and `replace` is false. */
  enterFormula(cell: SheetRange, formula: string, replace: boolean): Promise<"entered" | "occupied">;
  /** Removes a sheet that `write` added since the pane opened, with its names. Any other sheet is refused. */
  discard(sheet: string): Promise<void>;
}

export interface Host {
  /** Such as "Excel on Windows 16.0.18129" or "Playground". */
  description: string;
  /** The language tag that decides how the user writes numbers. */
  locale: string;
  /** Undefined where the host does not say, so that the browser's setting applies. */
  dark: boolean | undefined;
}

export interface SheetRange {
  sheet: string;
  area: Area;
}

export interface Outline {
  sheets: string[];
  /** Workbook-wide names. `range` is undefined for one that is not a range, or whose sheet was deleted. */
  names: { name: string; range: SheetRange | undefined }[];
}

export interface Selection {
  activeCell: SheetRange;
  /**
   * The used part of what is selected, or undefined if it is all empty. One selected cell stands for the table or the
   * block of filled cells around it, and a selection inside an Excel table for that table with its header.
   */
  data: SheetRange | undefined;
}

/** A cancelled job rejects with the signal's reason. */
export interface Job {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(done: number): void;
}

/** A failure whose message says what happened and what to do next. */
export class WorkbookError extends Error {}
