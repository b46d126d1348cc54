const LONGEST_SHEET_NAME = 31;

/** A name that Excel accepts and that is not in `taken`, in any letter case: "Model", then "Model 2". */
export function uniqueSheetName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[\\/?*:[\]\s\p{Cc}]+/gu, " ");
  // Excel keeps "History" for itself.
  return firstFree([...taken, "History"], (copy) => {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    return (trimEdges(cut(trimEdges(legal), LONGEST_SHEET_NAME - suffix.length)) || "Sheet") + suffix;
  });
}

/**
 * The ending that makes every one of a family of defined names free: "", then "_2". The names must be our own, such as
 * "roi_unit_cost", whose underscore keeps them from looking like a cell.
 */
export function freeNameSuffix(names: readonly string[], taken: readonly string[]): string {
  const used = foldCase(taken);
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : `_${copy}`;
    if (names.every((name) => !used.has((name + suffix).toUpperCase()))) return suffix;
  }
}

function firstFree(taken: readonly string[], candidate: (copy: number) => string): string {
  const used = foldCase(taken);
  let copy = 1;
  while (used.has(candidate(copy).toUpperCase())) copy++;
  return candidate(copy);
}

function foldCase(names: readonly string[]): Set<string> {
  return new Set(names.map((name) => name.toUpperCase()));
}

function trimEdges(name: string): string {
  return name.replace(/^[' ]+|[' ]+$/g, "");
}

/** Never leaves half of an emoji. */
function cut(name: string, length: number): string {
  return name.slice(0, length).replace(/[\uD800-\uDBFF]$/, "");
}
