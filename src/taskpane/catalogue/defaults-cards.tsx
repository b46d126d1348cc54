import type { ReactElement } from "react";
import { listOf } from "../../cells/wording";
import type { InputSpec } from "../../model/inputs";
import { PeriodPicker } from "../shared/choice";
import { Card, Disclosure, Hint } from "../shared/layout";
import { InputField } from "../shared/number-field";
import { usePane } from "../shared/pane-context";
import { type Form, isNeeded, type Reading, withPeriod } from "./form";

interface DefaultsProps {
  form: Form;
  reading: Reading;
  onChange(changes: Partial<Form>): void;
}

/** A field for each input that the list has no column for. The optional ones are folded away. */
export function DefaultsCards({ form, reading: { lacking, errors }, onChange }: DefaultsProps): ReactElement {
  const { numbers } = usePane();
  const needed = lacking.filter((spec) => isNeeded(spec, lacking));
  const optional = lacking.filter((spec) => !needed.includes(spec));

  function fields(specs: readonly InputSpec[]): ReactElement[] {
    return specs.map((spec) => (
      <InputField
        key={spec.key}
        spec={spec}
        period={form.period}
        value={form.defaults[spec.key] ?? ""}
        error={errors[spec.key]}
        placeholder={spec.allowed === "positive" ? "Needed" : undefined}
        onChange={(text) => onChange({ defaults: { ...form.defaults, [spec.key]: text } })}
      />
    ));
  }

  function folded(title: string, specs: readonly InputSpec[], whenBlank: string): ReactElement | false {
    const filled = specs.filter(({ key }) => form.defaults[key]?.trim()).map(({ label }) => label.toLowerCase());
    return (
      specs.length > 0 && (
        <Disclosure title={title} summary={filled.length > 0 ? `Set: ${listOf(filled)}` : whenBlank}>
          {fields(specs)}
        </Disclosure>
      )
    );
  }

  const nobodyWaits = lacking.some(({ key }) => key === "backorder_fraction");
  return (
    <>
      <Card title="Defaults">
        <PeriodPicker
          value={form.period}
          hint="For the defaults, the budget, the results, and columns whose period is assumed."
          onChange={(period) => onChange(withPeriod(form, period, numbers))}
        />
        <Hint>
          {needed.length > 0
            ? "The list has no column for these, so one value serves every item."
            : "The list has a column for every input that is needed."}
          {needed.some(({ group }) => group === "holding") && " Give a holding cost, a carrying rate or both."}
        </Hint>
        {fields(needed)}
      </Card>
      {folded(
        "Other costs and stock-outs",
        optional.filter(({ group }) => group !== "limits"),
        nobodyWaits ? "Optional. Unless some customers wait, the two policies mostly agree." : "Optional",
      )}
      {folded(
        "Limits and lead time",
        optional.filter(({ group }) => group === "limits"),
        "Optional",
      )}
    </>
  );
}
