import { type ReactElement, useState } from "react";
import { isProblem } from "../../../model/problem";
import type { Today } from "../../../model/today";
import { Disclosure } from "../../shared/layout";
import { NumberField } from "../../shared/number-field";
import type { ItemStore } from "../use-item";
import { changed } from "../form/item-state";
import { TODAY_FIELDS } from "../form/today-form";

export function TodayCard({ item, today }: { item: ItemStore; today: Today }): ReactElement {
  const texts = item.state.form.today;
  const inUse = Object.values(texts).some((text) => text.trim() !== "");
  // Clearing a field to type it again must not fold the card away.
  const [isTyped, setTyped] = useState(false);
  return (
    <Disclosure
      title="How you order today"
      summary={inUse ? "In use: it is priced beside the answer." : "Optional. Shows what changing is worth."}
      open={inUse || isTyped}
    >
      {TODAY_FIELDS.map(({ field, label, hint }) => {
        const value = today[field];
        return (
          <NumberField
            key={field}
            label={label}
            unit="units"
            hint={hint}
            value={texts[field]}
            error={isProblem(value) ? value.message : undefined}
            onChange={(text) => {
              setTyped(true);
              item.update((state) => changed(state, { today: { ...state.form.today, [field]: text } }));
            }}
          />
        );
      })}
    </Disclosure>
  );
}
