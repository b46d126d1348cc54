const LONGEST_QUOTE = 40;

/** A user's text as a message quotes it: on one line, and cut short so that the advice after it is still seen. */
export function quoteText(text: string): string {
  const letters = [
    ...text
      .slice(0, 10 * LONGEST_QUOTE)
      .replace(/\s+/g, " ")
      .trim(),
  ];
  return `"${letters.slice(0, LONGEST_QUOTE).join("")}${letters.length > LONGEST_QUOTE ? "…" : ""}"`;
}

/** "a, b and c". */
export function listOf(words: readonly string[], joiner: "and" | "or" = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${joiner} ${words.at(-1)}`;
}

export function countOf(count: number): string {
  return count.toLocaleString("en");
}

/** "1 day" or "1,200 items". Text stands for a number that is already formatted. */
export function counted(amount: number | string, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${String(amount) === "1" ? "" : "s"}`;
}
