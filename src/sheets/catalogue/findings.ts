import { counted } from "../../cells/wording";
import type { Catalogue } from "./catalogue";
import { roiOf } from "./totals";
import { percentText } from "./wording";

/** Smaller relative differences are rounding. */
const SAME = 1e-9;

/** What the totals come to, in a sentence or two each. */
export function findings(catalogue: Catalogue): string[] {
  return [comparison(catalogue), mixEffect(catalogue), losses(catalogue)].filter(Boolean);
}

/** Loss-making items are set aside, since one policy stocks them and the other may not. */
function comparison({ profitableTotals: { roi, profit }, lossMakers, inputs }: Catalogue): string {
  if (profit.profit <= 0) return "";
  const items = `the ${counted(roi.stocked, lossMakers > 0 ? "profitable item" : "item")}`;
  const saved = 1 - roi.spend / profit.spend;
  const givenUp = 1 - roi.profit / profit.profit;
  if (saved > SAME && givenUp > 0)
    return `Across ${items}, ordering for ROI spends ${percentText(saved)} less than ordering for profit, and earns ${percentText(givenUp)} less profit.`;
  const nobodyWaits = inputs.some(({ key, from }) => key === "backorder_fraction" && from === "absent");
  const reason = " No backorder fraction was given, so every sale in a stock-out counts as lost.";
  return `Across ${items}, ordering for ROI and ordering for profit come to the same totals.${nobodyWaits ? reason : ""}`;
}

/** The best ROI for every item need not add up to the best ROI overall, which looks like a mistake unless it is said. */
export function mixEffect({ profitableTotals: { roi, profit } }: Catalogue): string {
  if ((roiOf(roi) ?? 0) >= (roiOf(profit) ?? 0) * (1 - SAME)) return "";
  return (
    "No item has a lower ROI under the ROI policy, yet the total ROI is lower: " +
    "the policy cuts spend most on the items with the highest ROI, so they weigh less in the total."
  );
}

function losses({ lossMakers, totals }: Catalogue): string {
  if (lossMakers === 0) return "";
  const [verb, them] = lossMakers === 1 ? ["loses", "it"] : ["lose", "them"];
  const dropped = totals.roi.stocked - totals.profit.stocked;
  const treatment =
    dropped === 0
      ? `Both policies still stock ${them}.`
      : `The ROI policy still stocks ${them}, which lowers its totals; the profit policy drops ${dropped === lossMakers ? them : `${dropped.toLocaleString("en")} of them`}.`;
  return `${counted(lossMakers, "item")} ${verb} money however ${lossMakers === 1 ? "it is" : "they are"} ordered. ${treatment}`;
}
