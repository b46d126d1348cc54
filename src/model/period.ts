export const PERIODS = ["year", "quarter", "month", "week", "day"] as const;
export type Period = (typeof PERIODS)[number];

export const PERIODS_PER_YEAR: Readonly<Record<Period, number>> = {
  year: 1,
  quarter: 4,
  month: 12,
  week: 52,
  day: 365,
};
