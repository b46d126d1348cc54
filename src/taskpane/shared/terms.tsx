import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  terms: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { color: tokens.colorNeutralForeground2 },
  },
});

/** Words, each with its meaning. */
export function Terms({ entries }: { entries: readonly (readonly [term: string, meaning: string])[] }): ReactElement {
  return (
    <dl className={useStyles().terms}>
      {entries.map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
