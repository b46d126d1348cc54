/** A reason why there is no answer, in words an analyst can act on. A value, so one bad row never stops a table. */
export class Problem {
  constructor(
    /** "invalid" is a bad input (#VALUE!); "unavailable" is a fair question with no finite answer (#N/A). */
    readonly kind: "invalid" | "unavailable",
    readonly message: string,
  ) {}
}

export function invalid(message: string): Problem {
  return new Problem("invalid", message);
}

export function unavailable(message: string): Problem {
  return new Problem("unavailable", message);
}

export function isProblem(value: unknown): value is Problem {
  return value instanceof Problem;
}

/** The error that a Problem is written as. */
export function errorCode(problem: Problem): "#N/A" | "#VALUE!" {
  return problem.kind === "unavailable" ? "#N/A" : "#VALUE!";
}
