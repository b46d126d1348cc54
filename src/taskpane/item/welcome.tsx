import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TABLE_3_FRACTIONS } from "../../model/examples";
import type { SheetOrder } from "../../sheets/sheet-order";
import { usePane } from "../shared/pane-context";
import type { JobRunner } from "../shared/use-job";
import { builtMessage } from "../sheets/built-message";
import { linked } from "./item-state";
import { WORKED_EXAMPLE } from "./presets";
import type { ItemStore } from "./use-item";

/** Example 1's inputs and Table 3. */
const EXAMPLE_ORDER: SheetOrder = {
  scenario: WORKED_EXAMPLE.scenario,
  mode: "live",
  requests: [{ kind: "sweep", parameter: "backorder_fraction", values: TABLE_3_FRACTIONS, withNpv: false }],
};

const useStyles = makeStyles({
  welcome: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    padding: "12px",
    backgroundColor: tokens.colorBrandBackground2,
    border: `1px solid ${tokens.colorBrandStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
  },
  title: {
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorBrandForeground2,
  },
  text: { fontSize: "13px", lineHeight: "18px" },
});

export function Welcome({ item, job }: { item: ItemStore; job: JobRunner }): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();

  function writeExample(): void {
    job.run("Writing the worked example", async (progress) => {
      const { buildSheets } = await import("../../workbook/build-sheets");
      const built = await buildSheets(workbook, EXAMPLE_ORDER, progress);
      item.update((state) =>
        state.origin === WORKED_EXAMPLE.label ? linked(state, built.model.inputsName, EXAMPLE_ORDER.scenario) : state,
      );
      item.listModel(built.model);
      return builtMessage(built);
    });
  }

  return (
    <div className={styles.welcome}>
      <h2 className={styles.title}>Order for the best return</h2>
      <p className={styles.text}>
        ROI Inventory finds how much to order, and how often, to earn the most on what you spend. Enter an item below
        for an instant answer, then build sheets and charts from it.
      </p>
      <Button appearance="primary" disabledFocusable={job.busy} onClick={writeExample}>
        Write the worked example
      </Button>
    </div>
  );
}
