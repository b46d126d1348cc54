import type { FunctionSpec } from "../../functions/function-spec";

function plain(text: string): string {
  return text.toLowerCase().replace(/[_-]/g, "");
}

/** The functions whose name or help holds every word of the query; those it names come first. */
export function searchFunctions(specs: readonly FunctionSpec[], query: string): FunctionSpec[] {
  const words = plain(query.replace(/^\s*=?(roi\.)?|\(\s*$/gi, "")).split(/\s+/);
  const holdsAll = (...texts: string[]): boolean => words.every((word) => plain(texts.join(" ")).includes(word));
  const named = specs.filter(({ id }) => holdsAll(id));
  const described = specs.filter(({ id, description }) => holdsAll(id, description));
  const mentioned = specs.filter(({ id, description, details, example }) =>
    holdsAll(id, description, example.caption, ...details),
  );
  return [...new Set([...named, ...described, ...mentioned])];
}
