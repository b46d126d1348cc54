import type { PriceBreak } from "../../analysis/price-breaks";
import { type Grid, isBlank } from "../../cells/cell";
import { headingFactor, unitsIn } from "../../cells/meaning/labels/stated-units";
import { isText } from "../../cells/text/number-text";
import { readNumbers } from "../../cells/values/numbers";
import { quoteText } from "../../cells/wording";
import { need, refuse } from "../../model/problem-error";

const SWAPPED =
  "The columns of breaks look swapped. Put the quantities first, from the smallest, and the unit costs second.";

/** The tiers of an all-units discount, in units and money per unit, and any doubt about their headings. */
export function readBreaks(grid: Grid): { breaks: PriceBreak[]; doubt: string } {
  const filled = grid.filter((row) => !row.every(isBlank));
  const header = filled[0]?.every(isText) ? filled[0].map(String) : undefined;
  const rows = header ? filled.slice(1) : filled;
  if (grid[0].length !== 2 || rows.length === 0)
    refuse("breaks needs two columns and a row per tier: the quantity at which it starts, then its unit cost.");
  const factors = header ? factorsOf(header) : [1, 1];
  const [quantities, costs] = ["A quantity in breaks", "A unit cost in breaks"].map((name, column) =>
    readNumbers(
      rows.map((row) => row[column]),
      name,
    ).map((value) => need(value) * factors[column]),
  );
  if (rows.some(([quantity]) => typeof quantity === "string" && /\p{Sc}/u.test(quantity))) refuse(byValue("in money"));
  // Sorted by the wrong column, a swapped table looks like a steep discount.
  if (quantities[0] > quantities[quantities.length - 1] && costs[costs.length - 1] > 2 * costs[0]) refuse(SWAPPED);
  const breaks = quantities.map((fromQuantity, index) => ({ fromQuantity, unitCost: costs[index] }));
  return { breaks, doubt: header ? doubtOf(header) : "" };
}

function byValue(what: string): string {
  return `The first column of breaks is ${what}, an order's value. Give the units at which each tier starts: the value divided by the unit cost at which the supplier counts it.`;
}

/** What turns each column into units and money per unit. A heading that means something else is refused. */
function factorsOf([first, second]: readonly string[]): number[] {
  const [from, cost] = [unitsIn(first), unitsIn(second)];
  const [fromText, costText] = [`${first} ${from.words.join(" ")}`, `${second} ${cost.words.join(" ")}`].map((text) =>
    text.replaceAll("_", " "),
  );
  const [isFirst, isSecond] = ["first", "second"].map(
    (place, column) => `The ${place} column of breaks is ${quoteText(column === 0 ? first : second)}`,
  );
  const namesCost = /cost|price/i.test(costText);
  if (/cost|price/i.test(fromText) && !/break|tier/i.test(fromText) && !namesCost) refuse(SWAPPED);
  if (/\b(to|max\w*|under|below|less)\b|[<≤]/i.test(fromText))
    refuse(`${isFirst}. Give the quantity at which each tier starts instead.`);
  const namesValue = /\b(value|spend|revenue|turnover)\b/i.test(fromText) && !/\b(qty|units?)\b/i.test(fromText);
  if (from.currency || namesValue) refuse(byValue(quoteText(first)));
  if (from.period) refuse(`${isFirst}, a volume over time. The tiers must go by the units in one order.`);
  if (/\b(increment\w*|marginal|graduated|additional|extra)\b/i.test(`${fromText} ${costText}`))
    refuse(
      "breaks is headed as an incremental discount, on the extra units only. This function prices a discount on all units.",
    );
  if (/discount|saving|\boff\b|%/i.test(costText) && !namesCost)
    refuse(`${isSecond}. Give each tier's unit cost instead.`);
  const per = Number(/(?:\bper|\/)\s*(\d[\d,]*)/i.exec(second.replaceAll("_", " "))?.[1].replaceAll(",", "") ?? 0);
  const perThousand = /(?:\bper|\/)\s*(thousand|k|m)\b/i.test(costText);
  if (per > 1 || perThousand) refuse(`${isSecond}. Give the cost of one unit instead.`);
  return [
    need(headingFactor(first, { measure: "units", timePower: 0 }, "year", "The first column of breaks")),
    cost.percent
      ? 1
      : need(headingFactor(second, { measure: "money", timePower: 0 }, "year", "The second column of breaks")),
  ];
}

/** "Cases" beside "Unit cost" is right only if demand is counted in cases too, which the headings cannot show. */
function doubtOf([first, second]: readonly string[]): string {
  const [from, cost] = [unitsIn(first).countedIn, unitsIn(second).countedIn];
  if (from === cost) return "";
  return `${quoteText(from ? first : second)} in breaks is taken to count what demand counts. If it does not, restate it in those units.`;
}
