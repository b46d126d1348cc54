import { type Grid, isBlank } from "../../cells/cell";
import { readLabel } from "../../cells/meaning/labels/read-label";
import { isText } from "../../cells/text/number-text";
import { invalid, type Problem } from "../../model/problem";

/** Labels stand at a range's top or left. */
const CORNER = 24;

/** Refuses a range of labels and values that was given to a cell function, whose arguments are values alone. */
export function checkNotLabelled(args: readonly Grid[], names: readonly string[]): Problem | undefined {
  const at = args.findIndex((grid, index) => isLabelled(grid, index === 0 && isAlone(args)));
  if (at < 0) return undefined;
  return invalid(
    `${names[at]} is a range with labels, and this function takes each input as an argument of its own. Give the range to ROI.POLICY instead, as in =ROI.POLICY(A1:B9).`,
  );
}

function isAlone(args: readonly Grid[]): boolean {
  return args.slice(1).every((grid) => grid.length === 1 && grid[0].length === 1 && isBlank(grid[0][0]));
}

/** A column may have its own heading, so it takes the labels of two inputs, or else nothing but this range. */
function isLabelled(grid: Grid, alone: boolean): boolean {
  if (grid.length === 1 && grid[0].length === 1) return false;
  const texts = grid.slice(0, CORNER).flatMap((cells) => cells.slice(0, CORNER).filter(isText));
  const keys = texts
    .map((text) => readLabel(String(text)))
    .flatMap((label) => (label.role === "input" ? label.key : []));
  return new Set(keys).size >= 2 || (alone && texts.length > 0);
}
