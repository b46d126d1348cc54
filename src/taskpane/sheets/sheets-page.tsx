import { Button } from "@fluentui/react-components";
import {
  DataBarHorizontal20Regular,
  DataLine20Regular,
  DataScatter20Regular,
  Grid20Regular,
  Table20Regular,
} from "@fluentui/react-icons";
import { type ComponentProps, type ReactElement, useState } from "react";
import { OUTPUT } from "../../analysis/outputs";
import { listOf } from "../../cells/wording";
import { INPUT } from "../../model/inputs";
import { modeLimits } from "../../sheets/mode-limits";
import type { SheetMode } from "../../sheets/sheet-order";
import { EditedModelNotice } from "../item/edited-model-notice";
import type { ItemStore } from "../item/use-item";
import { JobStatus } from "../shared/job-status";
import { Announced, Card, Hint, Page } from "../shared/layout";
import { ModePicker } from "../shared/mode-picker";
import { Notice } from "../shared/notice";
import { GridOptions, type OptionProps, SensitivityOptions, SweepOptions } from "./option-fields";
import { SheetCard } from "./sheet-card";
import { defaultOptions, type SheetKind, type SheetOptions } from "./sheet-options";
import { useBuilder } from "./use-builder";

const ALL_KINDS: readonly SheetKind[] = ["sweep", "sensitivity", "grid", "frontier"];
const MODES: readonly SheetMode[] = ["live", "plain", "values"];

export default function SheetsPage({ item, onEdit }: { item: ItemStore; onEdit(): void }): ReactElement {
  const [mode, setMode] = useState<SheetMode>("live");
  const [chosen, setChosen] = useState<Partial<SheetOptions>>({});
  const options = { ...defaultOptions(item.status.scenario?.item), ...chosen };
  const { job, build, resume } = useBuilder(item, mode, options);
  const { status } = item;
  const { origin, borrowed = [] } = item.state;
  const { scenario, answer } = status;
  const refusal = scenario && modeLimits({ scenario, mode, requests: [] }).refusal;

  const optionProps: OptionProps = { status, options, onChange: (changes) => setChosen({ ...chosen, ...changes }) };
  const builds = (...kinds: SheetKind[]): Pick<ComponentProps<typeof SheetCard>, "busy" | "onBuild"> => ({
    busy: job.busy,
    onBuild: () => build(kinds),
  });
  const [swept, down, across] = [options.sweep, options.rows, options.columns].map(({ key }) =>
    INPUT[key].label.toLowerCase(),
  );

  const footer = (
    <>
      <JobStatus job={job} />
      <EditedModelNotice item={item} onChosen={resume} />
      <Button appearance="primary" disabledFocusable={job.busy} onClick={() => build(ALL_KINDS)}>
        Build all
      </Button>
    </>
  );
  const edit = (
    <Button size="small" onClick={onEdit}>
      Go to the form
    </Button>
  );

  return (
    <Page footer={footer}>
      {typeof answer === "string" ? (
        <Notice intent="warning" actions={edit}>
          {answer}
        </Notice>
      ) : (
        <Hint>
          Sheets for <b>{scenario?.name || "the item on the form"}</b>. They are always new sheets: nothing in your
          workbook is overwritten.
        </Hint>
      )}
      {scenario && !origin && borrowed.length > 0 && (
        <Notice intent="info" actions={edit}>
          The form still has the example’s {listOf(borrowed.map((key) => INPUT[key].label.toLowerCase()))}.
        </Notice>
      )}
      <Card title="Write as">
        <ModePicker modes={MODES} value={mode} onChange={setMode} />
        <Announced>{refusal && <Notice intent="warning">{refusal}</Notice>}</Announced>
      </Card>
      <SheetCard
        title="Model"
        icon={<Table20Regular />}
        question="The inputs, and the ROI, profit and NPV policies side by side. It comes with every other sheet."
        {...builds()}
      />
      <SheetCard
        title="Sweep"
        icon={<DataLine20Regular />}
        question={`How do ROI and profit move as the ${swept} changes? A table and line charts.`}
        {...builds("sweep")}
      >
        <SweepOptions {...optionProps} />
      </SheetCard>
      <SheetCard
        title="Sensitivity"
        icon={<DataBarHorizontal20Regular />}
        question="Which inputs matter most? Each is moved up and down in turn, with a tornado chart."
        {...builds("sensitivity")}
      >
        <SensitivityOptions {...optionProps} />
      </SheetCard>
      <SheetCard
        title="Grid"
        icon={<Grid20Regular />}
        question={`${OUTPUT[options.output].label} as the ${down} and the ${across} change together, as a heat map.`}
        {...builds("grid")}
      >
        <GridOptions {...optionProps} />
      </SheetCard>
      <SheetCard
        title="Frontier"
        icon={<DataScatter20Regular />}
        question="How much profit does each extra point of ROI cost? Every best compromise between the two."
        {...builds("frontier")}
      />
    </Page>
  );
}
