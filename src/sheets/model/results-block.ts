import { OBJECTIVE_LABEL, OUTPUT, type OutputKey } from "../../analysis/outputs";
import type { ResultCell } from "../../cells/cell";
import { effectiveDiscountRate } from "../../model/item";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { isProblem } from "../../model/problem";
import { address, area } from "../address";
import { derived, type Linked, says } from "../linked";
import { STORED_STYLE } from "../plain/stored-values";
import type { Area } from "../plan";
import type { SheetBuilder } from "../sheet-builder";
import { numberFormat, STYLE, typicalSize } from "../theme";
import type { ModelLink } from "./model-link";
import type { Figure, Figures } from "./policy-figures";

export type ResultKey = OutputKey | "cycle_days" | "psi_days";

/** The cell of the results table that shows a figure. */
export type Results = (objective: Objective, key: ResultKey) => Linked<ResultCell>;

const SECTIONS: readonly { title: string; keys: readonly ResultKey[] }[] = [
  { title: "Return", keys: ["roi", "profit", "annuity", "average_stock_value"] },
  {
    title: "Ordering",
    keys: [
      "regime",
      "lot_size",
      "cycle_days",
      "psi_days",
      "t",
      "psi",
      "fill_rate",
      "max_stock",
      "max_backorder",
      "reorder_point",
      "reorder_position",
      "limited_by",
    ],
  },
  {
    title: "Revenue and costs",
    keys: [
      "revenue",
      "purchase_cost",
      "ordering_cost",
      "stock_holding_cost",
      "backorder_cost",
      "lost_sale_cost",
      "spend",
    ],
  },
];
const IN_DAYS = {
  cycle_days: { of: "cycle", label: "Days between orders" },
  psi_days: { of: "psi", label: "Days out of stock" },
} as const;
const MAY_BE_INFINITE: readonly OutputKey[] = [
  "psi",
  "cycle",
  "lot_size",
  "max_backorder",
  "reorder_point",
  "reorder_position",
];

/** The three policies side by side, with the header at `corner`. Returns their cells and the area of the table. */
export function putResults(
  sheet: SheetBuilder,
  model: ModelLink,
  corner: Area,
  figures: Figures,
  days: Linked<number>,
): { results: Results; table: Area } {
  const lines = SECTIONS.flatMap(({ title, keys }) => [
    { title },
    ...keys.filter((key) => key !== "limited_by" || model.mode !== "plain"),
  ]);
  const table = area(corner.row, corner.column, lines.length + 1, OBJECTIVES.length + 2);
  const rowOf = (key: ResultKey): number => corner.row + 1 + lines.indexOf(key);
  const cellOf = (objective: Objective, key: ResultKey): Area =>
    area(rowOf(key), corner.column + 1 + OBJECTIVES.indexOf(objective));
  const contentOf = (objective: Objective, key: ResultKey): Figure =>
    key === "cycle_days" || key === "psi_days"
      ? inDays(shown(model, figures, objective, IN_DAYS[key].of), days)
      : shown(model, figures, objective, key);

  const header = ["Result", ...OBJECTIVES.map((objective) => OBJECTIVE_LABEL[objective]), "  Unit"];
  const rows = lines.map((line) => {
    if (typeof line !== "string") return header.map((_, index) => (index === 0 ? line.title : null));
    const cells = OBJECTIVES.map((objective) => contentOf(objective, line));
    const { label, unit } = describe(line);
    return [label, ...cells.map((cell) => (cell.stored ? cell.value : model.cell(cell))), model.unitCell(unit)];
  });
  sheet.put(corner.row, corner.column, [header, ...rows]);
  sheet.table(table, [undefined, "General", "General", "General", undefined], 1);
  sheet.style(area(corner.row + 1, corner.column + header.length - 1, lines.length), STYLE.unit);
  sheet.define(model.name("results"), table);

  const results: Results = (objective, key) => ({
    formula: address(cellOf(objective, key)),
    value: contentOf(objective, key).value,
  });
  const money = typicalSize([results("profit", "spend").value, results("roi", "spend").value]);
  lines.forEach((line, index) => {
    const row = { ...table, row: corner.row + 1 + index, rows: 1 };
    if (typeof line !== "string") return sheet.style(row, STYLE.band);
    const { measure } = describe(line);
    const cells = { ...cellOf("roi", line), columns: OBJECTIVES.length };
    const like = measure === "units" ? "max_stock" : line === "psi" ? "t" : line === "psi_days" ? "cycle_days" : line;
    const size =
      measure === "money" ? money : typicalSize(OBJECTIVES.map((objective) => results(objective, like).value));
    if (measure !== "text") sheet.style(cells, { numberFormat: numberFormat(measure, size) });
    if (line === "roi" || line === "profit" || line === "spend") sheet.style({ ...row, columns: 4 }, { bold: true });
    if (line === "limited_by") sheet.style(cells, { wrap: true, fontSize: 9 });
    if (line === "limited_by") sheet.height(row.row, 26);
    if (model.mode === "plain" && line === "annuity") sheet.style(cells, STORED_STYLE);
  });
  if (model.mode === "plain") sheet.style({ ...cellOf("npv", "roi"), rows: lines.length - 1 }, STORED_STYLE);
  return { results, table };
}

function describe(key: ResultKey): { label: string; unit: string; measure: (typeof OUTPUT)[OutputKey]["measure"] } {
  if (key === "cycle_days" || key === "psi_days") return { label: IN_DAYS[key].label, unit: "days", measure: "units" };
  return key === "spend" ? { ...OUTPUT.spend, label: "Spend (all costs)" } : OUTPUT[key];
}

function inDays(time: Figure, days: Linked<number>): Figure {
  const product = derived(
    [time, days],
    (periods, each) => `IF(ISNUMBER(${periods}),${periods}*${each},${periods})`,
    (periods, each) => periods * each,
  );
  return { ...product, stored: time.stored };
}

/** Words stand where there is rightly no figure. A bad input stays an error. */
function shown(model: ModelLink, figures: Figures, objective: Objective, key: OutputKey): Figure {
  let figure = figures(objective, key);
  const instead = (words: string, test: Linked<boolean>): Figure => ({
    formula: `IF(${test.formula},"${words}",${figure.formula})`,
    value: test.value ? words : figure.value,
    stored: figure.stored,
  });
  if (MAY_BE_INFINITE.includes(key)) {
    const unbounded = says(figures(objective, "regime"), "unbounded");
    figure = instead("unbounded", {
      formula: `AND(ISNA(${figure.formula}),${unbounded.formula})`,
      value: isProblem(figure.value) && unbounded.value,
    });
  }
  if (key === "limited_by") {
    const spaced = typeof figure.value === "string" ? figure.value.replaceAll("_", " ") : figure.value;
    const none = says(figure, "");
    figure = { ...figure, formula: `SUBSTITUTE(${figure.formula},"_"," ")`, value: spaced };
    figure = instead("nothing", none);
  }
  if (objective === "npv" || key === "annuity") figure = instead("no rate", noRate(model));
  return figure;
}

export function noRate(model: ModelLink): Linked<boolean> {
  return {
    formula: `IFERROR(${model.name("discount_rate")}+${model.name("carrying_rate")}=0,FALSE)`,
    value: effectiveDiscountRate(model.scenario.item) === 0,
  };
}
