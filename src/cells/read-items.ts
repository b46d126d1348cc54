import { finish, type Steps, stretch } from "../analysis/steps";
import { invalid, isProblem, type Problem } from "../model/problem";
import type { Grid } from "./cell";
import { Doubts } from "./doubts/notes";
import type { ItemTable } from "./item-table";
import { checkSize } from "./layout/find-labels";
import { type Layout, layOut } from "./layout/layout";
import type { Meanings } from "./meaning/meanings";
import { WHAT_TO_SELECT } from "./meaning/refusals";
import { meaningsOf, preambleOf } from "./meaning/remembered";
import type { MappingRow, Question, Reading } from "./reading";
import { Table } from "./table";
import { feedsFor } from "./values/feeds";
import { FilledRows } from "./values/filled-rows";
import { type DemandOf, Items } from "./values/items";
import { datedLinesRefusal } from "./values/rows/dated-lines";
import { ROWS_PER_STEP, sortRows } from "./values/rows/sort-rows";

/* The line of stages. A range passes each once: layout, meaning, values, doubts. */

export interface ReadOptions {
  /** With this, the list needs no column of demand. */
  demandOf?: DemandOf;
}

const NO_GRID: Grid = [];

/** The items of a labelled range: labels beside values, or a header row with an item in each row below it. */
export function readItems(inputs: Grid, defaults?: Grid, options?: ReadOptions): ItemTable | Problem {
  return finish(readListSteps(inputs, defaults, options)).table;
}

/** The rows of `defaults` that would switch on the opt-in inputs that a list has under everyday labels. */
export function optInMappings(inputs: Grid, defaults?: Grid): readonly MappingRow[] {
  const understood = understand(inputs, defaults, false);
  return isProblem(understood) ? [] : understood.meanings.suggested;
}

export function* readListSteps(inputs: Grid, defaults?: Grid, { demandOf }: ReadOptions = {}): Steps<Reading> {
  const understood = understand(inputs, defaults, demandOf !== undefined);
  if (isProblem(understood))
    return {
      table: understood,
      columns: [],
      header: undefined,
      questions: [],
      missing: [],
      suggested: [],
      isHistory: false,
    };
  const { layout, meanings } = understood;
  const dated = datedLinesRefusal(layout, meanings);
  const reading = (table: ItemTable | Problem, more: readonly Question[] = []): Reading => ({
    table,
    columns: meanings.columns,
    header: layout.isTurned ? undefined : { row: layout.headerRow, firstRow: layout.firstRow },
    questions: more.length > 0 ? [...meanings.questions, ...more] : meanings.questions,
    missing: meanings.missing,
    suggested: meanings.suggested,
    isHistory: dated !== undefined,
  });
  if (dated) return reading(dated);

  const sorted = yield* stretch(sortRows(layout, meanings.shape), 0, 0.3);
  if (isProblem(sorted)) return reading(meanings.refusal ?? sorted);
  const filled = new FilledRows(layout.grid, sorted.items, meanings.columns, layout.isTurned);
  // A refused range goes this far too, so that all its questions can be asked at once.
  const feeds = feedsFor(meanings, filled);
  if (isProblem(feeds)) return reading(meanings.refusal ?? feeds);
  const count = sorted.items.length;
  const refusal = meanings.refusal ?? feeds.refusal ?? (count === 0 ? NO_ITEMS : undefined);
  if (refusal) return reading(refusal, feeds.questions);

  const items = new Items(feeds, filled, meanings.shape.nameAt, demandOf);
  for (let done = 0; done < count;) {
    items.readUpTo((done = Math.min(count, done + ROWS_PER_STEP)));
    yield 0.3 + (0.7 * done) / count;
  }
  return reading(
    new Table(layout, meanings, sorted, items, new Doubts(meanings, items, sorted.leftOut)),
    feeds.questions,
  );
}

const NO_ITEMS = invalid("There are no items under the header row. Select the labels and the rows below them.");

function understand(
  inputs: Grid,
  defaults = NO_GRID,
  hasDemand: boolean,
): { layout: Layout; meanings: Meanings } | Problem {
  const tooLarge = checkSize(inputs, "inputs") ?? checkSize(defaults, "defaults");
  if (tooLarge) return tooLarge;
  const preamble = preambleOf(defaults);
  const layout = layOut(inputs, preamble.recogniser, "inputs", "list") ?? invalid(`inputs is empty. ${WHAT_TO_SELECT}`);
  return isProblem(layout) ? layout : { layout, meanings: meaningsOf(layout, preamble, hasDemand) };
}
