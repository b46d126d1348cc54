import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isProblem } from "../../../model/problem";
import type { Scenario } from "../../../sheets/order/sheet-order";
import { Notice } from "../../shared/notice";
import { usePane } from "../../shared/pane-context";
import { listOf } from "../../../cells/wording";
import { linked, modelLoaded } from "../form/item-state";
import { differences } from "./model-edits";
import type { ItemStore } from "../use-item";

interface Props {
  item: ItemStore;
  /** Given when a build is waiting for the choice. */
  onChosen?(scenario: Scenario): void;
}

/** Asks which inputs count, the Model sheet's or the form's, when the sheet has been edited. */
export function EditedModelNotice({ item, onChosen }: Props): ReactElement | null {
  const { numbers } = usePane();
  const { edited } = item;
  const onForm = item.status.scenario;
  if (!edited) return null;
  const { sheet, inputsName, scenario: onSheet } = edited;

  const takeSheet = (scenario: Scenario): void => {
    item.update((state) => modelLoaded(state, edited, numbers));
    onChosen?.(scenario);
  };
  const keepForm = (): void => {
    item.update((state) => ({ ...linked(state, inputsName, onSheet), origin: undefined, news: undefined }));
    if (onForm) onChosen?.(onForm);
  };

  const actions = (
    <>
      {!isProblem(onSheet) && (
        <Button size="small" appearance="primary" onClick={() => takeSheet(onSheet)}>
          Use the sheet’s inputs
        </Button>
      )}
      <Button size="small" onClick={keepForm}>
        Keep the form’s
      </Button>
    </>
  );
  return (
    <Notice intent="warning" urgent actions={actions}>
      <p>
        {isProblem(onSheet) ? onSheet.message : `The sheet "${sheet}" has been edited.`}
        {onForm && !isProblem(onSheet) && ` It differs from the form in ${listOf(differences(onSheet, onForm))}.`}
        {onChosen && " Which inputs should be built?"}
      </p>
    </Notice>
  );
}
