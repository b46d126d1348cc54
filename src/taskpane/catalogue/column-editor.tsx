import { makeStyles, Select, tokens } from "@fluentui/react-components";
import { ErrorCircle12Filled } from "@fluentui/react-icons";
import { type ReactElement, useId } from "react";
import type { Cell } from "../../cells/cell";
import type { ColumnMeaning, InputMeaning, TableColumn } from "../../cells/layout";
import { INPUT } from "../../model/inputs";
import { type Period, PERIODS } from "../../model/period";
import { isProblem } from "../../model/problem";
import type { LocaleNumbers } from "../shared/locale-numbers";
import { usePane } from "../shared/pane-context";
import { CATALOGUE_INPUTS, choiceOf, type MeaningChoice } from "./column-meanings";

const small = { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 };
const oneLine = { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" } as const;

const useStyles = makeStyles({
  column: { display: "grid", gridTemplateColumns: "24px minmax(0, 1fr)", gap: "3px 6px", alignItems: "baseline" },
  letter: {
    ...small,
    textAlign: "center",
    borderRadius: tokens.borderRadiusMedium,
    color: tokens.colorNeutralForeground2,
    backgroundColor: tokens.colorNeutralBackground4,
  },
  label: { fontWeight: tokens.fontWeightSemibold },
  samples: { ...small, ...oneLine, gridColumn: 2, marginTop: "-3px", color: tokens.colorNeutralForeground3 },
  controls: {
    gridColumn: 2,
    display: "flex",
    flexWrap: "wrap",
    gap: "4px",
    "& > *": { flex: "1 1 110px", minWidth: 0 },
  },
  select: { width: "100%", textOverflow: "ellipsis" },
  hint: { ...small, gridColumn: 2, color: tokens.colorNeutralForeground3 },
  question: {
    ...small,
    gridColumn: 2,
    display: "flex",
    gap: "4px",
    color: tokens.colorPaletteRedForeground1,
    "& > svg": { flexShrink: 0, marginTop: "2px" },
  },
});

type Options = readonly (readonly [value: string, label: string])[];

const PERCENT_OPTIONS: Options = [
  ["", "0.25 means 25%"],
  ["always", "25 means 25%"],
  ["if-above-1", "25 means 25% if any value is above 1"],
];

interface ColumnEditorProps {
  letter: string;
  column: TableColumn;
  /** The meaning that the label first suggested. */
  suggested: ColumnMeaning;
  samples: readonly Cell[];
  period: Period;
  question: string | undefined;
  onChoose(choice: MeaningChoice): void;
  onAdjust(meaning: ColumnMeaning): void;
}

/** One column of the list: its label, its first values, and what it is taken to mean. */
export function ColumnEditor(props: ColumnEditorProps): ReactElement {
  const { letter, column, question, onAdjust } = props;
  const { meaning } = column;
  const styles = useStyles();
  const { numbers } = usePane();
  const id = useId();
  const name = column.label || `column ${letter}`;
  const spec = meaning.role === "input" ? INPUT[meaning.key] : undefined;
  const scale = "scale" in meaning ? (meaning.scale ?? 1) : 1;

  function picker(what: string, options: Options, value: string, onChange: (value: string) => void): ReactElement {
    return (
      <Select
        size="small"
        select={{ className: styles.select }}
        aria-label={`${what} of ${name}`}
        aria-describedby={question ? `${id}question` : `${id}samples`}
        aria-invalid={question !== undefined}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      >
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </Select>
    );
  }

  return (
    <div className={styles.column}>
      <span className={styles.letter}>{letter}</span>
      <span className={styles.label}>{column.label || "No label"}</span>
      <span id={`${id}samples`} className={styles.samples}>
        {props.samples.map((cell) => sampleText(cell, numbers)).join(" · ") || "Empty"}
      </span>
      <div className={styles.controls}>
        {picker("Meaning", meaningOptions(props), choiceOf(meaning), (choice) =>
          props.onChoose(choice as MeaningChoice),
        )}
        {meaning.role === "input" &&
          spec?.timePower !== 0 &&
          picker("Period", periodOptions(meaning, props.period), meaning.period ?? "", (period) =>
            onAdjust({ ...meaning, period: (period || undefined) as Period | undefined }),
          )}
        {meaning.role === "input" &&
          spec?.measure === "percent" &&
          picker("Scale", PERCENT_OPTIONS, meaning.percent ?? "", (percent) =>
            onAdjust({ ...meaning, percent: (percent || undefined) as InputMeaning["percent"] }),
          )}
      </div>
      {scale !== 1 && <p className={styles.hint}>Multiplied by {numbers.format(scale)}, as the label says.</p>}
      {question && (
        <p id={`${id}question`} className={styles.question}>
          <ErrorCircle12Filled />
          {question}
        </p>
      )}
    </div>
  );
}

function meaningOptions({ column: { meaning }, suggested, question }: ColumnEditorProps): Options {
  const unclear: Options = meaning.role === "unclear" ? [["unclear", question ? "Choose…" : "Not used"]] : [];
  const period: Options = suggested.role === "period" ? [["period", "The list's period"]] : [];
  return [
    ...unclear,
    ["ignored", "Ignore"],
    ...period,
    ...CATALOGUE_INPUTS.map(({ key, label }) => [key, label] as const),
    ["demand-part", `One ${meaning.role === "demand-part" ? meaning.period : "month"}'s demand`],
    // Last, so that stepping through the options with the arrow keys does not take the name from another column.
    ["name", "Item name"],
  ];
}

function periodOptions({ key }: InputMeaning, period: Period): Options {
  if (INPUT[key].timePower > 0)
    return [["", "Choose…"], ...[...PERIODS].reverse().map((it) => [it, `In ${it}s`] as const)];
  return [["", `Per ${period} (assumed)`], ...PERIODS.map((it) => [it, `Per ${it}`] as const)];
}

function sampleText(cell: Cell, numbers: LocaleNumbers): string {
  if (isProblem(cell)) return "error";
  return typeof cell === "number" ? numbers.format(cell, 7) : String(cell).slice(0, 40);
}
