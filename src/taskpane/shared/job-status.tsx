import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useSyncExternalStore } from "react";
import { Announced } from "./layout";
import { Notice } from "./notice";
import { ProgressBar } from "./progress-bar";
import type { JobRunner, Progress } from "./use-job";

const useStyles = makeStyles({
  running: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "6px 8px",
    fontSize: tokens.fontSizeBase200,
  },
});

/** A job's progress with a Cancel button, and then its outcome. Empty while idle. */
export function JobStatus({ job }: { job: JobRunner }): ReactElement {
  const styles = useStyles();
  const { state } = job;
  return (
    <>
      <Announced>
        {state.status === "running" && (
          <div className={styles.running}>
            <span>{state.label}…</span>
            <Button size="small" onClick={job.cancel}>
              Cancel
            </Button>
            <Bar label={state.label} progress={state.progress} />
          </div>
        )}
        {state.status === "done" && (
          <Notice intent={state.flawed ? "warning" : "success"} onDismiss={job.dismiss}>
            <p>{state.message}</p>
            {state.notes?.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Notice>
        )}
        {state.status === "cancelled" && (
          <Notice intent="info" onDismiss={job.dismiss}>
            Cancelled. The workbook is as it was.
          </Notice>
        )}
      </Announced>
      {state.status === "failed" && (
        <Notice intent="error" onDismiss={job.dismiss}>
          {state.message}
        </Notice>
      )}
    </>
  );
}

function Bar({ label, progress }: { label: string; progress: Progress }): ReactElement {
  return <ProgressBar label={label} done={useSyncExternalStore(progress.subscribe, progress.snapshot)} />;
}
