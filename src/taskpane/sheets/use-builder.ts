import { useState } from "react";
import { invalid, isProblem } from "../../model/problem";
import { previewOrder } from "../../sheets/order/preview-order";
import { sameScenario } from "../../sheets/order/same-scenario";
import type { Scenario, SheetMode } from "../../sheets/order/sheet-order";
import { buildSheets } from "../../workbook/models/build-sheets";
import { linked } from "../item/form/item-state";
import { editedModel } from "../item/models/model-edits";
import type { ItemStore } from "../item/use-item";
import { usePane } from "../shared/pane-context";
import { type JobRunner, useJob } from "../shared/use-job";
import { builtMessage } from "./built-message";
import { requestsFor, type SheetKind, type SheetOptions } from "./sheet-options";

export interface Builder {
  job: JobRunner;
  /** Builds from the form, unless its Model sheet has been edited or the sheets would be largely errors. */
  build(kinds: readonly SheetKind[]): void;
  /** Defined while a build waits for the user to choose between the edited sheet's inputs and the form's. */
  resume: ((scenario: Scenario) => void) | undefined;
  /** Defined while a build waits because its sheets would be largely errors. */
  held: { warning: string; buildAnyway(): void; dismiss(): void } | undefined;
}

interface HeldBuild {
  kinds: readonly SheetKind[];
  scenario: Scenario;
  warning: string;
}

export function useBuilder(item: ItemStore, mode: SheetMode, options: SheetOptions): Builder {
  const { workbook, numbers } = usePane();
  const { link } = item.state;
  const job = useJob();
  const [waiting, setWaiting] = useState<readonly SheetKind[]>();
  const [held, setHeld] = useState<HeldBuild>();
  if (waiting && !item.edited && !job.busy) setWaiting(undefined);
  if (held && !(item.status.scenario && sameScenario(held.scenario, item.status.scenario))) setHeld(undefined);

  function start(kinds: readonly SheetKind[], chosen?: Scenario, anyway = false): void {
    setWaiting(undefined);
    setHeld(undefined);
    job.run("Building", async (progress) => {
      const scenario = chosen ?? item.status.scenario;
      const findings = await item.findModels();
      if (!chosen && editedModel(link, findings.models, scenario)) return setWaiting(kinds);
      if (!scenario) return invalid("Nothing was built. Complete the form on the Item page first.");
      const requests = requestsFor(kinds, options, scenario.period, numbers);
      if (isProblem(requests)) return requests;
      const order = { scenario, mode, requests };
      const { warning } = previewOrder(order);
      if (warning && !anyway) return setHeld({ kinds, scenario, warning });
      const built = await buildSheets(workbook, order, progress, findings);
      item.update((state) => linked(state, built.model.inputsName, scenario));
      item.listModel(built.model);
      return builtMessage(built, warning);
    });
  }

  return {
    job,
    build: (kinds) => start(kinds),
    resume: waiting && ((scenario) => start(waiting, scenario)),
    held: held && {
      warning: held.warning,
      buildAnyway: () => start(held.kinds, undefined, true),
      dismiss: () => setHeld(undefined),
    },
  };
}
