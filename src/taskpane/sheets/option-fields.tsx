import { Checkbox, Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { DEFAULT_CHANGES } from "../../analysis/sensitivity";
import { INPUT } from "../../model/inputs";
import { isProblem } from "../../model/problem";
import { axisValues } from "../../sheets/order/axis-values";
import { NO_UNCERTAIN_NPV } from "../../sheets/order/mode-limits";
import type { FormStatus } from "../item/form/form-status";
import { Choice } from "../shared/choice";
import { fieldText, fieldUnit } from "../shared/field-text";
import { Columns, Hint } from "../shared/layout";
import { Notice } from "../shared/notice";
import { usePane } from "../shared/pane-context";
import { inputChoices, objectiveChoices, outputChoices, varies } from "./option-choices";
import { type Axis, axisText, readAxis, readSteps, sameInputProblem, type SheetOptions } from "./sheet-options";

const NO_NPV = <Hint>There is no NPV policy for this item. {NO_UNCERTAIN_NPV}</Hint>;

const useStyles = makeStyles({
  checkbox: { margin: "-6px -8px" },
  list: { textOverflow: "ellipsis" },
});

export interface OptionProps {
  status: FormStatus;
  options: SheetOptions;
  onChange(changes: Partial<SheetOptions>): void;
}

export function SweepOptions({ status, options, onChange }: OptionProps): ReactElement {
  const styles = useStyles();
  return (
    <>
      <AxisFields
        labels={["Input to sweep", "Values"]}
        use="sweep"
        status={status}
        axis={options.sweep}
        onChange={(sweep) => onChange({ sweep })}
      />
      {varies(status.scenario?.item) ? (
        NO_NPV
      ) : (
        <Checkbox
          className={styles.checkbox}
          label="Add the NPV policy"
          checked={options.withNpv}
          onChange={(_, { checked }) => onChange({ withNpv: checked === true })}
        />
      )}
    </>
  );
}

export function SensitivityOptions({ options, onChange }: OptionProps): ReactElement {
  const { numbers } = usePane();
  return (
    <ListField
      label="Steps"
      unit="% change"
      suggested={DEFAULT_CHANGES.map((change) => numbers.format(change * 100))}
      value={options.steps}
      reading={readSteps(options.steps, numbers)}
      onChange={(steps) => onChange({ steps })}
    />
  );
}

export function GridOptions({ status, options, onChange }: OptionProps): ReactElement {
  const item = status.scenario?.item;
  const problem = sameInputProblem(options);
  return (
    <>
      <Columns>
        <Choice
          label="Show"
          options={outputChoices(item, options.output)}
          value={options.output}
          onChange={(output) => onChange({ output })}
        />
        <Choice
          label="Under the"
          options={objectiveChoices(item, options.objective)}
          value={options.objective}
          onChange={(objective) => onChange({ objective })}
        />
      </Columns>
      {varies(item) && NO_NPV}
      <AxisFields
        labels={["Rows", "Row values"]}
        use="grid"
        status={status}
        axis={options.rows}
        onChange={(rows) => onChange({ rows })}
      />
      <AxisFields
        labels={["Columns", "Column values"]}
        use="grid"
        status={status}
        axis={options.columns}
        onChange={(columns) => onChange({ columns })}
      />
      {problem && <Notice intent="error">{problem.message}</Notice>}
    </>
  );
}

interface AxisProps {
  labels: [input: string, values: string];
  use: "sweep" | "grid";
  status: FormStatus;
  axis: Axis;
  onChange(axis: Axis): void;
}

function AxisFields({ labels, use, status: { scenario, period }, axis, onChange }: AxisProps): ReactElement {
  const { numbers } = usePane();
  const spec = INPUT[axis.key];
  const suggested = scenario ? axisValues(scenario.item, axis.key, use, period) : [];
  return (
    <>
      <Choice
        label={labels[0]}
        options={inputChoices(scenario?.item, axis.key)}
        value={axis.key}
        onChange={(key) => onChange({ key, text: "" })}
      />
      <ListField
        label={labels[1]}
        unit={spec.measure === "percent" ? `%${spec.timePower ? ` per ${period}` : ""}` : fieldUnit(spec, period)}
        suggested={suggested.map((value) => fieldText(spec, value, period, numbers) || "0")}
        value={axisText(axis, period)}
        reading={readAxis(axis, period, numbers)}
        onChange={(text) => onChange({ key: axis.key, text, period })}
      />
    </>
  );
}

interface ListProps {
  label: string;
  unit: string;
  /** What is used when the field is left blank. */
  suggested: readonly string[];
  value: string;
  reading: ReturnType<typeof readAxis>;
  onChange(text: string): void;
}

function ListField({ label, unit, suggested, value, reading, onChange }: ListProps): ReactElement {
  // A list is unfinished for most of the time it is being typed.
  const [typing, setTyping] = useState(false);
  return (
    <Field
      label={`${label} (${unit})`}
      hint="Optional. Separate them with semicolons."
      validationMessage={isProblem(reading) && !typing ? reading.message : undefined}
    >
      <Input
        input={{ className: useStyles().list }}
        autoComplete="off"
        placeholder={suggested.join("; ")}
        value={value}
        onChange={(_, data) => {
          setTyping(true);
          onChange(data.value);
        }}
        onBlur={() => setTyping(false)}
      />
    </Field>
  );
}
