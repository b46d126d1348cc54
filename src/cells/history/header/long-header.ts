import { invalid, isProblem, type Problem } from "../../../model/problem";
import { type Cell, isBlank } from "../../cell";
import { FIXES } from "../../fixes";
import { dateOfCell, grainNamed } from "../../text/date-text";
import { isText } from "../../text/number-text";
import { quoteText } from "../../wording";
import type { HistoryReading } from "../reading";
import { ROLES } from "./column-ranks";
import { askFor, columnOf, columnOfPeriod, type HeaderRow, startReading } from "./header-row";

/** The header of a history with a date, an item and a quantity in each row. */
export function readLongHeader(header: HeaderRow): HistoryReading {
  const reading = { ...startReading(header, "long"), date: columnOf(header.date), quantity: columnOf(header.quantity) };
  if (header.date === -1 && reading.item >= 0 && reading.quantity >= 0) reading.date = onlyColumnOfDates(header);
  if (reading.date >= 0) reading.counted = countedBy(header, reading.date);

  const { date, quantity, counted } = reading;
  // With no other column, there is nothing that could tell items apart.
  const isOneItem = header.labels.every(
    (label, column) => !label || [date, quantity, counted?.year, counted?.month].includes(column),
  );
  const missing = ROLES.filter((role) => reading[role] < 0 && !(role === "item" && isOneItem && date + quantity > 0));
  reading.question =
    ROLES.map((role) => header[role]).find(isProblem) ?? (missing.length > 0 ? askFor(missing) : checkColumns(reading));
  return reading;
}

/** Dates written as text show what they are under any label. */
function onlyColumnOfDates({ cells, sample }: HeaderRow): number {
  const isTextDate = (cell: Cell): boolean => {
    const date = isText(cell) ? dateOfCell(cell) : undefined;
    return date !== undefined && date.number === undefined && date.rest === "";
  };
  const columns = cells.flatMap((label, column) =>
    isText(label) && sample.filter((row) => isTextDate(row[column])).length > 0.8 * sample.length ? [column] : [],
  );
  return columns.length === 1 ? columns[0] : -1;
}

/** Whether most of the column is like "Jan", "W5" or, under "Week", 5. */
function countedBy(header: HeaderRow, column: number): HistoryReading["counted"] {
  const { labels, sample } = header;
  const grain = grainNamed(labels[column]);
  const dates = sample.flatMap((row) => (isBlank(row[column]) ? [] : (dateOfCell(row[column], grain) ?? [])));
  if (dates.filter(({ number }) => number !== undefined).length <= dates.length / 2) return undefined;
  return { year: columnOfPeriod(header, "year"), month: grain === "day" ? columnOfPeriod(header, "month") : -1 };
}

function checkColumns({ item, date, quantity, labels, counted }: HistoryReading): Problem | undefined {
  if (counted && counted.month >= 0 && counted.year < 0)
    return invalid("history gives days and months but no year. Add a column of years, or one of whole dates.");
  const twice = item === date || item === quantity ? item : date === quantity ? date : -1;
  if (twice < 0) return undefined;
  return invalid(
    `${quoteText(labels[twice])} is taken for two of history's item, date and quantity. ${FIXES.separate()}.`,
  );
}
