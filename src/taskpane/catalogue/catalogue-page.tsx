import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { placeOf } from "../../sheets/catalogue/wording";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus } from "../shared/job-status";
import { Card, Hint, Page, Row } from "../shared/layout";
import { NumberField } from "../shared/number-field";
import { useJob } from "../shared/use-job";
import { ColumnsCards } from "./columns-cards";
import { DefaultsCards } from "./defaults-cards";
import { PreviewCard } from "./preview-card";
import { useCatalogue } from "./use-catalogue";

/** From a list of items to sheets of policies, totals and a budget. */
export default function CataloguePage({ workbook }: { workbook: Workbook }): ReactElement {
  const { form, change, chosen, takeSelection, writeExample, build } = useCatalogue(workbook);
  const job = useJob();
  const footer = (chosen || job.state.status !== "idle") && (
    <>
      <JobStatus job={job} />
      {chosen && (
        <Button appearance="primary" disabledFocusable={job.busy} onClick={() => job.run("Building the sheets", build)}>
          Build catalogue sheets
        </Button>
      )}
    </>
  );
  return (
    <Page footer={footer}>
      <Card title="Item list">
        {chosen ? (
          <p>{placeOf(chosen.list)}</p>
        ) : (
          <>
            <p>Find the best order for every item in a list, and share a budget among them.</p>
            <Hint>
              Click a cell in the list, or select its columns. It needs a header row and an item in each row; costs it
              lacks can be filled in here. The list is never changed.
            </Hint>
          </>
        )}
        <Row>
          <Button
            appearance={chosen ? "secondary" : "primary"}
            disabledFocusable={job.busy}
            onClick={() => job.run("Reading the list", takeSelection)}
          >
            Use selection
          </Button>
          <Button disabledFocusable={job.busy} onClick={() => job.run("Writing the example", writeExample)}>
            Try an example
          </Button>
        </Row>
      </Card>
      {chosen && (
        <>
          <ColumnsCards
            list={chosen.list}
            columns={form.columns}
            period={form.period}
            questions={chosen.reading.questions}
            onChange={(columns) => change({ columns })}
          />
          <DefaultsCards form={form} reading={chosen.reading} onChange={change} />
          <PreviewCard preview={chosen.preview} />
          <Card title="Share out a budget">
            <NumberField
              label="Budget"
              unit={`total spend per ${form.period}`}
              hint="Optional. Funds the items and policies that earn the most profit within it."
              value={form.budget}
              error={chosen.reading.errors.budget}
              onChange={(budget) => change({ budget })}
            />
          </Card>
          <Hint>The sheets hold values, so anyone can open them. Build them again after a change to the list.</Hint>
        </>
      )}
    </Page>
  );
}
