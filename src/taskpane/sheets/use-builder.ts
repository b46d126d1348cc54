import { useState } from "react";
import { invalid, isProblem } from "../../model/problem";
import type { Scenario, SheetMode } from "../../sheets/sheet-order";
import { buildSheets } from "../../workbook/build-sheets";
import { linked } from "../item/item-state";
import { editedModel } from "../item/model-edits";
import type { ItemStore } from "../item/use-item";
import { usePane } from "../shared/pane-context";
import { type JobRunner, useJob } from "../shared/use-job";
import { builtMessage } from "./built-message";
import { requestsFor, type SheetKind, type SheetOptions } from "./sheet-options";

export interface Builder {
  job: JobRunner;
  /** Builds from the form, unless its Model sheet has been edited. */
  build(kinds: readonly SheetKind[]): void;
  /** Defined while a build waits for the user to choose between the edited sheet's inputs and the form's. */
  resume: ((scenario: Scenario) => void) | undefined;
}

export function useBuilder(item: ItemStore, mode: SheetMode, options: SheetOptions): Builder {
  const { workbook, numbers } = usePane();
  const { link } = item.state;
  const job = useJob();
  const [waiting, setWaiting] = useState<readonly SheetKind[]>();
  if (waiting && !item.edited && !job.busy) setWaiting(undefined);

  function start(kinds: readonly SheetKind[], chosen?: Scenario): void {
    setWaiting(undefined);
    job.run("Building", async (progress) => {
      const scenario = chosen ?? item.status.scenario;
      const findings = await item.findModels();
      if (!chosen && editedModel(link, findings.models, scenario)) return setWaiting(kinds);
      if (!scenario) return invalid("Nothing was built. Complete the form on the Item page first.");
      const requests = requestsFor(kinds, options, scenario.period, numbers);
      if (isProblem(requests)) return requests;
      const built = await buildSheets(workbook, { scenario, mode, requests }, progress, findings);
      item.update((state) => linked(state, built.model.inputsName, scenario));
      item.listModel(built.model);
      return builtMessage(built);
    });
  }

  return { job, build: (kinds) => start(kinds), resume: waiting && ((scenario) => start(waiting, scenario)) };
}
