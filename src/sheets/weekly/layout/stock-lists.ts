import type { Figures } from "../figures";
import { shortened } from "../wording";
import { classColumn, type ListColumn } from "./list-sheet";

/* What the sheets that a buyer acts on have in common. */

/** An item's description, or else its class. It is one column either way, so the figures keep their places. */
export function aboutColumn(figures: Figures): ListColumn {
  const { descriptionOf } = figures;
  if (!descriptionOf) return classColumn(figures);
  return { header: "Description", kind: "text", of: (index) => shortened(descriptionOf(index), 80) || null };
}
