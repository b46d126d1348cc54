import type { InputKey } from "../../model/inputs";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { isBlank } from "../cell";
import type { Layout } from "../layout/layout";
import { type Column, columnFor, type FigureKey, IGNORED, keyOf, type MappingRow, type Question } from "../reading";
import { durationIn } from "../text/units";
import { type Ask, hasAmounts, hasWords, isFilled } from "./columns/contents";
import { type Shape, shapeOf } from "./columns/list-shape";
import { type Assignment, readColumns } from "./columns/read-columns";
import { settleRivals } from "./columns/rivals";
import { type Defaults, NO_DEFAULTS, readDefaults } from "./defaults/default-values";
import { columnsNamed, mappingRow } from "./defaults/mapping-rows";
import { type Mapping, withOwnUnits } from "./defaults/mappings";
import { isOtherSetting, type Settings } from "./defaults/settings";
import { isBasic, isInput } from "./figures";
import { isSwitchedOn, secondChoice, unclear } from "./labels/read-label";
import { aboutCandidate, aboutLookAlike, aboutUnclear, missingInputs } from "./questions";
import { missingRefusal, straysRefusal, unitsRefusal, unmatchedRefusal, WHAT_TO_SELECT } from "./refusals";

/** What the labels of a range and of its `defaults` say. */
export interface Meanings {
  columns: readonly Column[];
  shape: Shape;
  defaults: Defaults;
  /** Demand comes from elsewhere, such as a history. */
  hasDemand: boolean;
  questions: readonly Question[];
  missing: readonly InputKey[];
  suggested: readonly MappingRow[];
  /** Mappings that name no column of this list. */
  unmatched: readonly Mapping[];
  /** The labels of the columns that are not used. */
  ignored: readonly string[];
  /** Its basic inputs all have plain labels, so a loosely labelled extra is left unused rather than spoil its rows. */
  isPlain: boolean;
  refusal: Problem | undefined;
}

export interface Surroundings {
  settings: Settings;
  mappings: readonly Mapping[];
  hasDemand: boolean;
}

export function findMeanings(layout: Layout, { settings, mappings, hasDemand }: Surroundings, ask: Ask): Meanings {
  const labels = layout.labels.map(({ text }) => text);
  const named = mappings.map(({ meaning, text }): Assignment => ({ meaning, columns: columnsNamed(text, labels) }));
  const unnamed = mappings.filter((_, at) => named[at].columns.length === 0);
  const taken = [
    ...mappings.filter((it) => !unnamed.includes(it) || it.meaning.role === "ignored").map(({ setting }) => setting),
    ...settings.all.filter(({ label }) => isOtherSetting(label)),
  ];
  const read = readDefaults(settings, new Set(taken.map(({ line }) => line)));
  const defaults = isProblem(read) ? NO_DEFAULTS : read;
  // Text that names no column may still be a value, such as "14 days", or a unit beside one.
  const unmatched = unnamed.filter(
    ({ meaning, text, setting }) =>
      meaning.role !== "input" || (defaults.values.includes(setting.value) && !durationIn(text)),
  );
  const defaulted = keysOf(defaults.columns.filter((_, at) => !isBlank(defaults.values[at])));
  if (hasDemand) defaulted.add("demand");

  const { columns, parts } = readColumns(layout, named, ask);
  const isPlain = !columns.some(
    ({ meaning }) =>
      meaning.role === "input" && meaning.isSecondChoice && isBasic(meaning.key) && !defaulted.has(meaning.key),
  );
  setAsideLooseColumns(columns, defaulted, isPlain, ask);
  const suggested = takeOptIns(columns, ask);
  const rivals = settleRivals(columns, parts, (key) => !isInput(key) || (hasDemand && key === "demand"));

  const own = keysOf(columns);
  const given = new Set([...own, ...keysOf(defaults.columns), ...defaulted]);
  const usedDefaults = defaults.columns.filter(({ meaning }) => meaning.role !== "input" || !own.has(meaning.key));
  const needsCost = own.has("carrying_rate") || defaulted.has("carrying_rate");
  const lacking = missingInputs(given, needsCost);
  const blocked = ({ candidates }: Question): boolean => candidates.some(({ key }) => lacking.some((it) => it === key));
  const asked = new Set(rivals.flatMap((question) => question.columns));
  const questions = [
    ...rivals,
    ...columns.flatMap((column, at) => (asked.has(at) ? [] : aboutColumn(column, own, defaulted, hasDemand, at))),
    ...defaults.columns.flatMap((column) => aboutColumn(column, keysOf(defaults.columns), own, hasDemand)),
  ].map((question) => (blocked(question) ? { ...question, blocks: true } : question));
  const hints = lookAlikes(columns, lacking, given, ask).filter(
    (hint) => !questions.some(({ candidates }) => candidates.some(({ key }) => key === hint.candidates[0].key)),
  );

  const blocking = questions.find(({ blocks }) => blocks);
  const hint = hints.find(({ blocks }) => blocks);
  const hasLabels = hasDemand || columns.some(({ meaning }) => meaning.role === "unclear" || meaning.role === "input");
  const isList = columnFor(columns, "name") >= 0;
  const refusal =
    (isProblem(read) ? read : undefined) ??
    (hasLabels || unmatchedRefusal(unmatched, own)
      ? undefined
      : invalid(`inputs has no labels that name an input. ${(isList && hint?.text) || WHAT_TO_SELECT}`)) ??
    (blocking && invalid(blocking.text)) ??
    unmatchedRefusal(unmatched, own) ??
    straysRefusal(layout.strays, given, [...columns, ...defaults.columns]) ??
    (lacking.length > 0 ? missingRefusal(lacking, hint) : undefined) ??
    unitsRefusal([...columns, ...usedDefaults]);
  return {
    columns,
    shape: shapeOf(columns, layout.isTurned),
    defaults,
    hasDemand,
    questions: [...questions, ...hints],
    missing: missingInputs(new Set([...own, ...defaulted]), needsCost),
    suggested,
    unmatched,
    ignored: [...columns, ...defaults.columns]
      .filter(({ label, meaning }) => label !== "" && (meaning.role === "ignored" || meaning.role === "unclear"))
      .map(({ label }) => label),
    isPlain,
    refusal,
  };
}

