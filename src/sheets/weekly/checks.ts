import { dateText, dayOfDate } from "../../analysis/history/days";
import { counted } from "../../cells/wording";
import type { Cause, Check, Figures, PlanRow } from "./figures";
import { inPlainWords, shortened, someOf } from "./wording";

export type { Check };

const MOST_CAUSES = 20;
const MOST_NAMED = 5;
const CAUSE_WORDS = 3;
/** Monthly totals are often a month or two behind. */
const STALE_DAYS = 92;

/** How the inputs were read, what looks wrong in them, and what was left out, with like cases told once. */
export function checksOf(figures: Figures): Check[] {
  const ofKind = (kind: Check["kind"]): Check[] => figures.checks.filter((check) => check.kind === kind);
  const ofRows = (kind: "left out" | "doubt"): Check[] => {
    const causes = causesOf(figures, kind);
    const rest = causes.slice(MOST_CAUSES).reduce((sum, { count }) => sum + count, 0);
    return [
      ...causes.slice(0, MOST_CAUSES).map((cause) => ({
        kind,
        subject: itemsOf(cause),
        text: cause.count === 1 ? cause.text : `Such as ${shortened(cause.names[0])}: ${cause.text}`,
      })),
      ...(rest > 0 ? [{ kind, subject: counted(rest, "more item"), text: "See the note beside each policy." }] : []),
    ];
  };
  return [...ofRows("left out"), ...ofKind("left out"), ...ofKind("doubt"), ...ofRows("doubt"), ...ofKind("read")];
}

/** A plan that is refreshed every week looks current, however old its sales are. */
export function staleHistory({ history }: Figures, date: Date): Check[] {
  if (history?.end === undefined || dayOfDate(date) - history.end < STALE_DAYS) return [];
  const text = `The sales end on ${dateText(history.end - 1)}, over three months before this plan. Add those since, and check that the stock count is today's.`;
  return [{ kind: "doubt", subject: "The history", text }];
}

/** "12 items: A, B and 10 more". */
function itemsOf({ count, names }: Cause): string {
  return count === 1 ? someOf(names, 1) : `${counted(count, "item")}: ${someOf(names, MOST_NAMED, count)}`;
}

/** "12 items, such as A. Its price is blank." */
export function toldOnce({ count, names, text }: Cause): string {
  return `${count === 1 ? "Item" : `${counted(count, "item")}, such as`} ${shortened(names[0])}. ${text}`;
}

/** The commonest first. */
export function causesOf({ causes }: Figures, kind: "left out" | "doubt"): Cause[] {
  return [...causes[kind].values()]
    .sort((first, second) => second.count - first.count)
    .map((cause) => ({ ...cause, text: inPlainWords(cause.text) }));
}

/** Counts what is said of a row. Messages that begin with the same words, numbers and quotations aside, are one cause. */
export function tally({ causes }: Figures, { name, problem }: PlanRow, doubts: readonly string[]): void {
  const count = (among: Map<string, Cause>, text: string): void => {
    if (text === "") return;
    const key = text
      .slice(0, 120)
      .replace(/"[^"]*"|-?\d[\d,.]*/g, "")
      .split(/\s+/, CAUSE_WORDS)
      .join();
    const cause = among.get(key) ?? { text, count: 0, names: [] };
    among.set(key, cause);
    if (cause.count++ < MOST_NAMED) cause.names.push(name);
  };
  if (problem) return count(causes["left out"], problem.message);
  for (const text of doubts) count(causes.doubt, text);
}
