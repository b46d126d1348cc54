import type { Measure } from "../model/inputs";
import type { Objective } from "../model/policy";
import type { ColourScale, Series, Style } from "./plan";

/** Blue against orange stays distinct for colour-blind readers and in greyscale. */
export const PALETTE = {
  navy: "#17375E",
  blue: "#1F6FB5",
  orange: "#D9730D",
  green: "#2E7D5B",
  grey: "#5F6B7A",
  rule: "#DDE2E8",
  band: "#E8EEF6",
  white: "#FFFFFF",
  inputText: "#0000C0",
  inputFill: "#FFF8DC",
  warning: "#A4400B",
} as const;

export const STYLE = {
  title: { bold: true, fontSize: 18, colour: PALETTE.navy, verticalAlign: "center" },
  subtitle: { colour: PALETTE.grey, verticalAlign: "top" },
  heading: { bold: true, fontSize: 13, colour: PALETTE.navy, verticalAlign: "bottom" },
  header: { bold: true, colour: PALETTE.white, fill: PALETTE.navy, wrap: true, verticalAlign: "center" },
  /** A label over a group of columns or rows, or the units under a header. */
  band: { bold: true, colour: PALETTE.navy, fill: PALETTE.band, verticalAlign: "center" },
  body: { ruled: PALETTE.rule, verticalAlign: "center" },
  total: { bold: true, fill: PALETTE.band },
  /** Blue on cream: the finance convention for a cell that is meant to be changed. */
  input: { colour: PALETTE.inputText, fill: PALETTE.inputFill, align: "right" },
  note: { fontSize: 10, colour: PALETTE.grey },
  warning: { fontSize: 10, colour: PALETTE.warning },
} as const satisfies Record<string, Style>;

/** Each policy looks the same in every chart. */
export const POLICY_SERIES: Readonly<Record<Objective, Pick<Series, "colour" | "line" | "marker">>> = {
  roi: { colour: PALETTE.blue, line: "solid", marker: "circle" },
  profit: { colour: PALETTE.orange, line: "dashed", marker: "square" },
  npv: { colour: PALETTE.green, line: "dashed", marker: "triangle" },
};

/** Pale enough for black figures to stay legible. */
export const HEAT_COLOURS: ColourScale["colours"] = ["#F6BE8A", "#FFFFFF", "#8FBCE6"];

export const ROI_NOTE =
  "ROI here is profit divided by all costs: purchases, ordering, holding and shortages. " +
  "It is not annualised, and it is not GMROI (gross margin over average stock).";

/** A relative change. */
export const CHANGE_FORMAT = "+0.00%;-0.00%;0.00%";

const SIGNIFICANT_DIGITS = 4;
const LEAST_DECIMALS: Readonly<Record<Measure, number>> = { units: 1, money: 2, percent: 2, time: 2 };
const MOST_DECIMALS = 8;
const WHOLE_FROM = 1e6;
const SCIENTIFIC_FROM = 1e12;

/** Enough decimals for a figure of the typical size to keep four digits, so that a tiny one never reads as 0. */
export function numberFormat(measure: Measure, typical = 0): string {
  if (measure === "percent") return "0.00%";
  const size = Number.isFinite(typical) ? Math.abs(typical) : 0;
  if (size >= SCIENTIFIC_FROM) return "0.000E+00";
  if (size >= WHOLE_FROM) return "#,##0";
  const needed = size === 0 ? 0 : SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size));
  if (needed > MOST_DECIMALS) return "0.000E+00";
  return `#,##0.${"0".repeat(Math.max(needed, LEAST_DECIMALS[measure]))}`;
}
