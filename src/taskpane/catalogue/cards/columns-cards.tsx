import { type ReactElement, useState } from "react";
import type { Cell } from "../../../cells/cell";
import { findDemandParts } from "../../../cells/meaning/columns/demand-parts";
import { type Column, keyOf, type Reading } from "../../../cells/reading";
import { listOf } from "../../../cells/wording";
import { isProblem } from "../../../model/problem";
import { columnLetters } from "../../../sheets/address";
import { descriptionColumnOf } from "../../../sheets/weekly/compute/descriptions";
import type { SettingRow } from "../../../sheets/weekly/settings";
import { someOf } from "../../../sheets/weekly/wording";
import { Disclosure, Hint } from "../../shared/layout";
import { usePane } from "../../shared/pane-context";
import { choiceOf, demandColumns, withChoice, withMeaning } from "../state/corrections";
import { periodOf } from "../state/form";
import type { Source } from "../state/sources";
import type { Understanding } from "../state/understanding";
import { meaningText } from "../state/wording";
import { ColumnEditor } from "./column-editor";

const SAMPLES = 3;
const MOST_NAMED = 4;

export interface ColumnsProps {
  understanding: Understanding;
  list: Source;
  rows: readonly SettingRow[];
  onChange(rows: SettingRow[]): void;
}

/** How each column is read. Its label alone decides its card, so that no control moves while in use. */
export function ColumnsCards({ understanding, list, rows, onChange }: ColumnsProps): ReactElement {
  const { reading, settings } = understanding;
  const { columns } = reading;
  const samplesOf = useSamples(list, reading);
  const dated = reading.header && findDemandParts(columns.map(({ label }) => label));
  const others = columns.flatMap(({ label }, at) =>
    !dated?.columns.includes(at) && (label || samplesOf(at)) ? [at] : [],
  );
  const described = descriptionColumnOf(list.grid, reading);
  const demand = demandColumns(columns);
  const period = isProblem(reading.table) ? periodOf(settings) : reading.table.period;

  // Not worked out again, or the card would shut while its second column was being chosen.
  const [isOpen] = useState(columns.filter(isUsed).length < 2);

  function editor(at: number): ReactElement {
    const { label, meaning } = columns[at];
    return (
      <ColumnEditor
        key={at}
        letter={reading.header ? columnLetters(list.range.area.column + at) : String(at + 1)}
        label={dated?.columns.includes(at) ? dateLabel(label) : label}
        samples={samplesOf(at)}
        meaning={meaning}
        choice={choiceOf(columns, at)}
        period={period}
        onChoose={(choice) => onChange(withChoice(rows, columns, at, choice))}
        onAdjust={(units) => onChange(withMeaning(rows, columns, demand.includes(at) ? demand : [at], units))}
      />
    );
  }

  function summary(places: readonly number[]): string {
    const used = places.map((at) => columns[at]).filter(isUsed);
    if (used.length === 0) return "None is used. Say what each holds.";
    const texts = used.map(({ meaning }) => {
      const isAssumed = keyOf(meaning) === "demand" && !("period" in meaning && meaning.period);
      return `${meaningText(meaning).toLowerCase()}${isAssumed ? ` per ${period} (assumed)` : ""}`;
    });
    if (places.includes(described)) texts.push("description");
    const unused = places
      .filter((at) => !isUsed(columns[at]) && at !== described)
      .map((at) => dateLabel(columns[at].reference));
    return `Read as ${listOf([...new Set(texts)])}.${unused.length > 0 ? ` Not used: ${someOf(unused, MOST_NAMED)}.` : ""}`;
  }

  return (
    <>
      {others.length > 0 && (
        <Disclosure title="Columns" summary={summary(others)} open={isOpen}>
          {others.map(editor)}
        </Disclosure>
      )}
      {dated && (
        <Disclosure title={`${dated.columns.length} columns by ${dated.period}`} summary={summary(dated.columns)}>
          <Hint>Demand is their average, and a blank counts as 0.</Hint>
          {dated.columns.map(editor)}
        </Disclosure>
      )}
    </>
  );
}

function isUsed({ meaning }: Column): boolean {
  return meaning.role !== "ignored" && meaning.role !== "unclear";
}

/** A header that is a date reaches us as Excel's count of days, such as 45292 for 2024-01-01. */
function dateLabel(label: string): string {
  return /^\d{5}$/.test(label) ? new Date(Date.UTC(1899, 11, 30 + Number(label))).toISOString().slice(0, 10) : label;
}

/** Gives the first values of a column, as "12 · 7.5 · 40". */
export function useSamples({ grid }: Source, { header, columns }: Reading): (at: number) => string {
  const { numbers } = usePane();
  const textOf = (cell: Cell, isCode: boolean): string =>
    isProblem(cell)
      ? "error"
      : typeof cell === "number" && !isCode
        ? numbers.format(cell, 7)
        : String(cell).slice(0, 40);
  return (at) => {
    const found: string[] = [];
    for (let row = header?.firstRow ?? grid.length; row < grid.length && found.length < SAMPLES; row++)
      if (grid[row][at] !== "") found.push(textOf(grid[row][at], columns[at].meaning.role === "name"));
    return found.join(" · ");
  };
}
