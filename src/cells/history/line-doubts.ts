import type { Ledger } from "../../analysis/history/ledger";
import type { Grid } from "../cell";
import { FIXES } from "../fixes";
import { columnsNamed } from "../meaning/defaults/mapping-rows";
import { mayBeMoney } from "../meaning/labels/other-roles";
import { isText } from "../text/number-text";
import { quoteText } from "../wording";
import { countsOtherThings, isPlainQuantity } from "./header/column-ranks";
import type { HistoryReading } from "./reading";
import type { HistorySettings } from "./settings";

/* Signs that a history's rows are not units sold of items. */

interface Lines {
  grid: Grid;
  reading: HistoryReading;
  settings: HistorySettings;
  ledger: Ledger;
}

export function lineDoubts(lines: Lines): string[] {
  return [moneyDoubt, signDoubt, kindDoubt, orderNumberDoubt].flatMap((rule) => rule(lines) ?? []);
}

/** An item now and then sells this few units, but seldom for so little money. */
const FEW_UNITS = 3;

/** Under a label that does not plainly say units, money shows by its cents, or under "Sales" by never being small. */
function moneyDoubt({ reading: { labels, quantity, periods }, settings, ledger }: Lines): string | undefined {
  const label = labels[quantity] ?? labels[periods[0].column];
  const isSales = mayBeMoney(label);
  if (settings.quantity || !(isSales || (quantity >= 0 && !isPlainQuantity(label)))) return undefined;
  const { units, items, lines, names } = ledger;
  const sample = units.subarray(0, Math.min(lines, 1000));
  const hasCents = sample.filter((amount) => !Number.isInteger(amount)).length > sample.length / 5;
  const taken = `${quoteText(label)} is taken as units sold, but`;
  const fix = FIXES.choose('"quantity"', "the label of the units");
  if (hasCents) return `${taken} looks like money. ${fix}.`;
  if (!isSales)
    return countsOtherThings(label) ? `${taken} may count something else. ${fix}, even if it is that one.` : undefined;
  const soldFew = new Set<number>();
  for (let line = 0; line < lines; line++) if (units[line] > 0 && units[line] <= FEW_UNITS) soldFew.add(items[line]);
  return soldFew.size > names.length / 2 ? undefined : `${taken} may be money. ${fix}, even if it is that one.`;
}

/** A stock ledger writes what goes out as negative. */
function signDoubt({ ledger: { units, lines } }: Lines): string | undefined {
  let negative = 0;
  for (let line = 0; line < lines; line++) if (units[line] < 0) negative++;
  if (negative < 10 || negative < 0.6 * lines) return undefined;
  return "Most quantities are negative, and are taken as returns. If they are sales, turn their sign.";
}

const KIND_LABEL = /stat[ou]|estado|situa|typ|tipo|mov[ei]|mouv|bewegung|direction|transaction|状态|类型/i;
const NO_SALE =
  /^(?:in|inward|inbound|purchase|receipt|received|restock|return(?:ed)?|refund(?:ed)?|void(?:ed)?|entra[dt]a|entrée|compra|achat|eingang|retour)$|^(?:cancel|ann?ul|storn|devol|devuel)|入库|退货|取消/i;
/** A few such rows change no advice. */
const LEAST_SHARE = 0.05;
const MOST_ROWS = 5000;

/** An export of stock movements or of all orders also has deliveries and cancellations, with no sign to tell them. */
function kindDoubt({ grid, reading: { labels, headerRow, quantity }, settings }: Lines): string | undefined {
  if (quantity < 0) return undefined;
  const sold = grid.slice(headerRow + 1, headerRow + 1 + MOST_ROWS).filter((cells) => Number(cells[quantity]) > 0);
  for (const [column, label] of labels.entries()) {
    if (!KIND_LABEL.test(label) || settings.ignored.some((text) => columnsNamed(text, labels).includes(column)))
      continue;
    const others = sold
      .map((cells) => cells[column])
      .filter(isText)
      .filter((kind) => NO_SALE.test(kind.trim()));
    if (others.length > LEAST_SHARE * sold.length)
      return `Rows whose ${quoteText(label)} is ${quoteText(others[0])} count as sales. Take out those that are not, and make returns negative.`;
  }
  return undefined;
}

const FEWEST_ITEMS = 20;

/** Each order or line number has one date, while some item would have sold on two. */
function orderNumberDoubt({ reading, settings, ledger: { names, items, days, lines } }: Lines): string | undefined {
  if (reading.shape === "wide" || settings.item || names.length < FEWEST_ITEMS) return undefined;
  const dayOfItem = new Int32Array(names.length);
  for (let line = 0; line < lines; line++) if ((dayOfItem[items[line]] ||= days[line]) !== days[line]) return undefined;
  if (days[0] === days[lines - 1]) return undefined;
  return `No ${quoteText(reading.labels[reading.item])} sold on two dates, so that column may not hold the items. ${FIXES.choose('"history item"', "the label that does")}.`;
}
