import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { area } from "../../sheets/address";
import type { SheetPlan } from "../../sheets/plan";
import { pixelSize } from "../../xlsx/pixels";

export const CHART_COMPONENT = "roi-chart";

/** Floats each chart over its cells. Univer measures against the active sheet, which this must be. */
export function placeCharts(sheet: FWorksheet, plan: SheetPlan): void {
  const { rowHeader, columnHeader } = sheet.getSheet().getConfig();
  plan.charts.forEach((chart, index) => {
    const before = pixelSize(plan, area(0, 0, chart.area.row, chart.area.column));
    const { width, height } = pixelSize(plan, chart.area);
    const [startX, startY] = [rowHeader.width + before.width, columnHeader.height + before.height];
    sheet.addFloatDomToPosition({
      componentKey: CHART_COMPONENT,
      data: { index },
      initPosition: { startX, startY, endX: startX + width, endY: startY + height },
      allowTransform: false,
    });
  });
}
