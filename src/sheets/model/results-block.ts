import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import type { ResultCell } from "../../cells/cell";
import type { Objective } from "../../model/policy";
import { address, area } from "../address";
import type { Linked } from "../drawing/linked";
import { STORED_STYLE } from "../plain/stored-values";
import type { Area } from "../plan";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { INDENT, numberFormat, POLICY_HEADER, STYLE, typicalSize } from "../drawing/theme";
import type { ModelLink } from "./model-link";
import type { Figures } from "./policy-figures";
import { describeLine, lineFigure, type ResultKey, sectionsOf } from "./result-lines";

/** The cell of the results table that shows a figure. */
export type Results = (objective: Objective, key: ResultKey) => Linked<ResultCell>;

const HEADLINES: readonly ResultKey[] = ["roi", "profit", "revenue", "spend"];
const TWO_SMALL_LINES = 26;

/** The policies side by side, with the header at `corner`. Returns their cells and the area of the table. */
export function putResults(
  sheet: SheetBuilder,
  model: ModelLink,
  corner: Area,
  figures: Figures,
): { results: Results; table: Area } {
  const header = ["Result", ...model.objectives.map((objective) => OBJECTIVE_LABEL[objective]), `${INDENT}Unit`];
  const lines = sectionsOf(model).flatMap(({ title, keys }) => [{ title }, ...keys]);
  const rows = lines.map((line) => {
    if (typeof line !== "string") return header.map((_, index) => (index === 0 ? line.title : null));
    const cells = model.objectives.map((objective) => lineFigure(model, figures, objective, line));
    const { label, unit } = describeLine(line);
    return [label, ...cells.map((cell) => (cell.stored ? cell.value : model.cell(cell))), model.unitCell(unit)];
  });
  const table = sheet.put(corner.row, corner.column, [header, ...rows]);
  sheet.define(model.name("results"), table);
  const cellOf = (objective: Objective, key: ResultKey): Area =>
    area(corner.row + 1 + lines.indexOf(key), corner.column + 1 + model.objectives.indexOf(objective));
  const results: Results = (objective, key) => ({
    formula: address(cellOf(objective, key)),
    value: lineFigure(model, figures, objective, key).value,
  });

  sheet.table(table, [undefined, ...model.objectives.map(() => "General"), undefined], 1);
  model.objectives.forEach((objective, index) =>
    sheet.style(area(corner.row, corner.column + 1 + index), { fill: POLICY_HEADER[objective] }),
  );
  sheet.style(area(corner.row + 1, corner.column + header.length - 1, lines.length), STYLE.unit);
  if (model.mode === "plain") sheet.style({ ...cellOf("npv", "roi"), rows: lines.length - 1 }, STORED_STYLE);
  lines.forEach((line, index) => {
    const row = { ...table, row: corner.row + 1 + index, rows: 1 };
    if (typeof line === "string") styleLine(sheet, model, row, line, results);
    else sheet.style(row, STYLE.band);
  });
  return { results, table };
}

function styleLine(sheet: SheetBuilder, model: ModelLink, row: Area, key: ResultKey, results: Results): void {
  const cells = area(row.row, row.column + 1, 1, model.objectives.length);
  const valuesOf = (line: ResultKey): ResultCell[] =>
    model.objectives.map((objective) => results(objective, line).value);
  const { measure, unit } = describeLine(key);
  if (measure !== "text") {
    // Lines in one unit share their decimals, so that they line up.
    const like =
      measure === "money" ? "spend" : measure === "time" ? "t" : unit === "days" ? "cycle_days" : "max_stock";
    sheet.fit(cells, numberFormat(measure, typicalSize(valuesOf(like))), valuesOf(key));
  }
  if (HEADLINES.includes(key)) sheet.style({ ...row, columns: 1 + cells.columns }, { bold: true });
  if (key === "annuity" && model.mode === "plain") sheet.style(cells, STORED_STYLE);
  if (key === "limited_by") {
    sheet.style(cells, { wrap: true, fontSize: 10 });
    sheet.height(row.row, TWO_SMALL_LINES);
  }
}
