import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { FunctionSpec } from "../../functions/function-spec";
import { Disclosure, Hint, Row } from "../shared/layout";
import { Terms } from "../shared/terms";

const useStyles = makeStyles({
  box: { padding: "6px", borderRadius: tokens.borderRadiusMedium, backgroundColor: tokens.colorNeutralBackground3 },
  formula: {
    // An example's array constants can run to many lines.
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: 3,
    overflow: "hidden",
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: "11px",
    lineHeight: "16px",
    wordBreak: "break-all",
  },
});

interface Props {
  spec: FunctionSpec;
  /** What Insert will enter, and a line about it. */
  formula: string;
  caption: string;
  open: boolean;
  busy: boolean;
  onInsert(): void;
}

export function FunctionEntry({ spec, formula, caption, open, busy, onInsert }: Props): ReactElement {
  const styles = useStyles();
  const name = `ROI.${spec.id}`;
  return (
    <Disclosure title={name} summary={spec.description} open={open}>
      <div className={styles.box}>
        <code className={styles.formula}>{formula}</code>
      </div>
      <Hint>{caption}</Hint>
      <Row>
        <Button
          size="small"
          appearance="primary"
          aria-label={`Insert ${name}`}
          disabledFocusable={busy}
          onClick={onInsert}
        >
          Insert
        </Button>
        <Link href={`help/${spec.id.toLowerCase()}.html`} target="_blank" rel="noopener" aria-label={`Help on ${name}`}>
          Help
        </Link>
      </Row>
      <Terms
        entries={spec.parameters.map(({ name, description, optional }) => [
          optional ? `${name} (optional)` : name,
          description,
        ])}
      />
    </Disclosure>
  );
}
