import { type Cell, type Grid, isBlank } from "../../cell";
import { lineRoleOf, nameRank } from "../../meaning/labels/other-roles";
import { readLabel } from "../../meaning/labels/read-label";
import { dateOfCell, grainNamed } from "../../text/date-text";
import { IDENTIFIERS, NAMED_THINGS } from "../../text/languages/english";
import { holdsNumber, isText, roughValue } from "../../text/number-text";
import { inEnglish } from "../../text/translate";
import { LONGEST_LABEL, wordsOf } from "../../text/words";

export const ROLES = ["item", "date", "quantity"] as const;
export type Role = (typeof ROLES)[number];

/** The rank of a bare "ID" or "Name", which in a history is as likely that of the order. */
export const AMBIGUOUS_ITEM = 0.5;

/**
 * How well a column suits a role: 0 is not at all. A history has just these three, so a label that holds a role's word
 * among unknown ones, such as "Txn date", may have it when no other does better.
 */
export function rankOf(role: Role, label: Cell, valuesOf: () => readonly Cell[]): number {
  if (!isText(label) || label.length > LONGEST_LABEL) return 0;
  const { rank, holds } = RULES[role];
  const byLabel = rank(label, wordsOf(inEnglish(label)));
  if (byLabel === 0) return 0;
  // "Day" may hold weekdays, and "Unit" the word "box".
  const values = valuesOf().filter((cell) => !isBlank(cell));
  if (values.length > 0) return values.some(holds) ? byLabel : byLabel / 100;
  // A shop that uses no codes exports an empty "SKU" beside the product's name.
  return Math.min(byLabel, 0.6);
}

/** A document's lines are numbered in ones or in tens. */
const HIGHEST_FIRST_LINE = 10;

/**
 * SAP's "Item" numbers the lines of a document. Such numbers start low, and when one comes round again it mostly stands
 * beside another of the things that a second column, such as "Material", names.
 */
export function lineNumberColumns(labels: readonly string[], ranks: readonly number[], sample: Grid): number[] {
  const named = ranks.flatMap((rank, column) => (rank >= 1 ? [column] : []));
  const things = named.filter((column) => !wordsOf(inEnglish(labels[column])).includes("description"));
  return named.filter((column) => {
    const rows = sample.filter((cells) => holdsNumber(cells[column]));
    const least = Math.min(...rows.map((cells) => roughValue(cells[column])));
    if (least > HIGHEST_FIRST_LINE || rows.length < sample.length / 2) return false;
    return things.some((other) => other !== column && changesBeside(rows, column, other));
  });
}

function changesBeside(rows: Grid, column: number, other: number): boolean {
  const firstBeside = new Map<Cell, Cell>();
  let [repeats, changes] = [0, 0];
  for (const { [column]: number, [other]: thing } of rows) {
    if (isBlank(thing)) continue;
    if (!firstBeside.has(number)) firstBeside.set(number, thing);
    else [repeats, changes] = [repeats + 1, changes + Number(firstBeside.get(number) !== thing)];
  }
  return changes > repeats / 4;
}

export function isPlainQuantity(label: string): boolean {
  return RULES.quantity.rank(label, wordsOf(inEnglish(label))) >= 2;
}

/** "Quantity of instalments" says what it counts, and that is not the item. */
export function countsOtherThings(label: string): boolean {
  const isOfItems = wordsOf(inEnglish(label)).some((word) => NAMED_THINGS.includes(word));
  return /[ _](?:of|de|di)[ _]/i.test(label) && !isOfItems && lineRank("quantity", label) === 0;
}

const OTHER_FIGURE =
  /\b(?:return|refund|receiv|receipt|cancel|cumulative|ytd|average|stock|hand|balance|budget|target|revenue|value|amount|cost|price|profit)/;

/** Whether a label says that its numbers are something other than the units sold in the row's own time. */
export function namesOtherFigure(label: string): boolean {
  return OTHER_FIGURE.test(wordsOf(inEnglish(label)).join(" ")) || /(?:^|[ _])in$/i.test(label);
}

interface Rule {
  rank(label: string, words: readonly string[]): number;
  holds(cell: Cell): boolean;
}

const RULES: Readonly<Record<Role, Rule>> = {
  item: {
    rank(label, words) {
      const isThing = words.some((word) => NAMED_THINGS.includes(word) || word === "lineitem");
      const known = nameRank(label);
      if (known > 0) return words.every((word) => IDENTIFIERS.includes(word)) ? AMBIGUOUS_ITEM : known;
      if (!isThing || readLabel(label).role !== "ignored") return 0;
      return words.includes("sku") ? 0.9 : words.some((word) => IDENTIFIERS.includes(word)) ? 0.7 : 0;
    },
    holds: () => true,
  },
  date: {
    rank(label, words) {
      const grain = grainNamed(label);
      if (grain) return { day: 0.9, week: 0.8, month: 0.7 }[grain];
      const known = lineRank("date", label);
      if (words.some((word) => /^(?:date|datetime|timestamp)$/.test(word))) return known || 1.5;
      return words.every((word) => /^(?:year|quarter)/.test(word)) ? 0 : known;
    },
    holds: (cell) => dateOfCell(cell) !== undefined,
  },
  quantity: {
    rank(label, words) {
      if (namesOtherFigure(label)) return 0;
      const known = lineRank("quantity", label);
      if (!words.includes("qty") && !words.includes("ordered")) return known;
      return known > 0 ? 2 : Number(readLabel(label).role === "ignored");
    },
    holds: holdsNumber,
  },
};

function lineRank(role: Role, label: string): number {
  const meaning = lineRoleOf(label);
  return meaning?.role === role ? meaning.rank : 0;
}
