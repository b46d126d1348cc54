import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { FoundModel } from "../../workbook/find-models";
import { usePane } from "../shared/pane-context";
import { type FormStatus, statusOf } from "./form-status";
import { initialState, type ItemState, modelLoaded } from "./item-state";
import { editedModel } from "./model-edits";

/** The item that the Item, Sheets and Functions pages share. */
export interface ItemStore {
  status: FormStatus;
  state: ItemState;
  update(change: (state: ItemState) => ItemState): void;
  /** The form's Model sheet, when it was edited behind the form's back. */
  edited: FoundModel | undefined;
  /** Reads the workbook's Model sheets afresh. */
  findModels(): Promise<FoundModel[]>;
  /** The same in the background. A failure stays quiet, because every build looks again and reports its own. */
  refreshModels(): void;
}

export function useItem(): ItemStore {
  const { workbook, numbers } = usePane();
  const [state, update] = useState(() => initialState(numbers));
  const status = useMemo(() => statusOf(state.form, numbers), [state.form, numbers]);
  const latestSearch = useRef(0);

  const findModels = useCallback(async () => {
    const search = ++latestSearch.current;
    const models = await (await import("../../workbook/find-models")).findModels(workbook);
    if (search === latestSearch.current) update((now) => ({ ...now, models }));
    return models;
  }, [workbook]);

  useEffect(() => {
    findModels().then(
      (models) => {
        const newest = models[models.length - 1];
        if (newest) update((now) => (now.pristine ? modelLoaded(now, newest, numbers) : now));
      },
      () => undefined,
    );
  }, [findModels, numbers]);

  return {
    status,
    state,
    update,
    edited: editedModel(state.link, state.models, status.scenario),
    findModels,
    refreshModels: () => void findModels().catch(() => undefined),
  };
}
