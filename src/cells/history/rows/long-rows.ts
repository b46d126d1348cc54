import type { DateForm } from "../../../analysis/history/build-history";
import { inChunks, Ledger } from "../../../analysis/history/ledger";
import { type Steps, stretch } from "../../../analysis/steps";
import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Cell, type Grid, isBlank } from "../../cell";
import type { DateOrder } from "../../text/date-text";
import { holdsNumber } from "../../text/number-text";
import { quoteText } from "../../wording";
import type { HistoryReading } from "../reading";
import { NO_DATE, readDateColumn } from "./date-column";
import { cellName, isTotal, nameIn, Nameless } from "./item-cells";
import { Quantities } from "./quantities";

const ROWS_PER_STEP = 10_000;
/** The name of a history that holds only dates and quantities. */
const ONLY_ITEM = 1;

/** A history's cells as numbers and dates, not yet in order. */
export interface HistoryValues {
  ledger: Ledger;
  form: DateForm;
  doubts: string[];
}

/** A date, an item and a quantity in each row. */
export function* readLongRows(grid: Grid, reading: HistoryReading, order?: DateOrder): Steps<HistoryValues | Problem> {
  const dates = yield* stretch(readDateColumn(grid, reading, order), 0, 0.4);
  if (isProblem(dates)) return dates;
  const { days, form } = dates;
  const { headerRow, labels, item: itemColumn, date: dateColumn, quantity: quantityColumn } = reading;
  const ledger = new Ledger(days.length);
  const quantities = new Quantities(ledger, labels);
  const nameless = new Nameless();

  /** Totals, remarks and repeated headers have no date either, and are no fault. */
  const readUndated = (cells: readonly Cell[], name: string | number | undefined, row: number): void => {
    const date = cells[dateColumn];
    const quantity = cells[quantityColumn];
    if (isBlank(quantity) || !(holdsNumber(quantity) || isProblem(quantity)) || isTotal(date)) return;
    if (name === undefined || (isBlank(date) && (itemColumn < 0 || isTotal(name)))) return;
    ledger.spoil(ledger.itemNamed(name), () => whyNoDate(date, cellName(labels, row, dateColumn)));
  };
  const read = (from: number, to: number): Problem | undefined => {
    for (let at = from; at < to; at++) {
      const row = headerRow + 1 + at;
      const cells = grid[row];
      const name = itemColumn < 0 ? ONLY_ITEM : nameIn(cells[itemColumn]);
      if (days[at] === NO_DATE) readUndated(cells, name, row);
      else if (name === undefined) nameless.count(row, !isBlank(cells[quantityColumn]));
      else {
        ledger.cover(days[at]);
        quantities.enter(ledger.itemNamed(name), days[at], cells[quantityColumn], row, quantityColumn);
      }
    }
    return ledger.checkItemCount();
  };
  const tooMany = yield* stretch(inChunks(days.length, ROWS_PER_STEP, read), 0.4, 0.95);
  if (tooMany) return tooMany;
  yield* stretch(quantities.settle(), 0.95, 1);
  return nameless.check(ledger.lines) ?? { ledger, form, doubts: nameless.doubts() };
}

function whyNoDate(cell: Cell | undefined, name: string): Problem {
  if (isProblem(cell)) return invalid(`${name} comes from a cell with an error. ${cell.message}`);
  if (isBlank(cell)) return invalid(`${name} is blank. Enter the date of that sale, or delete the row.`);
  return invalid(`${name} is ${quoteText(String(cell))}, which is not a date. Write it like 2025-01-31.`);
}
