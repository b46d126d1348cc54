/** How far a value is from a printed figure, in units of its last digit. Up to 0.5 means that it rounds to it. */
export function digitsOff(value: number, printed: string): number {
  return Math.abs(value - Number(printed)) * 10 ** (printed.split(".")[1]?.length ?? 0);
}

export function expectPrinted(value: unknown, printed: string) {
  const decimals = printed.split(".")[1]?.length ?? 0;
  if (printed === "Infinity") expect(value).toBe(Infinity);
  // Some sources print every digit of a double, rounding error and all.
  else expect(value).toBeCloseTo(Number(printed), Math.min(decimals, 10));
}
