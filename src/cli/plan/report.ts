import { type Check, checksOf } from "../../sheets/weekly/checks";
import type { Figures } from "../../sheets/weekly/figures";
import { alertsOf } from "../../sheets/weekly/findings/alerts";
import { gapsOf } from "../../sheets/weekly/findings/caveats";
import { headlineOf } from "../../sheets/weekly/findings/headline";

const HEADINGS: [Check["kind"], string][] = [
  ["read", "How it was read"],
  ["doubt", "Worth checking"],
  ["left out", "Left out"],
];

/** For standard error. What matters most comes last, where a terminal shows it. */
export function reportOn(figures: Figures, fileNotes: string[]): string {
  const checks = checksOf(figures);
  const sections = HEADINGS.map(([kind, heading]) => {
    const lines = checks.filter((check) => check.kind === kind).map(({ subject, text }) => `  ${subject}: ${text}`);
    return lines.length > 0 ? [heading, ...lines] : [];
  });
  const alerts = alertsOf(figures).map((alert) => `Warning: ${alert}`);
  const hint = hintFor(checks.flatMap(({ kind, text }) => (kind === "read" ? [] : [text])));
  return [...sections, [...fileNotes, ...hint], [...headlineOf(figures), ...gapsOf(figures), ...alerts]]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n");
}

/** Messages are shared with the formulas and the pane, and speak of their ways to give a setting. */
export function hintFor(messages: string[]): string[] {
  const hint = 'To give a setting (a row of defaults) here, add --set "label=value".';
  const says = (pattern: RegExp): boolean => messages.some((message) => pattern.test(message));
  return [
    ...(says(/are dated sales/) ? ["Here, give a list of items first, and the sales as --history."] : []),
    ...(says(/No label was found for demand\b/) ? ["To measure demand from dated sales, add --history FILE."] : []),
    ...(says(/\b(defaults|settings)\b/i) ? [hint] : []),
  ];
}

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
