import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../cells/wording";
import { isProblem, type Problem } from "../../../model/problem";
import { isKnown } from "../../../sheets/weekly/ledger";
import { Card, Disclosure, Hint } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { usePane } from "../../shared/pane-context";
import { Terms } from "../../shared/terms";
import { type Preview, PREVIEW_MEASURES } from "../state/preview";

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center", gap: "8px" },
  gist: {
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: 4,
    overflow: "hidden",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  table: {
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& :is(th, td)": { padding: "3px 0 3px 8px", textAlign: "right", overflowWrap: "anywhere" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& th:first-child": { paddingLeft: 0, textAlign: "left", overflowWrap: "normal" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
    "& tbody tr": { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
});

interface PreviewProps {
  /** Where the preview is in the page. */
  id: string;
  preview: Preview | Problem | undefined;
  isUpdating: boolean;
}

/** The preview in a line or two, to stay in sight while the form is changed. */
export function PreviewLine({
  id,
  preview,
  isUpdating,
  onShowToDo,
}: PreviewProps & { onShowToDo(): boolean }): ReactElement {
  const styles = useStyles();
  const figures = isProblem(preview) || isUpdating ? undefined : preview;
  const toCheck = figures ? figures.alerts.length + figures.checks.length : 0;
  const text = isUpdating ? "Updating…" : isProblem(preview) ? preview.message : figures?.gist;
  return (
    <div className={styles.line}>
      <p className={styles.gist}>{text}</p>
      <Button size="small" onClick={() => onShowToDo() || document.getElementById(id)?.scrollIntoView()}>
        {toCheck > 0 ? `${toCheck} to check` : isProblem(preview) ? "Show me" : "Preview"}
      </Button>
    </div>
  );
}

/** What the plan will say, or what stands in the way, before anything is written. */
export function PreviewCards({ id, preview, isUpdating }: PreviewProps): ReactElement {
  const figures = isProblem(preview) ? undefined : preview;
  return (
    <>
      <div id={id}>
        <Card title="Preview" lead={<Hint>{isUpdating ? "Updating…" : figures?.scope}</Hint>}>
          {isProblem(preview) && <Notice intent="info">{preview.message}</Notice>}
          {figures?.alerts.map((alert) => (
            <Notice key={alert} intent="warning">
              {alert}
            </Notice>
          ))}
          {figures?.orders && <b>{figures.orders}</b>}
          {figures && <Totals preview={figures} />}
          {figures?.headline.map((line, at) => (at === 0 ? <p key={line}>{line}</p> : <Hint key={line}>{line}</Hint>))}
        </Card>
      </div>
      {figures && figures.checks.length > 0 && (
        <Disclosure
          title="Doubts and rows left out"
          summary={`${counted(figures.checks.length, "thing")} to check`}
          open
        >
          {figures.checks.map(({ kind, subject, text }, at) => (
            <Terms key={at} entries={[[kind === "left out" ? `Left out: ${subject}` : subject, text]]} />
          ))}
        </Disclosure>
      )}
      {figures && figures.gaps.length > 0 && (
        <Card title="To get more from the plan">
          {figures.gaps.map((gap) => (
            <Hint key={gap}>{gap}</Hint>
          ))}
        </Card>
      )}
    </>
  );
}

function Totals({ preview: { totals, period } }: { preview: Preview }): ReactElement {
  const styles = useStyles();
  const { numbers } = usePane();
  const labels = { profit: `Profit per ${period}`, stockValue: "Average stock value", fillRate: "Fill rate" };
  const lines = PREVIEW_MEASURES.filter((measure) => isKnown(totals[measure].after));
  const hasToday = lines.some((measure) => isKnown(totals[measure].before));
  const covered = new Set(lines.map((measure) => totals[measure].items));
  return (
    <table className={styles.table} aria-label="Totals">
      <thead>
        <tr>
          <th scope="col">{covered.size === 1 ? counted([...covered][0], "item") : "Total"}</th>
          {hasToday && <th scope="col">Today</th>}
          <th scope="col">Proposed</th>
        </tr>
      </thead>
      <tbody>
        {lines.map((measure) => {
          const { before, after, items } = totals[measure];
          const text = (value: number): string =>
            !isKnown(value) ? "Not known" : measure === "fillRate" ? numbers.percent(value) : numbers.format(value);
          return (
            <tr key={measure}>
              <th scope="row">
                {labels[measure]}
                {covered.size > 1 && ` (${counted(items, "item")})`}
              </th>
              {hasToday && <td>{text(before)}</td>}
              <td>{text(after)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