function keysOf(columns: readonly Column[]): Set<FigureKey> {
  return new Set(columns.flatMap(({ meaning }) => keyOf(meaning) ?? []));
}

/** A loose label must not cost a list the figures that it has without that column. */
function setAsideLooseColumns(columns: Column[], defaulted: ReadonlySet<FigureKey>, isPlain: boolean, ask: Ask): void {
  columns.forEach((column, at) => {
    const { meaning } = column;
    if (meaning.role !== "input" || !meaning.isSecondChoice || !isInput(meaning.key)) return;
    if (defaulted.has(meaning.key) && !ask(isFilled, at)) column.meaning = IGNORED;
    else if (isPlain && ask(hasWords, at))
      column.meaning = secondChoice(unclear([meaning.key], "has words among its numbers"));
  });
}

/** Leaves unused the opt-in inputs that have everyday labels, and gives the rows that would switch them on. */
function takeOptIns(columns: Column[], ask: Ask): MappingRow[] {
  const isOn = ({ label, meaning, isMapped }: Column): boolean =>
    meaning.role !== "input" || isMapped || isSwitchedOn(label, meaning.key, false);
  const on = keysOf(columns.filter(isOn));
  const rows: MappingRow[] = [];
  for (const isSecond of [false, true])
    columns.forEach((column, at) => {
      const { meaning } = column;
      if (meaning.role !== "input" || isOn(column) || Boolean(meaning.isSecondChoice) !== isSecond) return;
      if (!on.has(meaning.key) && ask(hasAmounts, at)) {
        rows.push(mappingRow(meaning, column));
        on.add(meaning.key);
      }
      column.meaning = IGNORED;
    });
  return rows;
}

/** A near miss is settled if its own range gives all that it could be; a look-alike also if the other range does. */
function aboutColumn(
  column: Column,
  here: ReadonlySet<FigureKey>,
  elsewhere: ReadonlySet<FigureKey>,
  hasDemand: boolean,
  at?: number,
): Question[] {
  const { meaning } = column;
  if (meaning.role !== "unclear") return [];
  const { keys, isLookAlike, isSecondChoice } = meaning;
  const isGiven = (key: FigureKey): boolean =>
    here.has(key) || (hasDemand && key === "demand") || (Boolean(isLookAlike) && isBasic(key) && elsewhere.has(key));
  if (keys.length > 0 && !column.isMapped && keys.every(isGiven)) return [];
  return [aboutUnclear(column, meaning, at === undefined || !isSecondChoice, at)];
}

/** The unused columns of numbers that may be an input that is not given. */
function lookAlikes(
  columns: readonly Column[],
  lacking: readonly FigureKey[],
  given: ReadonlySet<FigureKey>,
  ask: Ask,
): Question[] {
  const wanted = (["demand", "unit_cost", "price", "on_hand"] as const).filter((key) => !given.has(key));
  const unused = columns.flatMap(({ meaning, isMapped }, at) =>
    meaning.role === "ignored" && !isMapped && ask(hasAmounts, at) ? [at] : [],
  );
  // In a buyer's list the only price may be what the buyer pays.
  const price = columnFor(columns, "price");
  return wanted.flatMap(
    (key) =>
      aboutLookAlike(key, columns, unused, lacking.includes(key)) ??
      (key === "unit_cost" && lacking.includes(key) && price >= 0
        ? aboutCandidate(columns, price, withOwnUnits(key, columns[price].label), true)
        : []),
  );
}
