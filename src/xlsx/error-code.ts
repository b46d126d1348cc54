import type { Problem } from "../model/problem";

export function errorCode(problem: Problem): "#VALUE!" | "#N/A" {
  return problem.kind === "invalid" ? "#VALUE!" : "#N/A";
}
