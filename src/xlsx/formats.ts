import { Color, Format, FormatAlign, FormatBorder } from "wasm-xlsxwriter";
import type { Style } from "../sheets/plan";

const ALIGN = { left: FormatAlign.Left, center: FormatAlign.Center, right: FormatAlign.Right };
const VERTICAL_ALIGN = { top: FormatAlign.Top, center: FormatAlign.VerticalCenter, bottom: FormatAlign.Bottom };

export function colourOf(hex: string): Color {
  return Color.rgb(parseInt(hex.slice(1), 16));
}

export function formatOf(style: Style): Format {
  let format = new Format();
  if (style.numberFormat) format = format.setNumFormat(style.numberFormat);
  if (style.bold) format = format.setBold();
  if (style.italic) format = format.setItalic();
  if (style.fontSize) format = format.setFontSize(style.fontSize);
  if (style.colour) format = format.setFontColor(colourOf(style.colour));
  if (style.fill) format = format.setBackgroundColor(colourOf(style.fill));
  if (style.align) format = format.setAlign(ALIGN[style.align]);
  if (style.verticalAlign) format = format.setAlign(VERTICAL_ALIGN[style.verticalAlign]);
  if (style.wrap) format = format.setTextWrap();
  if (style.ruled) format = format.setBorderBottom(FormatBorder.Thin).setBorderBottomColor(colourOf(style.ruled));
  return format;
}
