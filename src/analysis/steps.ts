/** Long work that pauses every few milliseconds, yielding the share done (0 to 1), so that a page stays responsive. */
export type Steps<Result> = Generator<number, Result, void>;

/** Runs the work to its end without pausing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** How many items to solve between pauses. Few, since a step takes many times longer while V8 is marking a large heap. */
export const ITEMS_PER_STEP = 250;

/** Reports a part of a longer job as the stretch from `from` to `to` of the whole. */
export function* stretch<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
