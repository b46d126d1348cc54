/** Up to three of `names`, closest first, that `word` could be a slip for. Empty if none is close. */
export function nearestNames(word: string, names: readonly string[]): string[] {
  const typed = squeeze(word).slice(0, 60);
  if (typed === "") return [];
  return names
    .map((name) => ({ name, distance: distanceTo(typed, squeeze(name)) }))
    .filter(({ distance }) => distance <= Math.max(1, typed.length / 3))
    .sort((first, second) => first.distance - second.distance)
    .slice(0, 3)
    .map(({ name }) => name);
}

function squeeze(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Part of a name, such as "backorder", counts as one slip. */
function distanceTo(typed: string, name: string): number {
  const isPart = Math.min(typed.length, name.length) >= 3 && (name.includes(typed) || typed.includes(name));
  return Math.min(editDistance(typed, name), isPart ? 1 : Infinity);
}

/** Letters added, dropped, changed or swapped with their neighbour. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(from[i - 1] !== to[j - 1]));
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[from.length][to.length];
}
