/** Long work that pauses every few milliseconds, yielding the share done (0 to 1), so that a page stays responsive. */
export type Steps<Result> = Generator<number, Result, void>;

/** Runs the work to its end without pausing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
