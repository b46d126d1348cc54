import { type ComponentProps, type ReactElement, type ReactNode, useState } from "react";
import { listOf } from "../../../cells/wording";
import { type InputKey, INPUTS, type InputSpec } from "../../../model/inputs";
import { Disclosure } from "../../shared/layout";
import { InputField } from "../../shared/number-field";
import type { ItemStore } from "../use-item";
import type { FormStatus } from "../form/form-status";
import { typed } from "../form/item-state";
import { MainCard } from "./main-card";
import { FORM_INPUT, MAIN_INPUTS, nameOf } from "../form/plain-inputs";
import { TodayCard } from "./today-card";
import { VariationFields } from "./variation-fields";

/** Ties a field to one of the form's inputs. */
export type FieldBinding = (key: InputKey) => ComponentProps<typeof InputField>;

/** A field for every input: the usual ones in view, and the rest folded away until they are in use. */
export function InputCards({ item, status }: { item: ItemStore; status: FormStatus }): ReactElement {
  const { form, origin, goal } = item.state;
  const [visited, setVisited] = useState<ReadonlySet<InputKey>>(new Set());
  const isFilled = (key: InputKey): boolean => form.fields[key].text.trim() !== "";

  const bind: FieldBinding = (key) => ({
    spec: FORM_INPUT[key],
    period: form.period,
    value: form.fields[key].text,
    // A form that has only just been cleared should not greet the user in red.
    error: isFilled(key) || (visited.has(key) && origin === undefined) ? status.errors[key] : undefined,
    onChange: (text) => item.update((state) => typed(state, key, text)),
    onBlur: () => setVisited(new Set(visited).add(key)),
  });

  function card(group: InputSpec["group"], title: string, blank: string, fields?: ReactNode): ReactElement {
    const keys = INPUTS.filter((spec) => spec.group === group && !MAIN_INPUTS.includes(spec.key)).map(({ key }) => key);
    const filled = keys.filter(isFilled).map(nameOf);
    const isTyped = keys.some((key) => form.fields[key].exact === undefined);
    return (
      <Disclosure
        title={title}
        summary={filled.length > 0 ? `In use: ${listOf(filled)}.` : `Optional. ${blank}`}
        open={filled.length > 0 || isTyped || group === goal.kind}
      >
        {fields ?? keys.map((key) => <InputField key={key} {...bind(key)} />)}
      </Disclosure>
    );
  }

  return (
    <>
      <MainCard item={item} bind={bind} />
      {card("shortage", "Running out", "Left blank, no customer waits.")}
      {card("limits", "Limits", "Order sizes, packs and shelf life.")}
      {card("npv", "Net present value", "Left blank, it discounts at the carrying rate.")}
      {card(
        "uncertainty",
        "Demand or deliveries vary",
        "Adds a safety stock.",
        <VariationFields item={item} bind={bind} />,
      )}
      <TodayCard item={item} today={status.today} />
    </>
  );
}
