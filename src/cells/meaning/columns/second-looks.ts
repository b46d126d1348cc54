import type { Label, Layout } from "../../layout/layout";
import { type Column, IGNORED, keyOf, type Meaning } from "../../reading";
import { canBeSameCurrency } from "../../text/currencies";
import { NOT_PLACES, OTHER_FIGURES, PACKAGING } from "../../text/languages/english";
import { inEnglish } from "../../text/translate";
import { splitLabel } from "../../text/units";
import { wordsOf } from "../../text/words";
import { quoteText } from "../../wording";
import * as holds from "./contents";
import { FIGURE, isInput } from "../figures";
import { inputKeyOf, readLabel, secondChoice, unclear } from "../labels/read-label";
import { rankAs } from "../labels/other-roles";

interface Context {
  columns: readonly Column[];
  notes: Label["notes"];
  isTurned: boolean;
  /** What the column under this label holds. */
  it: <Answer extends string | boolean>(probe: holds.Probe<Answer>) => Answer;
}

/** A label's meaning in the light of its neighbours and its values, or nothing if it stands. */
type SecondLook = (column: Column, context: Context) => Meaning | undefined | false;

const withKey = (columns: readonly Column[], key: string | undefined): Column | undefined =>
  columns.find(({ meaning }) => key && keyOf(meaning) === key);
const stop = (reason: string, fix: string): Meaning => ({ ...unclear([], reason), fix });

const aboutStock = (reason: string, fix: string): Meaning =>
  secondChoice({ ...unclear([], reason), fix: `If so, ${fix}`, isAboutStock: true });

/** What sets one of several like columns apart: a letter, a number, a kind of place, or a last word such as "DE". */
const TAG = /^(?:[a-z]|\d\d?|warehouse|store|shop|branch|depot|site|dc|fba|backroom)$/;

/** A label's other words, if it has such a tag. */
function familyOf(label: string): string | undefined {
  const words = wordsOf(label);
  const others = words.filter((word, at) => !TAG.test(word) && (word.length > 2 || at < words.length - 1));
  return others.length < words.length ? others.sort().join(" ") : undefined;
}

/** Whether a label has a family's words and one more, which does not make it another figure, as "value" would. */
function isOneMoreThan(family: string, label: string): boolean {
  const words = [...wordsOf(label)].sort();
  return words
    .filter((word) => !OTHER_FIGURES.has(word) && !NOT_PLACES.has(word))
    .some((word) => words.filter((other) => other !== word).join(" ") === family);
}

