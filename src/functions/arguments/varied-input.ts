import type { Grid } from "../../cells/cell";
import type { ItemTable } from "../../cells/item-table";
import { readLabel } from "../../cells/meaning/labels/read-label";
import { decimalMarkOf, readInputValue } from "../../cells/values/numbers";
import type { Units } from "../../cells/reading";
import { quoteText } from "../../cells/wording";
import { INPUT, type InputKey, unitOf } from "../../model/inputs";
import { PERIODS_PER_YEAR } from "../../model/period";
import { isProblem, type Problem } from "../../model/problem";
import { listCells, oneName } from "./arguments";
import { headerOf } from "../tables/columns";
import { readParameter } from "./names";

/** An input that a what-if function changes. Named as "Weekly demand", its values are weekly whatever the range's period. */
export interface VariedInput {
  key: InputKey;
  header: string;
  /** Turns one of its values into the item's unit. */
  factor: number;
  /** Set when the name gives no unit and the user's own label has another one than the item. */
  doubt: { label: string; unit: string } | undefined;
  /** The values as given, and in the item's unit. */
  read(values: Grid, argument: string): { given: (number | Problem)[]; converted: (number | Problem)[] };
}

export function variedInput(name: Grid, argument: string, table: ItemTable): VariedInput {
  const key = oneName(name, argument, readParameter);
  const spec = INPUT[key];
  const meaning = readLabel(String(name[0][0]));
  const { period, window, scale, percent }: Units = meaning.role === "input" ? meaning : {};
  const source = table.sources.find((candidate) => candidate.key === key);
  const factor =
    (scale ?? 1) *
    ((PERIODS_PER_YEAR[table.period] * (window ?? 1)) / PERIODS_PER_YEAR[period ?? table.period]) ** spec.timePower;
  return {
    key,
    header:
      (window ? `${spec.label} (units per ${window} ${period}s)` : headerOf(spec, period ?? table.period)) +
      (scale ? ` × ${scale}` : ""),
    factor,
    doubt:
      source?.rescaled && !period && !scale
        ? { label: quoteText(source.label), unit: unitOf(spec, table.period) }
        : undefined,
    read(values, valuesName) {
      const cells = listCells(values, valuesName);
      const mark = decimalMarkOf(cells);
      const given = cells.map((cell) => readInputValue(cell, spec, mark));
      // As in a range: under a percent label, any value above 1 makes them all percent points.
      const inPoints =
        percent === "always" ||
        (percent === "if-above-1" && cells.some((cell) => typeof cell === "number" && cell > 1));
      return {
        given,
        converted: given.map((value, index) =>
          isProblem(value) ? value : (value * factor) / (inPoints && typeof cells[index] === "number" ? 100 : 1),
        ),
      };
    },
  };
}
