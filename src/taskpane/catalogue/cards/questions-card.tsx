import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type FigureMeaning, IGNORED, type Question, type Reading } from "../../../cells/reading";
import { listOf, quoteText } from "../../../cells/wording";
import type { SettingRow } from "../../../sheets/weekly/settings";
import { capitalised, shortened } from "../../../sheets/weekly/wording";
import { Card } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { withChoice, withMeaning } from "../state/corrections";
import { possibleCounts } from "../state/stock-column";
import { figureName, inPageWords, meaningText, periodText } from "../state/wording";
import { type ColumnsProps, useSamples } from "./columns-cards";

type Answer = readonly [text: string, rows: () => SettingRow[]];

/** What the reader will not guess, each with its likely answers. */
export function QuestionsCard({ understanding, list, rows, onChange }: ColumnsProps): ReactElement | null {
  const { reading, lost } = understanding;
  const samplesOf = useSamples(list, reading);
  const questions = oneEach(reading.questions);
  const counts = possibleCounts(list, reading);
  if (questions.length + lost.length + counts.length === 0) return null;

  function notice(text: string, blocks: boolean, answers: readonly Answer[]): ReactElement {
    const actions = answers.map(([answer, answered]) => (
      <Button
        key={answer}
        size="small"
        data-to-do={blocks || undefined}
        style={{ minWidth: 0 }}
        onClick={() => onChange(answered())}
      >
        {answer}
      </Button>
    ));
    return (
      <Notice key={text} intent={blocks ? "warning" : "info"} actions={actions}>
        {text}
      </Notice>
    );
  }

  return (
    <Card title="Questions">
      {questions.map((question) => {
        const samples = question.columns.length === 1 ? samplesOf(question.columns[0]) : "";
        const text = `${ask(question, reading)}${samples && ` First values: ${samples}.`}`;
        const meanwhile = question.blocks ? "" : " Until you say, it is not used.";
        return notice(text + meanwhile, question.blocks, answersTo(question, reading, rows));
      })}
      {counts.length > 0 &&
        notice("Is one of these the stock on hand? Today's orders need it.", false, [
          ...counts.map((at): Answer => [
            shortened(reading.columns[at].reference),
            () => withChoice(rows, reading.columns, at, "on_hand"),
          ]),
          ["None of them", () => withMeaning(rows, reading.columns, counts, IGNORED)],
        ])}
      {lost.map((row) =>
        notice(`The column ${quoteText(String(row[1]))} is no longer in the list.`, true, [
          ["Do without it", () => rows.filter((other) => other !== row)],
        ]),
      )}
    </Card>
  );
}

/** A column that may be either of two figures is asked about once. */
function oneEach(questions: readonly Question[]): Question[] {
  const asked = new Map<string, Question>();
  for (const question of questions.filter(({ columns }) => columns.length > 0)) {
    const key = `${question.about} ${question.columns.join()}`;
    const { candidates = [], blocks = false } = asked.get(key) ?? {};
    asked.set(key, {
      ...question,
      candidates: [...candidates, ...question.candidates],
      blocks: blocks || question.blocks,
    });
  }
  return [...asked.values()];
}

function ask({ about, columns: places, candidates, text }: Question, { columns }: Reading): string {
  const names = places.map((at) => quoteText(columns[at].reference));
  const [first] = candidates;
  if (!first) return inPageWords(text);
  const figure = figureName(first.key).toLowerCase();
  if (about === "rivals") return `Which column is the ${figure}: ${listOf(names, "or")}?`;
  if (about === "unit") return `${names[0]} is the ${figure}, but in what unit?`;
  const { meaning } = columns[places[0]];
  const caution = meaning.role === "unclear" && meaning.isUnitInDoubt ? " Check its unit under Columns too." : "";
  return `What does ${names[0]} hold?${caution}`;
}

function answersTo(question: Question, { columns }: Reading, rows: readonly SettingRow[]): Answer[] {
  const { about, columns: places, candidates } = question;
  const answers = candidates.map((meaning, index): Answer => {
    const at = places[about === "rivals" ? index : 0];
    const text =
      about === "rivals" ? columns[at].reference : about === "unit" ? unitText(meaning) : meaningText(meaning);
    return [text, () => withMeaning(rows, columns, [at], meaning)];
  });
  return [
    ...answers,
    [places.length > 1 ? "Use none" : "Do not use it", () => withMeaning(rows, columns, places, IGNORED)],
  ];
}

function unitText(meaning: FigureMeaning): string {
  if (meaning.percent) return meaning.percent === "never" ? "0.25 means 25%" : "25 means 25%";
  return capitalised(periodText(meaning).replace(/^in /, ""));
}
