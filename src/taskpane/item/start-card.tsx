import { Button, Field, Input } from "@fluentui/react-components";
import { TableCursor16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { makeItem } from "../../model/item";
import { isProblem } from "../../model/problem";
import { Choice, PeriodPicker } from "../shared/choice";
import { Card, Columns } from "../shared/layout";
import { Notice } from "../shared/notice";
import { usePane } from "../shared/pane-context";
import type { JobRunner } from "../shared/use-job";
import { formOf } from "./item-form";
import { converted, type ItemState, loaded, modelLoaded, presetDraft, renamed } from "./item-state";
import { NewsNotice } from "./news-notice";
import { PRESETS } from "./presets";
import type { ItemStore } from "./use-item";

const BLANK = "A blank form";

interface Props {
  item: ItemStore;
  job: JobRunner;
  onOpenCatalogue(): void;
}

/** Where the inputs come from, and the item's name and period. */
export function StartCard({ item, job, onOpenCatalogue }: Props): ReactElement {
  const { workbook, numbers } = usePane();
  const { form, origin, models } = item.state;
  const [selectedList, setSelectedList] = useState(false);

  function startFrom(state: ItemState, choice: string): ItemState {
    const model = state.models.find(({ inputsName }) => inputsName === choice);
    if (model) return modelLoaded(state, model, numbers);
    const preset = PRESETS.find(({ label }) => label === choice);
    if (preset) return loaded(state, presetDraft(preset, numbers));
    const blank = { name: "", period: state.form.period, item: makeItem({}) };
    return loaded(state, { form: formOf(blank, numbers), origin: BLANK });
  }

  function readCells(): void {
    setSelectedList(false);
    job.run("Reading the selected cells", async (progress) => {
      const found = await (await import("./read-selection")).readSelection(workbook, progress);
      if (isProblem(found)) return found;
      if (found === "list") return setSelectedList(true);
      return item.update((state) => loaded(state, { form: formOf(found.scenario, numbers) }, found.lines));
    });
  }

  const starts = [
    { value: BLANK, label: BLANK },
    ...models.map(({ inputsName, sheet }) => ({ value: inputsName, label: `The sheet "${sheet}"` })),
    ...PRESETS.map(({ label }) => ({ value: label, label })),
  ];
  const start = starts.find(({ value }) => value === origin);
  const openCatalogue = (
    <Button size="small" onClick={onOpenCatalogue}>
      Open the Catalogue page
    </Button>
  );

  return (
    <Card title="Your item">
      <Choice
        label="Start from"
        options={start ? starts : [{ value: "", label: "Your own inputs" }, ...starts]}
        value={start?.value ?? ""}
        onChange={(choice) => item.update((state) => startFrom(state, choice))}
      />
      <Button icon={<TableCursor16Regular />} disabledFocusable={job.busy} onClick={readCells}>
        Read the selected cells
      </Button>
      {selectedList && (
        <Notice intent="info" urgent actions={openCatalogue} onDismiss={() => setSelectedList(false)}>
          The selected cells hold a list of items, and this form takes one. The Catalogue page solves a whole list.
        </Notice>
      )}
      <NewsNotice item={item} kind="loaded" />
      <Columns>
        <Field label="Name (optional)">
          <Input
            value={form.name}
            maxLength={100}
            autoComplete="off"
            onChange={(_, { value }) => item.update((state) => renamed(state, value))}
          />
        </Field>
        <PeriodPicker
          value={form.period}
          onChange={(period) => item.update((state) => converted(state, period, numbers))}
        />
      </Columns>
      <NewsNotice item={item} kind="converted" />
    </Card>
  );
}
