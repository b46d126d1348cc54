import type { Measure } from "../../model/inputs";
import type { Objective } from "../../model/policy";
import type { ColourScale, Series, Style } from "../plan";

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
  unit: { fontSize: 10, colour: PALETTE.grey },
  note: { fontSize: 10, colour: PALETTE.grey },
  warning: { fontSize: 10, colour: PALETTE.warning, verticalAlign: "center" },
} as const satisfies Record<string, Style>;

/** Each policy looks the same in every chart. */
export const POLICY_SERIES: Readonly<Record<Objective, Pick<Series, "colour" | "line" | "marker">>> = {
  roi: { colour: PALETTE.blue, line: "solid", marker: "circle" },
  profit: { colour: PALETTE.orange, line: "dashed", marker: "square" },
  npv: { colour: PALETTE.green, line: "dashed", marker: "triangle" },
};

/** Shades of each policy's colour that are dark enough for white text. */
export const POLICY_HEADER: Readonly<Record<Objective, string>> = { roi: "#1B5E9B", profit: "#A8540A", npv: "#276B4E" };

/** Pale enough for black figures to stay legible. */
export const HEAT_COLOURS: ColourScale["colours"] = ["#F6BE8A", "#FFFFFF", "#8FBCE6"];

export const ROI_NOTE =
  "ROI here is profit divided by all costs: purchases, ordering, holding and shortages. " +
  "It is not annualised, and it is not GMROI (gross margin over average stock).";

/** Keeps text clear of the number on its left. Ordinary spaces do not survive every file format. */
export const INDENT = "\u00A0\u00A0";

/** A relative change. */
export const CHANGE_FORMAT = "+0.00%;-0.00%;0.00%";

const SIGNIFICANT_DIGITS = 4;
const LEAST_DECIMALS: Readonly<Record<Measure, number>> = { units: 1, money: 2, percent: 2, time: 2 };
const MOST_DECIMALS = 8;
const WHOLE_FROM = 1e6;
const SCIENTIFIC_FROM = 1e12;
const SCIENTIFIC = "0.000E+00";

/** Enough decimals for a figure of the typical size to keep four digits, so that a tiny one never reads as 0. */
export function decimalsFor(measure: Measure, typical: number): number {
  const size = Number.isFinite(typical) ? Math.abs(typical) : 0;
  if (size >= WHOLE_FROM) return 0;
  return Math.max(LEAST_DECIMALS[measure], size === 0 ? 0 : SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size)));
}

export function numberFormat(measure: Measure, typical = 0): string {
  if (measure === "percent") return "0.00%";
  const decimals = decimalsFor(measure, typical);
  if (decimals > MOST_DECIMALS || (Math.abs(typical) >= SCIENTIFIC_FROM && Number.isFinite(typical))) return SCIENTIFIC;
  return `#,##${zeros(decimals)}`;
}

/** For numbers that someone typed, or may retype: none of their digits is hidden. */
export function inputFormat(measure: Measure, values: readonly number[]): string {
  const sizes = values.map((value) => Math.abs(value) * (measure === "percent" ? 100 : 1));
  if (sizes.some((size) => size >= SCIENTIFIC_FROM || (size > 0 && size < 1e-5))) return SCIENTIFIC;
  let decimals = measure === "money" ? 2 : 1;
  while (decimals < 4 && sizes.some((size) => Math.abs(size - Number(size.toFixed(decimals))) > 1e-9 * size))
    decimals++;
  const digits = zeros(decimals) + "#".repeat(Math.max(0, (sizes.some((size) => size >= 1000) ? 4 : 7) - decimals));
  return measure === "percent" ? `${digits}%` : `#,##${digits}`;
}

/** As few decimals as tell an axis's ticks apart. */
export function axisFormat(measure: Measure, cells: readonly unknown[]): string {
  const scale = measure === "percent" ? 100 : 1;
  const values = cells.flatMap((cell) => (typeof cell === "number" ? [cell * scale] : []));
  const size = Math.max(0, ...values.map(Math.abs));
  const spread = Math.max(...values) - Math.min(...values);
  const tick = (spread > 1e-9 * size ? spread : size || 1) / 10;
  const decimals = Math.max(0, -Math.floor(Math.log10(tick)));
  if (size >= SCIENTIFIC_FROM || decimals > MOST_DECIMALS) return measure === "percent" ? "0.00%" : SCIENTIFIC;
  return measure === "percent" ? `${zeros(decimals)}%` : `#,##${zeros(decimals)}`;
}

/** Making one takes far longer than using it. */
const spellings = new Map<string, Intl.NumberFormat>();

function spellingOf(format: string): Intl.NumberFormat {
  const [, always = "", optional = ""] = /\.(0*)(#*)/.exec(format) ?? [];
  return new Intl.NumberFormat("en", {
    style: format.includes("%") ? "percent" : "decimal",
    minimumFractionDigits: always.length,
    maximumFractionDigits: always.length + optional.length,
    signDisplay: "always",
  });
}

/** How many characters the longest of some cells takes in one of our number formats. */
export function longestIn(format: string, cells: readonly unknown[]): number {
  if (format === SCIENTIFIC) return SCIENTIFIC.length + 1;
  const spelling = spellings.get(format) ?? spellingOf(format);
  spellings.set(format, spelling);
  return Math.max(0, ...cells.map((cell) => (typeof cell === "number" ? spelling.format(cell).length : 0)));
}

/** The median size of the numbers among some cells, leaving out zeros. */
export function typicalSize(cells: readonly unknown[]): number {
  const sizes = cells.flatMap((cell) => (typeof cell === "number" && cell !== 0 ? [Math.abs(cell)] : []));
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0;
}

function zeros(decimals: number): string {
  return decimals === 0 ? "0" : `0.${"0".repeat(decimals)}`;
}
