import { cellArguments, halfBudget, itemList, randomRows } from "./items";

export interface Case {
  name: string;
  id: string;
  /** The most it may take on 100,000 rows, in JSON round trips of its arguments and result. */
  limit: number;
  args(rows: number): unknown[];
}

const value = (objective: string, limit: number): Case => ({
  name: `ROI.VALUE, ${objective}`,
  id: "VALUE",
  limit,
  args: (rows) => cellArguments(randomRows(rows), objective),
});

/** Thirteen columns of a million rows would pass the limit on a result's size. */
const policy = (name: string, limit: number, withLimits: boolean): Case => ({
  name,
  id: "POLICY",
  limit,
  args: (rows) => [itemList(randomRows(rows, withLimits)), [["roi"]], [[rows > 150_000 ? "roi" : ""]]],
});

const allocate = (name: string, withLimits: boolean): Case => ({
  name,
  id: "ALLOCATE",
  limit: 10,
  args(count) {
    const rows = randomRows(count, withLimits);
    return [itemList(rows), [[halfBudget(rows)]]];
  },
});

export const CASES: readonly Case[] = [
  value("roi", 0.5),
  value("profit", 0.5),
  value("npv", 10),
  {
    name: "ROI.VALUE, roi, one range and ten single values",
    id: "VALUE",
    limit: 0.5,
    args: (rows) => cellArguments(randomRows(rows), "roi").map((cells, index) => (index === 0 ? cells : [cells[0]])),
  },
  policy("ROI.POLICY", 1, false),
  policy("ROI.POLICY, all five limits", 3, true),
  allocate("ROI.ALLOCATE", false),
  allocate("ROI.ALLOCATE, all five limits", true),
];
