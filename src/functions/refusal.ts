import { invalid, isProblem, type Problem } from "../model/problem";

/** Carries a Problem that spoils the whole call out to `callFunction`, which returns it. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** The value, unless it is a Problem: then the call ends with that as its result. */
export function need<Value>(value: Value | Problem): Value {
  if (isProblem(value)) throw new Refusal(value);
  return value;
}

export function refuse(message: string): never {
  throw new Refusal(invalid(message));
}
