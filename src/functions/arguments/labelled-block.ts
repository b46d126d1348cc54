import type { Grid } from "../../cells/cell";
import { readLabel } from "../../cells/meaning/labels/read-label";
import { keyOf } from "../../cells/reading";
import { isText } from "../../cells/text/number-text";
import { invalid, type Problem } from "../../model/problem";
import { cellCount, isOmitted } from "./arguments";

/** Labels stand at a range's top or left. */
const CORNER = 24;

/** Refuses a range of labels and values that was given to a cell function, whose arguments are values alone. */
export function checkNotLabelled(args: readonly Grid[], names: readonly string[]): Problem | undefined {
  const at = args.findIndex((grid, index) => isLabelled(grid, index === 0 && args.slice(1).every(isOmitted)));
  if (at < 0) return undefined;
  return invalid(
    `${names[at]} is a range with labels, and this function takes each input as an argument of its own. Give the range to ROI.POLICY instead, as in =ROI.POLICY(A1:B9).`,
  );
}

/** A column may have its own heading, so it takes the labels of two inputs, or else nothing but this range. */
function isLabelled(grid: Grid, alone: boolean): boolean {
  if (cellCount(grid) === 1) return false;
  const texts = grid.slice(0, CORNER).flatMap((cells) => cells.slice(0, CORNER).filter(isText));
  const keys = texts.flatMap((text) => keyOf(readLabel(text)) ?? []);
  return new Set(keys).size >= 2 || (alone && texts.length > 0);
}
