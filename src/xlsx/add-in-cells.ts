import { callsAddIn, isFormula, type SheetPlan } from "../sheets/plan";

/** Where a plan's first ROI.* formula is, if it has one. */
export function firstAddInCell(plan: SheetPlan): { row: number; column: number } | undefined {
  for (const block of plan.blocks) {
    for (const [down, cells] of block.cells.entries()) {
      const across = cells.findIndex((cell) => isFormula(cell) && callsAddIn(cell.formula));
      if (across >= 0) return { row: block.row + down, column: block.column + across };
    }
  }
  return undefined;
}
