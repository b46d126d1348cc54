import type { Cell, Grid } from "../cell";
import type { Layout, Recogniser } from "../layout/layout";
import { squeeze } from "../text/words";
import type { Probe } from "./columns/contents";
import { RECOGNISER, subjectOf } from "./labels/read-label";
import { type Mapping, possibleMappings } from "./defaults/mappings";
import { findMeanings, type Meanings } from "./meanings";
import { findSettings, type Settings } from "./defaults/settings";

/* A formula that is filled down hands over the same labels and defaults thousands of times. They are understood once. */

const MOST_REMEMBERED = 8;

/** What `defaults` says before the list has been seen, and the lists that have been read with it. */
export interface Preamble {
  grid: Grid;
  settings: Settings;
  mappings: readonly Mapping[];
  /** It also knows the labels that the mappings name. */
  recogniser: Recogniser;
  lists: RememberedList[];
}

interface RememberedList extends Pick<Layout, "labels" | "titles" | "strays" | "isTurned"> {
  hasDemand: boolean;
  isSingle: boolean;
  answers: { probe: Probe<unknown>; at: number; answer: unknown }[];
  meanings: Meanings;
}

const preambles: Preamble[] = [];

export function preambleOf(defaults: Grid): Preamble {
  const isSame = ({ grid }: Preamble): boolean =>
    grid.length === defaults.length && grid.every((cells, row) => areSame(cells, defaults[row]));
  const known = preambles.find(isSame);
  if (known) return known;
  // A whole column is not worth keeping, and a copy keeps the caller's later changes out.
  const isSmall = defaults.length <= 200;
  const grid = isSmall ? defaults.map((cells) => [...cells]) : defaults;
  const settings = findSettings(grid);
  const mappings = possibleMappings(settings.all);
  const preamble = { grid, settings, mappings, recogniser: recogniserFor(mappings), lists: [] };
  return isSmall ? keep(preambles, preamble) : preamble;
}

function recogniserFor(mappings: readonly Mapping[]): Recogniser {
  const figures = mappings.filter(({ meaning }) => meaning.role === "input");
  if (figures.length === 0) return RECOGNISER;
  const mapped = new Set(figures.flatMap(({ text }) => [text, ...text.split(/ to |:/i)].map(squeeze)));
  const mappedLabel = (cell: Cell | undefined): string | undefined =>
    typeof cell === "string" && mapped.has(squeeze(cell)) ? cell : undefined;
  return { ...RECOGNISER, subjectOf: (cell) => subjectOf(cell) ?? mappedLabel(cell) };
}

export function meaningsOf(layout: Layout, { settings, mappings, lists }: Preamble, hasDemand: boolean): Meanings {
  const { labels, titles, strays, isTurned, sample } = layout;
  const isSingle = sample.length === 1;
  const known = lists.find(
    (list) =>
      list.hasDemand === hasDemand &&
      list.isTurned === isTurned &&
      list.isSingle === isSingle &&
      list.labels.length === labels.length &&
      list.labels.every(({ text, notes }, at) => text === labels[at].text && areSame(notes, labels[at].notes)) &&
      areSame(list.titles, titles) &&
      areSame(list.strays, strays) &&
      list.answers.every(({ probe, at, answer }) => probe(sample, at) === answer),
  );
  if (known) return known.meanings;
  const answers: RememberedList["answers"] = [];
  const meanings = findMeanings(layout, { settings, mappings, hasDemand }, (probe, at) => {
    const answer = probe(sample, at);
    if (!answers.some((asked) => asked.probe === probe && asked.at === at)) answers.push({ probe, at, answer });
    return answer;
  });
  return keep(lists, { labels, titles, strays, isTurned, hasDemand, isSingle, answers, meanings }).meanings;
}

function areSame(first: readonly Cell[], second: readonly Cell[]): boolean {
  if (first.length !== second.length) return false;
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  return true;
}

function keep<Entry>(entries: Entry[], entry: Entry): Entry {
  entries.unshift(entry);
  entries.length = Math.min(entries.length, MOST_REMEMBERED);
  return entry;
}
