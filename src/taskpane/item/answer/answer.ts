import { OUTPUT } from "../../../analysis/outputs";
import { type Solution, solve } from "../../../analysis/solve";
import { listOf } from "../../../cells/wording";
import type { InputKey } from "../../../model/inputs";
import { effectiveDiscountRate } from "../../../model/item";
import { isProblem, type Problem } from "../../../model/problem";
import type { Today } from "../../../model/today";
import type { Scenario } from "../../../sheets/order/sheet-order";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import { inFormWords, inputsNamedIn, nameOf } from "../form/plain-inputs";
import { againstToday } from "./against-today";
import { AnswerWords } from "./answer-words";
import { type Caution, cautionFor } from "./caution";
import { type Ends, type Goal, type GoalKind, policyFor } from "./goal";
import { headline, policyStory } from "./policy-story";
import { hurdleStory, tradeStory } from "./trade";

/** The advice for one item, in words. */
export interface Answer {
  /** What to do, or why the goal has no policy. */
  headline: string;
  caution: Caution | undefined;
  /** Always the ROI and profit policies, and the goal's and today's where there are any. */
  rows: PolicyRow[];
  /** What the rows come to. */
  verdicts: string[];
  details: string[];
  chosen: Solution | undefined;
  today: Solution | undefined;
}

export interface PolicyRow {
  name: string;
  solution: Solution;
  chosen: boolean;
}

/** Why an item whose inputs are each allowed has no policy. */
export interface Conflict {
  message: string;
  inputs: InputKey[];
}

const ROW_NAME: Readonly<Record<GoalKind, string>> = { roi: "ROI", profit: "Profit", hurdle: "Hurdle", npv: "NPV" };

export function answerFor(
  { item, period }: Scenario,
  goal: Goal,
  today: Today,
  numbers: LocaleNumbers,
): Answer | Conflict {
  const roi = solve(item, "roi");
  if (isProblem(roi)) return conflictOf(roi);
  const profit = solve(item, "profit");
  if (isProblem(profit)) return conflictOf(profit);
  const ends: Ends = { roi, profit };
  const words = new AnswerWords(period, numbers);
  const policy = policyFor(goal, ends, words);
  const chosen = isProblem(policy) ? undefined : policy;
  const change = againstToday(chosen ?? profit, chosen && goal.kind, today, words);

  const rows = Object.entries({ ...ends, ...(chosen && { [goal.kind]: chosen }) }).map(([kind, solution]) => ({
    name: ROW_NAME[kind as GoalKind],
    solution,
    chosen: kind === goal.kind,
  }));
  if (change.current) rows.push({ name: "Today", solution: change.current, chosen: false });
  return {
    headline: isProblem(policy) ? policy.message : headline(policy, goal.kind, words),
    caution: cautionFor(ends, chosen, words),
    rows,
    verdicts: [tradeStory(ends, words), chosen && goalStory(goal, chosen, ends, words), change.verdict].filter(
      (text) => text !== undefined,
    ),
    details: [...(chosen ? policyStory(chosen, goal.kind, words) : []), ...change.details],
    chosen,
    today: change.current,
  };
}

export function isConflict(answer: Answer | Conflict): answer is Conflict {
  return "inputs" in answer;
}

function goalStory({ kind }: Goal, chosen: Solution, ends: Ends, words: AnswerWords): string | undefined {
  if (kind === "hurdle") return hurdleStory(chosen, ends, words);
  const annuity = kind === "npv" ? OUTPUT.annuity.of(chosen) : undefined;
  if (typeof annuity !== "number") return undefined;
  const rate = effectiveDiscountRate(chosen.item);
  return `The NPV is ${words.money(annuity / rate)}, discounted at ${words.percent(rate)} a ${words.period}.`;
}

function conflictOf({ message }: Problem): Conflict {
  const inputs = inputsNamedIn(message);
  if (inputs.length > 1 && !inputs.includes("lead_time"))
    return { message: `No order can meet your ${listOf(inputs.map(nameOf))} together. Relax one of them.`, inputs };
  return { message: inFormWords(message), inputs };
}
