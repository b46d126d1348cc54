import { PALETTE } from "../../drawing/theme";
import type { ColumnGroup } from "./list-sheet";

/** Today and the proposal have the same colours on every sheet. */
export const GROUP = {
  proposed: { heading: "Proposed", colour: PALETTE.blue },
  today: { heading: "Today", colour: PALETTE.grey },
  change: { heading: "Change", colour: PALETTE.green },
} as const satisfies Record<string, ColumnGroup>;
