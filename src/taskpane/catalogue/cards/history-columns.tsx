import { type ReactElement, useRef } from "react";
import { isPlainQuantity } from "../../../cells/history/header/column-ranks";
import type { HistoryReading } from "../../../cells/history/reading";
import { referencesTo } from "../../../cells/meaning/defaults/mapping-rows";
import { DATE_ORDERS, type DateOrder } from "../../../cells/text/date-text";
import { counted, listOf, quoteText } from "../../../cells/wording";
import { isProblem, type Problem } from "../../../model/problem";
import type { SettingRow } from "../../../sheets/weekly/settings";
import { capitalised, shortened } from "../../../sheets/weekly/wording";
import { Choice } from "../../shared/choice";
import { Disclosure } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { type HistoryKey, withHistoryColumn } from "../state/corrections";
import { rowAbout, withRows } from "../state/setting-rows";
import { inPageWords } from "../state/wording";

const ROLES = [
  { key: "history item", role: "item", label: "Item column" },
  { key: "date", role: "date", label: "Date column" },
  { key: "quantity", role: "quantity", label: "Quantity column" },
] as const;
const ORDER_OPTIONS = [
  { value: "", label: "Work it out from the dates" },
  ...DATE_ORDERS.map((order) => ({ value: order, label: capitalised(order) })),
];
const WINDOWS = ["13 weeks", "26 weeks", "all"];

interface HistoryProps {
  reading: HistoryReading | Problem;
  rows: readonly SettingRow[];
  onChange(rows: SettingRow[]): void;
}

/** How the sales history is read. */
export function HistoryColumns({ reading, rows, onChange }: HistoryProps): ReactElement {
  // A question opens the card, and its answer does not shut it.
  const wasAsked = useRef(false);
  wasAsked.current ||= isProblem(reading) || reading.question !== undefined;
  if (isProblem(reading)) return <Notice intent="warning">{inPageWords(reading.message)}</Notice>;
  const { question, periods } = reading;
  const isWide = reading.shape === "wide";
  const roles = isWide ? ROLES.slice(0, 1) : ROLES;
  const references = referencesTo(reading.labels);
  const order = DATE_ORDERS.find((it) => rowAbout(rows, "date")?.[0].toLowerCase().includes(it));
  const choose = (key: HistoryKey, column: string, dates: DateOrder | undefined): void =>
    onChange(withHistoryColumn(rows, key, column, key === "date" ? dates : undefined));

  // Choosing the very column that was guessed settles a doubt about it, so the guess is an option of its own.
  const isGuess =
    reading.quantity >= 0 && !rowAbout(rows, "quantity") && !isPlainQuantity(reading.labels[reading.quantity]);
  const guessed = isGuess ? "quantity" : undefined;
  const found = roles.flatMap(({ role }) =>
    reading[role] < 0 ? [] : `${role} ${quoteText(references[reading[role]])}`,
  );
  const read = [...found, ...(isWide ? [counted(periods.length, "dated column")] : [])];
  const window = rowAbout(rows, "window");
  const span = window ? `${window[1]}${window[0].replace(/^\s*window/i, "")}` : "";
  return (
    <Disclosure
      title="History columns"
      summary={read.length > 0 ? `Read as ${listOf(read)}.` : "Say what each holds."}
      open={wasAsked.current}
    >
      {question && <Notice intent="warning">{inPageWords(question.message)}</Notice>}
      {roles.map(({ key, role, label }) => (
        <Choice
          key={key}
          label={label}
          options={[
            ...(reading[role] < 0 ? [{ value: "", label: "Choose…" }] : []),
            ...(role === guessed ? [{ value: "", label: `${shortened(references[reading[role]])} (a guess)` }] : []),
            ...references.map((value) => ({ value, label: shortened(value) })),
          ]}
          value={role === guessed ? "" : (references[reading[role]] ?? "")}
          onChange={(column) => choose(key, column, order)}
        />
      ))}
      {(isWide || reading.date >= 0) && (
        <Choice
          label="Dates such as 03/04/2025"
          options={ORDER_OPTIONS}
          value={order ?? ""}
          onChange={(it) =>
            choose("date", isWide ? it && "headers" : references[reading.date], (it || undefined) as DateOrder)
          }
        />
      )}
      <Choice
        label="Measure demand over"
        hint="The window of past sales. A shorter one follows a trend sooner."
        options={[...new Set(["", ...WINDOWS, span])].map((value) => ({ value, label: windowText(value) }))}
        value={span}
        onChange={(it) => onChange(withRows(rows, "window", it ? [["window", it]] : []))}
      />
    </Disclosure>
  );
}

function windowText(span: string): string {
  return span === "" ? "The last year" : span === "all" ? "The whole history" : `The last ${span}`;
}
