import { OUTPUT } from "../../analysis/outputs";
import { solve } from "../../analysis/solve";
import { isProblem } from "../../model/problem";
import { area } from "../address";
import { linked, says, when, type Words } from "../linked";
import type { ModelLink } from "../model/model-link";
import type { Area } from "../plan";
import { SheetBuilder } from "../sheet-builder";
import { analysisSubtitle } from "../subtitles";
import { ROI_NOTE, STYLE } from "../theme";

export const FIGURE_WIDTH = 13;
export const NOTE_WIDTH = 36;
/** Of the row above a table that warns about it. */
export const FLAG_HEIGHT = 20;

/** A sheet with its title, and a subtitle that says where its inputs come from. */
export function startPage(model: ModelLink, name: string, widths: readonly number[], title: string): SheetBuilder {
  const sheet = new SheetBuilder(name, widths);
  sheet.title(model.title(title), analysisSubtitle(model.mode, model.place.sheet));
  return sheet;
}

/** Changes measured from an unbounded optimum look like any others, so the sheet says when they are. */
export function putUnboundedWarning(sheet: SheetBuilder, model: ModelLink, row: number): void {
  const regimes = (["roi", "profit"] as const).map((objective, index) => {
    const best = solve(model.scenario.item, objective);
    const formula = `VLOOKUP("${OUTPUT.regime.label}",${model.name("results")},${2 + index},FALSE)`;
    return says({ formula, value: isProblem(best) ? best : best.regime }, "unbounded");
  });
  const either = {
    formula: `OR(${regimes.map(({ formula }) => formula).join(",")})`,
    value: regimes.some(({ value }) => value),
  };
  const warning =
    "As the inputs stand, a longer stock-out is always better, so changes are measured from a limit that no real policy reaches.";
  sheet.put(row, 0, [[model.cell(when(either, warning, ""))]], STYLE.warning);
  sheet.height(row, FLAG_HEIGHT);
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
