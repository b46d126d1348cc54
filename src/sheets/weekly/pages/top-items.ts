import type { Figures } from "../figures";
import { added, type Column, columnOf, difference, either, largestIn, sumOf } from "../ledger";
import { shortened } from "../wording";
import { FigureFormat } from "../layout/figure-format";
import { figureOr, PERCENT_FORMAT } from "../layout/page";
import type { Report } from "../layout/report";

const LISTED = 5;
/** Descriptions are often in capitals, which are wide. */
const LETTERS = { code: 28, described: 24 };

export const DOUBT_MARK = "* There is a doubt about its data: read the note beside its policy before you act.";

/** An item's code, and as much of its description as fits in a report's first column. */
export function itemLabel({ rows, descriptionOf }: Figures, index: number): string {
  const { name, doubt } = rows[index];
  const most = String(name).length < LETTERS.described ? LETTERS.described : LETTERS.code;
  return `${shortened(`${name} ${descriptionOf?.(index) ?? ""}`.trim(), most)}${doubt && " *"}`;
}

type TopColumn = [header: string, kind: "quantity" | "money" | "percent", column: Column];

/** The items where the plan changes most; or, with nothing to compare, the largest. */
export function putTopItems(report: Report, figures: Figures): void {
  const { proposed, today, period, weights, rows } = figures;
  const gain = difference(proposed.profit, today.profit);
  const freed = difference(today.average_stock_value, proposed.average_stock_value);
  const changes = [gain, freed].filter((column) => column.some((change) => Math.abs(change) > 0));
  const [ranking, by] = changes.length > 0 ? [sharesOf(changes), "what changes"] : [weights.column, weights.basis];
  const wanted: TopColumn[] =
    sumOf(today.lot_size).items > 0
      ? [
          ["Order quantity today", "quantity", today.lot_size],
          ["Order quantity proposed", "quantity", proposed.lot_size],
          ["Reorder point today", "quantity", today.reorder_position],
          ["Reorder point proposed", "quantity", proposed.reorder_position],
          [`Profit gain per ${period}`, "money", gain],
          ["Cash freed", "money", freed],
        ]
      : [
          ["Order quantity", "quantity", proposed.lot_size],
          ["Reorder point", "quantity", proposed.reorder_position],
          ["Fill rate", "percent", proposed.fill_rate],
          ["ROI", "percent", proposed.roi],
          [`Profit per ${period}`, "money", proposed.profit],
          ["Average stock value", "money", proposed.average_stock_value],
        ];
  const columns = wanted.filter(([, , column]) => sumOf(column).items > 0);
  const top = largestIn(ranking, LISTED);
  const lines = top.map((index) =>
    columns.map(([, , column]) =>
      !rows[index].restocked && (column === proposed.lot_size || column === proposed.reorder_position)
        ? "stop"
        : figureOr(column[index], null),
    ),
  );
  const formats = columns.map(([, kind], at) => {
    if (kind === "percent") return PERCENT_FORMAT;
    const format = new FigureFormat(kind);
    for (const line of lines) format.see(Number(line[at]) || 0);
    return format.format;
  });
  report.heading(`The items that matter most, by ${by}`);
  report.table(
    [
      ["Item", ...columns.map(([header]) => header)],
      ...top.map((index, at) => [itemLabel(figures, index), ...lines[at]]),
    ],
    [undefined, ...formats],
    2,
    LISTED,
  );
  const isMarked = top.some((index) => rows[index].doubt);
  report.note(isMarked ? DOUBT_MARK : "");
}

/** Each item's share of all the change in each column, added up, so that profit and cash count alike. */
function sharesOf(changes: readonly Column[]): Column {
  const shares = changes.map((column) => {
    const sizes = columnOf(column.length, (index) => Math.abs(column[index]));
    const total = sumOf(sizes).value;
    return columnOf(column.length, (index) => sizes[index] / total);
  });
  // An item that has a profit has a stock value too, so the last column is known wherever any is.
  return either(added(shares[0], shares[shares.length - 1]), shares[shares.length - 1], shares[0]);
}
