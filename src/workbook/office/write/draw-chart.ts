import { area } from "../../../sheets/address";
import { type Axis, chartName, type ChartPlan, type Series } from "../../../sheets/plan";
import { PALETTE } from "../../../sheets/drawing/theme";
import { rangeAt } from "../ranges";

const MARKER = { circle: "Circle", square: "Square", diamond: "Diamond", triangle: "Triangle", none: "None" } as const;
const LINE = { solid: "Continuous", dashed: "Dash", none: "None" } as const;
const TYPE = { scatter: "XYScatterLines", column: "ColumnClustered", tornado: "BarClustered" } as const;

/** A chart that has been queued. After the next sync, call `fill` and then `style`. */
export interface StartedChart {
  /** Queues what it cannot do without: its series, its place and its title. */
  fill(): void;
  style(): void;
}

/** Excel makes series of its own from the source range, differently on each platform, so they are counted and replaced. */
export function startChart(sheet: Excel.Worksheet, plan: ChartPlan, index: number): StartedChart {
  const chart = sheet.charts.add(TYPE[plan.kind], rangeAt(sheet, plan.series[0].y), "Columns");
  chart.name = chartName(index);
  const guessed = chart.series.getCount();
  return {
    fill() {
      for (const { name, x, y } of plan.series) {
        const series = chart.series.add(name);
        series.setValues(rangeAt(sheet, y));
        series.setXAxisValues(rangeAt(sheet, x));
      }
      // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- the caller has synced
      for (let at = guessed.value - 1; at >= 0; at--) chart.series.getItemAt(at).delete();
      const { row, column, rows, columns } = plan.area;
      chart.setPosition(rangeAt(sheet, area(row, column)), rangeAt(sheet, area(row + rows - 1, column + columns - 1)));
      chart.title.text = plan.title;
    },
    style() {
      layOut(chart, plan);
      for (const [at, series] of plan.series.entries())
        if (plan.kind === "scatter") styleLine(chart.series.getItemAt(at), series);
        else styleBars(chart.series.getItemAt(at), series, plan);
    },
  };
}

function styleBars(series: Excel.ChartSeries, { colour }: Series, { kind }: ChartPlan): void {
  series.format.fill.setSolidColor(colour);
  series.invertIfNegative = false;
  series.overlap = kind === "tornado" ? 100 : 0;
  series.gapWidth = kind === "tornado" ? 40 : 80;
}

function styleLine(series: Excel.ChartSeries, { colour, line = "solid", marker = "none" }: Series): void {
  if (line !== "none") {
    series.format.line.color = colour;
    series.format.line.weight = 2;
  }
  series.format.line.lineStyle = LINE[line];
  series.markerStyle = MARKER[marker];
  if (marker === "none") return;
  series.markerSize = line === "none" ? 10 : 6;
  series.markerBackgroundColor = colour;
  series.markerForegroundColor = colour;
}

function layOut(chart: Excel.Chart, plan: ChartPlan): void {
  chart.title.format.font.size = 12;
  chart.title.format.font.bold = true;
  chart.legend.visible = plan.series.length > 1;
  if (plan.series.length > 1) chart.legend.position = "Bottom";

  const { categoryAxis, valueAxis } = chart.axes;
  labelAxis(categoryAxis, plan.xAxis);
  labelAxis(valueAxis, plan.yAxis);
  valueAxis.majorGridlines.format.line.color = PALETTE.rule;
  if (plan.kind === "tornado") {
    categoryAxis.reversePlotOrder = true;
    // Reversing the bars takes the value axis to the top; crossing at the last bar brings it back.
    categoryAxis.position = "Maximum";
    categoryAxis.tickLabelSpacing = 1;
  }
}

function labelAxis(axis: Excel.ChartAxis, plan: Axis): void {
  axis.title.text = plan.title;
  // At the edge, so that negative values do not draw over the labels.
  axis.tickLabelPosition = "Low";
  if (plan.numberFormat) axis.numberFormat = plan.numberFormat;
  if (plan.min !== undefined) axis.minimum = plan.min;
  if (plan.max !== undefined) axis.maximum = plan.max;
}
