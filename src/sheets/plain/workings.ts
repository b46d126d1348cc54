import type { InputKey } from "../../model/inputs";
import { address, area } from "../address";
import type { ModelLink } from "../model/model-link";
import type { PlanCell } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../side-table";

/** The formulas that stand in for some of the Model sheet's inputs. */
export type Varied = Partial<Record<InputKey, string>>;

/** One set of inputs, and the helper cells that work out its policies. */
export interface Case {
  model: ModelLink;
  varied: Varied;
  /** What to write in a formula for this case's value of an input. */
  input(key: InputKey): string;
  /** The address of the helper cell with this label. It is added on first use, after those its formula uses. */
  step(label: string, formula: () => string, definedName?: string): string;
}

/**
 * Gives `use` a way to add cases, and then writes the helper cells they asked for to the right of the sheet: a row for
 * each case and a labelled column for each step, or the other way round for a single case.
 */
export function withWorkings<T>(
  sheet: SheetBuilder,
  model: ModelLink,
  { top, single = false }: { top: number; single?: boolean },
  use: (addCase: (varied: (on: Case) => Varied) => Case) => T,
): T {
  const left = sheet.nextColumn;
  const labels: string[] = [];
  const cases: Map<string, string>[] = [];

  const result = use((varied) => {
    const formulas = new Map<string, string>();
    const index = cases.push(formulas) - 1;
    const added: Case = {
      model,
      varied: {},
      input: (key) => added.varied[key] ?? model.name(key),
      step(label, formula, definedName) {
        if (!formulas.has(label)) formulas.set(label, formula());
        if (!labels.includes(label)) labels.push(label);
        const step = labels.indexOf(label);
        const cell = single ? area(top + 1 + step, left + 1) : area(top + 1 + index, left + step);
        if (definedName) sheet.define(definedName, cell);
        return address(cell);
      },
    };
    added.varied = varied(added);
    return added;
  });

  const rows = cases.map((formulas) =>
    labels.map((label): PlanCell => (formulas.has(label) ? { formula: `=${formulas.get(label)}` } : null)),
  );
  const cells = single
    ? [["Step", "Value"], ...labels.map((label, step) => [label, rows[0][step]])]
    : [labels, ...rows];
  const widths = single ? [LABEL_WIDTH, SIDE_WIDTH] : labels.map(() => SIDE_WIDTH);
  putSideTable(sheet, top, "Workings", cells, widths);
  return result;
}
