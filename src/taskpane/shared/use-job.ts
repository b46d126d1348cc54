import { useRef, useState } from "react";
import { isProblem, type Problem } from "../../model/problem";
import { type Job, WorkbookError } from "../../workbook/workbook";
import { usePane } from "./pane-context";

/** What to tell the user when a job has run to its end. */
export interface Done {
  message: string;
  notes?: readonly string[];
  /** It ran to its end, but its result must not get a green tick. */
  flawed?: boolean;
}

/** Kept out of React's state, so that a step of a long job redraws the bar and not the page. */
export class Progress {
  private done: number | undefined;
  private listener: (() => void) | undefined;

  readonly snapshot = (): number | undefined => this.done;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => (this.listener = undefined);
  };

  readonly report = (done: number): void => {
    this.done = Math.floor(100 * done) / 100;
    this.listener?.();
  };
}

export type JobState =
  | { status: "idle" | "cancelled" }
  | { status: "running"; label: string; progress: Progress }
  | ({ status: "done" } & Done)
  | { status: "failed"; message: string };

/** Resolves to what to say, to a Problem for a failure, or to nothing when the page shows the result itself. */
export type Work = (job: Required<Job>) => Promise<Done | Problem | void>;

export interface JobRunner {
  state: JobState;
  /** True while a job runs on any page, when `run` does nothing. Give it to buttons as `disabledFocusable`. */
  busy: boolean;
  run(label: string, work: Work): void;
  cancel(): void;
  dismiss(): void;
}

/** Runs one cancellable job at a time. Show its state with `JobStatus`. */
export function useJob(): JobRunner {
  const { busy, setBusy } = usePane();
  const [state, setState] = useState<JobState>({ status: "idle" });
  const running = useRef<AbortController>();

  async function run(label: string, work: Work): Promise<void> {
    if (busy || running.current) return;
    const controller = (running.current = new AbortController());
    const { signal } = controller;
    const progress = new Progress();
    setBusy(true);
    setState({ status: "running", label, progress });
    try {
      const result = await work({ signal, onProgress: progress.report });
      if (isProblem(result)) setState({ status: "failed", message: result.message });
      else setState(result ? { status: "done", ...result } : { status: "idle" });
    } catch (error) {
      const cancelled = signal.aborted && error === signal.reason;
      setState(cancelled ? { status: "cancelled" } : { status: "failed", message: failureMessage(error) });
    } finally {
      running.current = undefined;
      setBusy(false);
    }
  }

  return {
    state,
    busy,
    run: (label, work) => void run(label, work),
    cancel: () => running.current?.abort(),
    dismiss: () => setState((now) => (now.status === "running" ? now : { status: "idle" })),
  };
}

function failureMessage(error: unknown): string {
  if (error instanceof WorkbookError || isProblem(error)) return error.message;
  const cause = error instanceof Error ? error.message : String(error);
  return `Something unexpected went wrong. Try again, or reload the add-in. The cause: ${cause}`;
}
