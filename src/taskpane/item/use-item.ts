import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { suffixOfInputs } from "../../sheets/model/model-names";
import type { Findings, FoundModel } from "../../workbook/models/find-models";
import type { Outline, Workbook } from "../../workbook/workbook";
import { usePane } from "../shared/pane-context";
import { type FormStatus, statusOf } from "./form/form-status";
import { initialState, type ItemState, modelLoaded } from "./form/item-state";
import { editedModel } from "./models/model-edits";

/** The item that the Item, Sheets and Functions pages share. */
export interface ItemStore {
  status: FormStatus;
  state: ItemState;
  update(change: (state: ItemState) => ItemState): void;
  /** The form's Model sheet, when it was edited behind the form's back. */
  edited: FoundModel | undefined;
  /** Reads the workbook's Model sheets afresh. */
  findModels(): Promise<Findings>;
  /** The same in the background. A failure stays quiet, because every build looks again and reports its own. */
  refreshModels(): void;
  /** Makes sure that `state.models` has a Model sheet that was just built. */
  listModel(model: FoundModel): void;
}

/** The code that reads a Model sheet is downloaded only for a workbook that seems to have one. */
async function modelsOf(workbook: Workbook): Promise<Findings> {
  const outline = await workbook.outline();
  if (outline.names.every(({ name }) => suffixOfInputs(name) === undefined))
    return { outline, models: [], results: [] };
  return (await import("../../workbook/models/find-models")).findModels(workbook, outline);
}

/** `onOpened` is told what the workbook held when the pane opened, which saves a second trip to the host. */
export function useItem(onOpened: (outline: Outline) => void): ItemStore {
  const { workbook, numbers } = usePane();
  const [state, update] = useState(() => initialState(numbers));
  const status = useMemo(() => statusOf(state.form, state.goal, numbers), [state.form, state.goal, numbers]);
  const latestSearch = useRef(0);

  const findModels = useCallback(async () => {
    const search = ++latestSearch.current;
    const findings = await modelsOf(workbook);
    if (search === latestSearch.current) update((now) => ({ ...now, models: findings.models }));
    return findings;
  }, [workbook]);

  useEffect(() => {
    findModels().then(
      ({ models, outline }) => {
        onOpened(outline);
        const newest = models[models.length - 1];
        if (newest) update((now) => (now.pristine ? modelLoaded(now, newest, numbers) : now));
      },
      () => undefined,
    );
  }, [findModels, numbers, onOpened]);

  const refreshModels = (): void => void findModels().catch(() => undefined);

  return {
    status,
    state,
    update,
    edited: editedModel(state.link, state.models, status.scenario),
    findModels,
    refreshModels,
    listModel(model) {
      update((now) =>
        now.models.some(({ inputsName }) => inputsName === model.inputsName)
          ? now
          : { ...now, models: [...now.models, model] },
      );
    },
  };
}
