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
import { modeLimits } from "../../sheets/order/mode-limits";
import type { SheetMode } from "../../sheets/order/sheet-order";
import { borrowedNames, leftovers } from "../item/form/borrowed";
import { FloorButton } from "../item/cards/floor-button";
import { LeftoversNotice } from "../item/cards/leftovers-notice";
import { EditedModelNotice } from "../item/models/edited-model-notice";
import type { ItemStore } from "../item/use-item";
import { JobStatus } from "../shared/job-status";
import { Announced, Card, Hint, Page } from "../shared/layout";
import { ModePicker } from "../shared/mode-picker";
import { Notice } from "../shared/notice";
import { varies } from "./option-choices";
import { GridOptions, type OptionProps, SensitivityOptions, SweepOptions } from "./option-fields";
import { SheetCard } from "./sheet-card";
import { defaultOptions, type SheetKind, type SheetOptions } from "./sheet-options";
import { useBuilder } from "./use-builder";

const ALL_KINDS: readonly SheetKind[] = ["sweep", "sensitivity", "grid", "frontier"];
const MODES: readonly SheetMode[] = ["live", "plain", "values"];
const NO_PLAIN_FORMULAS = {
  plain: "Not available for this item: its safety stock is found by a search, which Excel’s own formulas cannot do.",
};

export default function SheetsPage({ item, onEdit }: { item: ItemStore; onEdit(): void }): ReactElement {
  const [mode, setMode] = useState<SheetMode>("live");
  const [chosen, setChosen] = useState<Partial<SheetOptions>>({});
  const options = { ...defaultOptions(item.status.scenario?.item, item.state.goal.kind), ...chosen };
  const { job, build, resume, held } = useBuilder(item, mode, options);
  const { status } = item;
  const { origin, borrowed = [] } = item.state;
  const { scenario, answer } = status;
  const uncertain = varies(scenario?.item);
  const caution = typeof answer === "string" ? undefined : answer.caution;
  const kept = origin ? [] : borrowed.filter((key) => !leftovers(item.state).includes(key));
  const unwritten = [
    item.state.goal.kind === "hurdle" && "the hurdle policy",
    typeof answer !== "string" && answer.today && "today’s policy",
  ].filter((policy) => typeof policy === "string");
  const refusal = scenario && modeLimits({ scenario, mode, requests: [] }).refusal;

  const optionProps: OptionProps = { status, options, onChange: (changes) => setChosen({ ...chosen, ...changes }) };
  const builds = (...kinds: SheetKind[]): Pick<ComponentProps<typeof SheetCard>, "busy" | "onBuild"> => ({
    busy: job.busy,
    onBuild: () => build(kinds),
  });
  const [swept, down, across] = [options.sweep, options.rows, options.columns].map(({ key }) =>
    INPUT[key].label.toLowerCase(),
  );

  const edit = (
    <Button size="small" onClick={onEdit}>
      Go to the form
    </Button>
  );
  const cure = caution?.needsFloor ? <FloorButton item={item} /> : edit;
  const footer = (
    <>
      <JobStatus job={job} />
      {held && (
        <Notice
          intent="warning"
          urgent
          actions={
            <>
              {cure}
              <Button size="small" onClick={held.buildAnyway}>
                Build anyway
              </Button>
            </>
          }
          onDismiss={held.dismiss}
        >
          Nothing was built yet. {held.warning}
        </Notice>
      )}
      <LeftoversNotice item={item} />
      <EditedModelNotice item={item} onChosen={resume} />
      <Button appearance="primary" disabledFocusable={job.busy} onClick={() => build(ALL_KINDS)}>
        Build all
      </Button>
    </>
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
          {unwritten.length > 0 && ` They leave out ${listOf(unwritten)}.`}
        </Hint>
      )}
      {caution && !held && (
        <Notice intent="warning" actions={cure}>
          {caution.text}
        </Notice>
      )}
      {scenario && kept.length > 0 && (
        <Notice intent="info" actions={edit}>
          The form still has the example’s {borrowedNames(kept)}.
        </Notice>
      )}
      <Card title="Write as">
        <ModePicker modes={MODES} hints={uncertain ? NO_PLAIN_FORMULAS : undefined} value={mode} onChange={setMode} />
        <Announced>{refusal && <Notice intent="warning">{refusal}</Notice>}</Announced>
      </Card>
      <SheetCard
        title="Model"
        icon={<Table20Regular />}
        question={`The inputs, and the ${uncertain ? "ROI and profit" : "ROI, profit and NPV"} policies side by side. It comes with every other sheet.${uncertain ? " NPV is defined only for steady demand." : ""}`}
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
