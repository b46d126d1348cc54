import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  bar: { display: "block", gridColumn: "1 / -1", width: "100%", accentColor: tokens.colorCompoundBrandBackground },
});

/** The browser's own bar. Fluent's animates its width, which lays the page out again at every frame of a long job. */
export function ProgressBar({ label, done }: { label: string; done?: number }): ReactElement {
  return (
    <progress className={useStyles().bar} role="progressbar" aria-label={label} aria-valuenow={done} value={done} />
  );
}
