/** As `relativeChange` has it: over the size of the old figure, 0 from 0 to 0, and #N/A from 0 to anything else. */
export function changeFormula(before: string, after: string): string {
  return `IF(SIGN(${before})=0,IF(SIGN(${after})=0,0,NA()),(${after}-${before})/ABS(${before}))`;
}
