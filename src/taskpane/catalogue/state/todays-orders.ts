import { counted } from "../../../cells/wording";
import type { Figures } from "../../../sheets/weekly/figures";
import { sumOf } from "../../../sheets/weekly/ledger";
import { countedItems, isDue } from "../../../sheets/weekly/measures";
import { amountText } from "../../../sheets/weekly/wording";

/** What a buyer opens the pane to learn, as a sentence; "" if the list has no stock count. */
export function todaysOrders(figures: Figures): string {
  if (countedItems(figures) === 0) return "";
  const due = figures.rows.filter(({ status }) => isDue(status));
  if (due.length === 0) return "Nothing is due today.";
  const urgent = due.filter(({ status }) => status === "urgent").length;
  const value = sumOf(figures.stock.orderValue);
  const worth = value.items === countedItems(figures) ? `, worth ${amountText(value.value)}` : "";
  return `To order today: ${counted(due.length, "item")}${urgent > 0 ? ` (${urgent.toLocaleString("en")} urgent)` : ""}${worth}.`;
}
