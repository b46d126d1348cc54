import { Input, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { InputKey } from "../../../model/inputs";
import { PeriodPicker } from "../../shared/choice";
import { Hint, useCardStyle } from "../../shared/layout";
import { InputField } from "../../shared/number-field";
import { usePane } from "../../shared/pane-context";
import type { ItemStore } from "../use-item";
import type { FieldBinding } from "./input-cards";
import { changed, converted } from "../form/item-state";
import { NewsNotice } from "./news-notice";
import { FORM_INPUT, MAIN_INPUTS } from "../form/plain-inputs";

const useStyles = makeStyles({
  card: { display: "flex", flexDirection: "column", gap: "6px", padding: "8px 10px" },
  header: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "8px" },
  name: { fontWeight: tokens.fontWeightSemibold, "::placeholder": { fontWeight: tokens.fontWeightRegular } },
  fields: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", alignItems: "start", gap: "4px 8px" },
  hint: { minHeight: "32px" },
});

const GREETING =
  "Enter the first five numbers to learn how much to order, and how often. Money can be in any one currency.";

/** The item's name and period, and the numbers that most items need, packed so that they are in view with the answer. */
export function MainCard({ item, bind }: { item: ItemStore; bind: FieldBinding }): ReactElement {
  const styles = useStyles();
  const card = useCardStyle(styles.card);
  const { numbers } = usePane();
  const { form } = item.state;
  const [focused, setFocused] = useState<InputKey>();
  return (
    <section className={card} aria-label="Your item">
      <div className={styles.header}>
        <Input
          size="small"
          input={{ className: styles.name }}
          aria-label="Name (optional)"
          placeholder="Item name (optional)"
          value={form.name}
          maxLength={100}
          autoComplete="off"
          onChange={(_, { value }) => item.update((state) => changed(state, { name: value }))}
        />
        <PeriodPicker
          compact
          value={form.period}
          onChange={(period) => item.update((state) => converted(state, period, numbers))}
        />
      </div>
      <NewsNotice item={item} kind="converted" />
      <div className={styles.fields}>
        {MAIN_INPUTS.map((key) => (
          <InputField key={key} compact {...bind(key)} onFocus={() => setFocused(key)} />
        ))}
      </div>
      <div className={styles.hint} aria-hidden={focused !== undefined}>
        <Hint>{focused ? `${FORM_INPUT[focused].label}: ${FORM_INPUT[focused].hint}` : GREETING}</Hint>
      </div>
    </section>
  );
}
