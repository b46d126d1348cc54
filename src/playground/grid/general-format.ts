import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, InterceptorEffectEnum } from "@univerjs/presets";
import type { Grid } from "./create-grid";

const DIGITS = 6;

/** Excel rounds an unformatted number to fit its cell, where Univer would show 0.7154715 as 7.15472E-01. */
export function roundUnformattedNumbers({ services }: Grid): void {
  services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Value,
    displayOnly: true,
    handler(cell, { workbook }, next) {
      if (cell?.t !== CellValueType.NUMBER || !(cell.f || cell.si || cell.isInArrayFormulaRange)) return next(cell);
      if (workbook.getStyles().getStyleByCell(cell)?.n) return next(cell);
      const value = Number(cell.v);
      const rounded = Math.abs(value) < 10 ** DIGITS ? Number(value.toPrecision(DIGITS)) : Math.round(value);
      return next(Number.isFinite(rounded) ? { ...cell, v: rounded } : cell);
    },
  });
}
