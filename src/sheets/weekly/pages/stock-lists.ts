import { quoteText } from "../../../cells/wording";
import type { Figures } from "../figures";
import { alertsOf } from "../findings";
import { shortened } from "../wording";
import { classColumn, type ListColumn } from "./list-sheet";
import type { Page } from "./page";

/* What the sheets that a buyer acts on have in common. */

/** An item's description, or else its class. It is one column either way, so the figures keep their places. */
export function aboutColumn(figures: Figures): ListColumn {
  const { descriptionOf } = figures;
  if (!descriptionOf) return classColumn(figures);
  return { header: "Description", kind: "text", of: (index) => shortened(descriptionOf(index), 80) || null };
}

/** A buyer may never open the summary. */
export function alertPointer(figures: Figures, page: Page): string {
  return alertsOf(figures).length > 0 ? `Read the warning on ${quoteText(page.nameOf("summary"))} before you act.` : "";
}
