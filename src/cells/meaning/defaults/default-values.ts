import { nearestNames } from "../../../analysis/nearest";
import { INPUTS } from "../../../model/inputs";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Cell, type Grid } from "../../cell";
import { layOut } from "../../layout/layout";
import { type Column, keyOf } from "../../reading";
import { holdsNumber, isText } from "../../text/number-text";
import { periodNamed } from "../../text/units";
import { listOf, quoteText } from "../../wording";
import { readColumns } from "../columns/read-columns";
import { isSwitchedOn, RECOGNISER } from "../labels/read-label";
import { rivalsRefusal } from "../questions";
import type { Settings } from "./settings";

/** The values in `defaults`: a table of one row. */
export interface Defaults {
  columns: readonly Column[];
  values: readonly Cell[];
}

export const NO_DEFAULTS: Defaults = { columns: [], values: [] };
const NO_LABELS = 'defaults has no label that names an input. Put one, such as "order_cost", beside each value.';
const NAMES = [...INPUTS.map(({ key }) => key), "period"];

/** `taken` are the lines that hold mappings and others' settings. */
export function readDefaults({ grid, isAcross }: Settings, taken: ReadonlySet<number>): Defaults | Problem {
  const rest: Grid = isAcross
    ? grid.map((cells) => cells.filter((_, at) => !taken.has(at)))
    : grid.filter((_, row) => !taken.has(row));
  const layout = layOut(rest, RECOGNISER, "defaults", "block");
  if (!layout || isProblem(layout)) return layout ?? NO_DEFAULTS;
  const { columns } = readColumns(layout, [], (probe, at) => probe(layout.sample, at));
  const isValues = (cells: readonly Cell[]): boolean =>
    columns.some(({ meaning }, at) => meaning.role !== "ignored" && holdsNumber(cells[at]));
  const rows = layout.isTurned ? layout.sample : layout.sample.filter(isValues);
  if (rows.length > 1)
    return invalid("defaults has more than one value for each label. Select the labels and one set of values.");
  const [values = layout.sample[0] ?? []] = rows;

  // All that `defaults` holds is meant to be used, so a value under an unknown label is a mistake, not an extra.
  const isUnknown = ({ label, meaning }: Column): boolean =>
    meaning.role === "ignored" || (meaning.role === "input" && !isSwitchedOn(label, meaning.key, true));
  const unknown = columns.find((column, at) => column.label !== "" && isUnknown(column) && isSetting(values[at]));
  if (unknown) {
    const nearest = [keyOf(unknown.meaning) ?? nearestNames(unknown.label, NAMES)].flat();
    const fix =
      nearest.length > 0
        ? `Did you mean ${listOf(nearest, "or")}?`
        : "Use a name such as order_cost or carrying_rate, or leave it out.";
    if (!holdsNumber(unknown.label))
      return invalid(`defaults has a value for ${quoteText(unknown.label)}, which is not an input. ${fix}`);
  }
  const hasLabel = rest.some((cells) => cells.some(RECOGNISER.subjectOf)) || !columns.every(isUnknown);
  if (!hasLabel && (taken.size === 0 || rest.some((cells) => cells.some(holdsNumber)))) return invalid(NO_LABELS);
  return rivalsRefusal(columns) ?? { columns, values };
}

function isSetting(value: Cell | undefined): boolean {
  return holdsNumber(value) || isProblem(value) || (isText(value) && periodNamed(value) !== undefined);
}
