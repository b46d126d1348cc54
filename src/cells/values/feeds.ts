import { DEMAND_SHAPES, type DemandShape } from "../../model/item";
import { type Period, PERIODS } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Cell, isBlank, labelText } from "../cell";
import { toMap } from "../meaning/defaults/mapping-rows";
import { type Figure, FIGURE, FIGURES, isInput, isOptIn } from "../meaning/figures";
import type { Meanings } from "../meaning/meanings";
import { type Column, columnFor, type FigureKey, type FigureMeaning, type Question } from "../reading";
import type { DecimalMark } from "../text/number-text";
import { periodNamed } from "../text/units";
import { squeeze } from "../text/words";
import { quoteText } from "../wording";
import { Conversion, type Magnitude } from "./conversion";
import { FilledRows } from "./filled-rows";

/** Where one figure's values come from. */
export interface Feed {
  figure: Figure;
  from: "inputs" | "defaults" | "absent";
  /** Several when demand is spread over months: it is their average. */
  conversions: readonly Conversion[];
  /** What `defaults` gives, or 0. It is every row's value unless the list has a column. */
  fallback: number | Problem;
}

export interface Feeds {
  /** Of the results. */
  period: Period;
  demandShape: DemandShape;
  /** In the order of FIGURES. */
  all: readonly Feed[];
  supplier: { at: number; fallback: string };
  /** About units, which only the values could raise. */
  questions: readonly Question[];
  refusal: Problem | undefined;
}

/** The same labels nearly always lead to the same feeds, so a formula that is filled down makes them once. */
const LAST_FEEDS = new WeakMap<Meanings, { findings: unknown[]; feeds: Feeds }>();

export function feedsFor(meanings: Meanings, filled: FilledRows): Feeds | Problem {
  const period = statedPeriod(filled);
  const shape = statedShape(filled);
  if (isProblem(period)) return period;
  if (isProblem(shape)) return shape;
  const last = LAST_FEEDS.get(meanings);
  const settings = last && last.findings[0] === period ? (last.findings[1] as Periods) : periodsOf(meanings, period);
  if (isProblem(settings)) return settings;
  const magnitudes = magnitudesOf(meanings.columns, filled, settings.own, settings.isNamed);
  const findings = [period, settings, shape, ...magnitudes];
  if (last?.findings.every((finding, at) => finding === findings[at])) return last.feeds;
  const feeds = makeFeeds(meanings, settings, shape, magnitudes);
  if (!isProblem(feeds)) LAST_FEEDS.set(meanings, { findings, feeds });
  return feeds;
}

/** One figure's value in a row, not yet checked against its allowed range. */
export function readFeed(
  { conversions }: Feed,
  cells: readonly Cell[],
  markOf: (at: number) => DecimalMark | undefined,
): number | Problem {
  let sum = 0;
  for (const conversion of conversions) {
    const value = conversion.read(cells[conversion.at], markOf);
    if (isProblem(value)) return value;
    sum += value;
  }
  return sum / conversions.length;
}

/** The period that a label without one is read in, in each range. Results are in the list's own. */
interface Periods {
  own: Period;
  ofDefaults: Period;
  /** Some label or setting names a period. */
  isNamed: boolean;
  defaults: FilledRows;
}

const statedPeriod = (filled: FilledRows): Period | undefined | Problem =>
  filled.wordFor("period", "period", PERIODS, periodNamed);
const statedShape = (filled: FilledRows): DemandShape | undefined | Problem =>
  filled.wordFor("shape", "demand_shape", DEMAND_SHAPES, (text) => DEMAND_SHAPES.find((it) => it === squeeze(text)));

function periodsOf({ columns, defaults }: Meanings, stated: Period | undefined): Periods | Problem {
  const filled = new FilledRows([defaults.values], [0], defaults.columns, true);
  const inDefaults = statedPeriod(filled);
  if (isProblem(inDefaults)) return inDefaults;
  const own = stated ?? inDefaults ?? "year";
  const inLabel = [...columns, ...defaults.columns].some(({ meaning }) => meaning.role === "input" && meaning.period);
  return { own, ofDefaults: inDefaults ?? own, isNamed: inLabel || Boolean(stated ?? inDefaults), defaults: filled };
}

function magnitudesOf(columns: readonly Column[], filled: FilledRows, stated: Period, isNamed: boolean): Magnitude[] {
  return columns.map(({ meaning }, at) => {
    if (meaning.role !== "input") return "plain";
    if (meaning.percent === "if-above-1") return filled.percentMagnitude(at);
    const isBareTime =
      FIGURE[meaning.key].timePower > 0 && !withPeriodBeside(meaning, columns).period && !meaning.inPeriods;
    return isBareTime ? filled.timeMagnitude(at, meaning, stated, isNamed) : "plain";
  });
}

const BESIDE: Partial<Record<FigureKey, FigureKey>> = { demand_deviation: "demand", lead_time_deviation: "lead_time" };

