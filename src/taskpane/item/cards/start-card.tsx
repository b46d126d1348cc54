import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useId, useState } from "react";
import { isProblem } from "../../../model/problem";
import { Notice } from "../../shared/notice";
import { usePane } from "../../shared/pane-context";
import type { JobRunner } from "../../shared/use-job";
import { builtMessage } from "../../sheets/built-message";
import type { ItemStore } from "../use-item";
import { formOf } from "../form/item-form";
import { BLANK_FORM, blankDraft, type ItemState, linked, loaded, modelLoaded, presetDraft } from "../form/item-state";
import { NewsNotice } from "./news-notice";
import { EXAMPLE_ORDER, PRESETS, WORKED_EXAMPLE } from "../form/presets";

const useStyles = makeStyles({
  card: {
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    padding: "8px",
    backgroundColor: tokens.colorBrandBackground2,
    border: `1px solid ${tokens.colorBrandStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
  },
  start: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    alignItems: "center",
    gap: "8px",
    "& label": { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2 },
    "& select": { width: "100%", textOverflow: "ellipsis" },
  },
  buttons: {
    display: "flex",
    gap: "6px",
    "& > button": { flex: "1 1 auto", paddingInline: "2px", fontWeight: "normal" },
  },
});

interface Props {
  item: ItemStore;
  job: JobRunner;
  onOpenCatalogue(): void;
}

/** Where the inputs come from. */
export function StartCard({ item, job, onOpenCatalogue }: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { workbook, numbers } = usePane();
  const { origin, models } = item.state;
  const [selectedList, setSelectedList] = useState(false);

  function startFrom(state: ItemState, choice: string): ItemState {
    const model = state.models.find(({ inputsName }) => inputsName === choice);
    if (model) return modelLoaded(state, model, numbers);
    const preset = PRESETS.find(({ label }) => label === choice);
    return loaded(state, preset ? presetDraft(preset, numbers) : blankDraft(state.form.period, numbers));
  }

  function readCells(): void {
    setSelectedList(false);
    job.run("Reading the selected cells", async (progress) => {
      const found = await (await import("../selection/read-selection")).readSelection(workbook, progress);
      if (isProblem(found)) return found;
      if (found === "list") return setSelectedList(true);
      setSelectedList(Boolean(found.isFromList));
      const form = formOf(found.scenario, numbers, found.today);
      return item.update((state) => loaded(state, { form }, found.lines, found.doubts));
    });
  }

  function writeExample(): void {
    job.run("Writing the worked example", async (progress) => {
      const { buildSheets } = await import("../../../workbook/models/build-sheets");
      const built = await buildSheets(workbook, EXAMPLE_ORDER, progress);
      item.update((state) =>
        state.origin === WORKED_EXAMPLE.label ? linked(state, built.model.inputsName, EXAMPLE_ORDER.scenario) : state,
      );
      item.listModel(built.model);
      return builtMessage(built);
    });
  }

  const starts = [
    { value: BLANK_FORM, label: BLANK_FORM },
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
    <div className={styles.card}>
      <div className={styles.start}>
        <label htmlFor={id}>Start from</label>
        <Select
          id={id}
          size="small"
          value={start?.value ?? ""}
          onChange={(_, { value }) => item.update((state) => startFrom(state, value))}
        >
          {(start ? starts : [{ value: "", label: "Your own inputs" }, ...starts]).map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </div>
      <div className={styles.buttons}>
        <Button size="small" disabledFocusable={job.busy} onClick={readCells}>
          Read the selected cells
        </Button>
        <Button size="small" appearance="primary" disabledFocusable={job.busy} onClick={writeExample}>
          Write the worked example
        </Button>
      </div>
      {selectedList && (
        <Notice intent="info" urgent actions={openCatalogue} onDismiss={() => setSelectedList(false)}>
          This form takes one row. Catalogue takes a whole list, and its sales.
        </Notice>
      )}
      <NewsNotice item={item} kind="loaded" />
    </div>
  );
}
