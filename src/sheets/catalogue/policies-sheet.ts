import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import type { Solution } from "../../analysis/solve";
import { PALETTE } from "../theme";
import { type ByPolicy, type Catalogue, COMPARED, losesMoney } from "./catalogue";
import { limitsOn, orderColumns, returnColumns } from "./list-columns";
import type { ListSheet } from "./list-sheet";
import { isStocked } from "./totals";

/** The charts' blue and orange, the orange dark enough to carry white text. */
const GROUP_COLOUR = { roi: PALETTE.blue, profit: PALETTE.warning };

/** Each item's ROI policy beside its profit policy. */
export function policiesSheet(catalogue: Catalogue, name: string, subtitle: string): ListSheet {
  const columns = [...orderColumns(catalogue), ...returnColumns(catalogue)];
  return {
    name,
    title: "Ordering policies by item",
    subtitle,
    groups: COMPARED.map((policy) => ({
      heading: OBJECTIVE_LABEL[policy],
      colour: GROUP_COLOUR[policy],
      columns,
      totals: catalogue.totals[policy],
    })),
    lineOf: (policies) => ({
      status: losesMoney(policies) ? "Loses money" : "Profitable",
      figures: [...columns.map(({ of }) => of(policies.roi)), ...columns.map(({ of }) => of(policies.profit))],
      note: noteOn(policies),
    }),
  };
}

function noteOn(policies: ByPolicy<Solution>): string {
  if (!isStocked(policies.profit)) return "The profit policy is not to stock it.";
  const [roi, profit] = COMPARED.map((policy) => limitsOn(policies[policy]));
  if (roi === profit) return roi && `Limited by ${roi}.`;
  return [roi && `ROI policy limited by ${roi}.`, profit && `Profit policy limited by ${profit}.`].join(" ").trim();
}
