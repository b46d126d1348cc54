import type { SplitLabel } from "../../text/units";
import type { Wording } from "../../text/phrases";
import { wordsOf } from "../../text/words";

export interface Match {
  /** The words of the label that the wording does not explain. */
  left: string[];
  /** It holds only one of the looser phrases. */
  isHint: boolean;
}

/** Undefined if the label holds none of the wording's phrases. */
export type Matcher = (label: SplitLabel) => Match | undefined;

/** `symbol` is a phrase of its own. */
export function matcherFor({ says, hints = "", extras, letters = "" }: Wording, symbol = ""): Matcher {
  const own = wordsOf(symbol).slice(0, 1);
  const parse = (phrases: string[], isHint: boolean): { slots: string[][]; isHint: boolean }[] =>
    phrases.filter(Boolean).map((phrase) => ({ slots: phrase.split(" ").map((slot) => slot.split("|")), isHint }));
  const phrases = [...parse([...says.split(", "), ...own], false), ...parse(hints.split(", "), true)];
  const allowed = new Set([...extras.split(" "), ...letters.split(" "), ...own]);
  return (label) => {
    let best: Match | undefined;
    for (const { slots, isHint } of phrases) {
      const left = wordsLeft(label, slots)?.filter((word) => !allowed.has(word));
      if (left && (!best || left.length < best.left.length)) best = { left, isHint };
    }
    return best;
  };
}

function wordsLeft(label: SplitLabel, slots: readonly string[][]): string[] | undefined {
  const left = [...label.words];
  for (const slot of slots) {
    const at = left.findIndex((word) => slot.includes(word));
    if (at >= 0) left.splice(at, 1);
    else if (!isFilledByUnit(slot, label)) return undefined;
  }
  return left;
}

function isFilledByUnit(slot: readonly string[], { times, percent }: SplitLabel): boolean {
  if (slot[0] === "@") return times.some(({ form }) => form !== "span");
  if (slot[0] === "^") return times.some(({ form }) => form === "span");
  return slot[0] === "~" ? times.length > 0 : percent && slot.includes("percent");
}
