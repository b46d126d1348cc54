import { counted } from "../../../cells/wording";
import { PALETTE } from "../../drawing/theme";
import { causesOf, toldOnce } from "../checks";
import type { Figures } from "../figures";
import { gapsOf } from "../findings/caveats";
import { agree, capitalised, percentText, sentences, someOf } from "../wording";
import type { Page } from "../layout/page";
import type { Report } from "../layout/report";

const MOST_CAUSES = 2;

/** What a reader must know before signing: what is missing, what looks wrong, and what was assumed. */
export function putSmallPrint(report: Report, figures: Figures, page: Page): void {
  const { leftOut, history } = figures;
  const details = `See the sheet "${page.nameOf("checks")}".`;
  const causes = causesOf(figures, "left out");
  const unlisted = history?.unlisted ?? [];
  const doubts = [
    ...figures.checks.filter(({ kind }) => kind === "doubt").map(({ text }) => text),
    ...causesOf(figures, "doubt").map(toldOnce),
  ];
  report.heading("What is left out, and what is assumed");
  report.entry(
    "Left out",
    sentences(
      leftOut === 0 && "None of the list's items.",
      causes.length > 1 && `${counted(leftOut, "item")} in all.`,
      ...causes.slice(0, MOST_CAUSES).map(toldOnce),
      causes.length > MOST_CAUSES && `For the rest, s${details.slice(1)}`,
      unlisted.length > 0 &&
        `${counted(unlisted.length, "item")} in the history ${agree(unlisted.length, "is", "are")} not in the list: ${someOf(unlisted, 2)}.`,
    ),
    leftOut > 0 ? { colour: PALETTE.warning } : {},
  );
  report.entry(
    "To check",
    doubts.length === 0
      ? "Nothing in the data looks wrong."
      : sentences(doubts[0], doubts.length > 1 && `${counted(doubts.length - 1, "more point")}: s${details.slice(1)}`),
  );
  report.entry("To get more from the plan", gapsOf(figures).join(" ") || "Nothing is missing.");
  report.entry("Goal", goalOf(figures));
  report.entry(
    "Assumed for every item",
    `${capitalised(figures.assumed.join("; ")) || "Nothing: the list gives every input"}.`,
  );
  report.entry("Method", methodOf(figures));
}

function goalOf({ settings: { goal, minRoi }, capReturn }: Figures): string {
  const aim = {
    roi: "the best ROI for each item",
    profit: "the most profit for each item",
    hurdle: `the most profit for each item at an ROI of at least ${percentText(minRoi)}`,
    npv: "the highest net present value for each item",
  }[goal];
  if (capReturn === undefined) return `To get ${aim}, within its limits.`;
  return sentences(
    "To get the most total profit within the cap on stock value and each item's limits.",
    goal !== "profit" && `Ordering for ${aim} would break the cap, so it gives way.`,
  );
}

function methodOf({ history, counts, planned, given }: Figures): string {
  return sentences(
    history && `Demand is measured from past sales (${history.span}); it is not a forecast.`,
    counts.steady > 0 &&
      `Demand is taken as steady${counts.steady < planned ? ` for ${counted(counts.steady, "item")}` : ""}.`,
    !given.has("backorder_fraction") && "A customer who finds the shelf empty does not wait.",
    "Profit is sales less the goods and the costs of ordering, holding and running out. ROI is not a yearly return.",
    "Each item is ordered on its own, and money is in the list's currency.",
    `The model is that of San-José and others (2021), doi:10.1111/itor.13038${counts.uncertain > 0 ? ", with this add-in's own extension to uncertain demand" : ""}.`,
  );
}
