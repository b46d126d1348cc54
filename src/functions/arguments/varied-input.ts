import type { Grid } from "../../cells/cell";
import type { ItemTable } from "../../cells/item-table";
import { readLabel } from "../../cells/meaning/labels/read-label";
import { unitFactor } from "../../cells/meaning/labels/stated-units";
import type { Units } from "../../cells/reading";
import { converted, decimalMarkOf, readInputValue } from "../../cells/values/numbers";
import { quoteText } from "../../cells/wording";
import { INPUT, type InputKey, unitOf } from "../../model/inputs";
import type { Problem } from "../../model/problem";
import { headerOf } from "../tables/columns";
import { listCells, oneName } from "./arguments";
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
  const factor = unitFactor({ period, window, scale }, spec.timePower, table.period);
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
      return { given, converted: converted(given, cells, factor, percent) };
    },
  };
}
