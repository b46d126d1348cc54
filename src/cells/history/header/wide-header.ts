import { dateText } from "../../../analysis/history/days";
import { isProblem } from "../../../model/problem";
import { type Cell, isBlank } from "../../cell";
import { FIXES } from "../../fixes";
import { yearIn } from "../../text/date-text";
import { holdsNumber } from "../../text/number-text";
import { quoteText } from "../../wording";
import type { HistoryReading } from "../reading";
import type { HistorySettings } from "../settings";
import { namesOtherFigure } from "./column-ranks";
import { askFor, columnOf, columnOfPeriod, type HeaderRow, startReading } from "./header-row";
import { chooseSet, daysOfHeaders, type PeriodHeader, periodSets } from "./period-headers";

/** A line of sales may have as many dates as this, and so may a title: "From … To …". */
const FEW_DATES = 3;

/** The header of a history with a column for each day, week or month; undefined if the row is not one. */
export function readWideHeader(header: HeaderRow, settings: HistorySettings): HistoryReading | undefined {
  const { sets } = header;
  if (!sets.some((set) => headsQuantities(set, header))) return undefined;
  const reading = startReading(header, "wide");
  const set = isProblem(header.item) ? header.item : chooseSet(sets, settings.quantity?.label);
  if (isProblem(set)) return { ...reading, question: set };
  const dates = daysOfHeaders(set, settings.dateOrder);
  if (isProblem(dates)) return { ...reading, question: dates };

  // A row for each item and year.
  const year = dates.form.dated || !dates.form.grain ? -1 : columnOfPeriod(header, "year");
  if (header.sample.some((cells) => yearIn(cells[year]))) reading.counted = { year, month: -1 };
  reading.form = reading.counted ? { ...dates.form, dated: true } : dates.form;
  reading.periods = set.map(({ column }, at) => ({ column, day: dates.days[at] }));
  reading.doubts = skippedColumn(reading);
  if (!settings.quantity && namesOtherFigure(set[0].date.rest))
    reading.doubts.push(
      `${quoteText(set[0].text)} and the like are taken as units sold. If they are, ${FIXES.map('"quantity"', "that label")}.`,
    );
  for (const { column, text, date } of set)
    if (!date.grain && holdsNumber(text)) reading.labels[column] = dateText(date.days[0]);
  if (reading.item < 0) reading.item = onlyColumnBefore(set[0].column, header);
  return reading.item < 0 ? { ...reading, question: askFor(["item"]) } : reading;
}

function headsQuantities(set: readonly PeriodHeader[], { item, date, quantity, sample }: HeaderRow): boolean {
  const hasItem = columnOf(item) >= 0;
  if (set.length > FEW_DATES && hasItem) return true;
  if ((date !== -1 && quantity !== -1 && hasItem) || (set.length < FEW_DATES && !hasItem)) return false;
  const [below = []] = sample;
  const isQuantity = (cell: Cell): boolean => isBlank(cell) || holdsNumber(cell);
  if (!set.every(({ column }) => isQuantity(below[column]))) return false;
  return hasItem || periodSets(below).every((other) => other.length < set.length);
}

/** One column before the dates is the item, whatever it is called: a PivotTable calls it "Row Labels". */
function onlyColumnBefore(end: number, { labels, sample }: HeaderRow): number {
  const filled = labels
    .slice(0, end)
    .flatMap((_, column) => (sample.some((cells) => !isBlank(cells[column])) ? [column] : []));
  return filled.length === 1 ? filled[0] : -1;
}

/** A mistyped header stands just where a period is missing. A subtotal stands where none is. */
function skippedColumn({ periods, labels }: HistoryReading): string[] {
  const gaps = periods.slice(1).map(({ day }, at) => Math.abs(day - periods[at].day));
  const usual = Math.min(...gaps);
  const at = gaps.findIndex((gap, at) => gap > 1.5 * usual && periods[at + 1].column > periods[at].column + 1);
  if (at < 0) return [];
  const label = quoteText(labels[periods[at].column + 1]);
  return [`The header ${label} of history is not read as a date, so that time counts as no sales. Correct it.`];
}
