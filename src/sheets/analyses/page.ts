import { area } from "../address";
import { linked, type Words } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import type { Area } from "../plan";
import { SheetBuilder } from "../drawing/sheet-builder";
import { analysisSubtitle } from "../drawing/subtitles";
import { ROI_NOTE, STYLE } from "../drawing/theme";

export const FIGURE_WIDTH = 13;
export const NOTE_WIDTH = 36;

/** A sheet with its title, and a subtitle that says where its inputs come from. */
export function startPage(model: ModelLink, name: string, widths: readonly number[], title: string): SheetBuilder {
  const sheet = new SheetBuilder(name, widths);
  sheet.title(model.title(title), analysisSubtitle(model.mode, model.place.sheet));
  return sheet;
}

/** Paragraphs across the first `columns`, ending with what this ROI measures. Returns the page's area. */
export function putFootnotes(
  sheet: SheetBuilder,
  model: ModelLink,
  top: number,
  columns: number,
  notes: readonly Words[],
): Area {
  [...notes, ROI_NOTE].forEach((note, index) =>
    sheet.paragraph(area(top + index, 0, 1, columns), model.cell(note), STYLE.note, linked(note).value.length),
  );
  return area(0, 0, top + notes.length + 1, columns);
}
