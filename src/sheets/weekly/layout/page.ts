import { quoteText } from "../../../cells/wording";
import type { PlanPart } from "../wording";

/** What a sheet takes from the plan that it is part of. */
export interface Page {
  name: string;
  subtitle: string;
  /** What heads the summary. */
  alerts: readonly string[];
  /** What each sheet of the plan is called. */
  nameOf(part: PlanPart): string;
}

/** A sheet may be printed, or sent on, without the summary. */
export function alertPointer({ alerts, nameOf }: Page): string {
  return alerts.length > 0 ? `Read the warning on ${quoteText(nameOf("summary"))} before you act.` : "";
}

/** Stands for a figure that the list cannot give. A formula that used it would fail, where a blank would pass for 0. */
export const NOT_KNOWN = "not known";

export const PERCENT_FORMAT = "0.0%";
export const ALERT_FILL = "#FDEFE3";

export function figureOr<Other>(figure: number, other: Other): number | Other {
  // Adding 0 turns -0 into 0.
  return Number.isFinite(figure) ? figure + 0 : other;
}

/** A number format that shows a rise with its plus sign. */
export function signed(format: string): string {
  return `+${format};-${format};${format}`;
}

/** Millions written out in full would run into one another. */
export function axisFormat(largest: number, money: string): string {
  if (largest >= 1e10) return '#,##0.0,,,"bn"';
  return largest >= 1e7 ? '#,##0.0,,"m"' : money;
}
