import { isProblem } from "../../model/problem";
import { labelText } from "../cell";
import type { InputSource, TextSource } from "../item-table";
import type { Meanings } from "../meaning/meanings";
import { columnFor, type FigureKey } from "../reading";
import { type Feed, readFeed } from "./feeds";
import type { FilledRows } from "./filled-rows";
import { readNumber } from "./numbers";

const OWN_UNITS = "by the unit in each cell";

/** Where a figure came from, for a user to check. */
export function sourceOf<Key extends FigureKey>(feed: Feed, { grid, rows, markOf }: FilledRows): InputSource<Key> {
  const { from, conversions, fallback } = feed;
  const key = feed.figure.key as Key;
  const value = from === "inputs" ? readFeed(feed, grid[rows[0]], markOf) : fallback;
  const firstValue = isProblem(value) ? value : readNumber(value, key);
  const labels = conversions.map(({ column }) => column.label);
  const { description = "", isRescaled: rescaled = false } = conversions[0] ?? {};
  if (labels.length < 2) {
    const isOwn = from === "inputs" && rows.every((row) => conversions[0].hasOwnUnit(grid[row][conversions[0].at]));
    return { key, from, label: labels[0] ?? "", conversion: isOwn ? OWN_UNITS : description, rescaled, firstValue };
  }
  const conversion = [`average of ${labels.length} columns`, description].filter(Boolean).join("; ");
  return { key, from, label: `${labels[0]} to ${labels.at(-1)}`, conversion, rescaled, firstValue };
}

/** The same for the inputs that are words. */
export function textSourcesOf({ columns, defaults }: Meanings, { grid, rows }: FilledRows): TextSource[] {
  return (["shape", "supplier"] as const).flatMap((role): TextSource[] => {
    const key = role === "shape" ? "demand_shape" : role;
    const [own, spare] = [columnFor(columns, role), columnFor(defaults.columns, role)];
    if (own >= 0)
      return [{ key, from: "inputs", label: columns[own].label, firstValue: labelText(grid[rows[0]][own]) }];
    if (spare < 0) return [];
    return [
      { key, from: "defaults", label: defaults.columns[spare].label, firstValue: labelText(defaults.values[spare]) },
    ];
  });
}
