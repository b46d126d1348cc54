import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { findDemandParts } from "../../../cells/meaning/columns/demand-parts";
import { counted } from "../../../cells/wording";
import { isProblem, type Problem } from "../../../model/problem";
import { address } from "../../../sheets/address";
import { placeOf } from "../../../sheets/weekly/wording";
import type { SheetRange } from "../../../workbook/workbook";
import { Card, Hint, Row } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import type { JobRunner } from "../../shared/use-job";
import { needsOwnList } from "../starter/starter-list";
import type { Planner } from "../state/planner";
import type { Source } from "../state/sources";
import type { Understanding } from "../state/understanding";

interface SourceProps {
  planner: Planner;
  job: JobRunner;
  source: Source | Problem | undefined;
}

/** `planned` is the list of the workbook's plan, if that is another. */
export function ListCard(props: SourceProps & { planned?: SheetRange; hasHistory: boolean }): ReactElement {
  const { planner, job, source, planned, hasHistory } = props;
  const isFirstStep = !source && !hasHistory;
  const wider = isProblem(source) ? undefined : source?.wider;
  const size = isFirstStep ? undefined : "small";
  return (
    <Card title={isFirstStep ? "A weekly plan for all your items" : "Item list"} lead={<Place source={source} />}>
      {!source && hasHistory && (
        <Hint>
          The plan also needs each item's cost and stock count. If you have a list of them, click a cell in it.
        </Hint>
      )}
      {isFirstStep && (
        <>
          <p>See what to order today, which stock is spare, and what ordering better is worth.</p>
          <Hint>
            Click a cell in your stock list, which needs a header row and an item in each row. If you have only a sales
            export, click a cell in that. Your own cells are never changed.
          </Hint>
        </>
      )}
      {planned && (
        <Notice
          intent="warning"
          actions={
            <Button
              size="small"
              disabledFocusable={job.busy}
              onClick={() => job.run("Reading the list", () => planner.restore())}
            >
              Go back to it
            </Button>
          }
        >
          This workbook's plan is for {placeOf(planned)}. A refresh replaces that plan and its settings.
        </Notice>
      )}
      {wider && (
        <Notice
          intent="info"
          actions={
            <Button
              size="small"
              disabledFocusable={job.busy}
              onClick={() => job.run("Reading the list", (running) => planner.choose("items", running, wider))}
            >
              Use {address(wider.area)}
            </Button>
          }
        >
          There are more columns beside the list. They are not read.
        </Notice>
      )}
      <Row>
        <Button
          size={size}
          appearance={isFirstStep ? "primary" : "secondary"}
          disabledFocusable={job.busy}
          onClick={() => job.run("Reading the list", (running) => planner.choose("items", running))}
        >
          Use selection
        </Button>
        <Button
          size={size}
          disabledFocusable={job.busy}
          onClick={() => job.run("Writing the example", (running) => planner.writeExample(running))}
        >
          Try an example
        </Button>
      </Row>
    </Card>
  );
}

interface HistoryProps extends SourceProps {
  list?: Source;
  understanding?: Understanding;
}

export function HistoryCard({ planner, job, source, list, understanding }: HistoryProps): ReactElement {
  const { columns = [], missing = [] } = understanding?.reading ?? {};
  const invitation = missing.includes("demand")
    ? "Click a cell in your dated sales. They give the demand that the list lacks."
    : "Optional. Click a cell in your dated sales. They size safety stock and test the plan.";
  const dated = source ? undefined : findDemandParts(columns.map(({ label }) => label));
  const lacksList = useMemo(
    () => source && !isProblem(source) && (!list || !understanding || needsOwnList(list, source, understanding)),
    [source, list, understanding],
  );
  return (
    <Card title="Sales history" lead={source ? <Place source={source} /> : <Hint>{invitation}</Hint>}>
      {lacksList && (
        <Notice
          intent="info"
          actions={
            <Button
              size="small"
              appearance="primary"
              disabledFocusable={job.busy}
              onClick={() => job.run("Writing the list", (running) => planner.listSoldItems(running))}
            >
              Make a list from these sales
            </Button>
          }
        >
          No stock list for these items? Start from a sheet of them, and fill in their costs and counts.
        </Notice>
      )}
      <Row>
        <Button
          size="small"
          aria-label="Use selection as sales history"
          data-to-do={missing.includes("demand") || undefined}
          disabledFocusable={job.busy}
          onClick={() => job.run("Reading the history", (running) => planner.choose("history", running))}
        >
          Use selection
        </Button>
        {list && dated && (
          <Button
            size="small"
            disabledFocusable={job.busy}
            onClick={() => job.run("Reading the history", (running) => planner.choose("history", running, list.range))}
          >
            Use the list's {counted(dated.columns.length, dated.period)}
          </Button>
        )}
        {source && (
          <Button size="small" disabledFocusable={job.busy} onClick={() => planner.dropHistory()}>
            Do without
          </Button>
        )}
      </Row>
    </Card>
  );
}

function Place({ source }: Pick<SourceProps, "source">): ReactElement | null {
  if (!source) return null;
  if (isProblem(source)) return <Notice intent="warning">{source.message}</Notice>;
  return (
    <>
      <p>{placeOf(source.range)}</p>
      {source.moreBelow ? (
        <Notice intent="warning">
          There are more rows further down, past an empty one. To take them in, select the whole columns.
        </Notice>
      ) : (
        <Hint>Rows that you add below it are taken in.</Hint>
      )}
    </>
  );
}
