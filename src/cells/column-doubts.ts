import { INPUT } from "../model/inputs";
import type { Cell, Grid } from "./cell";
import { canBeSameCurrency } from "./currencies";
import { isUnit, periodNamed, splitLabel } from "./label-units";
import { wordsOf } from "./label-words";
import { inputKeyOf, unclear } from "./labels";
import { IGNORED, keyOf, type TableColumn } from "./layout";
import { holdsNumber, isText } from "./survey";
import { quoteText } from "./wording";

/* Second thoughts about a column, in the light of its neighbours and of the first rows under it. */

/** "Lead time (notes)" over text is no near miss, and "Period" over dates names no unit of time. */
export function dropProse(columns: TableColumn[], sample: Grid): void {
  columns.forEach((column, at) => {
    const { role } = column.meaning;
    const values = sample.map((cells) => cells[at]);
    const isProse = role === "unclear" && values.some(isText) && !values.some(holdsNumber);
    if (isProse || (role === "period" && !values.filter(isText).some(periodNamed))) column.meaning = IGNORED;
  });
}

/** Beside "Annual ordering cost", "Annual holding cost" is a result of somebody's EOQ and not a cost per unit. */
export function doubtHoldingTotal(columns: TableColumn[]): void {
  const isTotal = ({ label }: TableColumn): boolean => {
    const { times, words } = splitLabel(label);
    return times.length > 0 && !words.some((word) => word === "unit" || word.startsWith("/"));
  };
  const ordering = columns.find(
    (column) => column.meaning.role === "unclear" && column.meaning.keys[0] === "order_cost" && isTotal(column),
  );
  for (const column of columns) {
    if (!ordering || keyOf(column.meaning) !== "holding_cost" || !isTotal(column)) continue;
    const doubt = `${quoteText(column.label)} may be a total, as ${quoteText(ordering.label)} is`;
    column.meaning = unclear(["holding_cost"], `${doubt}. Add "per unit" to its label`);
  }
}

/** In a stock list "ETA" is the date of the next delivery. It is the paper's η only among other Greek letters. */
export function doubtEta(columns: TableColumn[], sample: Grid): void {
  if (columns.some(({ label }) => wordsOf(label).some((word) => /^(?:lambda|rho|omega0?|eta0)$/.test(word)))) return;
  const isDate = (cell: Cell): boolean => isText(cell) || (typeof cell === "number" && cell > 30_000);
  columns.forEach((column, at) => {
    if (!/^eta\b/i.test(column.label.replace("_", " "))) return;
    const isArrival =
      column.meaning.role !== "input" ||
      sample.some((cells) => isDate(cells[at])) ||
      sample.every((cells) => !cells[at]);
    const fix = `${quoteText(column.label)} could be an arrival time or η. Label it lost_sale_time_cost`;
    column.meaning = isArrival ? IGNORED : unclear(["lost_sale_time_cost"], fix);
  });
}

/** A column such as "Demand period" that says "month" in its rows would change the meaning of its neighbour. */
export function doubtColumnsOfUnits(columns: TableColumn[], sample: Grid): void {
  columns.forEach((column, at) => {
    const words = wordsOf(column.label);
    const subject = words.filter((word) => !/^(?:period|unit|qty|uom|basis|frequency|per)$/.test(word));
    if (subject.length === words.length || column.meaning.role === "period") return;
    const key = subject.length === 0 ? "demand" : inputKeyOf(subject.join(" "));
    const target = columns.find((other) => other !== column && key && keyOf(other.meaning) === key);
    if (target?.meaning.role !== "input" || target.meaning.period) return;
    const namesPeriod = (cell: Cell): boolean => isText(cell) && isUnit(cell) && splitLabel(cell).times.length > 0;
    if (!sample.some((cells) => namesPeriod(cells[at]))) return;
    const fix = `${quoteText(column.label)} gives a period row by row, which is not read. Put one period in the label ${quoteText(target.label)}`;
    column.meaning = unclear([], fix);
  });
}

/** Text such as "€10" says what a label would, so that "$20" beside it is refused. A row is enough to compare. */
export function noteCurrencies(columns: TableColumn[], sample: Grid): void {
  const cells = sample.find((row) => row.some(holdsNumber)) ?? [];
  columns.forEach((column, at) => {
    const { meaning } = column;
    const cell = cells[at];
    if (meaning.role !== "input" || meaning.currency || INPUT[meaning.key].measure !== "money") return;
    const [currency] = typeof cell === "string" && holdsNumber(cell) ? (/\p{Sc}/u.exec(cell) ?? []) : [];
    if (currency) column.meaning = { ...meaning, currency };
  });
}

/** Among pounds, "Unit cost (p)" is more likely to be in pence than to give a textbook's symbol. */
export function doubtPence(columns: TableColumn[]): void {
  if (!columns.some(({ meaning }) => meaning.role === "input" && canBeSameCurrency("£", meaning.currency ?? "")))
    return;
  for (const column of columns) {
    const { label, meaning } = column;
    if (meaning.role === "input" && !meaning.currency && label.endsWith("(p)"))
      column.meaning = unclear([meaning.key], `${quoteText(label)} may be in pence. Write "(pence)" or "(£)"`);
  }
}

/** "Case cost" beside "Unit cost" is no second label for it: the one counted as demand is counted is meant. */
export function dropOtherMeasures(columns: TableColumn[]): void {
  const inputs = columns.flatMap(({ meaning }) => (meaning.role === "input" ? [meaning] : []));
  const countedIn = inputs.find(({ key }) => key === "demand")?.countedIn;
  for (const column of columns) {
    const { meaning } = column;
    if (meaning.role !== "input" || meaning.key === "demand" || meaning.countedIn === countedIn) continue;
    if (inputs.some((other) => other.key === meaning.key && other.countedIn === countedIn)) column.meaning = IGNORED;
  }
}
