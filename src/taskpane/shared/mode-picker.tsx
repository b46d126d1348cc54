import { makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SheetMode } from "../../sheets/order/sheet-order";

const MODE_LABEL: Readonly<Record<SheetMode, string>> = {
  live: "Live ROI formulas",
  plain: "Plain Excel formulas",
  values: "Values",
};

const MODE_HINT: Readonly<Record<SheetMode, string>> = {
  live: "Updates when an input changes. Every reader needs this add-in.",
  plain: "Updates without the add-in, and works with Goal Seek and Data Tables. NPV figures are fixed values.",
  values: "A snapshot that anyone can open. Nothing updates.",
};

const useStyles = makeStyles({
  group: { margin: "-6px -8px" },
  hint: {
    display: "block",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

interface ModePickerProps<Mode extends SheetMode> {
  modes: readonly Mode[];
  /** Replaces the usual explanation of a mode. */
  hints?: Partial<Record<Mode, string>>;
  value: Mode;
  onChange(mode: Mode): void;
}

/** The ways to write a sheet, each explained. Put it in a card that has a title. */
export function ModePicker<Mode extends SheetMode>(props: ModePickerProps<Mode>): ReactElement {
  const styles = useStyles();
  return (
    <RadioGroup
      className={styles.group}
      aria-label="Write as"
      value={props.value}
      onChange={(_, { value }) => props.onChange(value as Mode)}
    >
      {props.modes.map((mode) => (
        <Radio
          key={mode}
          value={mode}
          label={
            <>
              {MODE_LABEL[mode]} <span className={styles.hint}>{props.hints?.[mode] ?? MODE_HINT[mode]}</span>
            </>
          }
        />
      ))}
    </RadioGroup>
  );
}
