import { area } from "../../../sheets/address";
import type { Area, ColourScale, Look, Style, Validation } from "../../../sheets/plan";
import { contains, extentOf } from "../../areas";
import { rangeAt } from "../ranges";

/** Plans size their rows for this, whatever the workbook's own default is. */
export const FONT_SIZE = 11;
const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGN = { top: "Top", center: "Center", bottom: "Bottom" } as const;

/** Queues the look of a sheet's cells. It yields after each feature, where the caller may sync. */
export function* formatSheet(sheet: Excel.Worksheet, look: Look): Generator<void> {
  for (const [column, width] of look.columnWidths.entries())
    rangeAt(sheet, area(0, column)).format.columnWidth = widthInPoints(width);
  for (const { area: cells, style } of look.styles) yield applyStyle(rangeAt(sheet, cells), cells, style);
  for (const { row, height } of look.rowHeights) {
    rangeAt(sheet, area(row, 0)).format.rowHeight = height;
    yield;
  }
  for (const validation of look.validations) yield addValidation(rangeAt(sheet, validation.area), validation);
  for (const scale of look.colourScales) yield addColourScale(rangeAt(sheet, scale.area), scale);
}

/** The reverse, but for column widths. It spares the cells between those that were styled, which may be the user's. */
export function* unformatSheet(sheet: Excel.Worksheet, look: Look): Generator<void> {
  const areas = [...look.styles, ...look.colourScales].map((feature) => feature.area);
  // Rows that the user inserted have moved the merges, so they are looked for all over.
  rangeAt(sheet, extentOf(areas)).unmerge();
  const cleared: Area[] = [];
  for (const cells of areas) {
    if (cleared.some((done) => contains(done, cells))) continue;
    cleared.push(cells);
    const range = rangeAt(sheet, cells);
    range.clear("Formats");
    range.format.font.size = FONT_SIZE;
    yield;
  }
  for (const { row } of look.rowHeights) yield rangeAt(sheet, area(row, 0)).format.autofitRows();
  for (const { area: cells } of look.validations) yield rangeAt(sheet, cells).dataValidation.clear();
}

/** In the default font a digit is 7 pixels wide and a column has 5 of padding; a pixel is three quarters of a point. */
function widthInPoints(characters: number): number {
  return 0.75 * (7 * characters + 5);
}

function applyStyle(range: Excel.Range, cells: Area, style: Style): void {
  const { format } = range;
  if (style.merge) range.merge();
  // Excel repeats a single format over the range, which spares a long table one copy per cell.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.fontSize !== undefined) format.font.size = style.fontSize;
  if (style.colour !== undefined) format.font.color = style.colour;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.align !== undefined) format.horizontalAlignment = ALIGN[style.align];
  if (style.verticalAlign !== undefined) format.verticalAlignment = VERTICAL_ALIGN[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.ruled !== undefined) {
    drawRule(format.borders.getItem("EdgeBottom"), style.ruled);
    if (cells.rows > 1) drawRule(format.borders.getItem("InsideHorizontal"), style.ruled);
  }
}

function drawRule(border: Excel.RangeBorder, colour: string): void {
  border.style = "Continuous";
  border.weight = "Thin";
  border.color = colour;
}

function addValidation(range: Excel.Range, { rule, title, message }: Validation): void {
  range.dataValidation.rule = validationRule(rule);
  range.dataValidation.errorAlert = { showAlert: true, style: "Stop", title, message };
}

function validationRule(rule: Validation["rule"]): Excel.DataValidationRule {
  switch (rule.kind) {
    case "above":
      return { decimal: { operator: "GreaterThan", formula1: rule.min } };
    case "atLeast":
      return { decimal: { operator: "GreaterThanOrEqualTo", formula1: rule.min } };
    case "between":
      return { decimal: { operator: "Between", formula1: rule.min, formula2: rule.max } };
    case "list":
      return { list: { inCellDropDown: true, source: rule.options.join(",") } };
  }
}

function addColourScale(range: Excel.Range, { colours: [low, middle, high] }: ColourScale): void {
  range.conditionalFormats.add("ColorScale").colorScale.criteria = {
    minimum: { type: "LowestValue", color: low },
    midpoint: { type: "Percentile", formula: "50", color: middle },
    maximum: { type: "HighestValue", color: high },
  };
}
