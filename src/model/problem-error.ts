import { invalid, isProblem, type Problem } from "./problem";

/** A Problem that spoils a whole call rather than one row. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** The value, unless it is a Problem: that is thrown. */
export function need<Value>(value: Value | Problem): Value {
  if (isProblem(value)) throw new ProblemError(value);
  return value;
}

export function refuse(message: string): never {
  throw new ProblemError(invalid(message));
}
