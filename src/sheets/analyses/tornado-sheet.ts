import type { ResultCell } from "../../cells/cell";
import { INPUT, type InputKey } from "../../model/inputs";
import { area } from "../address";
import { isNumber, type Linked, phrase, when } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import type { PlainObjective } from "../plain/optimum-steps";
import type { SheetPlan } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { axisFormat, CHANGE_FORMAT, PALETTE } from "../drawing/theme";
import { plottable } from "./chart-data";
import { FIGURE_WIDTH, putFootnotes, startPage } from "./page";
import { type Bar, putRanking } from "./ranking";
import type { SensitivityTable } from "./sensitivity-sheet";
import { putWarning, stepWarning } from "./warnings";

const WIDTHS = [22, FIGURE_WIDTH, FIGURE_WIDTH, 2, 78];
const [STEPS_ROW, WARNING_ROW, FIRST_PANEL_ROW] = [2, 3, 4];
/** In points. A few bars are spread out, so that their chart has room for its title, axis and legend. */
const [BAR_HEIGHT, LEAST_BARS_HEIGHT] = [25, 220];
const ENDS = [
  { label: "Lowest step", pick: "MIN", colour: PALETTE.orange },
  { label: "Highest step", pick: "MAX", colour: PALETTE.blue },
] as const;
const PANELS = [
  {
    aim: "roi",
    heading: "Relative change in the best ROI",
    title: "What moves the best ROI",
    axis: "Relative change in ROI",
  },
  {
    aim: "profit",
    heading: "Relative change in the best profit",
    title: "What moves the best profit",
    axis: "Relative change in profit",
  },
] as const;
const NOTES = [
  "Figures are relative: an ROI that goes from 50% to 55% shows as +10%, and a smaller loss counts as a rise. " +
    "Near break-even, a small move is a very large percentage.",
  "An asterisk means that a step has no result: it may take the input out of its allowed range, or be a change from 0. It " +
    "shows as #N/A and has no bar, so the input may matter more than its place suggests. The sensitivity table gives the reason.",
];

/** The inputs ranked by how far their lowest and highest steps move the best ROI and the best profit. */
export function tornadoSheet(model: ModelLink, name: string, source: SensitivityTable): SheetPlan {
  const sheet = startPage(model, name, WIDTHS, "Which inputs matter most");
  const [lowest, highest] = ENDS.map(({ pick }) => model.percent(stepAt(source, pick)));
  const steps = phrase`Each input is changed in turn by ${lowest} and by ${highest}, the lowest and highest steps on the sheet "${source.plan.name}".`;
  const hasSteps = { formula: `COUNT(${source.steps.formula})>0`, value: true };
  const none = "There are no results for these inputs: the sheet that holds them says why.";
  sheet.put(STEPS_ROW, 0, [[model.cell(when(hasSteps, steps, none))]]);
  putWarning(sheet, model, WARNING_ROW, WIDTHS.length, stepWarning(model));

  const panelRows = source.parameters.length + 2;
  PANELS.forEach((panel, index) => putPanel(sheet, model, source, panel, FIRST_PANEL_ROW + index * panelRows));
  return sheet.finish({
    landscape: false,
    frozen: { rows: STEPS_ROW + 1, columns: 0 },
    printArea: putFootnotes(sheet, model, FIRST_PANEL_ROW + PANELS.length * panelRows + 1, WIDTHS.length, NOTES),
  });
}

function stepAt({ steps }: SensitivityTable, pick: "MIN" | "MAX"): Linked<number> {
  return { formula: `${pick}(${steps.formula})`, value: (pick === "MIN" ? Math.min : Math.max)(...steps.value) };
}

function barOf(source: SensitivityTable, parameter: InputKey, aim: PlainObjective): Bar {
  const effects = source.effects(parameter, aim);
  const [low, high] = ENDS.map(({ pick }): Linked<ResultCell> => {
    const step = stepAt(source, pick);
    return {
      formula: `INDEX(${effects.formula},MATCH(${step.formula},${source.steps.formula},0))`,
      value: effects.value[source.steps.value.indexOf(step.value)],
    };
  });
  const { label } = INPUT[parameter];
  return { label: when(isNumber(low, high), label, `${label} *`), low: plottable(low), high: plottable(high) };
}

function putPanel(
  sheet: SheetBuilder,
  model: ModelLink,
  source: SensitivityTable,
  { aim, heading, title, axis }: (typeof PANELS)[number],
  row: number,
): void {
  const top = row + 1;
  const bars = putRanking(
    sheet,
    model,
    top,
    source.parameters.map((parameter) => barOf(source, parameter, aim)),
  );
  sheet.heading(row, heading);
  if (row > FIRST_PANEL_ROW) sheet.height(row, 36);
  const rows = bars.map(({ label, low, high }) => [label, low, high].map((content) => model.cell(content)));
  const table = sheet.put(top, 0, [["Input", ...ENDS.map(({ label }) => label)], ...rows]);
  sheet.table(table, [undefined, CHANGE_FORMAT, CHANGE_FORMAT], 1);
  bars.forEach((_, place) =>
    sheet.height(top + 1 + place, Math.max(BAR_HEIGHT, Math.round(LEAST_BARS_HEIGHT / bars.length))),
  );
  const ends = bars.flatMap(({ low, high }) => [0, low.value, high.value]);
  sheet.chart({
    kind: "tornado",
    title,
    area: area(top, WIDTHS.length - 1, table.rows),
    xAxis: { title: "Input" },
    yAxis: { title: axis, numberFormat: axisFormat("percent", ends) },
    series: ENDS.map(({ label, colour }, index) => ({
      name: label,
      x: area(top + 1, 0, bars.length),
      y: area(top + 1, 1 + index, bars.length),
      colour,
    })),
  });
}
