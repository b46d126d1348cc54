import { Button } from "@fluentui/react-components";
import { type FocusEvent, type ReactElement, useEffect, useId, useMemo, useRef } from "react";
import { describeHistory } from "../../cells/history/header/find-header";
import { isProblem } from "../../model/problem";
import { defaultsOf, type SettingRow } from "../../sheets/weekly/settings";
import type { Edits } from "../../workbook/workbook";
import { JobStatus } from "../shared/job-status";
import { Hint, Page } from "../shared/layout";
import { Notice } from "../shared/notice";
import { usePane } from "../shared/pane-context";
import { useJob } from "../shared/use-job";
import { GoalCard, NeededCard, OptionalCards } from "./cards/assumption-cards";
import { ColumnsCards } from "./cards/columns-cards";
import { HistoryColumns } from "./cards/history-columns";
import { PreviewCards, PreviewLine } from "./cards/preview-cards";
import { QuestionsCard } from "./cards/questions-card";
import { Refusal } from "./cards/refusal";
import { HistoryCard, ListCard } from "./cards/source-cards";
import { type Form, withSettings } from "./state/form";
import type { Source } from "./state/sources";
import { otherList } from "./state/stored";
import { understand } from "./state/understanding";
import { usePlanner, usePreview } from "./use-planner";

/** A control that stands in the way of a plan. */
const TO_DO = "[data-to-do], [placeholder=Needed]:placeholder-shown, [aria-invalid=true]";

/** From an item list, and a sales history if there is one, to a weekly plan. */
export default function CataloguePage(): ReactElement {
  const { numbers } = usePane();
  const { planner, state, isBehind, failure, check } = usePlanner();
  const job = useJob();
  const { form, stored, refused } = state;
  const [items, history] = [state.items, state.history].map((it): Source | undefined =>
    isProblem(it) ? undefined : it,
  );
  const understanding = useMemo(
    () => items && understand(form, items, history, numbers),
    [form, items, history, numbers],
  );
  const live = usePreview(understanding, items, history);
  // No figure is given while the page may not be showing what the workbook holds.
  const obstacle = [failure, stored?.settings, state.history].find(isProblem);
  const preview = { id: useId(), preview: obstacle ?? live.preview, isUpdating: isBehind || !live.isCurrent };
  const hasPlan = Boolean(stored?.planSheets.length);

  // The tick of the last build does not vouch for data that has changed since.
  const builtFrom = useRef<readonly unknown[]>([]);
  useEffect(() => {
    const sources = [state.items, state.history];
    if (job.state.status !== "done") builtFrom.current = sources;
    else if (sources.some((source, at) => source !== builtFrom.current[at])) job.dismiss();
  });

  function change(changed: Form): void {
    // What the last build said is no longer about this form.
    job.dismiss();
    planner.edit(changed);
  }
  const correct = (rows: SettingRow[]): void => change(withSettings(form, { rows }));
  const page = useRef<HTMLDivElement>(null);
  function showToDo(): boolean {
    const control = page.current?.querySelector<HTMLElement>(TO_DO);
    control?.closest("details")?.setAttribute("open", "");
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: "center" });
    return Boolean(control);
  }
  function build(edits: Edits): void {
    showToDo();
    job.run(hasPlan ? "Refreshing the plan" : "Building the plan", (running) => planner.build(running, edits));
  }
  function onFocus({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) check();
  }

  const footer = (items || job.state.status !== "idle") && (
    <>
      <JobStatus job={job} />
      {items && !refused && job.state.status === "idle" && <PreviewLine {...preview} onShowToDo={showToDo} />}
      {refused && job.state.status === "idle" && (
        <Refusal refused={refused} onSetAside={() => build("setAside")} onDismiss={() => planner.edit(form)} />
      )}
      {items && (
        <Button appearance="primary" disabledFocusable={job.busy} onClick={() => build("refuse")}>
          {hasPlan ? "Refresh the plan" : "Build the plan"}
        </Button>
      )}
    </>
  );
  return (
    <div
      ref={page}
      style={{ height: "100%" }}
      onFocus={onFocus}
      onPointerEnter={check}
      data-reading={isBehind || undefined}
    >
      <Page footer={footer}>
        {failure && (
          <Notice
            intent="warning"
            actions={
              <Button size="small" onClick={check}>
                Read again
              </Button>
            }
          >
            {failure.message}
          </Notice>
        )}
        {isProblem(stored?.settings) && <Notice intent="error">{stored.settings.message}</Notice>}
        <ListCard
          planner={planner}
          job={job}
          source={state.items}
          planned={items && otherList(stored, items.range)}
          hasHistory={Boolean(history)}
        />
        {!state.items && state.history && <HistoryCard planner={planner} job={job} source={state.history} />}
        {!state.items && history && (
          <HistoryColumns
            reading={describeHistory(history.grid, defaultsOf(form.settings))}
            rows={form.settings.rows}
            onChange={correct}
          />
        )}
        {items && understanding && (
          <>
            <QuestionsCard understanding={understanding} list={items} rows={form.settings.rows} onChange={correct} />
            <ColumnsCards
              key={items.range.sheet}
              understanding={understanding}
              list={items}
              rows={form.settings.rows}
              onChange={correct}
            />
            <HistoryCard
              planner={planner}
              job={job}
              source={state.history}
              list={items}
              understanding={understanding}
            />
            {understanding.historyReading && (
              <HistoryColumns reading={understanding.historyReading} rows={form.settings.rows} onChange={correct} />
            )}
            <NeededCard form={form} understanding={understanding} onChange={change} />
            <GoalCard form={form} understanding={understanding} onChange={change} />
            <OptionalCards form={form} understanding={understanding} onChange={change} />
            <PreviewCards {...preview} />
            <Hint>
              The plan's sheets hold values, so anyone can open them. Its Settings sheet keeps what you set here, and
              may be edited too.
            </Hint>
          </>
        )}
      </Page>
    </div>
  );
}
