import { invalid, type Problem } from "../../model/problem";
import { FIXES } from "../fixes";
import type { ItemTable } from "../item-table";
import type { HistoryReading } from "./reading";

/** Without names, a list's items are known by their places, and would be given the sales of the codes 1, 2 and 3. */
export function checkCanMatch({ hasNames }: ItemTable, { item }: HistoryReading): Problem | undefined {
  if (hasNames || item < 0) return undefined;
  return invalid(
    `The list has no column of item codes to match with the history's. If one holds them, ${FIXES.mapEach('"item"', "its label")}.`,
  );
}