/** In order: each sees what those before it have made of the columns. */
const SECOND_LOOKS: readonly SecondLook[] = [
  // A loose label over words is no figure: "Pack" over "bottle", "Lead time (notes)", "Period" over dates.
  ({ meaning }, { it, isTurned }) => {
    if (meaning.role === "period") return (!isTurned || meaning.isSecondChoice) && !it(holds.namesPeriod) && IGNORED;
    const isLoose = meaning.role === "unclear" || (meaning.role === "input" && meaning.isSecondChoice);
    return isLoose && (!isTurned || meaning.isSecondChoice) && it(holds.hasWords) && !it(holds.hasAmounts) && IGNORED;
  },

  // In a stock list "ETA" is the date of the next delivery. It is the paper's η only among other Greek letters.
  ({ label, meaning }, { columns, it }) => {
    const isGreek = (word: string): boolean => /^(?:lambda|rho|omega0?|eta0)$/.test(word);
    if (!/^eta(?![a-z\d])/i.test(label) || columns.some((other) => wordsOf(other.label).some(isGreek))) return;
    const isArrival = meaning.role !== "input" || it(holds.hasDates) || !it(holds.isFilled);
    return isArrival ? IGNORED : unclear(["lost_sale_time_cost"], "could be an arrival time or η");
  },

  // Textbooks reuse the letters: "Service factor, k" beside an order cost is not a second one.
  ({ label, meaning }, { columns, notes }) =>
    meaning.role === "input" &&
    notes.some((note) => /^\s*[kcsir]\s*$/i.test(note)) &&
    readLabel(label).role === "ignored" &&
    columns.some((other) => keyOf(other.meaning) === meaning.key && readLabel(other.label).role !== "ignored") &&
    IGNORED,

  // A column of units, such as "Demand period" or "MOQ UOM", would change the meaning of its neighbour row by row.
  ({ label, meaning }, { columns, it }) => {
    const words = wordsOf(label);
    const subject = words.filter((word) => !/^(?:period|unit|qty|uom|basis|frequency|per)$/.test(word)).join(" ");
    if (subject === words.join(" ") || meaning.role === "period") return;
    const target = withKey(
      columns.filter((other) => other.label !== label),
      subject ? inputKeyOf(subject) : "demand",
    );
    if (target?.meaning.role !== "input") return;
    const name = quoteText(target.label);
    if (!target.meaning.period && it(holds.hasUnitOfTime))
      return stop("gives a period row by row, which is not read", `Put one period in the label ${name}`);
    const isCount = subject !== "" && FIGURE[target.meaning.key].measure === "units";
    return (
      isCount && it(holds.hasPackaging) && stop(`counts ${name} in packs, which is not read`, `Give ${name} in units`)
    );
  },

  // SAP's "Price unit" is how many units a price is for. Elsewhere it is the unit price, which is seldom 1, 10 or 100.
  // "Precio unitario" and the like can only be the unit price.
  ({ label }, { it }) =>
    /^(?:price unit|per)$/.test(wordsOf(inEnglish(label)).join(" ")) &&
    !/unit[aá][ir]/i.test(label) &&
    it(holds.hasAmounts) &&
    !it(holds.hasOtherThanTens) &&
    (it(holds.hasOtherThanOnes)
      ? stop("may be the number of units that a price or cost is for", "Give them per unit")
      : IGNORED),

  // A day is a 365th of a year here.
  ({ label }, { columns, it }) => {
    const demand = withKey(columns, "demand");
    if (demand?.meaning.role !== "input" || demand.meaning.period !== "day" || demand.meaning.window) return;
    return (
      rankAs("workingDays", label) > 0 &&
      it(holds.isShortOfYear) &&
      stop(
        `is not read: ${quoteText(demand.label)} would count for 365 days a year, and not for working days alone`,
        "Give demand per year",
      )
    );
  },

  // Beside "Annual ordering cost", "Annual holding cost" is a result of somebody's EOQ and not a cost per unit.
  ({ label, meaning }, { columns }) => {
    const isTotal = (text: string): boolean => {
      const { times, words } = splitLabel(text);
      return times.length > 0 && !words.some((word) => word === "unit" || word.startsWith("/"));
    };
    if (keyOf(meaning) !== "holding_cost" || !isTotal(label)) return;
    const other = columns.find(
      (it) => it.meaning.role === "unclear" && it.meaning.keys[0] === "order_cost" && isTotal(it.label),
    );
    return (
      other && {
        ...unclear(["holding_cost"], `may be a total, as ${quoteText(other.label)} is`),
        fix: 'Add "per unit" to its label',
      }
    );
  },

  // "Case cost" beside "Unit cost" is no second label for it: the one counted as demand is counted is meant.
  ({ meaning }, { columns }) => {
    const inputs = columns.flatMap((other) => (other.meaning.role === "input" ? [other.meaning] : []));
    const countedIn = inputs.find(({ key }) => key === "demand")?.countedIn;
    if (meaning.role !== "input" || meaning.key === "demand" || meaning.countedIn === countedIn) return;
    return inputs.some((other) => other.key === meaning.key && other.countedIn === countedIn) && IGNORED;
  },

  // Nothing converts a stock count in cases to the units that demand is in.
  ({ meaning }, { columns }) =>
    meaning.role === "input" &&
    !isInput(meaning.key) &&
    PACKAGING.includes(meaning.countedIn ?? "") &&
    !columns.some(({ meaning: it }) => it.role === "input" && isInput(it.key) && it.countedIn === meaning.countedIn) &&
    secondChoice({
      ...unclear([meaning.key], `is by the ${meaning.countedIn}, and demand is not`),
      isUnitInDoubt: true,
    }),

  // "Stock A" or "Warehouse stock" is not all the stock if "Stock B" or "Shop stock" stands beside it: they are rivals.
  ({ label, meaning }, { columns, it }) => {
    const family = meaning.role === "ignored" && familyOf(label);
    const isLoose = (other: Meaning): boolean =>
      other.role === "input" && (other.isSecondChoice || !isInput(other.key));
    const kin = family && columns.find((other) => isLoose(other.meaning) && familyOf(other.label) === family);
    return kin && it(holds.hasAmounts) ? kin.meaning : undefined;
  },

  // "Amazon stock" beside "Warehouse stock" may be a second place. So may "Stock B" beside "Stock".
  ({ label, meaning }, { columns, it }) => {
    const stock = meaning.role === "ignored" && withKey(columns, "on_hand");
    if (!stock) return;
    const place = familyOf(stock.label);
    const isPart = place ? isOneMoreThan(place, label) : familyOf(label) === [...wordsOf(stock.label)].sort().join(" ");
    return isPart && it(holds.hasAmounts) && aboutStock("may be more stock", `add it to ${quoteText(stock.label)}`);
  },

  // What customers are owed is not there to meet new demand. Stock that is called available is net of it already.
  ({ label, meaning }, { columns, it }) => {
    const stock = meaning.role === "ignored" && rankAs("owed", label) > 0 && withKey(columns, "on_hand");
    if (!stock || columns.some((other) => rankAs("netStock", other.label) > 0) || !it(holds.hasAmounts)) return;
    return aboutStock("may be stock that customers are owed", `take it off ${quoteText(stock.label)}`);
  },

  // "Std lead time" is the standard one, unless there is another.
  ({ label, meaning }, { columns }) =>
    meaning.role === "input" &&
    meaning.key === "lead_time" &&
    /std/i.test(label) &&
    columns.some((other) => keyOf(other.meaning) === "lead_time" && !/std/i.test(other.label)) && {
      ...meaning,
      key: "lead_time_deviation",
    },

  // "Min qty" beside "Max qty" is a stock level, and no limit on an order.
  ({ meaning }, { columns }) =>
    meaning.role === "unclear" &&
    meaning.keys.includes("current_reorder_point") &&
    columns.some(({ label }) => rankAs("maxLevel", label) > 0) &&
    secondChoice({ role: "input", key: "current_reorder_point" }),

  // Text such as "€10" says what a label would, so that "$20" beside it is refused.
  ({ meaning }, { it }) => {
    if (meaning.role !== "input" || meaning.currency || FIGURE[meaning.key].measure !== "money") return;
    const currency = it(holds.currencySign);
    return currency !== "" && { ...meaning, currency };
  },

  // Among pounds, "Unit cost (p)" is more likely to be in pence than to give a textbook's symbol.
  ({ label, meaning }, { columns }) =>
    meaning.role === "input" &&
    !meaning.currency &&
    label.endsWith("(p)") &&
    columns.some((other) => other.meaning.role === "input" && canBeSameCurrency("£", other.meaning.currency ?? "")) && {
      ...unclear([meaning.key], "may be in pence"),
      fix: 'Write "(pence)" or "(£)"',
    },
];

/** A mapped column stays as it is. */
export function takeSecondLooks(columns: Column[], { labels, isTurned }: Layout, ask: holds.Ask): void {
  for (const look of SECOND_LOOKS)
    columns.forEach((column, at) => {
      if (column.isMapped || column.label === "") return;
      const context: Context = { columns, isTurned, notes: labels[at].notes, it: (probe) => ask(probe, at) };
      column.meaning = look(column, context) || column.meaning;
    });
}
