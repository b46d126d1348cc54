import type { InputSource } from "../../cells/item-table";
import { keyOf, type TableColumn } from "../../cells/layout";
import { listOf, quoteText } from "../../cells/wording";
import { INPUT, unitOf } from "../../model/inputs";
import { PERIODS_PER_YEAR } from "../../model/period";
import { area, columnLetters } from "../address";
import type { PlanCell } from "../plan";
import { numberFormat } from "../theme";
import type { Catalogue } from "./catalogue";
import type { Report } from "./report";

const MOST_NAMED = 30;

/** Where every input came from, so that a reader can check the sheet against the list. */
export function putAssumptions(report: Report, catalogue: Catalogue): void {
  const { period, skippedRows } = catalogue;
  const inputs = catalogue.inputs.filter(({ key }) => INPUT[key].group !== "npv");
  const given = inputs.filter(({ from }) => from !== "absent");
  report.heading("Assumptions");
  const table = report.textTable(
    [
      ["Input", "Taken from", "Default", "Unit or conversion"],
      ["Item name", columnsFor(catalogue, ({ meaning }) => meaning.role === "name") || "The row number", null, null],
      ...given.map((input) => lineFor(input, catalogue)),
    ],
    [1, 2, 1, 2],
  );
  given.forEach(({ key, from }, index) => {
    if (from === "defaults" && INPUT[key].measure === "percent")
      report.sheet.style(area(table.row + 2 + index, 3), { numberFormat: numberFormat("percent") });
  });
  report.gap();
  report.note(`The period is a ${period}. A year is 4 quarters, 12 months, 52 weeks or 365 days.`);
  const absent = inputs.filter(({ from }) => from === "absent").map(({ key }) => INPUT[key].label.toLowerCase());
  if (absent.length > 0) report.note(`Not given, so taken as none: ${listOf(absent)}.`);
  const ignored = catalogue.source.layout.columns
    .filter(({ label, meaning }) => label && (meaning.role === "ignored" || meaning.role === "unclear"))
    .map(({ label }) => quoteText(label));
  if (ignored.length > 0) report.note(`Columns not used: ${someOf(ignored)}.`);
  if (skippedRows.length > 0)
    report.note(`Source rows taken as headings or totals, not as items: ${someOf(skippedRows.map(String))}.`);
}

function lineFor({ key, from, conversion, firstValue }: InputSource, catalogue: Catalogue): PlanCell[] {
  const spec = INPUT[key];
  const unit = unitOf(spec, catalogue.period);
  if (from === "inputs") {
    const columns = columnsFor(
      catalogue,
      ({ meaning }) => keyOf(meaning) === key || (key === "demand" && meaning.role === "demand-part"),
    );
    return [spec.label, columns, null, conversion || unit];
  }
  const days = PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[catalogue.period];
  return spec.measure === "time" && typeof firstValue === "number"
    ? [spec.label, "One default for every item", Number((firstValue * days).toPrecision(12)), "days"]
    : [spec.label, "One default for every item", firstValue, unit];
}

/** Such as 'Column H, "Price"' or 'Columns B to M, "jan" to "dec"'. */
function columnsFor({ source }: Catalogue, wanted: (column: TableColumn) => boolean): string {
  const places = source.layout.columns.flatMap((column, at) => (wanted(column) ? [at] : []));
  if (places.length === 0) return "";
  const letters = places.map((at) => columnLetters(source.area.column + at));
  const labels = places.map((at) => quoteText(source.layout.columns[at].label));
  if (places.length === 1) return `Column ${letters[0]}, ${labels[0]}`;
  const isRun = places[places.length - 1] - places[0] === places.length - 1;
  return isRun
    ? `Columns ${letters[0]} to ${letters.at(-1)}, ${labels[0]} to ${labels.at(-1)}`
    : `Columns ${someOf(letters)}`;
}

function someOf(words: readonly string[]): string {
  const more = words.length - MOST_NAMED;
  return listOf(more > 0 ? [...words.slice(0, MOST_NAMED), `${more.toLocaleString("en")} more`] : words);
}
