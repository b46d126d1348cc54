import { INPUT, type InputKey } from "../../model/inputs";
import { address, area } from "../address";
import type { ModelLink } from "../model/model-link";
import type { Area, PlanCell } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../drawing/side-table";

/** The formulas that stand in for some of the Model sheet's inputs, with times in days. */
export type Varied = Partial<Record<InputKey, string>>;

/** One set of inputs, and the helper cells that work out its policies. */
export interface Case {
  model: ModelLink;
  varied: Varied;
  /** Whether an input can be anything but 0. */
  has(key: InputKey): boolean;
  /** What to write in a formula for this case's value of an input, with times in periods. */
  input(key: InputKey): string;
  /** The address of the helper cell with this label. It is added on first use, after those its formula uses. */
  step(label: string, formula: () => string, definedName?: string): string;
}

const STEP_WIDTH = 62;
const CAPTION = "Workings (a step is left empty where an earlier case has worked it out)";

/**
 * Gives `use` a way to add cases, and then writes the helper cells they asked for to the right of the sheet: a row for
 * each case and a labelled column for each step, or the other way round for a few cases that have `headings`.
 */
export function withWorkings<T>(
  sheet: SheetBuilder,
  model: ModelLink,
  { top, headings }: { top: number; headings?: readonly string[] },
  use: (addCase: (varied: (on: Case) => Varied) => Case) => T,
): T {
  const left = sheet.nextColumn;
  const steps = new Map<string, { index: number; written: Map<string, Area> }>();
  const cases: Map<string, string>[] = [];

  const result = use((varied) => {
    const formulas = new Map<string, string>();
    const index = cases.push(formulas) - 1;
    const cells = new Map<string, Area>();
    const place = (label: string, formula: string): Area => {
      const step = steps.get(label) ?? { index: steps.size, written: new Map<string, Area>() };
      steps.set(label, step);
      const shared = step.written.get(formula);
      if (shared) return shared;
      const cell = headings ? area(top + 1 + step.index, left + 1 + index) : area(top + 1 + index, left + step.index);
      formulas.set(label, formula);
      step.written.set(formula, cell);
      return cell;
    };
    const added: Case = {
      model,
      varied: {},
      has: (key) => key in added.varied || model.holds(key),
      input(key) {
        const given = added.varied[key] ?? model.input(key).formula;
        if (INPUT[key].measure !== "time" || given === "0") return given;
        return added.step(`${INPUT[key].label} in periods`, () => `${given}/${model.days.formula}`);
      },
      step(label, formula, definedName) {
        const cell = cells.get(label) ?? place(label, formula());
        cells.set(label, cell);
        if (definedName) sheet.define(definedName, cell);
        return address(cell);
      },
    };
    added.varied = varied(added);
    return added;
  });

  const labels = [...steps.keys()];
  const rows = cases.map((formulas) =>
    labels.map((label): PlanCell => (formulas.has(label) ? { formula: `=${formulas.get(label)}` } : null)),
  );
  const cells = headings
    ? [["Step", ...headings], ...labels.map((label, step) => [label, ...rows.map((row) => row[step])])]
    : [labels, ...rows];
  const widths = headings ? [LABEL_WIDTH, ...headings.map(() => SIDE_WIDTH)] : labels.map(() => SIDE_WIDTH);
  const filled = putSideTable(sheet, top, CAPTION, cells, widths);
  if (headings) sheet.widen(filled.column, STEP_WIDTH);
  return result;
}
