import { buildHistorySteps } from "../../analysis/history/build-history";
import type { DemandOptions } from "../../analysis/history/demand";
import type { History } from "../../analysis/history/history";
import { HISTORY_LIMITS, type Ledger } from "../../analysis/history/ledger";
import { finish, type Steps, stretch } from "../../analysis/steps";
import { invalid, isProblem, type Problem } from "../../model/problem";
import type { Grid } from "../cell";
import { unitsIn } from "../meaning/labels/stated-units";
import { counted } from "../wording";
import { findHeader } from "./header/find-header";
import { lineDoubts } from "./line-doubts";
import { readLongRows } from "./rows/long-rows";
import type { HistoryReading } from "./reading";
import { readHistorySettings } from "./settings";
import { readWideRows } from "./rows/wide-rows";

export interface HistoryTable {
  history: History;
  options: DemandOptions;
  reading: HistoryReading;
  /** Those of its doubts that say that its rows may not be units sold. */
  misreadings: readonly string[];
}

/** A sales history, long or wide, through the same stages as a list: layout, meaning, values and doubts. */
export function* readHistorySteps(grid: Grid, defaults: Grid = []): Steps<HistoryTable | Problem> {
  if (grid.length > HISTORY_LIMITS.rows)
    return invalid(
      `history has ${counted(grid.length, "row")}, and the limit is ${counted(HISTORY_LIMITS.rows, "row")}. Leave out the oldest, or add them up by day or week.`,
    );
  const settings = readHistorySettings(defaults);
  if (isProblem(settings)) return settings;
  const reading = findHeader(grid, settings);
  if (isProblem(reading)) return reading;
  if (reading.question) return reading.question;

  const rows = reading.shape === "long" ? readLongRows(grid, reading, settings.dateOrder) : readWideRows(grid, reading);
  const values = yield* stretch(rows, 0, 0.7);
  if (isProblem(values)) return values;
  const doubts = lineDoubts({ grid, reading, settings, ledger: values.ledger });
  scale(values.ledger, reading);
  const history = yield* stretch(buildHistorySteps(values.ledger, values.form), 0.7, 1);
  if (isProblem(history)) return history;
  history.doubts.push(...reading.doubts, ...doubts, ...values.doubts);
  return { history, options: settings.options, reading, misreadings: doubts };
}

export function readHistory(grid: Grid, defaults?: Grid): HistoryTable | Problem {
  return finish(readHistorySteps(grid, defaults));
}

/** "Qty (000s)". */
function scale({ units, lines }: Ledger, { labels, quantity }: HistoryReading): void {
  const factor = quantity < 0 ? undefined : unitsIn(labels[quantity]).scale;
  if (factor) for (let line = 0; line < lines; line++) units[line] *= factor;
}
