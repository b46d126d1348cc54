import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import type { Period } from "../../model/period";
import { Hint } from "../shared/layout";
import { Notice } from "../shared/notice";
import { usePane } from "../shared/pane-context";
import type { Answer } from "./answer";
import { AnswerWords } from "./answer-words";
import { StockPicture } from "./stock-picture";

/** In a pane shorter than this, the details would leave too little room for the form. */
const ROOMY_HEIGHT = 700;

const column = { display: "flex", flexDirection: "column" } as const;
const small = { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 };

const useStyles = makeStyles({
  panel: { ...column, gap: "6px" },
  headline: { fontWeight: tokens.fontWeightSemibold, lineHeight: "18px" },
  figuresRow: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  figures: { display: "flex", flexWrap: "wrap", columnGap: "14px", minWidth: 0 },
  label: { ...small, color: tokens.colorNeutralForeground3 },
  value: {
    fontSize: "18px",
    lineHeight: "22px",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
  toggle: { flexShrink: 0, minWidth: 0, marginRight: "-6px" },
  details: { ...column, ...small, gap: "6px" },
  caution: { ...small, color: tokens.colorStatusWarningForeground1, fontWeight: tokens.fontWeightSemibold },
});

/** The live answer. `answer` is text while the form is not complete. */
export function AnswerPanel({ answer, period }: { answer: Answer | string; period: Period }): ReactElement {
  const styles = useStyles();
  const words = new AnswerWords(period, usePane().numbers);
  const [expanded, setExpanded] = useState(() => window.innerHeight >= ROOMY_HEIGHT);
  const isAnswer = typeof answer !== "string";
  return (
    <section className={styles.panel} aria-label="Answer">
      <div aria-live="polite">
        {isAnswer ? <p className={styles.headline}>{answer.headline}</p> : <Notice intent="info">{answer}</Notice>}
      </div>
      {isAnswer && (
        <div className={styles.figuresRow}>
          <dl className={styles.figures}>
            {answer.figures.map(({ label, value }) => (
              <div key={label}>
                <dt className={styles.label}>{label}</dt>
                <dd className={styles.value}>{value}</dd>
              </div>
            ))}
          </dl>
          <Button
            className={styles.toggle}
            appearance="subtle"
            size="small"
            icon={expanded ? <ChevronDown16Regular /> : <ChevronUp16Regular />}
            iconPosition="after"
            aria-expanded={expanded}
            onClick={() => setExpanded(!expanded)}
          >
            Details
          </Button>
        </div>
      )}
      {isAnswer && answer.caution && <p className={styles.caution}>{answer.caution}</p>}
      {isAnswer && expanded && (
        <div className={styles.details}>
          {answer.solution.psi < Infinity && <StockPicture solution={answer.solution} words={words} />}
          {answer.details.map((text, index) => (
            <p key={index}>{text}</p>
          ))}
          <Hint>ROI is profit over all costs. It is not annualised, and it is not GMROI.</Hint>
        </div>
      )}
    </section>
  );
}
