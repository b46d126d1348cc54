import { Button } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useState } from "react";
import { JobStatus } from "../shared/job-status";
import { Page } from "../shared/layout";
import { useJob } from "../shared/use-job";
import { AnswerPanel } from "./answer/answer-panel";
import { EditedModelNotice } from "./models/edited-model-notice";
import type { FormStatus } from "./form/form-status";
import { InputCards } from "./cards/input-cards";
import { LeftoversNotice } from "./cards/leftovers-notice";
import { StartCard } from "./cards/start-card";
import type { ItemStore } from "./use-item";

const TYPING_PAUSE_MS = 500;

interface Props {
  item: ItemStore;
  onOpen(page: "Sheets" | "Catalogue"): void;
}

export function ItemPage({ item, onOpen }: Props): ReactElement {
  const job = useJob();
  const status = useSettled(item.status, item.state.origin === undefined);
  const footer = (
    <>
      <JobStatus job={job} />
      <EditedModelNotice item={item} />
      <LeftoversNotice item={item} />
      <AnswerPanel item={item} status={status} />
    </>
  );
  return (
    <Page footer={footer}>
      <StartCard item={item} job={job} onOpenCatalogue={() => onOpen("Catalogue")} />
      <InputCards item={item} status={status} />
      <Button appearance="primary" icon={<ArrowRight16Regular />} iconPosition="after" onClick={() => onOpen("Sheets")}>
        Next: build the sheets
      </Button>
    </Page>
  );
}

/** An answer shows at once, but an error waits for a pause: "1,0" is only on its way to "1,000". */
function useSettled(status: FormStatus, isTyped: boolean): FormStatus {
  const [settled, setSettled] = useState(status);
  const isAtOnce = Boolean(status.scenario) || !isTyped;
  useEffect(() => {
    if (isAtOnce) return setSettled(status);
    const timer = setTimeout(() => setSettled(status), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [status, isAtOnce]);
  return isAtOnce ? status : settled;
}
