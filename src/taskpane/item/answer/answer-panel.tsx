import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { Hint } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { usePane } from "../../shared/pane-context";
import { FloorButton } from "../cards/floor-button";
import type { FormStatus } from "../form/form-status";
import type { ItemStore } from "../use-item";
import type { Answer } from "./answer";
import { AnswerWords } from "./answer-words";
import { GoalPicker } from "./goal-picker";
import { DETAIL_COLUMNS, MAIN_COLUMNS } from "./policy-columns";
import { PolicyTable } from "./policy-table";
import { StockPicture } from "./stock-picture";

const column = { display: "flex", flexDirection: "column" } as const;

const useStyles = makeStyles({
  panel: { ...column, gap: "4px", fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  controls: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "4px" },
  headline: { fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold, lineHeight: "18px" },
  toggle: { flexShrink: 0, minWidth: 0, marginRight: "-6px" },
  details: { ...column, gap: "6px" },
  picture: { marginTop: "4px" },
  // In a short pane these would leave too little room for the form, so they wait for Details.
  tallPane: { marginTop: "4px", "@media (max-height: 759px)": { display: "none" } },
  mediumPane: { ...column, gap: "4px", "@media (max-height: 479px)": { display: "none" } },
});

/** The goal and the live answer. */
export function AnswerPanel({ item, status }: { item: ItemStore; status: FormStatus }): ReactElement {
  const styles = useStyles();
  const { answer, period } = status;
  const words = new AnswerWords(period, usePane().numbers);
  const [expanded, setExpanded] = useState(false);
  const isAnswer = typeof answer !== "string";
  return (
    <section className={styles.panel} aria-label="Answer">
      <div className={styles.controls}>
        <GoalPicker item={item} />
        {isAnswer && (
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
        )}
      </div>
      <div aria-live="polite">
        {isAnswer && answer.chosen ? (
          <p className={styles.headline}>{answer.headline}</p>
        ) : (
          <Notice intent="info">{isAnswer ? answer.headline : answer}</Notice>
        )}
      </div>
      {isAnswer && answer.caution && (
        <Notice intent="warning" actions={answer.caution.needsFloor && <FloorButton item={item} />}>
          {answer.caution.text}
        </Notice>
      )}
      {isAnswer && <Figures answer={answer} words={words} expanded={expanded} />}
    </section>
  );
}

function Figures({ answer, words, expanded }: { answer: Answer; words: AnswerWords; expanded: boolean }): ReactElement {
  const styles = useStyles();
  const { rows, verdicts, details, chosen, today } = answer;
  const paragraphs = (texts: string[]): ReactElement[] => texts.map((text) => <p key={text}>{text}</p>);
  return (
    <>
      <PolicyTable name="Policies" rows={rows} columns={MAIN_COLUMNS} words={words} />
      <div className={expanded ? styles.details : styles.mediumPane}>{paragraphs(verdicts)}</div>
      {chosen && chosen.psi < Infinity && chosen.lotSize > 0 && (
        <div className={expanded ? styles.picture : styles.tallPane}>
          <StockPicture solution={chosen} today={today} words={words} />
        </div>
      )}
      {expanded && (
        <div className={styles.details}>
          {paragraphs(details)}
          <PolicyTable name="Policies in detail" rows={rows} columns={DETAIL_COLUMNS} words={words} />
          <Hint>
            Spend is every cost: goods, orders, holding and shortages. It is not the cash tied up in stock. ROI is
            profit over spend, so it is not annualised, and it is not GMROI.
          </Hint>
        </div>
      )}
    </>
  );
}
