import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { Card, Hint, Row } from "../shared/layout";

const useStyles = makeStyles({
  icon: {
    display: "grid",
    placeItems: "center",
    flexShrink: 0,
    width: "36px",
    height: "36px",
    borderRadius: tokens.borderRadiusLarge,
    color: tokens.colorBrandForeground2,
    backgroundColor: tokens.colorBrandBackground2,
  },
});

interface Props {
  title: string;
  icon: ReactElement;
  /** The question that the sheet answers. */
  question: string;
  busy: boolean;
  onBuild(): void;
  /** The sheet's options, folded away at first. */
  children?: ReactNode;
}

export function SheetCard({ title, icon, question, busy, onBuild, children }: Props): ReactElement {
  const styles = useStyles();
  const [open, setOpen] = useState(false);
  const lead = (
    <>
      <Hint>{question}</Hint>
      <Row>
        <Button size="small" aria-label={`Build ${title}`} disabledFocusable={busy} onClick={onBuild}>
          Build
        </Button>
        {children && (
          <Button
            size="small"
            appearance="subtle"
            icon={open ? <ChevronUp16Regular /> : <ChevronDown16Regular />}
            iconPosition="after"
            aria-label={`${title} options`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            Options
          </Button>
        )}
      </Row>
    </>
  );
  return (
    <Card title={title} icon={<span className={styles.icon}>{icon}</span>} lead={lead}>
      {open && children}
    </Card>
  );
}
