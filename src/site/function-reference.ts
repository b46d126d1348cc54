import type { FunctionSpec } from "../functions/function-spec";
import {
  argumentTable,
  CONVENTIONS,
  GROUPS,
  NAME_TABLES,
  isFigure,
  SEPARATOR_NOTE,
  syntaxOf,
  type TextTable,
  WHAT_IF_WARNING,
  workedExample,
} from "./reference";

/** The text of docs/functions.md. */
export function functionReference(): string {
  const contents = GROUPS.flatMap(({ functions }) => functions).map(({ id, description }) => [
    `[ROI.${id}](#roi${id.toLowerCase()})`,
    description,
  ]);
  const blocks = [
    "<!-- Generated from the function catalogue by `npm run docs`. Do not edit. -->",
    "# Function reference",
    table([["Function", "What it gives"], ...contents]),
    "## Good to know",
    [...CONVENTIONS, SEPARATOR_NOTE].map((note) => `- ${prose(note)}`).join("\n"),
    `> ${prose(WHAT_IF_WARNING)}`,
    "The [inputs](#inputs) and the [column keys](#column-keys) are listed at the end. [Your data](ranges.md) covers the other labels and number styles that are read.",
    ...GROUPS.flatMap(({ title, functions }) => [
      `## ${title}`,
      ...functions.flatMap((spec) => section(spec, functions)),
    ]),
    ...NAME_TABLES.flatMap(({ title, introduction, rows }) => [`## ${title}`, introduction, table(rows)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function section(spec: FunctionSpec, group: readonly FunctionSpec[]): string[] {
  const { formula, result } = workedExample(spec);
  const argumentsOf = (other: FunctionSpec): string => table(argumentTable(other));
  const first = group.find((other) => argumentsOf(other) === argumentsOf(spec)) ?? spec;
  const isNew = (paragraph: string): boolean => first === spec || !first.details.includes(paragraph);
  return [
    `### ROI.${spec.id}`,
    prose(spec.description),
    ...(first === spec ? [code(syntaxOf(spec)), argumentsOf(spec)] : [`It takes the arguments of ROI.${first.id}.`]),
    ...spec.details.filter(isNew).map(prose),
    `**Example.** ${prose(spec.example.caption)}`,
    code(formula),
    result.flat().length === 1 ? `Result: ${result[0][0]}` : table(result),
  ];
}

function code(text: string): string {
  return `\`\`\`text\n${text}\n\`\`\``;
}

function table([header, ...rows]: TextTable): string {
  const line = (cells: string[]): string => `| ${cells.map(prose).join(" | ")} |`;
  const alignment = header.map((_, column) => (rows.every((row) => isFigure(row[column])) ? "--:" : "---"));
  return [header, alignment, ...rows].map(line).join("\n");
}

function prose(text: string): string {
  return text.replace(/[*|<$]/g, "\\$&");
}
