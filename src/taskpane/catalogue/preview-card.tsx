import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../cells/wording";
import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import { isProblem, type Problem } from "../../model/problem";
import { type Catalogue, COMPARED } from "../../sheets/catalogue/catalogue";
import { mixEffect } from "../../sheets/catalogue/findings";
import { roiOf, type Totals } from "../../sheets/catalogue/totals";
import { inPlainWords, shortened } from "../../sheets/catalogue/wording";
import { Card, Hint } from "../shared/layout";
import { Notice } from "../shared/notice";
import { usePane } from "../shared/pane-context";

const ROWS_SHOWN = 3;

const useStyles = makeStyles({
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

/** What the sheets will say, or what stands in the way, before anything is written. */
export function PreviewCard({ preview }: { preview: Catalogue | Problem }): ReactElement {
  return (
    <Card title="Preview">
      {isProblem(preview) ? <Notice intent="info">{inPlainWords(preview)}</Notice> : <Figures catalogue={preview} />}
    </Card>
  );
}

function Figures({ catalogue }: { catalogue: Catalogue }): ReactElement {
  const styles = useStyles();
  const { numbers } = usePane();
  const { rows, leftOut, lossMakers, source, totals } = catalogue;
  const count = (size: number, noun: string): string => counted(numbers.format(size), noun);
  const solved = rows.length - leftOut.length;
  const lines: [string, (totals: Totals) => string][] = [
    ["Profit", ({ profit }) => numbers.format(profit)],
    ["Spend", ({ spend }) => numbers.format(spend)],
    ["ROI", (sums) => (sums.spend > 0 ? numbers.percent(roiOf(sums) ?? 0, 4) : "None")],
  ];
  return (
    <>
      <Hint>
        {source.grid.length < source.area.rows && "From the top of the list only. "}
        {count(solved, "item")} solved{lossMakers > 0 && `, ${numbers.format(lossMakers)} of them loss-making`}.
      </Hint>
      {solved > 0 && (
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">Per {catalogue.period}</th>
              {COMPARED.map((policy) => (
                <th key={policy} scope="col">
                  {OBJECTIVE_LABEL[policy]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(([label, text]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                {COMPARED.map((policy) => (
                  <td key={policy}>{text(totals[policy])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {mixEffect(catalogue) && <Hint>{mixEffect(catalogue)}</Hint>}
      {leftOut.length > 0 && (
        <Notice intent="warning">
          <p>{count(leftOut.length, "row")} will be flagged and left out of the totals.</p>
          <ul>
            {leftOut.slice(0, ROWS_SHOWN).map(({ sourceRow, name, item }) => (
              <li key={sourceRow}>
                Row {sourceRow}
                {name !== `Row ${sourceRow}` && `, ${shortened(name)}`}: {isProblem(item) && inPlainWords(item)}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
