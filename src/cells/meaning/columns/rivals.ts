import { type Column, type FigureKey, IGNORED, keyOf, type Question } from "../../reading";
import { isInput } from "../figures";
import { isKeyLabel, secondChoice, unclear } from "../labels/read-label";
import { aboutRivals, claimOf } from "../questions";

/** Leaves each figure to the column with the best claim. Equal claims are a question. */
export function settleRivals(
  columns: Column[],
  parts: readonly number[],
  isDispensable: (key: FigureKey) => boolean,
): Question[] {
  const strength = (at: number): number => {
    const { label, meaning, isMapped } = columns[at];
    if (isMapped) return 7;
    if (parts.includes(at)) return 1;
    if (meaning.role !== "input") return meaning.isSecondChoice ? 2 : 5;
    if (!meaning.isSecondChoice) return !isInput(meaning.key) && isKeyLabel(label, meaning.key) ? 6 : 5;
    // A loose label that gives its period is surer than one that does not.
    return meaning.period ? (meaning.window ? 3 : 4) : 2;
  };
  const questions: Question[] = [];
  const claims = columns.map((column) => (column.meaning.role === "supplier" ? "supplier" : claimOf(column)));
  for (const claim of new Set(claims)) {
    const places = claims.flatMap((other, at) => (claim && other === claim ? [at] : []));
    const strengths = places.map(strength);
    const best = Math.max(...strengths);
    const winners = places
      .filter((_, index) => strengths[index] === best)
      .slice(0, claim === "supplier" ? 1 : undefined);
    for (const at of places) if (!winners.includes(at)) columns[at].meaning = IGNORED;
    // Several columns of demand that are months, or that are all mapped, are averaged.
    if (winners.length < 2 || (claim === "demand" && (best === 1 || best === 7))) continue;
    const key = keyOf(columns[winners[0]].meaning);
    const blocks = best >= 5 && !(key && isDispensable(key));
    questions.push(aboutRivals(columns, winners, blocks));
    if (!blocks) for (const at of winners) columns[at].meaning = secondChoice(unclear(key ? [key] : [], "has a rival"));
  }
  return questions;
}
