/** "1 day" or "3.7 days", from a number that is already formatted. */
export function counted(amount: string, noun: string): string {
  return `${amount} ${noun}${amount === "1" ? "" : "s"}`;
}
