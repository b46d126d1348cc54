import { makeStyles, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

const useStyles = makeStyles({
  list: {
    display: "flex",
    flexShrink: 0,
    // Office's own menu covers 34 px of the top-right corner.
    padding: "0 36px 0 6px",
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tab: {
    position: "relative",
    flex: "1 1 auto",
    maxWidth: "96px",
    minWidth: 0,
    height: "38px",
    padding: 0,
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    fontFamily: "inherit",
    fontSize: "13px",
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    '&[aria-selected="true"]': { color: tokens.colorBrandForeground2, fontWeight: tokens.fontWeightSemibold },
    '&[aria-selected="true"]::after': {
      content: '""',
      position: "absolute",
      inset: "auto 5px 0",
      borderTop: `3px solid ${tokens.colorCompoundBrandStroke}`,
      borderRadius: "2px",
    },
  },
});

interface TabsProps<Name extends string> {
  /** Each tab's id is this and its name; its panel's id is the same and "-panel". */
  idPrefix: string;
  names: readonly Name[];
  selected: Name;
  /** Must also move the focus to that tab. */
  onSelect(name: Name): void;
}

/** Fluent's TabList would bring a focus library into the start-up script, and five of its tabs do not fit in 320 px. */
export function Tabs<Name extends string>({ idPrefix, names, selected, onSelect }: TabsProps<Name>): ReactElement {
  const styles = useStyles();

  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(names[(target + names.length) % names.length]);
  }

  return (
    <div role="tablist" aria-label="Pages" className={styles.list} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          id={idPrefix + name}
          type="button"
          role="tab"
          className={styles.tab}
          aria-selected={name === selected}
          aria-controls={`${idPrefix}${name}-panel`}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
