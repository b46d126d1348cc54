import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { placeOf } from "../../sheets/catalogue/wording";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus } from "../shared/job-status";
import { Card, Hint, Page, Row } from "../shared/layout";
import { NumberField } from "../shared/number-field";
import { useJob } from "../shared/use-job";
import { ColumnsCards } from "./columns-cards";
import { DefaultsCards } from "./defaults-cards";
import type { Form } from "./form";
import { PreviewCard } from "./preview-card";
import { useCatalogue } from "./use-catalogue";

const useStyles = makeStyles({
  // A budget has more digits than any other number in the pane.
  budget: { "& > div": { gridTemplateColumns: "minmax(0, 1fr) 136px" } },
});

/** From a list of items to sheets of policies, totals and a budget. */
export default function CataloguePage({ workbook }: { workbook: Workbook }): ReactElement {
  const { chosen, edit, takeSelection, writeExample, build } = useCatalogue(workbook);
  const styles = useStyles();
  const job = useJob();
  function change(changes: Partial<Form>): void {
    // What the last build said is no longer about this form.
    job.dismiss();
    edit(changes);
  }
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
            columns={chosen.form.columns}
            period={chosen.form.period}
            questions={chosen.reading.questions}
            onChange={(columns) => change({ columns })}
          />
          <DefaultsCards form={chosen.form} reading={chosen.reading} onChange={change} />
          <PreviewCard preview={chosen.preview} />
          <Card title="Share out a budget">
            <div className={styles.budget}>
              <NumberField
                label="Budget"
                unit={`total spend per ${chosen.form.period}`}
                hint="Optional. Funds the items and policies that earn the most profit within it."
                value={chosen.form.budget}
                error={chosen.reading.errors.budget}
                onChange={(budget) => change({ budget })}
              />
            </div>
          </Card>
          <Hint>The sheets hold values, so anyone can open them. Build them again after a change to the list.</Hint>
        </>
      )}
    </Page>
  );
}
