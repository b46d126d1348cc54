import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Cell } from "../../cells/cell";
import { keysGiven } from "../../cells/check-labels";
import type { TableColumn } from "../../cells/layout";
import { counted, quoteText } from "../../cells/wording";
import type { Period } from "../../model/period";
import { columnLetters } from "../../sheets/address";
import { Choice } from "../shared/choice";
import { Card, Disclosure, Hint } from "../shared/layout";
import { Notice } from "../shared/notice";
import type { ChosenList } from "./chosen-list";
import { ColumnEditor } from "./column-editor";
import { withChoice, withDemandParts } from "./column-meanings";

const SAMPLES = 3;
const PART_PERIODS = (["quarter", "month", "week", "day", "year"] as const).map((value) => ({
  value,
  label: `One ${value}`,
}));

interface ColumnsProps {
  list: ChosenList;
  columns: readonly TableColumn[];
  period: Period;
  questions: readonly (string | undefined)[];
  onChange(columns: TableColumn[]): void;
}

/** How each column is understood. A column stays in the card where it began, so that no control moves while in use. */
export function ColumnsCards(props: ColumnsProps): ReactElement {
  const { list, columns, questions, onChange } = props;
  const places = columns.map((_, at) => at);
  const parts = list.demandParts?.columns ?? [];
  const understood = places.filter((at) => list.layout.columns[at].meaning.role !== "ignored");
  const others = places.filter(
    (at) => !understood.includes(at) && !parts.includes(at) && (columns[at].label || samplesOf(list, at).length > 0),
  );

  function editors(group: readonly number[]): ReactElement[] {
    return group.map((at) => (
      <ColumnEditor
        key={at}
        letter={columnLetters(list.area.column + at)}
        column={columns[at]}
        suggested={list.layout.columns[at].meaning}
        samples={samplesOf(list, at)}
        period={props.period}
        question={questions[at]}
        onChoose={(choice) => onChange(withChoice(columns, at, choice, list.layout.columns[at]))}
        onAdjust={(meaning) =>
          onChange(columns.map((column, other) => (other === at ? { ...column, meaning } : column)))
        }
      />
    ));
  }

  function usage(group: readonly number[]): string {
    const used = group.filter((at) => columns[at].meaning.role !== "ignored").length;
    return `${counted(group.length, "column")}, ${used === 0 ? "ignored" : `${used === group.length ? "all" : used} used`}`;
  }

  return (
    <>
      <Card
        title="Columns"
        lead={
          <Hint>
            {understood.length > 0
              ? "Check what each column is taken to mean."
              : "No label was recognised. Say below what each column holds."}
          </Hint>
        }
      >
        {editors(understood)}
        <DemandParts {...props} />
      </Card>
      {list.demandParts && (
        <Disclosure title={`Columns by ${list.demandParts.period}`} summary={usage(parts)}>
          {editors(parts.filter((at) => !understood.includes(at)))}
        </Disclosure>
      )}
      {others.length > 0 && (
        <Disclosure title="Other columns" summary={usage(others)} open={understood.length < 2}>
          {editors(others)}
        </Disclosure>
      )}
    </>
  );
}

/** Offers the month columns as demand, and once any are in use says how they are combined. */
function DemandParts({ list, columns, onChange }: ColumnsProps): ReactElement | null {
  const inUse = columns.flatMap(({ meaning }, at) => (meaning.role === "demand-part" ? [{ at, ...meaning }] : []));
  const offer = keysGiven(columns).has("demand") ? undefined : list.demandParts;
  const parts = offer ?? (inUse.length > 0 && { period: inUse[0].period, columns: inUse.map(({ at }) => at) });
  if (!parts) return null;
  const [first, last] = [parts.columns[0], parts.columns[parts.columns.length - 1]].map((at) =>
    quoteText(columns[at].label),
  );
  const span = `${counted(parts.columns.length, "column")}, ${parts.columns.length > 1 ? `${first} to ${last}` : first}`;
  return (
    <>
      <Notice
        intent={offer ? "info" : "success"}
        actions={
          <Button
            size="small"
            appearance={offer ? "primary" : "secondary"}
            onClick={() => onChange(withDemandParts(columns, offer ? parts.columns : [], parts.period))}
          >
            {offer ? "Add them up as demand" : "Stop using them"}
          </Button>
        }
      >
        {offer
          ? `${span}, look like demand by ${parts.period}.`
          : `Demand is the sum of ${span}, spread over ${counted(parts.columns.length, parts.period)}. A blank counts as 0.`}
      </Notice>
      {!offer && (
        <Choice
          label="Each of them covers"
          options={PART_PERIODS}
          value={parts.period}
          onChange={(period) => onChange(withDemandParts(columns, parts.columns, period))}
        />
      )}
    </>
  );
}

function samplesOf({ sample, layout }: ChosenList, at: number): Cell[] {
  const found: Cell[] = [];
  for (let row = layout.firstRow; row < sample.length && found.length < SAMPLES; row++)
    if (sample[row][at] !== "") found.push(sample[row][at]);
  return found;
}