/** A deviation with no period of its own is in that of the figure beside it. */
function withPeriodBeside(meaning: FigureMeaning, columns: readonly Column[]): FigureMeaning {
  const key = meaning.period || meaning.inPeriods ? undefined : BESIDE[meaning.key];
  const beside = key && columns[columnFor(columns, key)]?.meaning;
  return beside?.role === "input" ? { ...meaning, period: beside.period, window: beside.window } : meaning;
}

function makeFeeds(
  meanings: Meanings,
  periods: Periods,
  shape: DemandShape | undefined,
  magnitudes: readonly Magnitude[],
): Feeds | Problem {
  const { columns, defaults } = meanings;
  const demandShape = shape ?? statedShape(periods.defaults) ?? "gamma";
  if (isProblem(demandShape)) return demandShape;
  const convert = (range: readonly Column[], sizes: readonly Magnitude[], stated: Period): Conversion[] =>
    range.flatMap((column, at) => {
      if (column.meaning.role !== "input") return [];
      const { key } = column.meaning;
      const meaning = withPeriodBeside(
        column.meaning,
        key === "demand_deviation" ? [...range, ...columns, ...defaults.columns] : range,
      );
      return [new Conversion(FIGURE[key], column, meaning, at, sizes[at], stated, periods.own)];
    });
  const unreferenced = defaults.columns.map((column) => ({ ...column, reference: "" }));
  const sizes = magnitudesOf(unreferenced, periods.defaults, periods.ofDefaults, periods.isNamed);
  const inDefaults = convert(unreferenced, sizes, periods.ofDefaults);
  const inList = convert(columns, magnitudes, periods.own);

  // Without a deviation the lead time changes no order, so a loose label for it need not spoil the rows.
  const isSteady = ![...inList, ...inDefaults].some(
    ({ figure, at }, place) => isOptIn(figure.key) && (place < inList.length || !isBlank(defaults.values[at])),
  );
  const isSetAside = ({ needsUnit, meaning }: Conversion): boolean =>
    needsUnit && Boolean(meaning.isSecondChoice) && meanings.isPlain && isSteady;
  const all = FIGURES.map((figure): Feed => {
    const own = inList.filter((it) => it.figure === figure && !isSetAside(it));
    const [spare] = inDefaults.filter(
      (it) => it.figure === figure && (isInput(figure.key) || !isBlank(defaults.values[it.at])),
    );
    const fallback = spare ? spare.read(defaults.values[spare.at] ?? null, periods.defaults.markOf) : 0;
    if (own.length > 0) return { figure, from: "inputs", conversions: own, fallback };
    return { figure, from: spare ? "defaults" : "absent", conversions: spare ? [spare] : [], fallback };
  });
  const mixed = inList.filter(({ at }) => magnitudes[at] === "mixed percentages").map(aboutPercentages);
  const used = all.flatMap(({ from, conversions }) => conversions.map((it) => ({ it, from })));
  return {
    period: periods.own,
    demandShape,
    all,
    supplier: {
      at: columnFor(columns, "supplier"),
      fallback: labelText(defaults.values[columnFor(defaults.columns, "supplier")]),
    },
    questions: [...mixed, ...inList.filter(({ needsUnit }) => needsUnit).map((it) => aboutTime(it, !isSetAside(it)))],
    refusal:
      used
        .map(({ it, from }) => mentionRefusal(it, from === "inputs" ? periods.own : periods.ofDefaults))
        .find(Boolean) ?? (mixed.length > 0 ? invalid(mixed[0].text) : undefined),
  };
}

function aboutTime(conversion: Conversion, blocks: boolean): Question {
  const { column, meaning, at } = conversion;
  return {
    about: "unit",
    columns: [at],
    candidates: (["day", "week", "month", "year"] as const).map((period) => ({
      role: "input",
      key: meaning.key,
      period,
    })),
    text: `${quoteText(column.label)} has no unit${blocks ? "" : `, and is not used as ${meaning.key}`}. ${conversion.unitAdvice()}`,
    blocks,
  };
}

function aboutPercentages({ column, meaning, at }: Conversion): Question {
  const candidates = (["always", "never"] as const).map((percent) => ({ ...meaning, percent }));
  const text =
    `${quoteText(column.label)} has fractions such as 0.25 and percent points such as 25. Write them all one way, ` +
    `or if they are all percent points ${toMap(candidates[0], column)}.`;
  return { about: "unit", columns: [at], candidates, text, blocks: true };
}

function mentionRefusal({ column: { label }, meaning, figure }: Conversion, stated: Period): Problem | undefined {
  const { period, mentionedPeriod = stated } = meaning;
  if (period || mentionedPeriod === stated || figure.timePower === 0) return undefined;
  const example = figure.timePower < 0 ? `${label} per ${mentionedPeriod}` : `${label} (${mentionedPeriod}s)`;
  return invalid(
    `${quoteText(label)} would be read by the ${stated}, but a note or title speaks of ${mentionedPeriod}s. ` +
      `Put the period in the label, as in ${quoteText(example)}, or set period to ${mentionedPeriod}.`,
  );
}
