import type { ReactElement } from "react";
import type { DemandShape } from "../../../model/item";
import { PERIODS, PERIODS_PER_YEAR } from "../../../model/period";
import { Choice } from "../../shared/choice";
import { InputField } from "../../shared/number-field";
import { usePane } from "../../shared/pane-context";
import type { ItemStore } from "../use-item";
import type { FieldBinding } from "./input-cards";
import { changed } from "../form/item-state";

const SPANS = PERIODS.map((value) => ({ value, label: `From ${value} to ${value}` }));
const SHAPES: readonly { value: DemandShape; label: string }[] = [
  { value: "gamma", label: "Now and then a large sale (gamma)" },
  { value: "normal", label: "Even swings, as in textbooks (normal)" },
];

export function VariationFields({ item, bind }: { item: ItemStore; bind: FieldBinding }): ReactElement {
  const { numbers } = usePane();
  const { period, deviationPeriod, demandShape } = item.state.form;
  const demand = item.status.scenario?.item.demand;
  const average = demand && (demand * PERIODS_PER_YEAR[period]) / PERIODS_PER_YEAR[deviationPeriod];
  return (
    <>
      <Choice
        label="Demand varies"
        hint={average ? `It averages ${numbers.format(average)} a ${deviationPeriod}.` : undefined}
        options={SPANS}
        value={deviationPeriod}
        onChange={(deviationPeriod) => item.update((state) => changed(state, { deviationPeriod }))}
      />
      <InputField {...bind("demand_deviation")} period={deviationPeriod} />
      <InputField {...bind("lead_time_deviation")} />
      <InputField {...bind("review_interval")} />
      <InputField {...bind("min_service_level")} />
      <Choice
        label="Kind of variation"
        hint="The first suits most real sales."
        options={SHAPES}
        value={demandShape}
        onChange={(demandShape) => item.update((state) => changed(state, { demandShape }))}
      />
    </>
  );
}
